/** The built-in models of a density ratio. */
package org.ordstat.homogeneity.ratio;
