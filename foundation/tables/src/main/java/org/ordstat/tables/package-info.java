/**
 * Tables as people save them, and the dated series in them.
 *
 * <pre>{@code
 * DataTable prices = TableReader.defaults().read(Path.of("prices.csv"));
 * DatedSeries returns = SeriesReader.simpleReturns().withFrom("2020").read(prices);
 * double[][] rows = returns.rows();
 * }</pre>
 */
package org.ordstat.tables;
