package org.ordstat.stress.reverse;

/**
 * How sure it is that several shortfalls fall in a stated order (Glasserman, Kang and Kang, section 6.3).
 *
 * @param inOrder whether the estimates do; if not, the confidence is 0 and the p-value 1
 * @param statistic the least among neighbours, of their difference at 0
 * @param confidence that of the largest joint region that keeps the order
 * @param pValue of the test that some neighbours are not in order: the largest of their two-sided p-values
 */
public record ShortfallOrder(boolean inOrder, double statistic, double confidence, double pValue) {}
