/** Finds providers, and the one that answers to a name. It is no API. */
package org.ordstat.spi.lookup;
