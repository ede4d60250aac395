/** Finds a file's format, and takes it through the stages: text or workbook, layout, columns. */
package org.ordstat.tables.file;
