/**
 * Tests and folds for pixels whose neighbours are alike.
 *
 * <p>A <i>residual</i> is a pixel's rank in a channel, less the mean rank of its class. A <i>cell</i> is the part of a square tile
 * that one class holds. The <i>reach</i> is the distance at which residuals are no longer alike.
 */
package org.ordstat.maldi.spatial;
