/**
 * The arithmetic of GARCH(1,1), and of telling its clusters from breaks. Values here are standardised: mean 0 and mean
 * square 1, or close to that.
 */
package org.ordstat.timeseries.clustering;
