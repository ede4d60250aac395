/**
 * Multiple-test procedures, applied to a list of p-values.
 *
 * <pre>{@code
 * int discoveries = Procedure.named("bh").withAlpha(0.1).adjust(new double[] {0.001, 0.02, 0.6}).rejections();
 * }</pre>
 */
package org.ordstat.multitest.procedure;
