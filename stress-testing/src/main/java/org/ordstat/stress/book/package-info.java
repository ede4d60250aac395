/**
 * A book's positions, and the history of its losses.
 *
 * <pre>{@code
 * DatedSeries returns = SeriesReader.simpleReturns().read(TableReader.defaults().read(prices));
 * History history = Holdings.read(TableReader.defaults().read(weights)).history(returns);
 * }</pre>
 */
package org.ordstat.stress.book;
