/**
 * Finds the channels that tell two classes of spectra apart, with the false discovery rate held.
 *
 * <pre>{@code
 * Selection selection = Screening.of(ChannelStatistic.named("auc")).select(spectra, labels);
 * int[] markers = selection.selected();
 * }</pre>
 */
package org.ordstat.maldi.screen;
