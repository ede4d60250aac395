/** The built-in goodness-of-fit statistics. */
package org.ordstat.core.statistic;
