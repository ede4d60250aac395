package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.backtest.Backtest;
import org.ordstat.stress.describe.BacktestReport;
import org.ordstat.tables.column.Column;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backtest",
        description = "Test whether forecasts of the value at risk held in the past, and give the next one.",
        footer = "  ordstat stress backtest examples/data/prices.csv --returns simple --quantile 0.95 --window 250")
final class BacktestCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = BookOptions.FILE)
    Path file;

    @Option(
            names = "--quantile",
            required = true,
            paramLabel = "Q",
            converter = Amount.class,
            description = "The level of the value at risk, such as 0.99.")
    double quantile;

    @Option(
            names = "--window",
            paramLabel = "W",
            description = "Forecast each day from the W days before it. Default: 500.")
    @Nullable
    Integer window;

    @Option(
            names = "--forecast",
            paramLabel = "MODEL",
            description = "historical, or " + SeriesOptions.MODELS + " Default: garch.")
    @Nullable
    String forecast;

    @Option(
            names = "--adaptive",
            description = "Raise the level after each exception, and lower it after each other day.")
    boolean adaptive;

    @Option(
            names = "--var-column",
            paramLabel = "NAME",
            description = "Test your own forecasts: each row's value at risk, as a positive loss.")
    @Nullable
    String varColumn;

    @Option(
            names = "--es-column",
            paramLabel = "NAME",
            description = "With --var-column, each row's expected shortfall, as a positive loss.")
    @Nullable
    String esColumn;

    @Option(
            names = "--confidence",
            paramLabel = "C",
            description = "Of the shortfall's interval, the monitor's alarm and the verdict. Default: 0.95.")
    double confidence = 0.95;

    @Mixin
    BookOptions book;

    @Override
    protected Report run(Invocation invocation) {
        if (book.input.series.isFiltered()) {
            throw Sentence.refusal(
                    "{filter} is fitted to all days, so each forecast would see its future. Name the model with {forecast}.");
        }
        if (varColumn != null && (window != null || forecast != null || adaptive)) {
            throw Sentence.refusal("{var-column} holds the forecasts. Leave out {window}, {forecast} and {adaptive}.");
        }
        if (esColumn != null && varColumn == null) {
            throw Sentence.refusal("{es-column} needs {var-column}, the value at risk beyond which it is the mean.");
        }
        Backtest test = Backtest.of(quantile).withExecution(invocation.execution());
        test = window == null ? test : test.withWindow(window);
        test = forecast == null ? test : test.withForecast(forecast);
        test = adaptive ? test.withAdaptiveLevel() : test;
        BookOptions.Read read = book.read(
                invocation,
                file,
                book.input.series,
                Stream.concat(Stream.ofNullable(varColumn), Stream.ofNullable(esColumn))
                        .toList(),
                false);
        if (varColumn != null) {
            Column forecasts = read.table().column(varColumn);
            DataRows days = DataRows.of(read.history().series());
            double[] valuesAtRisk = BookOptions.inRowsOf(days, forecasts);
            BacktestReport own = BacktestReport.of(
                    esColumn == null
                            ? test.test(read.history(), valuesAtRisk)
                            : test.test(
                                    read.history(),
                                    valuesAtRisk,
                                    BookOptions.inRowsOf(days, read.table().column(esColumn))));
            return own.addTo(
                    own.lead().show("forecast", "forecast", forecasts.name(), "a column of the table"), confidence);
        }
        BacktestReport made = BacktestReport.of(test.run(read.history()));
        return made.addTo(
                made.lead()
                        .field("window", test.window())
                        .field("adaptive", adaptive)
                        .show(
                                "forecast",
                                "forecast",
                                test.forecast(),
                                "from the " + Wording.count(test.window(), "day") + " before each"
                                        + (adaptive ? ", at an adaptive level" : "")),
                confidence);
    }
}
