/**
 * The probability of a box, by randomised quasi-Monte Carlo.
 *
 * <p>{@link org.ordstat.mixture.box.MethodChoice} picks an integrand by short pilot runs, and {@link
 * org.ordstat.mixture.box.BoxIntegrator} runs it to the tolerance. The <i>inverse scale</i> is 1/√W: given W, the box is
 * a normal one whose limits are multiplied by it. A <i>chain</i> is the box after separation of variables, one <i>step</i>
 * for each normal coordinate. A <i>row</i> is the pair of limits that one coordinate of X puts on a step.
 */
package org.ordstat.mixture.box;
