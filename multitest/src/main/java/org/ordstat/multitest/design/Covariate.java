package org.ordstat.multitest.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.TableView;
import org.ordstat.spi.description.Wording;

/** What is known of each sample: a number, with NaN where it is missing, or a level, which is then empty. Just one of the lists is filled. */
public record Covariate(String name, List<Double> numbers, List<String> levels) {
    public static Covariate ofNumbers(String name, double[] values) {
        Arrays.stream(values).filter(Double::isInfinite).forEach(value -> Checks.finite("A value of " + name, value));
        return new Covariate(name, Arrays.stream(values).boxed().toList(), List.of());
    }

    public static Covariate ofLevels(String name, List<String> levels) {
        return new Covariate(name, List.of(), List.copyOf(levels));
    }

    public static Covariate of(ColumnView column, TableView table) {
        return column.isNumeric()
                ? ofNumbers(column.name(), column.numbers())
                : ofLevels(column.name(), table.texts(column.name()));
    }

    public int size() {
        return numbers.size() + levels.size();
    }

    public boolean isNumeric() {
        return levels.isEmpty();
    }

    public boolean has(int sample) {
        return isNumeric() ? !numbers.get(sample).isNaN() : !levels.get(sample).isEmpty();
    }

    /** By the alphabet. */
    public List<String> levelsOf(int[] samples) {
        return IntStream.of(samples)
                .filter(this::has)
                .mapToObj(levels::get)
                .distinct()
                .sorted()
                .toList();
    }

    /** The number, or an indicator for each level but the first. */
    public List<double[]> columns(int[] samples) {
        return isNumeric()
                ? List.of(Vectors.at(samples, numbers::get))
                : levelsOf(samples).stream()
                        .skip(1)
                        .map(level -> Vectors.at(
                                samples,
                                sample -> !has(sample)
                                        ? Double.NaN
                                        : levels.get(sample).equals(level) ? 1 : 0))
                        .toList();
    }

    /** For a reader, who must see whether codes such as 1, 2 and 3 were taken for numbers. */
    public String describe(int[] samples) {
        return name + " ("
                + (isNumeric() ? "a number" : Wording.count(levelsOf(samples).size(), "level")) + ")";
    }
}
