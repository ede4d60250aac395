package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.ordstat.spi.InvalidInputException;

/** One result of the product, simulated on each kind of data that applies. A kind may be tried in several ways. */
final class Row {
    /** A cell fails if so many wrong answers would have a smaller chance than this at the nominal rate. */
    private static final double SURPRISE = 5e-4;

    private static final double RARE_WARNINGS = 0.1;

    final String result;
    private final double nominal;
    private final int runs;
    private final Map<Kind, List<Tally>> tallies = new EnumMap<>(Kind.class);
    private final Set<Kind> known = EnumSet.noneOf(Kind.class);
    private double ceiling = 1;

    /** {@code silent} counts the wrong answers that came with no warning. */
    private record Tally(long answers, long silent, long warned) {
        double rate() {
            return (double) silent / (double) answers;
        }
    }

    Row(String result, double nominal, int runs) {
        this.result = result;
        this.nominal = nominal;
        this.runs = runs;
    }

    Row on(Kind kind, Function<Data, Verdict> trial) {
        return onMany(kind, data -> List.of(trial.apply(data)));
    }

    /** For a run that gives many independent answers at once. */
    Row onMany(Kind kind, Function<Data, List<Verdict>> trial) {
        List<Tally> ofKind = tallies.computeIfAbsent(kind, none -> new ArrayList<>());
        long seed = (result + kind + ofKind.size()).hashCode();
        List<Verdict> verdicts = IntStream.range(0, runs)
                .parallel()
                .boxed()
                .flatMap(run -> {
                    try {
                        return trial.apply(new Data((seed << 24) + run)).stream();
                    } catch (InvalidInputException refused) {
                        return Stream.of(Verdict.REFUSED);
                    }
                })
                .toList();
        assertThat(verdicts)
                .as("%s on %s data is always refused", result, kind)
                .anyMatch(verdict -> !verdict.refused());
        ofKind.add(new Tally(
                verdicts.size(),
                verdicts.stream()
                        .filter(verdict -> verdict.wrong() && !verdict.warned())
                        .count(),
                verdicts.stream().filter(Verdict::warned).count()));
        return this;
    }

    /** Marks a cell that the product does not pass yet. It must fail, so that the mark goes when the cell is mended. */
    Row failing(Kind kind) {
        known.add(kind);
        return this;
    }

    /** For a promise with no allowance for the simulation: a cell passes if its rate is at most this. */
    Row atMost(double rate) {
        ceiling = rate;
        return this;
    }

    private boolean passes(Kind kind) {
        return tallies.get(kind).stream().allMatch(tally -> {
            boolean calibrated = ceiling < 1
                    ? tally.rate() <= ceiling
                    : tally.silent == 0
                            || (nominal > 0
                                    && BinomialDistribution.of((int) tally.answers, nominal)
                                                    .survivalProbability((int) tally.silent - 1)
                                            > SURPRISE);
            return calibrated
                    && (kind != Kind.IDEAL || (double) tally.warned <= RARE_WARNINGS * (double) tally.answers);
        });
    }

    /** The cells that fail without a mark, or pass with one. */
    List<String> surprises() {
        return tallies.keySet().stream()
                .filter(kind -> passes(kind) == known.contains(kind))
                .map(kind -> result + ", " + kind + ": " + tallies.get(kind))
                .toList();
    }

    String markdown() {
        return Stream.of(Kind.values())
                .map(this::cell)
                .collect(Collectors.joining(" | ", "| " + result + " | " + percent(nominal) + " | ", " |"));
    }

    private String cell(Kind kind) {
        if (!tallies.containsKey(kind)) {
            return "";
        }
        Tally worst = Collections.max(tallies.get(kind), Comparator.comparingDouble(Tally::rate));
        long warned = Math.round(100
                * tallies.get(kind).stream()
                        .mapToDouble(tally -> (double) tally.warned / (double) tally.answers)
                        .max()
                        .orElseThrow());
        String figures = percent(worst.rate()) + (warned == 0 ? "" : " (" + warned + ")");
        return passes(kind) ? figures : "**" + figures + " fails**";
    }

    private static String percent(double share) {
        return new BigDecimal(100 * share)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }
}
