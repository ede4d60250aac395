/** Where to cut a series: once, or into its best partition. */
package org.ordstat.timeseries.split;
