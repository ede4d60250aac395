package org.ordstat.homogeneity.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;

/** A table with a row for each variable, which JSON has as {@code by_column}. */
final class ByColumn {
    private ByColumn() {}

    /** A caveat that several variables share is said once, with their names. */
    static Report addTo(Report report, List<? extends Qualified> results, List<Map<String, @Nullable Object>> fields) {
        report.field("by_column", fields)
                .table(ResultTable.ofMembers(fields).ofEstimates().shownInText());
        Map<Caveat, List<String>> where = new LinkedHashMap<>();
        for (int row = 0; row < results.size(); row++) {
            report.assumes(results.get(row).assumes());
            for (Caveat caveat : results.get(row).caveats()) {
                where.computeIfAbsent(caveat, first -> new ArrayList<>())
                        .add(String.valueOf(fields.get(row).get("name")));
            }
        }
        where.forEach((caveat, names) -> report.caveat(caveat.about(String.join(", ", names))));
        return report;
    }
}
