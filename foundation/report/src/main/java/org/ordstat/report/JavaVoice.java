package org.ordstat.report;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Voice;

/** Names settings as the methods of the API. */
record JavaVoice(Map<String, String> own) implements Voice {
    /** Those of reading a table and of showing a result, which any domain's result may carry. */
    private static final Map<String, String> COMMON = Map.ofEntries(
            Map.entry("format", "Reports.csv"),
            Map.entry("report", "Reports.html"),
            Map.entry("date-order=dmy", "TableReader.withDayFirst(true)"),
            Map.entry("date-order=mdy", "TableReader.withDayFirst(false)"),
            Map.entry("decimal=comma", "TableReader.withDecimalComma(true)"),
            Map.entry("decimal=point", "TableReader.withDecimalComma(false)"),
            Map.entry("header=no", "TableReader.withHeader(false)"),
            Map.entry("missing=none", "TableReader.withMissingCodes()"),
            Map.entry("missing", "TableReader.withMissingCodes(\"%s\")"),
            Map.entry("separator=comma", "TableReader.withSeparator(',')"),
            Map.entry("sheet", "TableReader.withSheet"),
            Map.entry("pivot", "DataTable.pivoted(\"%s\")"),
            Map.entry("columns", "SeriesReader.withColumns"),
            Map.entry("from", "SeriesReader.withFrom"),
            Map.entry("to", "SeriesReader.withTo"),
            Map.entry("span-gaps", "SeriesReader.withGapsSpanned()"),
            Map.entry("returns", "SeriesReader.simpleReturns()"));

    @Override
    public Optional<String> typed(Remedy remedy) {
        return Stream.of(remedy.toString(), remedy.setting())
                .map(key -> own.getOrDefault(key, COMMON.getOrDefault(key, "")))
                .filter(spelling -> !spelling.isEmpty())
                .findFirst()
                .map(spelling -> spelling.replace("%s", remedy.value()));
    }

    @Override
    public String mention(Remedy setting) {
        return typed(setting).orElseGet(setting::toString);
    }
}
