/** Kernel density estimates, their bandwidths, and integrals of two of them. */
package org.ordstat.homogeneity.kernel;
