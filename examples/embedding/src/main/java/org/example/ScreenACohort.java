package org.example;

import java.nio.file.Path;
import java.util.List;
import org.ordstat.maldi.cohort.SectionTable;
import org.ordstat.maldi.imzml.Cohort;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.tables.TableReader;

/** From a cohort's table, such as {@code ordstat maldi simulate --patients} writes, to its markers. */
public final class ScreenACohort {
    private ScreenACohort() {}

    public static void main(String[] arguments) {
        SectionTable table =
                SectionTable.of("tissue", TableReader.defaults()::read).withGroupColumn("patient");
        List<Section> sections = table.read(Path.of(arguments[0]));
        CohortSpectra units =
                Cohort.of(sections).withAxis(MzAxis.aligned(10, 0.05)).units();
        Selection markers = Screening.moderatedT().select(units.spectra(), units.labels());

        System.out.println("markers " + markers.selected().length);
    }
}
