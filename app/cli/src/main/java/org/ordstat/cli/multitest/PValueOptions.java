package org.ordstat.cli.multitest;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Option;

/** The options that say how a file's p-values are written. */
public final class PValueOptions {
    /** Also as R and Stata head the p-values of a regression: Pr(&gt;|z|) and P&gt;|t|. */
    private static final Pattern RAW = Pattern.compile("p(val(ue)?s?)?|p(r|rob)?>(z|t|f|chi(sq|2)?)");

    private static final Pattern LOGGED = Pattern.compile("(m|n|neg|negative|minus)?log10p(val(ue)?s?)?");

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
        Column column = pick(table, option, others);
        boolean byName = scale == null && isCalled(column, LOGGED);
        return new PValues(table, column, byName || "neg-log10".equals(scale), byName, noun);
    }

    private Column pick(Table table, ColumnOption option, Column... others) {
        if (option.names().isEmpty()) {
            List<Column> usable = table.columns().stream()
                    .filter(column -> (column.isNumeric() || column.hasBounds())
                            && !List.of(others).contains(column))
                    .toList();
            for (Pattern name : "neg-log10".equals(scale) ? List.of(LOGGED) : List.of(RAW, LOGGED)) {
                List<Column> named =
                        usable.stream().filter(column -> isCalled(column, name)).toList();
                if (named.size() == 1) {
                    return named.get(0);
                }
                if (named.size() > 1) {
                    throw Sentence.refusal(
                            "{} has several columns that may hold the p-values: {}. Pick one with {column}.",
                            table.name(),
                            Table.names(named));
                }
            }
            List<Column> bounded = usable.stream().filter(Column::hasBounds).toList();
            if (usable.size() == 1 || bounded.size() == 1) {
                return (usable.size() == 1 ? usable : bounded).get(0);
            }
        }
        return option.pick(table, others);
    }

    private static boolean isCalled(Column column, Pattern name) {
        return name.matcher(column.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d>]", ""))
                .matches();
    }
}
