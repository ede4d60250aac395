/** Probabilities as log-odds, on which scale a bound is searched. */
package org.ordstat.core.odds;
