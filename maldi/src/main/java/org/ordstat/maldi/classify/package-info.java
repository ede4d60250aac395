/**
 * How well selected channels predict the class of spectra that neither the selection nor the classifier has seen.
 *
 * <pre>{@code
 * Accuracy accuracy = CrossValidation.of(Screening.of(ChannelStatistic.named("auc"))).withTop(20).run(spectra, labels);
 * }</pre>
 */
package org.ordstat.maldi.classify;
