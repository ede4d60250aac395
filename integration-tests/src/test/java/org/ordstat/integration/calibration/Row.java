package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** One result of the product, tried on each kind of data that applies. A kind may be tried in several ways. */
final class Row {
    /** A cell fails if so many wrong answers would have a smaller chance than this at the nominal rate. */
    private static final double SURPRISE = 5e-4;

    /** Doubts are a false alarm unless all wrong answers, with the excused ones, are at least this unlikely. */
    private static final double EVIDENCE = 0.05;

    private static final double RARE_DOUBTS = 0.1;

    final String result;
    private final double nominal;
    private final int runs;
    private final Map<Kind, List<Tally>> tallies = new EnumMap<>(Kind.class);

    /** For each kind of doubt that may excuse a wrong answer, the row that follows its remedy. */
    private final Map<CaveatKind, Optional<Row>> excuses = new LinkedHashMap<>();

    private double ceiling = 1;

    private record Tally(List<Verdict> verdicts) {
        int count(Predicate<Verdict> test) {
            return (int) verdicts.stream().filter(test).count();
        }

        double share(Predicate<Verdict> test) {
            return (double) count(test) / verdicts.size();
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
        ofKind.add(new Tally(verdicts));
        System.out.println(result + ", " + kind + ": " + describe(new Tally(verdicts)));
        return this;
    }

    /** For doubts that have no remedy but other data. */
    Row excusedBy(CaveatKind... kinds) {
        Stream.of(kinds).forEach(kind -> excuses.put(kind, Optional.empty()));
        return this;
    }

    /** The remedy's row must pass, on the same kind of data, without this excuse. */
    Row excusedBy(CaveatKind kind, Row remedy) {
        excuses.put(kind, Optional.of(remedy));
        return this;
    }

    /** For a promise of more than the nominal rate, with no allowance for the simulation. */
    Row atMost(double rate) {
        ceiling = rate;
        return this;
    }

    private boolean isUnexcused(Verdict verdict) {
        return verdict.wrong() && verdict.doubts().stream().noneMatch(doubt -> excuses.containsKey(doubt.kind()));
    }

    private static boolean isDoubted(Verdict verdict) {
        return !verdict.doubts().isEmpty();
    }

    /** A doubt of low power is about what is missed, and does not say that a finding is false. */
    private static boolean raisesAlarm(Verdict verdict) {
        return verdict.doubts().stream().anyMatch(doubt -> !doubt.kind().equals(CaveatKind.LOW_POWER));
    }

    private boolean holdsLevel(int wrong, int answers, double chance) {
        return wrong == 0
                || (nominal > 0 && BinomialDistribution.of(answers, nominal).survivalProbability(wrong - 1) > chance);
    }

    private boolean isCalibrated(Tally tally, Predicate<Verdict> wrong) {
        return ceiling < 1
                ? tally.share(wrong) <= ceiling
                : holdsLevel(tally.count(wrong), tally.verdicts.size(), SURPRISE);
    }

    /** Why a cell fails, if it does. */
    Optional<String> fault(Kind kind) {
        for (Tally tally : tallies.get(kind)) {
            int answered = tally.count(verdict -> !verdict.refused());
            if (!isCalibrated(tally, this::isUnexcused)) {
                return Optional.of("wrong too often");
            }
            if (kind == Kind.IDEAL && tally.share(verdict -> verdict.refused() || isDoubted(verdict)) > RARE_DOUBTS) {
                return Optional.of("doubts on ideal data");
            }
            if (2 * tally.count(Row::raisesAlarm) > answered
                    && holdsLevel(tally.count(Verdict::wrong), answered, EVIDENCE)) {
                return Optional.of("false alarm");
            }
            if (!isCalibrated(tally, Verdict::wrong) && !remediesHold(kind, tally)) {
                return Optional.of("untested remedy");
            }
        }
        return Optional.empty();
    }

    /** Those of the kinds that excuse over a tenth of the wrong answers. Rarer ones are the chance doubts of any data. */
    private boolean remediesHold(Kind kind, Tally tally) {
        return excuses.entrySet().stream()
                .filter(excuse -> 10
                                * tally.count(verdict -> verdict.wrong()
                                        && verdict.doubts().stream()
                                                .anyMatch(doubt -> doubt.kind().equals(excuse.getKey())
                                                        && doubt.remedy().isPresent()))
                        > tally.count(Verdict::wrong))
                .allMatch(excuse -> excuse.getValue()
                        .filter(remedy -> remedy.tallies.containsKey(kind)
                                && !remedy.excuses.containsKey(excuse.getKey())
                                && remedy.fault(kind).isEmpty())
                        .isPresent());
    }

    /** The cells that fail. */
    List<String> failures() {
        return tallies.keySet().stream()
                .filter(kind -> fault(kind).isPresent())
                .map(kind -> result + ", " + kind + ": " + fault(kind).orElseThrow()
                        + tallies.get(kind).stream().map(this::describe).toList())
                .toList();
    }

    private String describe(Tally tally) {
        return percent(tally.share(Verdict::wrong)) + "% wrong, with the doubts "
                + tally.verdicts.stream()
                        .flatMap(verdict ->
                                verdict.doubts().stream().map(Caveat::kind).distinct())
                        .collect(Collectors.groupingBy(CaveatKind::name, TreeMap::new, Collectors.counting()))
                + " of " + tally.verdicts.size();
    }

    /** Two runs of its smallest cell, in percent. */
    double resolution() {
        return 200.0
                / tallies.values().stream()
                        .flatMap(List::stream)
                        .mapToInt(tally -> tally.verdicts.size())
                        .min()
                        .orElseThrow();
    }

    List<Row> remedies() {
        return excuses.values().stream().flatMap(Optional::stream).toList();
    }

    String markdown(List<Kind> columns) {
        String promise = percent(nominal) + (ceiling < 1 && ceiling > nominal ? ", held to " + percent(ceiling) : "");
        return columns.stream()
                        .map(this::cell)
                        .collect(Collectors.joining(" | ", "| " + result + " | " + promise + " | ", " | "))
                + excuses.keySet().stream().map(CaveatKind::name).collect(Collectors.joining(", ")) + " |";
    }

    private String cell(Kind kind) {
        if (!tallies.containsKey(kind)) {
            return "";
        }
        long doubted = Math.round(100 * worst(kind, verdict -> verdict.refused() || isDoubted(verdict)));
        String figures = percent(worst(kind, this::isUnexcused)) + (doubted == 0 ? "" : " (" + doubted + ")");
        return fault(kind).isEmpty() ? figures : "**" + figures + " fails**";
    }

    private double worst(Kind kind, Predicate<Verdict> test) {
        return tallies.get(kind).stream()
                .mapToDouble(tally -> tally.share(test))
                .max()
                .orElseThrow();
    }

    private static String percent(double share) {
        return new BigDecimal(100 * share)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }
}
