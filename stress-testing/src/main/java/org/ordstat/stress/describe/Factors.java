package org.ordstat.stress.describe;

import java.util.List;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.matrix.FactorNames;

/** The factors' names, by which options pick them, and whether their moves are known to be relative changes. */
public record Factors(List<String> names, boolean relative) {
    public Factors(List<String> names) {
        this(names, false);
    }

    /** A move or a loss in a sentence. */
    String amount(double value) {
        return relative ? Wording.percent(value) : Wording.money(value, 3);
    }

    /** Moves or losses as a figure shows them. */
    double[] shown(double... values) {
        return Vectors.map(values, value -> relative ? 100 * value : value);
    }

    String axis(String quantity) {
        return relative ? quantity + " (%)" : quantity;
    }

    public int size() {
        return names.size();
    }

    public String name(int index) {
        return names.get(index);
    }

    public int[] pair(String option, List<String> named) {
        int[] pair = named.stream().mapToInt(name -> index(option, name)).toArray();
        if (pair.length != 2 || pair[0] == pair[1]) {
            throw Sentence.refusal(
                    "{} is \"{}\", but must name two different factors, as in A,B.",
                    Remedy.of(option),
                    String.join(",", named));
        }
        return pair;
    }

    /** The option's values, if there is one for each factor of {@code source}. */
    public double[] values(String option, double[] values, String source) {
        if (values.length != size()) {
            throw Sentence.refusal(
                    "{} has {}, but {} has {}: {}.",
                    Remedy.of(option),
                    Wording.count(values.length, "value"),
                    source,
                    Wording.count(size(), "factor"),
                    String.join(", ", names));
        }
        return values;
    }

    ResultTable table() {
        return ResultTable.ofRows(size())
                .column("factor", names::get)
                .ofEstimates()
                .shownInText();
    }

    public int index(String option, String name) {
        return FactorNames.index(names, option, name);
    }
}
