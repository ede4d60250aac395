/**
 * What every domain shares: how to run, how to fail, and how a name finds its provider.
 *
 * <pre>{@code
 * Distribution law = Distribution.named("t:df=4.5");
 * Execution execution = Execution.defaults().withSeed(7);
 * }</pre>
 */
package org.ordstat.spi;
