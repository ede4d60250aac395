package org.ordstat.cli.homogeneity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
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

    @Mixin
    TableOptions input;

    SamplePair read(Invocation invocation) {
        return read(invocation, Observations::of);
    }

    SamplePair read(Invocation invocation, BiFunction<Table, List<Column>, Observations> observe) {
        if (second == null && group != null) {
            return readGroups(invocation, group, observe);
        }
        if (second == null || group != null || !levels.isEmpty()) {
            throw new InvalidInputException("Give either two files, or one file with --group COLUMN and --levels X,Y.");
        }
        List<Caveat> caveats = new ArrayList<>();
        Observations x = readFile(invocation, first, observe, caveats);
        Observations y = readFile(invocation, second, observe, caveats);
        return new SamplePair(
                x.column(0), y.column(0), name(first), name(second), x.names().get(0), List.of(), caveats);
    }

    private Observations readFile(
            Invocation invocation,
            Path file,
            BiFunction<Table, List<Column>, Observations> observe,
            List<Caveat> caveats) {
        Table table = input.read(invocation, file, column.names());
        Observations data = observe.apply(table, List.of(column.pick(table)));
        data.caveats().forEach(caveat -> caveats.add(caveat.about(name(file))));
        return data;
    }

    private static String name(Path file) {
        return file.toString().equals("-")
                ? "standard input"
                : Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    private SamplePair readGroups(
            Invocation invocation, String groupName, BiFunction<Table, List<Column>, Observations> observe) {
        List<String> expected = new ArrayList<>(column.names());
        expected.add(groupName);
        Table table = input.read(invocation, first, expected);
        Column groups = table.column(groupName);
        return new Groups(observe.apply(table, List.of(column.pick(table, groups))), groups).pair(levels);
    }
}
