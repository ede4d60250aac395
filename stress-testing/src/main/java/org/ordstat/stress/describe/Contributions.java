package org.ordstat.stress.describe;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;

/** Each holding's part of the expected shortfall, as it is put to a reader. */
final class Contributions {
    private final Factors factors;
    private final double[] parts;

    /** From the largest part down. */
    private final List<Integer> ranking;

    Contributions(Factors factors, double[] parts) {
        this.factors = factors;
        this.parts = parts;
        ranking = IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -parts[j]))
                .toList();
    }

    void addTo(Report report) {
        report.field("contribution", parts).field("contribution_ranking", names());
        if (parts.length > 1) {

            report.chart(() -> Chart.dots(
                            "Each holding's part of the expected shortfall",
                            factors.axis("loss"),
                            "holding",
                            names(),
                            factors.shown(Vectors.ofEach(ranking, j -> parts[j])))
                    .caption("The parts sum to the expected shortfall. A negative one is a hedge."));
        }
    }

    ResultTable addTo(ResultTable table) {
        return table.column("contribution", parts).column("contribution_rank", j -> ranking.indexOf(j) + 1);
    }

    private List<String> names() {
        return ranking.stream().map(factors::name).toList();
    }

    String finding() {
        int first = ranking.get(0);
        return parts.length == 1
                ? ""
                : " " + factors.name(first) + " contributes most, with " + factors.amount(parts[first]) + ".";
    }
}
