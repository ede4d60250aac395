package org.ordstat.spi.description;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.Remedy;

/**
 * A result, described once for every format.
 *
 * <p>A value is a number, a boolean, a string, null, {@link Positions}, {@link Truths}, or an array, list or map of values.
 */
public final class Report {
    /** A labelled line of the summary that a person reads. */
    public record Line(String label, String value, String remark) {}

    private final Sentence title;
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final Set<Assumption> assumes = new LinkedHashSet<>();
    private final Set<Caveat> caveats = new LinkedHashSet<>();
    private Voice voice = Remedy::toString;

    private final List<Supplier<List<Chart>>> charts = new ArrayList<>();
    private final Map<List<String>, InputRows> following = new LinkedHashMap<>();
    private Sentence finding = Sentence.NONE;

    private @Nullable Supplier<ResultTable> table;
    private boolean tableIsCheap;
    private @Nullable ResultTable digest;
    private @Nullable Supplier<String> model;

    private Report(Sentence title) {
        this.title = title;
    }

    public static Report titled(String title) {
        return titled(Sentence.text(title));
    }

    public static Report titled(Sentence title) {
        return new Report(title);
    }

    public String title() {
        return title.in(voice);
    }

    public String finding() {
        return finding.in(voice);
    }

    /** How the whole table is had. */
    public String wholeTable() {
        return voice.mention(Remedy.of("format", "csv"));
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

    /** As {@link #show}, with the few digits of a p-value or of an estimate. */
    public Report estimate(String key, String label, double value) {
        return estimate(key, label, value, "");
    }

    public Report estimate(String key, String label, double value, String remark) {
        return field(key, value).line(label, Wording.estimate(value), remark);
    }

    /** As {@link #show}, with the digits that the error supports, and that error. {@code kind} is what to call it. */
    public Report within(String key, String label, double value, String kind, double error) {
        return field(key, value).line(label, Wording.within(value, error), kind + " " + Wording.number(error, 2));
    }

    /** Lets a part of the command add what it knows. */
    public Report with(UnaryOperator<Report> part) {
        return part.apply(this);
    }

    /** What the result means, in a plain sentence or two. */
    public Report finding(String finding) {
        return finding(Sentence.text(finding));
    }

    public Report finding(Sentence finding) {
        this.finding = finding;
        return this;
    }

    /** Adds what a result assumes, and its caveats. */
    public Report qualifiedBy(Qualified result) {
        return assumes(result.assumes()).caveats(result.caveats());
    }

    public Report assumes(Collection<Assumption> assumptions) {
        assumes.addAll(assumptions);
        return this;
    }

    public Report caveats(Collection<Caveat> more) {
        caveats.addAll(more);
        return this;
    }

    public Report caveat(Caveat caveat) {
        return caveats(List.of(caveat));
    }

    /** Says how the caller names a setting. */
    public Report in(Voice voice) {
        this.voice = voice;
        return this;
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

    /** What the text shows in place of the main table. */
    public Report digest(ResultTable shown) {
        digest = shown;
        return this;
    }

    public Optional<ResultTable> mainTable() {
        return Optional.ofNullable(table).map(Supplier::get);
    }

    public ResultTable tableOrSingleValues() {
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

    public Optional<ResultTable> cheapTable() {
        return tableIsCheap || table == null ? Optional.of(tableOrSingleValues()) : Optional.empty();
    }

    public Optional<ResultTable> tableForText() {
        return Optional.ofNullable(digest)
                .or(() -> cheapTable().filter(ResultTable::isInText))
                .filter(shown -> shown.rows() > 0);
    }

    /** A fitted model as its file would hold it, which a client can hand to another command. */
    public Report model(Supplier<String> saved) {
        model = saved;
        return this;
    }

    public Optional<String> model() {
        return Optional.ofNullable(model).map(Supplier::get);
    }

    /** Says that these fields follow the rows of a table, so that a client can put its labels on them. "table" is the main table. */
    public Report following(InputRows rows, String... keys) {
        following.put(List.of(keys), rows);
        return this;
    }

    /** A figure. It is made only if it is to be drawn, so it may take work. */
    public Report chart(Supplier<Chart> chart) {
        return charts(() -> List.of(chart.get()));
    }

    public Report charts(Supplier<List<Chart>> charts) {
        this.charts.add(charts);
        return this;
    }

    public List<Chart> charts() {
        return charts.stream().flatMap(source -> source.get().stream()).toList();
    }

    public List<Line> lines() {
        return lines;
    }

    public Map<List<String>, InputRows> following() {
        return following;
    }

    public boolean isInDoubt() {
        return caveats.stream().anyMatch(Caveat::isDoubt);
    }

    /** Each caveat on a line, after the word Note or Doubt. */
    public List<String> caveatLines() {
        return remarks().stream()
                .map(remark -> remark.label() + ": " + remark.message())
                .toList();
    }

    public List<Remark> remarks() {
        return caveats.stream()
                .map(caveat -> {
                    String remedy = caveat.remedy().flatMap(voice::typed).orElse(null);
                    return new Remark(
                            caveat,
                            remedy == null
                                    ? caveat.message()
                                    : caveat.message(
                                            voice.mention(caveat.remedy().orElseThrow())),
                            remedy);
                })
                .toList();
    }

    /** One sentence, or nothing if the result assumes nothing. */
    public String assumptionLine() {
        return assumes.isEmpty()
                ? ""
                : assumes.stream().map(Assumption::words).collect(Collectors.joining("; ", "This assumes ", "."));
    }

    /** The command's own fields, and then those that every result has. */
    public Map<String, @Nullable Object> allFields() {
        List<Remark> remarks = remarks();
        Map<String, @Nullable Object> all = new LinkedHashMap<>(fields);
        all.put("assumes", assumes.stream().map(Assumption::name).toList());
        all.put("caveats", remarks.stream().map(Remark::fields).toList());
        all.put("warnings", remarks.stream().map(Remark::message).toList());
        return all;
    }

    /** The members of a JSON object, from keys and values in turn. */
    public static Map<String, @Nullable Object> members(@Nullable Object... pairs) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int index = 0; index < pairs.length; index += 2) {
            members.put(String.valueOf(pairs[index]), pairs[index + 1]);
        }
        return members;
    }

    public Voice voice() {
        return voice;
    }
}
