package org.ordstat.cli.maldi;

import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.description.Wording;
import picocli.CommandLine.Option;

/** The options that turn scores into a selection. */
final class SelectionOptions {
    @Option(names = "--p-value", paramLabel = "HOW", description = "auto (default), exact, asymptotic or permutation.")
    PValueMethod pValues = PValueMethod.AUTO;

    @Option(
            names = "--permutations",
            paramLabel = "N",
            description = "The number of random permutations, where they are used. Default: 9999.")
    int permutations = 9_999;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The multiple test: by (default), bh, holm and others.")
    String method = "by";

    @Option(names = "--alpha", paramLabel = "A", description = "Its level. Default: 0.05.")
    @Nullable
    Double alpha;

    Screening applyTo(Screening screening) {
        return screening
                .withPValues(pValues)
                .withPermutations(permutations)
                .withMultipleTest(MultipleTest.named(method))
                .withAlpha(level());
    }

    double level() {
        return alpha == null ? 0.05 : alpha;
    }

    String title() {
        return MultipleTest.named(method).title() + " procedure at level " + Wording.number(level());
    }
}
