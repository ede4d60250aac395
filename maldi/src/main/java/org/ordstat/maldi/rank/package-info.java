/** Ranks the intensities of each channel, reading the spectra in tiles of bounded size. */
package org.ordstat.maldi.rank;
