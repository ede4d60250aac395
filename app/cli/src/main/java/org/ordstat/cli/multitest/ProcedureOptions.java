package org.ordstat.cli.multitest;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.multitest.describe.AdjustmentReports;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Option;

/** The options that choose a multiple test. */
final class ProcedureOptions {

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "bh (default), by, bonferroni, sidak, holm, hochberg, lehmann-romano:gamma=0.1 or aorc:beta=1; to adjust also hommel and storey.")
    @Nullable
    String method;

    @Option(names = "--alpha", paramLabel = "A", description = "The level. Default: 0.05.")
    double alpha = 0.05;

    @Option(
            names = "--critical",
            paramLabel = "LIST",
            description = "Your own non-decreasing critical values, in place of --method.")
    @Nullable
    NumberList critical;

    @Option(
            names = "--order",
            paramLabel = "K",
            description = "Make it a step-up-down test: 1 is step-down, m is step-up.")
    @Nullable
    Integer order;

    Procedure procedure() {
        if (critical != null && method != null) {
            throw Sentence.refusal("Give either {method} or {critical}, not both.");
        }
        Procedure procedure = (critical != null
                        ? Procedure.ofCriticalValues(critical.values())
                        : Procedure.named(method == null ? "bh" : method))
                .withAlpha(alpha);
        return order == null ? procedure : procedure.withOrder(order);
    }

    /** Such as "Holm procedure at level 0.05". */
    String title() {
        return critical == null
                ? AdjustmentReports.title(procedure())
                : procedure().title() + " procedure with the given critical values";
    }
}
