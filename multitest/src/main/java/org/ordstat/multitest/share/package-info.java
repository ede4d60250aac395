/** Shares that compare as the decimals that were typed. */
package org.ordstat.multitest.share;
