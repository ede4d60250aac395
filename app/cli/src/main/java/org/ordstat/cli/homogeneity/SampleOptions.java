package org.ordstat.cli.homogeneity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads two samples: from two files, or from two groups of one. */
final class SampleOptions {
    @Parameters(index = "0", paramLabel = "X", description = "The observed sample, or both with --group.")
    Path first;

    @Parameters(index = "1", arity = "0..1", paramLabel = "Y", description = "The simulated sample.")
    @Nullable
    Path second;

    @Mixin
    ColumnOption column;

    @Option(names = "--group", paramLabel = "COLUMN", description = "The column that says which sample a row is in.")
    @Nullable
    String group;

    @Option(
            names = "--levels",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "X,Y",
            description = "The groups of the two samples. Default: the only two, in the order of the file.")
    List<String> levels = new ArrayList<>();

    @Option(
            names = "--weight-column",
            paramLabel = "COLUMN",
            description = "Each event's weight. A sample that has none is not weighted.")
    @Nullable
    String weightColumn;

    @Option(
            names = "--count-column",
            paramLabel = "COLUMN",
            description = "How many values a row stands for, as in a histogram.")
    @Nullable
    String countColumn;

    @Mixin
    TableOptions input;

    SamplePair read(Invocation invocation) {
        return read(invocation, List.of(), Observations::of);
    }

    /** Reads the named variables, or else the one of {@code --column}. */
    SamplePair read(Invocation invocation, List<String> names, BiFunction<Table, List<Column>, Observations> observe) {
        return readAs(
                invocation,
                names,
                (tables, others) -> tables.stream()
                        .map(table -> (names.isEmpty()
                                        ? List.of(column.pick(
                                                table, others.apply(table).toArray(Column[]::new)))
                                        : table.pick(names, others.apply(table)))
                                .stream()
                                        .map(picked -> observe.apply(table, List.of(picked)))
                                        .toList())
                        .toList());
    }

    /** Reads the rows that have all the named variables, or else all numeric ones. */
    SamplePair readJointly(Invocation invocation, List<String> names) {
        List<String> named = names.isEmpty() ? column.names() : names;
        return readAs(invocation, names, (tables, others) -> {
            List<List<Column>> picked = tables.stream()
                    .map(table -> table.pick(named, others.apply(table)))
                    .toList();
            return Lists.of(
                    tables.size(),
                    side -> List.of(Observations.of(
                            tables.get(side),
                            side == 0 || !named.isEmpty()
                                    ? picked.get(side)
                                    : matched(picked.get(0), picked.get(1), tables))));
        });
    }

    /** The columns of y in the order of those of x. Single columns match whatever their names. */
    private static List<Column> matched(List<Column> ofX, List<Column> ofY, List<Table> tables) {
        if (ofX.size() == 1 && ofY.size() == 1) {
            return ofY;
        }
        List<Column> found = ofX.stream()
                .flatMap(own -> tables.get(1).find(own.name()).filter(ofY::contains).stream())
                .distinct()
                .toList();
        if (found.size() < Math.max(ofX.size(), ofY.size())) {
            throw Sentence.refusal(
                    "The samples have different columns: {} has {}, but {} has {}. Name the variables with {columns}, and weights with {weight-column}.",
                    tables.get(0).name(),
                    Wording.columns(ofX),
                    tables.get(1).name(),
                    Wording.columns(ofY));
        }
        return found;
    }

    /** Takes each table's variables, given its columns that serve another purpose. */
    private interface Picker {
        List<List<Observations>> pick(List<Table> tables, Function<Table, List<Column>> others);
    }

    private SamplePair readAs(Invocation invocation, List<String> names, Picker picker) {
        if ((second == null) == (group == null) || (group == null && !levels.isEmpty())) {
            throw Sentence.refusal("Give either two files, or one file with {group COLUMN} and {levels X,Y}.");
        }
        if (weightColumn != null && countColumn != null) {
            throw Sentence.refusal("Give either {weight-column} or {count-column}, not both.");
        }
        if (!names.isEmpty() && !column.names().isEmpty()) {
            throw Sentence.refusal("Give either {column} or {columns}, not both.");
        }
        String massName = weightColumn != null ? weightColumn : countColumn;
        List<String> expected = Stream.of(
                        names.stream(), column.names().stream(), Stream.ofNullable(group), Stream.ofNullable(massName))
                .flatMap(each -> each)
                .toList();
        List<Table> tables = Stream.concat(Stream.of(first), Stream.ofNullable(second))
                .map(file -> input.read(invocation, file, expected))
                .toList();
        if (massName != null && tables.stream().noneMatch(table -> table.hasColumn(massName))) {
            tables.get(tables.size() - 1).column(massName);
        }
        Function<Table, Optional<Column>> masses =
                table -> Optional.ofNullable(massName).flatMap(table::find);
        List<List<Observations>> data = picker.pick(
                tables,
                table -> Stream.concat(Stream.ofNullable(group).map(table::column), masses.apply(table).stream())
                        .toList());
        List<Caveat> caveats = new ArrayList<>();
        List<Side> sides = new ArrayList<>();
        List<String> two = List.of();
        if (group == null) {
            for (Path file : List.of(first, Objects.requireNonNull(second))) {
                Table table = tables.get(sides.size());
                data.get(sides.size())
                        .forEach(each -> each.caveats().forEach(caveat -> caveats.add(caveat.about(name(file)))));
                sides.add(new Side(
                        table, name(file), row -> true, masses.apply(table).orElse(null), countColumn != null));
            }
        } else {
            Table table = tables.get(0);
            BitSet used = new BitSet();
            for (Observations each : data.get(0)) {
                caveats.addAll(each.caveats());
                IntStream.range(0, each.size()).map(each::tableRow).forEach(used::set);
            }
            Groups groups = new Groups(table, table.column(group), used::get);
            groups.caveat().ifPresent(caveats::add);
            two = groups.two(levels);
            for (String level : two) {
                sides.add(new Side(
                        table,
                        table.column(group).name() + " " + level,
                        groups.rowsOf(level),
                        masses.apply(table).orElse(null),
                        countColumn != null));
            }
        }
        return new SamplePair(sides.get(0), data.get(0), sides.get(1), data.get(data.size() - 1), two, caveats);
    }

    private static String name(Path file) {
        return file.toString().equals("-")
                ? "standard input"
                : Objects.requireNonNullElse(file.getFileName(), file).toString();
    }
}
