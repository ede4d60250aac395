/**
 * The exact error rates and power of a stepwise multiple test on independent p-values, and the planning of a study.
 *
 * <pre>{@code
 * Study study = Study.of(Procedure.named("bh"));
 * double risk = study.law(Hypotheses.fixed(20_000, 18_000), Alternative.named("z:ncp=3")).fdpExceedance(0.1);
 * int n = study.sampleSize(Hypotheses.fixed(126, 40), Alternative.named("t:effect=0.7"), 0.8, ErrorLaw::averagePower).n();
 * }</pre>
 */
package org.ordstat.multitest.power;
