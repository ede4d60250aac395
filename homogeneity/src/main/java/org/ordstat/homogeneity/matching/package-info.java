/** Fits a density ratio as a sum of kernels, by KLIEP or by least squares. */
package org.ordstat.homogeneity.matching;
