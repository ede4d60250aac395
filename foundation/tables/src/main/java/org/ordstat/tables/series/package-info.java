/** Columns to observations: in order of time, between two dates, without the missing ones, and as returns. */
package org.ordstat.tables.series;
