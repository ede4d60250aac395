/**
 * Weights that take a simulation towards the data in all its variables at once, and a test of their joint
 * distribution.
 */
package org.ordstat.homogeneity.reweight;
