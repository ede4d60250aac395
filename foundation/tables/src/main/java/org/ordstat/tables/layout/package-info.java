/** What the first rows show: the separator, titles, the header, and where one table ends and the next begins. */
package org.ordstat.tables.layout;
