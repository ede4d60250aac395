/** The innermost sums of the integrand, in a form that the benchmarks can time. */
package org.ordstat.mixture.lanes;
