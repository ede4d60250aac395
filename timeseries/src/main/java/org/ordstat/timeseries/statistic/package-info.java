/** The statistics of the tests of constancy. */
package org.ordstat.timeseries.statistic;
