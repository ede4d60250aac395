/** What a result says, as plain data that no format or front end has shaped yet. It is no API. */
package org.ordstat.spi.description;
