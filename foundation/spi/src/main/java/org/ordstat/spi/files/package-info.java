/** The one way to write a file whole, and the one wording of a failed read or write. It is no API. */
package org.ordstat.spi.files;
