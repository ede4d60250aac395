/** Skew-elliptical densities in whitened coordinates, and their most likely point at a loss. */
package org.ordstat.stress.shape;
