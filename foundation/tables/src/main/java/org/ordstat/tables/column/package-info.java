/** Rows to a table of named columns, with its missing values, its closing rows and the time of each row. */
package org.ordstat.tables.column;
