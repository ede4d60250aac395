/** Tells the clusters of a stationary GARCH from lasting breaks. */
package org.ordstat.timeseries.clustering;
