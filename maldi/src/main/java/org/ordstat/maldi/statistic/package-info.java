/** The built-in rank statistics of a channel. */
package org.ordstat.maldi.statistic;
