package org.ordstat.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A command's result, described once for every format.
 *
 * <p>A value is a number, a boolean, a string, null, {@link Positions}, or an array, list or map of values.
 */
public final class Report {
    /** A labelled line of the summary that a person reads. */
    record Line(String label, String value, String remark) {}

    final String title;
    final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    final List<Line> lines = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<Supplier<List<Chart>>> charts = new ArrayList<>();
    String finding = "";

    private @Nullable Supplier<ResultTable> table;
    private boolean tableIsCheap;
    private @Nullable Supplier<String> model;

    private Report(String title) {
        this.title = title;
    }

    public static Report titled(String title) {
        return new Report(title);
    }

    /** A field of the JSON object alone. */
    public Report field(String key, @Nullable Object value) {
        fields.put(key, value);
        return this;
    }

    /** A line of the summary alone. The remark may be empty. */
    public Report line(String label, @Nullable Object value, String remark) {
        lines.add(new Line(label, Wording.of(value), remark));
        return this;
    }

    /** A field of the JSON object that is also a line of the summary. */
    public Report show(String key, String label, @Nullable Object value) {
        return show(key, label, value, "");
    }

    public Report show(String key, String label, @Nullable Object value, String remark) {
        return field(key, value).line(label, value, remark);
    }

    /** What the result means, in a plain sentence or two. */
    public Report finding(String finding) {
        this.finding = finding;
        return this;
    }

    public Report warnings(Collection<String> sentences) {
        sentences.stream().filter(sentence -> !warnings.contains(sentence)).forEachOrdered(warnings::add);
        return this;
    }

    public Report rewordWarnings(UnaryOperator<String> change) {
        warnings.replaceAll(change);
        return this;
    }

    /** Changes the finding and the warnings. */
    public Report rewordSentences(UnaryOperator<String> change) {
        finding = change.apply(finding);
        return rewordWarnings(change);
    }

    /** The main table. Without one, CSV is one row of the fields that hold a single value. */
    public Report table(ResultTable table) {
        this.table = () -> table;
        tableIsCheap = true;
        return this;
    }

    /** A main table that takes work. It is made only for CSV and for a page. */
    public Report table(Supplier<ResultTable> table) {
        this.table = table;
        tableIsCheap = false;
        return this;
    }

    Optional<ResultTable> mainTable() {
        return Optional.ofNullable(table).map(Supplier::get);
    }

    ResultTable tableOrSingleValues() {
        return mainTable().orElseGet(() -> {
            ResultTable single = ResultTable.ofRows(1);
            fields.forEach((key, value) -> {
                if (value == null || value instanceof Number || value instanceof Boolean || value instanceof String) {
                    single.column(key, row -> value);
                }
            });
            return single;
        });
    }

    Optional<ResultTable> cheapTable() {
        return tableIsCheap || table == null ? Optional.of(tableOrSingleValues()) : Optional.empty();
    }

    Optional<ResultTable> tableForText() {
        return cheapTable().filter(shown -> shown.inText && shown.rows > 0);
    }

    /** A fitted model as its file would hold it, which a client can hand to another command. */
    public Report model(Supplier<String> saved) {
        model = saved;
        return this;
    }

    Optional<String> model() {
        return Optional.ofNullable(model).map(Supplier::get);
    }

    /** A figure. It is made only if a page is asked for, so it may take work. */
    public Report chart(Supplier<Chart> chart) {
        return charts(() -> List.of(chart.get()));
    }

    public Report charts(Supplier<List<Chart>> charts) {
        this.charts.add(charts);
        return this;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
