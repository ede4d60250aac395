/** Expectations over the mixing variable: densities, margins and the distribution of the distance. */
package org.ordstat.mixture.radial;
