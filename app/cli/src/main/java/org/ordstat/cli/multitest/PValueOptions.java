package org.ordstat.cli.multitest;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Option;

/** The options that say how a file's p-values are written. */
public final class PValueOptions {

    @Option(
            names = "--p-scale",
            paramLabel = "S",
            description = "linear, or neg-log10 for -log10 p. Default: as the column's name says.")
    @Nullable
    String scale;

    @Option(names = "--total", paramLabel = "N", description = "The file holds only the smallest of N p-values.")
    @Nullable
    Integer total;

    public OptionalInt total() {
        return total == null ? OptionalInt.empty() : OptionalInt.of(total);
    }

    public boolean isGiven() {
        return scale != null || total != null;
    }

    Procedure applyTo(Procedure procedure) {
        return total == null ? procedure : procedure.withTotal(total);
    }

    DiscoveryBound applyTo(DiscoveryBound bound) {
        return total == null ? bound : bound.withTotal(total);
    }

    /** Reads p-values, from none of the {@code others}, and refuses one outside [0, 1]. */
    PValues read(Table table, ColumnOption option, Column... others) {
        return read(table, option, "p-value", others).checked();
    }

    /** Reads values that a test may yet find to be no p-values. */
    public PValues readAny(Table table, ColumnOption option) {
        return read(table, option, "value");
    }

    private PValues read(Table table, ColumnOption option, String noun, Column... others) {
        if (scale != null && !List.of("linear", "neg-log10").contains(scale)) {
            throw Sentence.refusal("{p-scale} is \"{}\", but must be linear or neg-log10.", scale);
        }
        PValues.Scale written = scale == null
                ? PValues.Scale.BY_NAME
                : scale.equals("linear") ? PValues.Scale.LINEAR : PValues.Scale.NEG_LOG10;
        return PValues.read(
                table, option.names().isEmpty() ? "" : option.pick(table).name(), written, List.of(others), noun);
    }
}
