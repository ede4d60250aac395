package org.ordstat.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The R package, which benchmarks/clients.R times inside R beside each peer. */
final class ClientWorkloads {
    static final List<String> NAMES = List.of("r-small-call", "r-wilcoxon-20", "r-two-sided-50000", "r-bh-5000000");

    private ClientWorkloads() {}

    static List<String> matching(Pattern pattern) {
        return NAMES.stream().filter(name -> pattern.matcher(name).find()).toList();
    }

    /** Prints the rows of these workloads, and tells whether every result agrees with its peer's. */
    static boolean print(List<String> names) throws IOException, InterruptedException {
        if (names.isEmpty()) {
            return true;
        }
        // The launcher is target/launcher/bin/ordstat.
        Path launcher = Path.of(System.getProperty("ordstat.launcher"));
        Path root = launcher.resolveSibling("../../..").normalize();
        String archive = Run.of(List.of(root.resolve("clients/build").toString(), "r"), Map.of())
                .requireSuccess()
                .output()
                .strip();
        List<String> words = new ArrayList<>(
                List.of("Rscript", root.resolve("benchmarks/clients.R").toString(), archive, launcher.toString()));
        words.addAll(names);

        return new ProcessBuilder(words).inheritIO().start().waitFor() == 0;
    }
}
