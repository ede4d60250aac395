package org.ordstat.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

class PublicApiTest {
    static DataTable read(String text) {
        return read(TableReader.defaults(), text);
    }

    private static DataTable read(TableReader reader, String text) {
        return reader.read(new ByteArrayInputStream(text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8)), "t.csv");
    }

    private static String below(String header, String row) {
        return header + "¶"
                + IntStream.range(1, 10)
                        .mapToObj(i -> row.replace("#", Integer.toString(i)))
                        .collect(Collectors.joining("¶"));
    }

    @Test
    void aDatedFileBecomesReturns() {
        DatedSeries returns = SeriesReader.simpleReturns()
                .withColumns("A")
                .withFrom("2020-02")
                .read(read("year,month,a,b¶2020,4,6,1.5¶2020,3,4,2.5¶2020,2,2,0.5¶2020,1,1,1.5"));

        assertThat(returns.column(0)).containsExactly(1, 0.5);
        assertThat(returns.times())
                .containsExactly(LocalDateTime.of(2020, 3, 1, 0, 0), LocalDateTime.of(2020, 4, 1, 0, 0));
        assertThat(returns.caveats()).extracting(Caveat::kind).containsExactly(CaveatKind.DATES_SORTED);
    }

    @Test
    void aRefusalNamesItsRemedyAndNoOption() {
        String text = "x¶0.5¶C¶1.5";

        assertThatThrownBy(() -> read(text).numbers("x"))
                .hasMessageNotContaining("--")
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.remedies()).containsExactly(Remedy.of("missing", "C")));
        assertThat(read(TableReader.defaults().withMissingCodes("C"), text).numbers("x"))
                .containsExactly(0.5, Double.NaN, 1.5);
    }

    @Test
    void whatAFileLeavesOpenCanBeSaid() {
        DataTable table = read(
                TableReader.defaults()
                        .withSeparator(';')
                        .withDecimalComma(true)
                        .withDayFirst(false)
                        .withHeader(false),
                "01/02/2020;1,234");

        assertThat(table.numbers("2")).containsExactly(1.234);
        assertThat(SeriesReader.values().read(table).times()).containsExactly(LocalDateTime.of(2020, 1, 2, 0, 0));
    }

    @Test
    void anHourThatComesTwiceWithoutOffsetsKeepsItsOrder() {
        DatedSeries series = SeriesReader.values()
                .read(
                        read(
                                "t,x¶2023-11-05 00:45,-1.5¶2023-11-05 01:10,2.5¶2023-11-05 01:35,-3.5¶2023-11-05 01:00,4.5¶2023-11-05 01:25,-5.5¶2023-11-05 02:15,6.5"));

        assertThat(series.column(0)).containsExactly(-1.5, 2.5, -3.5, 4.5, -5.5, 6.5);
    }

    @Test
    void fromAndToKeepTheLocalTime() {
        assertThat(SeriesReader.values()
                        .withTo("2020-01-31")
                        .read(read("t,x¶2020-01-31 23:00-05:00,-1.5¶2020-02-01 00:00-05:00,2.5"))
                        .column(0))
                .containsExactly(-1.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<2e-16¶0.2¶0.5",
                "A,<0.001¶B,0.2¶C,0.5",
                "A,p < .001¶B,0.2¶C,0.5",
                "A,0.01**¶B,0.2¶C,0.5",
                "A,<2e-16 ***¶B,0.2¶C,0.5"
            })
    void aMarkedNumberInTheFirstRowIsNoHeader(String text) {
        assertThat(read(text).rowCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,5,10,30|0.0#,0.1#,-0.0#,0.2#|true",
                "date,7203,6758|2020-01-0#,720#,675#|true",
                "0,1,2|#.5,-#.5,0.#|true",
                "0.25,0.5,1,2|0.00#,0.01#,-0.00#,0.02#|true",
                "2,5,10,30|#.5,#.25,#.75,#.1|true",
                "0.25,0.5,0.75|0.#,0.#5,0.#7|false",
                "2,5,7|#,1#,2#|false",
                "1,2|#.5,-#.5|false"
            })
    void wholeNumbersAreAHeaderIfTheyAreUnlikeTheValues(String first, String row, boolean isHeader) {
        DataTable table = read(TableReader.defaults().withSeparator(','), below(first, row));

        assertThat(table.rowCount()).isEqualTo(isHeader ? 9 : 10);
        assertThat(table.has(CaveatKind.HEADER_GUESSED)).isEqualTo(isHeader);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5Y|15Y|false",
                "1-5|15|false",
                "-1d|1d|false",
                "10 Y|10y|true",
                "log_10 p|log10p|true",
                "P.Value|p value|true"
            })
    void punctuationCountsBetweenDigits(String column, String asked, boolean matches) {
        assertThat(read(below(column + ",b", "0.#,1.#")).hasColumn(asked)).isEqualTo(matches);
    }

    @Test
    void aCounterIsALabelUnlessItIsPicked() {
        DataTable table = read(below("id,a,b", "#,-0.#,1.#"));

        assertThat(SeriesReader.values().read(table).names()).containsExactly("a", "b");
        assertThat(SeriesReader.values().withColumns("id").read(table).names()).containsExactly("id");
        assertThat(SeriesReader.values()
                        .read(read(below("trade_id,a", "7#3,-0.#")))
                        .names())
                .containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unix,date,a,b|157#000000,2020-01-0#|false",
                "open_time,close_time,a,b|157#000000000,157#000059999|false",
                "date,stamp2,a,b|2020-01-0#,1578#00000|false",
                "date,year,month,a,b|2020-0#-15,2020,#|false",
                "year,week,a,b|201#,2#|false",
                "time,a,b|1991.#46|false",
                "date,a,b|4383#.375|false",
                "time,a,b|-#.5|true"
            })
    void numbersThatOnlyTellTheTimeAreNoSeries(String header, String times, boolean runsBackwards) {
        DatedSeries series = SeriesReader.values().read(read(below(header, times + ",-0.#,0.0#")));

        assertThat(series.names()).containsExactly("a", "b");
        assertThat(series.has(CaveatKind.UNREAD_DATES)).isEqualTo(runsBackwards);
    }

    @Test
    void aTenorCalledYearStaysASeries() {
        DataTable table = read("date,Month,Year¶2020-01-01,0.3,0.2¶2020-01-02,-0.1,-0.4¶2020-01-03,0.2,0.1");

        assertThat(SeriesReader.values().read(table).names()).containsExactly("Month", "Year");
    }

    @Test
    void durationsAndAmountsStayASeries() {
        DataTable table =
                read("date,time,cap¶2020-01-01,3.5,510000000¶2020-01-02,1.5,520000000¶2020-01-03,2.5,530000000");

        assertThat(SeriesReader.values().read(table).names()).containsExactly("time", "cap");
    }

    @Test
    void aDataTerminalsMarksAreMissing() {
        assertThat(read("x¶1.5¶#N/A N/A¶#N/A Field Not Applicable¶2.5").numbers("x"))
                .containsExactly(1.5, Double.NaN, Double.NaN, 2.5);
    }

    @Test
    void anotherFormatIsRefusedByItsName() {
        assertThatThrownBy(() -> read("PAR1\025\004")).hasMessageContaining("Parquet");
    }
}
