/** A mixture's copula: its density, and its fit to the ranks of data. */
package org.ordstat.mixture.copula;
