/** Bytes to rows of cells, within the limits. FastCSV splits the text, on a second thread if there is one. */
package org.ordstat.tables.text;
