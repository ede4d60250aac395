/** A sheet of an xlsx file, as the rows that a text would have. */
package org.ordstat.tables.workbook;
