package org.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.ordstat.report.Reports;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.StressEstimate;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.tables.DataTable;
import org.ordstat.tables.DatedSeries;
import org.ordstat.tables.SeriesReader;
import org.ordstat.tables.TableReader;

/** From a file of dated prices to the most likely way for a portfolio to have one of its worst days, and a page that shows it. */
public final class StressAPortfolio {
    private StressAPortfolio() {}

    public static void main(String[] arguments) throws IOException {
        DataTable prices = TableReader.defaults().read(Path.of(arguments[0]));
        DatedSeries returns = SeriesReader.simpleReturns().read(prices);
        Portfolio held = Portfolio.ofNamed(Map.of("bonds", 0.4, "shares", 0.6), returns.names());
        History history = History.of(returns, held);
        StressEstimate worst = ReverseStressTest.moments().estimate(history, 0.02);

        Region region = worst.region();
        region.caveats().forEach(System.out::println);
        for (int j = 0; j < returns.names().size(); j++) {
            Interval interval = region.interval(j, 0.95);
            System.out.printf(
                    Locale.ROOT,
                    "%s %+.4f (%+.4f to %+.4f)%n",
                    returns.names().get(j),
                    worst.scenario()[j],
                    interval.lower(),
                    interval.upper());
        }
        System.out.printf(Locale.ROOT, "loss %.4f%n", held.loss(worst.scenario()));

        worst.caveats().forEach(System.out::println);
        Files.writeString(Path.of("target/scenario.html"), Reports.html(worst));
    }
}
