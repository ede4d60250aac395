/**
 * Bytes to rows of cells, within the limits. A <em>plain</em> line has the table's width and no odd quotes: the fast path
 * cuts those in bulk, on two threads, and hands any other line to the slow one.
 */
package org.ordstat.tables.text;
