package org.ordstat.cli.stress;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.Takes;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.book.Holdings;
import org.ordstat.stress.skew.FactorLimits;
import picocli.CommandLine.Option;

/** Limits on the moves of a scenario. */
final class LimitOptions {
    @Takes(Takes.Kind.TEXT_OR_TABLE)
    @Option(
            names = "--lower",
            paramLabel = "LIMITS",
            description = "The smallest move of some factors: NAME=v,NAME=v or a table of names and values.")
    @Nullable
    String lower;

    @Takes(Takes.Kind.TEXT_OR_TABLE)
    @Option(names = "--upper", paramLabel = "LIMITS", description = "Their largest move, in the same form.")
    @Nullable
    String upper;

    @Takes(Takes.Kind.TEXT_OR_TABLE)
    @Option(names = "--fix", paramLabel = "MOVES", description = "Moves that are given, in the same form.")
    @Nullable
    String fix;

    FactorLimits read(Invocation invocation) {
        FactorLimits limits = FactorLimits.none();
        for (Map.Entry<String, Double> each : values(invocation, "lower", lower)) {
            limits = limits.withLower(each.getKey(), each.getValue());
        }
        for (Map.Entry<String, Double> each : values(invocation, "upper", upper)) {
            limits = limits.withUpper(each.getKey(), each.getValue());
        }
        for (Map.Entry<String, Double> each : values(invocation, "fix", fix)) {
            limits = limits.withFixed(each.getKey(), each.getValue());
        }
        return limits;
    }

    private static List<Map.Entry<String, Double>> values(Invocation invocation, String option, @Nullable String text) {
        if (text == null) {
            return List.of();
        }
        Holdings named = NamedAmounts.parse(invocation, option, text);
        if (named.names().isEmpty()) {
            throw Sentence.refusal(
                    "{} must name its factors, as in oil=-0.5, or in a table of names and values.", Remedy.of(option));
        }
        return Lists.of(
                named.names().size(),
                i -> Map.entry(named.names().get(i), named.values().get(i)));
    }
}
