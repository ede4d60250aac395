/** The Kolmogorov-Smirnov, Anderson-Darling, t and F tests of two samples. */
package org.ordstat.homogeneity.classical;
