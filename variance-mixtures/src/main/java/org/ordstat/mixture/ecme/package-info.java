/** Fits a mixture by the ECME algorithm. */
package org.ordstat.mixture.ecme;
