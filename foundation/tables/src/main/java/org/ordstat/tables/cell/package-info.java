/** What the text of one cell is: a number, a date, a missing value or a word. Every later stage asks here. */
package org.ordstat.tables.cell;
