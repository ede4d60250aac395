/** The names of classes and groups, and the spectra that bear each. */
package org.ordstat.maldi.names;
