/**
 * Images with known markers, and random bits of any bias.
 *
 * <pre>{@code
 * SimulatedImage image = Simulation.of(30, 20, 500).withMarkers(10).simulate();
 * long[] bits = BiasedBits.of(0.25).generate(1 << 20);
 * }</pre>
 */
package org.ordstat.maldi.simulate;
