/**
 * The joint distribution of the numbers of rejections and of false ones, from where the sorted p-values cross the
 * critical values.
 */
package org.ordstat.multitest.crossing;
