/**
 * Laws of the mixing variable W, and the extension point for more.
 *
 * <pre>{@code
 * MixingLaw student = MixingLaw.named("t:df=4.5");
 * MixingLaw exponential = u -> -Math.log1p(-u);
 * }</pre>
 */
package org.ordstat.mixture.mixing;
