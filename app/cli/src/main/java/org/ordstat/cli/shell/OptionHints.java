package org.ordstat.cli.shell;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordstat.report.Wording;
import picocli.CommandLine.Model.CommandSpec;

/** The library advises in its own words. This adds the option that follows the advice, if the command has it. */
final class OptionHints {
    /** An option as it is typed, by the library's words for it. */
    private static final List<Map.Entry<String, String>> BY_PHRASE = List.of(
            Map.entry("one polarity", "--polarity"),
            Map.entry("the total number of tests", "--total"),
            Map.entry("the group as the unit", "--unit group"),
            Map.entry("Take the moderated t", "--statistic moderated-t"),
            Map.entry("the penalized fit", "--penalized"),
            Map.entry("declare them rounded", "--rounded"),
            Map.entry("permutation p-values", "--p-value permutation"),
            Map.entry("automatic p-values", "--p-value auto"),
            Map.entry("more permutations", "--permutations"),
            Map.entry("more evaluations", "--max-evaluations"),
            Map.entry("a wider margin", "--margin"),
            Map.entry("the GARCH null", "--null garch"),
            Map.entry("the GARCH filter", "--filter garch"),
            Map.entry("allow for serial dependence", "--dependence serial"),
            Map.entry("the recursive method", "--method recursive"));

    /** The options that shorten a task, by the name under which it reports progress. */
    private static final Map<String, List<String>> BY_TASK = Map.of(
            "permutations", List.of("--permutations", "--bandwidth", "--penalty", "--centres"),
            "cross-validation", List.of("--bandwidth", "--penalty", "--centres"),
            "channels", List.of("--permutations", "--p-value", "--draws"),
            "bootstrap", List.of("--bootstrap"),
            "skewness tests", List.of("--columns"),
            "fit", List.of("--columns"),
            "scenarios", List.of("--n", "--sampler"),
            "trees", List.of("--top", "--classifier"),
            "Integrating", List.of("--abs-tol", "--rel-tol", "--max-evaluations"),
            "Order statistics", List.of("--precision"));

    private final CommandSpec command;

    OptionHints(CommandSpec command) {
        this.command = command;
    }

    String addedTo(String sentence) {
        String hinted = sentence;
        for (Map.Entry<String, String> hint : BY_PHRASE) {
            if (has(hint.getValue().split(" ", 2)[0])) {
                hinted = hinted.replace(hint.getKey(), hint.getKey() + " (" + hint.getValue() + ")");
            }
        }
        return hinted;
    }

    String forecast(String task, Duration left) {
        List<String> options =
                BY_TASK.getOrDefault(task, List.of()).stream().filter(this::has).toList();
        return "This may take "
                + (left.toHours() < 2
                        ? Wording.count((left.toMillis() + 30_000) / 60_000, "minute")
                        : Wording.count(left.toHours(), "hour"))
                + " more (" + task.toLowerCase(Locale.ROOT) + ")."
                + (options.isEmpty() ? "" : " To shorten it, set " + String.join(" or ", options) + ".");
    }

    private boolean has(String option) {
        return command.findOption(option) != null;
    }
}
