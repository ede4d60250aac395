/** The built-in mixing distributions. */
package org.ordstat.mixture.laws;
