package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.describe.Claims;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Option;

/** The options that choose a set of hypotheses, and the report of what is claimed of it. */
final class SetOptions {

    @Option(
            names = "--top",
            paramLabel = "K",
            description = "The set is the K least p-values. Default: all hypotheses.")
    @Nullable
    Integer top;

    @Option(names = "--below", paramLabel = "P", description = "Or the p-values below P.")
    @Nullable
    Double below;

    @Option(names = "--set", paramLabel = "FILE", description = "Or the rows that this list names.")
    @Nullable
    Path set;

    @Option(names = "--set-column", paramLabel = "COLUMN", description = "Or one set for each value of this column.")
    @Nullable
    String setColumn;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The share of false discoveries that the longest list may have. Default: 0.1.")
    double gamma = Claims.USUAL_GAMMA;

    /** Call it before the work, so that a refusal is quick. */
    Claims.Choice choose(Invocation invocation, Table table, Report report) {
        if (Stream.of(top, below, set, setColumn).filter(Objects::nonNull).count() > 1) {
            throw Sentence.refusal("Give only one of {top}, {below}, {set} and {set-column}.");
        }
        if (setColumn != null) {
            List<String> sets = table.texts(setColumn);
            return (claims, into, noun) -> claims.ofEach(into, claims.found().bySet(sets));
        }
        if (set != null) {
            int[] rows = Claims.namedRows(TableOptions.readBeside(invocation, set, false), table, report);
            return (claims, into, noun) -> claims.ofOne(into, claims.found().among(rows), "named " + noun);
        }
        Integer count = top;
        Double limit = below;
        return (claims, into, noun) -> count != null
                ? claims.ofOne(into, claims.found().top(count), noun + " with the least p-values")
                : limit != null
                        ? claims.ofOne(
                                into, claims.found().below(limit), noun + " with p below " + Wording.number(limit))
                        : claims.ofOne(into, claims.found().all(), noun);
    }

    /** Whether the main table has a row for each set. */
    boolean hasOwnTable() {
        return setColumn != null;
    }

    Column[] columnsIn(Table table) {
        return Stream.ofNullable(setColumn).map(table::column).toArray(Column[]::new);
    }
}
