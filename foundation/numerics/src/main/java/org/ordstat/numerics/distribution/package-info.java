/** The built-in univariate distributions. */
package org.ordstat.numerics.distribution;
