/** The points nearest to the origin at which a function reaches a level: exactly for a quadratic, and by search for any other. */
package org.ordstat.stress.nearest;
