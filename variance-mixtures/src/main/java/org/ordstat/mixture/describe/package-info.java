/** Describes this domain's results once, for every format and every front end. It is no API. */
package org.ordstat.mixture.describe;
