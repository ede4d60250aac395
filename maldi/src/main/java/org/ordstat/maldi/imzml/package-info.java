/**
 * Reads and writes imzML images, which may be larger than the heap.
 *
 * <pre>{@code
 * ImzmlImage image = ImzmlImage.open(Path.of("tissue.imzML"));
 * ImzmlWriter.of(image.binned(0.5), image.pixels()).write(Path.of("binned.imzML"));
 * }</pre>
 */
package org.ordstat.maldi.imzml;
