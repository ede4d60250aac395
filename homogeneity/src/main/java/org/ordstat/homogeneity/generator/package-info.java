/** The built-in divergences, each given by its convex generator f. */
package org.ordstat.homogeneity.generator;
