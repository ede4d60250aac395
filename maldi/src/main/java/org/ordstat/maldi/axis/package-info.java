/**
 * Puts spectra on one m/z axis. A <em>survey</em> sums up one file's m/z values, merged surveys give the
 * <em>channels</em>, and a <em>recipe</em> makes the same channels of a new section.
 */
package org.ordstat.maldi.axis;
