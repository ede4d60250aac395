/** The commands of the group {@code timeseries}. */
package org.ordstat.cli.timeseries;
