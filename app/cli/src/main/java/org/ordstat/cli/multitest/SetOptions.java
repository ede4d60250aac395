package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.describe.Claims;
import org.ordstat.multitest.describe.NamedRows;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.file.GmtFile;
import picocli.CommandLine.Option;

/** The options that choose a set of hypotheses, and the report of what is claimed of it. */
final class SetOptions {

    @Option(
            names = "--top",
            paramLabel = "K",
            description = "The set is the K smallest p-values. Default: all hypotheses.")
    @Nullable
    Integer top;

    @Option(names = "--below", paramLabel = "P", description = "Or the p-values below P.")
    @Nullable
    Double below;

    @Option(names = "--set", paramLabel = "FILE", description = "Or the rows that this list names.")
    @Nullable
    Path set;

    @Option(
            names = "--sets",
            paramLabel = "FILE",
            description = "Or sets that may overlap: a GMT file, or a table with a set and a member in each row.")
    @Nullable
    Path sets;

    @Option(names = "--set-column", paramLabel = "COLUMN", description = "Or one set for each value of this column.")
    @Nullable
    String setColumn;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The share of false discoveries that the longest list may have. Default: 0.1.")
    double gamma = Claims.USUAL_GAMMA;

    /** Call it before the work, so that a refusal is quick. */
    Claims.Choice choose(Invocation invocation, Table table, Consumer<Caveat> notes) {
        if (Stream.of(top, below, set, sets, setColumn).filter(Objects::nonNull).count() > 1) {
            throw Sentence.refusal("Give only one of {top}, {below}, {set}, {sets} and {set-column}.");
        }
        if (setColumn != null) {
            List<String> byRow = table.texts(setColumn);
            return (claims, into, noun) -> claims.ofEach(into, claims.found().bySet(byRow));
        }
        if (sets != null) {
            Map<String, List<String>> members = GmtFile.isNamedSo(sets)
                    ? GmtFile.read(invocation.input(sets))
                    : NamedRows.sets(TableOptions.readBeside(invocation, sets, true));
            Set<String> all = members.values().stream()
                    .flatMap(List::stream)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            List<String> labels = NamedRows.labels(table, all, sets.toString());
            labels.forEach(all::remove);
            NamedRows.unknown(List.copyOf(all), "sets", table).ifPresent(notes);
            return (claims, into, noun) -> claims.ofEach(into, claims.found().bySets(labels, members));
        }
        if (set != null) {
            if (GmtFile.isNamedSo(set)) {
                throw Sentence.refusal("{} holds several sets. Give it as {sets}.", set);
            }
            return Claims.Choice.ofRows(NamedRows.of(TableOptions.readBeside(invocation, set, false), table, notes));
        }
        Integer count = top;
        Double limit = below;
        return (claims, into, noun) -> count != null
                ? claims.ofOne(into, claims.found().top(count), noun + " with the smallest p-values")
                : limit != null
                        ? claims.ofOne(
                                into, claims.found().below(limit), noun + " with p below " + Wording.number(limit))
                        : claims.ofOne(into, claims.found().all(), noun);
    }

    /** Whether the main table has a row for each set. */
    boolean hasOwnTable() {
        return setColumn != null || sets != null;
    }

    Column[] columnsIn(Table table) {
        return Stream.ofNullable(setColumn).map(table::column).toArray(Column[]::new);
    }
}
