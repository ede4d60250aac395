/** What several domains read from a table: p-values and matrices. It is no API. */
package org.ordstat.spi.columns;
