/** A series and its features on blocks of periods. */
package org.ordstat.timeseries.block;
