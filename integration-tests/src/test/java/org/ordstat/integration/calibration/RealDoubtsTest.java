package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.cli.Main;

/** A doubt or a refusal on the data that a command is meant for is a miss. */
@Tag("controls")
class RealDoubtsTest {
    private static final String FOLDER = System.getProperty("controls.data", "../shared/data") + "/";
    private static final Pattern DOUBT = Pattern.compile("\"kind\":\"([a-z-]+)\",\"severity\":\"doubt\"");

    /** Each says only what its data are and what is asked. */
    private static List<String> runs() {
        List<String> runs = new ArrayList<>();
        for (String book : List.of(
                "eustock-returns.csv",
                "dj30-returns.csv",
                "tech5-returns.csv",
                "dow30-daily.csv --returns simple",
                "fx-monthly.csv --returns simple")) {
            Stream.of("scenario", "region", "shortfall")
                    .forEach(
                            command -> runs.add("stress " + command + " " + book + " --weights equal --quantile 0.95"));
            runs.add("stress shortfall " + book + " --weights equal --quantile 0.975");
            runs.add("mixture fit " + book + " --mixing t");
        }
        for (String series : List.of(
                "dem-gbp-returns.csv",
                "eustock-returns.csv --column DAX",
                "eustock-returns.csv --column FTSE",
                "dj30-returns.csv --column KO")) {
            Stream.of("breaks", "garch").forEach(command -> runs.add("timeseries " + command + " " + series));
        }
        runs.addAll(List.of(
                "timeseries test dem-gbp-returns.csv",
                "stress backtest eustock-returns.csv --weights equal --quantile 0.99",
                "stress backtest dj30-returns.csv --weights equal --quantile 0.99",
                "stress macro eustock-returns.csv --stress DAX=-0.015",
                "multitest screen all-expression.csv.gz --samples all-samples.csv --group fusion",
                "multitest screen all-expression.csv.gz --samples all-samples.csv --group fusion --covariates sex,age",
                "maldi info maldi/fiedler.imzML",
                "maldi select maldi/fiedler.imzML --labels maldi/fiedler.csv --class health --group patient"));
        for (String list :
                List.of("hedenfalk-pvalues.csv", "golub-tests.csv --column p", "notterman-tests.csv --column p")) {
            Stream.of("multitest adjust ", "multitest bound ", "order gof ")
                    .forEach(command -> runs.add(command + list));
        }
        for (String variable : List.of("length", "size", "asym", "alpha")) {
            Stream.of("demix", "divergence")
                    .forEach(command ->
                            runs.add("homogeneity " + command + " magic-gamma.csv --group class --column " + variable));
        }
        return runs;
    }

    private static String miss(String run) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                (run.replaceAll("\\S+\\.(csv|imzML)\\S*", Matcher.quoteReplacement(FOLDER) + "$0") + " --format json")
                        .split(" ", -1),
                new PrintWriter(out),
                new PrintWriter(err));
        return status != 0
                ? "refused: " + err.toString().strip()
                : DOUBT.matcher(out.toString())
                        .results()
                        .map(doubt -> "`" + doubt.group(1) + "`")
                        .distinct()
                        .collect(Collectors.joining(", "));
    }

    @Test
    void everyRunWithADoubtIsOnThePage() throws IOException {
        List<String> runs = runs();
        List<String> rows = runs.stream()
                .map(run -> "| `" + run + "` | " + miss(run) + " |\n")
                .filter(row -> !row.endsWith("|  |\n"))
                .toList();
        CalibrationPage.publish(
                "Doubts on real data",
                "| run with default options | doubts |\n| --- | --- |\n" + String.join("", rows) + "| the other "
                        + (runs.size() - rows.size()) + " of " + runs.size() + " | none |\n",
                new double[rows.size() + 1]);
        assertThat(rows).noneMatch(row -> row.contains("refused")).hasSizeLessThanOrEqualTo(runs.size() / 10);
    }
}
