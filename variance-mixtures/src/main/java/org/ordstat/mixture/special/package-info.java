/** The gamma distribution in logarithms, and interpolation of costly functions. */
package org.ordstat.mixture.special;
