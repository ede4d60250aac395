/**
 * Fits a GARCH and its variants by maximum likelihood. Values here are standardised: mean 0 and mean square 1, or
 * close to that.
 */
package org.ordstat.timeseries.estimation;
