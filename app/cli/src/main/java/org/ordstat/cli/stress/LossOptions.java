package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.describe.LossTail;
import org.ordstat.stress.reverse.History;
import picocli.CommandLine.Option;

/** What loses, and how much. */
final class LossOptions extends BookOptions {
    @Option(
            names = "--loss",
            paramLabel = "L",
            converter = Amount.class,
            description = "The loss level, such as 0.02 or 2%%.")
    @Nullable
    Double loss;

    @Option(
            names = "--quantile",
            paramLabel = "Q",
            converter = Amount.class,
            description = "In place of --loss, that quantile of the observed losses.")
    @Nullable
    Double quantile;

    LossTail read(Invocation invocation, Path file) {
        History history = history(invocation, file, input.series);
        return quantile == null
                ? LossTail.of(history, Objects.requireNonNull(loss))
                : LossTail.atQuantile(history, quantile);
    }

    History history(Invocation invocation, Path file, SeriesOptions series) {
        if ((loss == null) == (quantile == null)) {
            throw Sentence.refusal("Give either {loss} or {quantile}, to say how much is lost.");
        }
        return read(invocation, file, series, List.of(), true).history();
    }
}
