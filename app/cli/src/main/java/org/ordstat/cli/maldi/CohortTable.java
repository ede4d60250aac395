package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;

/** Reads the table of a cohort, and its sections' tables of labels. */
final class CohortTable {
    private final SpectraOptions input;
    private final Invocation invocation;
    private final String classColumn;

    /** Sorted, since the order in which the threads ask for labels varies. */
    private final Set<Caveat> labelCaveats = new TreeSet<>(Comparator.comparing(Caveat::message));

    CohortTable(SpectraOptions input, Invocation invocation) {
        if (input.classColumn == null) {
            throw new InvalidInputException("Name the column with the classes, as in --class tissue.");
        }
        this.input = input;
        this.invocation = invocation;
        classColumn = input.classColumn;
    }

    List<Section> sections(Path file) {
        Table table = input.tables.readKeepingText(invocation, file, List.of("file"));
        input.caveats.addAll(table.caveats());
        Column files = table.column("file");
        List<Section> sections = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (files.isMissing(row)) {
                throw files.refusal(row, "a section needs its file.");
            }
            Path image = invocation.input(beside(file, files, row));
            if (!SpectraOptions.isImage(image)) {
                throw files.refusal(row, "a section must be an imzML file.");
            }
            invocation.input(ImzmlWriter.binaryFileOf(image));
            Optional<Column> labels = table.find("labels");
            if (labels.isPresent() && !labels.get().isMissing(row)) {
                Path pixels = beside(file, labels.get(), row);
                String className = table.find(classColumn).isPresent() ? cell(table.column(classColumn), row) : "";
                String group = input.groupColumn == null
                        ? files.cell(row).strip()
                        : table.find(input.groupColumn).isPresent() ? cell(table.column(input.groupColumn), row) : "";
                sections.add(Section.of(image, () -> labels(pixels, className, group)));
            } else {
                sections.add(Section.of(
                        image,
                        cell(table.column(classColumn), row),
                        input.groupColumn == null
                                ? files.cell(row).strip()
                                : cell(table.column(input.groupColumn), row)));
            }
        }
        return sections;
    }

    /** What the tables of labels that have been read gave cause for. */
    synchronized List<Caveat> labelCaveats() {
        return List.copyOf(labelCaveats);
    }

    /** What the cohort's table leaves empty comes from the pixels' table. The passes call this from several threads. */
    private synchronized List<Section.Label> labels(Path file, String className, String group) {
        Table table = input.tables.read(invocation, file, List.of("x", "y"));
        labelCaveats.addAll(table.caveats());
        Column classes = className.isEmpty() ? table.column(classColumn) : null;
        Column groups = group.isEmpty() && input.groupColumn != null ? table.column(input.groupColumn) : null;
        List<Pixel> pixels = SpectraTables.pixels(table);
        List<Integer> slices =
                table.find("z").filter(CohortTable::isWhole).isPresent() ? SpectraTables.slices(table) : List.of();
        return IntStream.range(0, pixels.size())
                .mapToObj(row -> new Section.Label(
                        pixels.get(row),
                        slices.isEmpty() ? 1 : slices.get(row),
                        classes == null ? className : cell(classes, row),
                        groups == null ? group : cell(groups, row)))
                .filter(label -> !label.className().isEmpty() && !label.group().isEmpty())
                .toList();
    }

    private static boolean isWhole(Column column) {
        return column.isNumeric() && Arrays.stream(column.numbers()).allMatch(value -> value == Math.rint(value));
    }

    private static String cell(Column column, int row) {
        return column.isMissing(row) ? "" : SpectraTables.label(column.text(row));
    }

    /** A table from Windows has backslashes. */
    private static Path beside(Path table, Column column, int row) {
        try {
            return table.resolveSibling(column.cell(row).strip().replace('\\', '/'));
        } catch (java.nio.file.InvalidPathException notAPath) {
            throw column.refusal(row, "this is no file name.");
        }
    }
}
