package org.ordstat.cli.shell;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Voice;
import org.ordstat.spi.description.Wording;

/** Tells of long work, with the options that shorten it. */
record WorkNotice(Voice voice) {

    /** The options that shorten a task, by the name under which it reports progress. */
    private static final Map<String, List<String>> BY_TASK = Map.of(
            "permutations", List.of("permutations", "bandwidth", "penalty", "centres"),
            "cross-validation", List.of("bandwidth", "penalty", "centres"),
            "channels", List.of("permutations", "p-value", "draws"),
            "bootstrap", List.of("bootstrap"),
            "skewness tests", List.of("columns"),
            "fit", List.of("columns"),
            "scenarios", List.of("n", "sampler"),
            "trees", List.of("top", "classifier"),
            "Integrating", List.of("abs-tol", "rel-tol", "max-evaluations"),
            "Order statistics", List.of("precision"));

    String forecast(String task, Duration left) {
        List<String> options = BY_TASK.getOrDefault(task, List.of()).stream()
                .map(Remedy::of)
                .filter(setting -> voice.typed(setting).isPresent())
                .map(voice::mention)
                .toList();
        return "This may take "
                + (left.toHours() < 2
                        ? Wording.count((left.toMillis() + 30_000) / 60_000, "minute")
                        : Wording.count(left.toHours(), "hour"))
                + " more (" + task.toLowerCase(Locale.ROOT) + ")."
                + (options.isEmpty() ? "" : " To shorten it, set " + String.join(" or ", options) + ".");
    }
}
