/** Least squares for many features on one design, and Smyth's moderated tests of its coefficients. */
package org.ordstat.numerics.linear;
