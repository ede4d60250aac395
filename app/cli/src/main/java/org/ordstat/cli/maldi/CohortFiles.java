package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.cohort.Mask;
import org.ordstat.maldi.cohort.SectionTable;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Table;

/** Reads a cohort's tables with the command's options, and keeps their caveats. */
final class CohortFiles {
    private final SpectraOptions input;
    private final Invocation invocation;

    /** Sorted, since the order in which the threads ask for labels varies. */
    private final Set<Caveat> caveats = new TreeSet<>(Comparator.comparing(Caveat::message));

    CohortFiles(SpectraOptions input, Invocation invocation) {
        this.input = input;
        this.invocation = invocation;
    }

    List<Section> sections(Path named, List<String> covariates) {
        String classColumn = input.source.classColumn();
        if (classColumn == null) {
            throw Sentence.refusal("Name the column with the classes, as in {class tissue}.");
        }
        // The images lie beside the table, in the caller's folder.
        Path file = invocation.caller().resolve(named);
        Function<Path, Table> reader = path -> path.equals(file) ? read(named, true) : read(path, false);
        List<String> colours = input.source.colours;
        SectionTable table = input.source.classColumn == null
                ? SectionTable.ofMasks(Mask.of(colours), reader)
                : SectionTable.of(classColumn, reader);
        table = (colours.isEmpty() ? table : table.withMask(Mask.of(colours)))
                .withCovariates(covariates)
                .withRegions(input.source.regions);
        List<Section> sections =
                (input.groupColumn == null ? table : table.withGroupColumn(input.groupColumn)).read(file);
        sections.forEach(section -> invocation.input(ImzmlWriter.binaryFileOf(invocation.input(section.file()))));
        return sections;
    }

    /** Of the tables that have been read so far. */
    synchronized List<Caveat> caveats() {
        return List.copyOf(caveats);
    }

    /** The passes call this from several threads. */
    private synchronized Table read(Path file, boolean listsSections) {
        Table table = listsSections
                ? input.source.tables.readKeepingText(invocation, file, List.of("file"))
                : input.source.tables.read(invocation, file, List.of("x", "y"));
        caveats.addAll(table.caveats());
        return table;
    }
}
