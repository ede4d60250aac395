/** The t distribution and quadrature, in logarithms. */
package org.ordstat.stress.special;
