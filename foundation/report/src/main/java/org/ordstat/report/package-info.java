/**
 * Any result as JSON, text, CSV or a page.
 *
 * <pre>{@code
 * Fit fit = GoodnessOfFit.of(Statistic.named("ell")).test(values);
 * String json = Reports.json(fit);
 * Files.writeString(Path.of("fit.html"), Reports.html(fit));
 * }</pre>
 */
package org.ordstat.report;
