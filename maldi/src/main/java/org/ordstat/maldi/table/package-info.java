/** Spectra and their labels as tables give them. It is no API. */
package org.ordstat.maldi.table;
