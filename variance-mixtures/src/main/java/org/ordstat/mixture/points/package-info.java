/** Quasi-random and random points of the unit cube. */
package org.ordstat.mixture.points;
