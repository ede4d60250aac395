package org.ordstat.tables.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.tables.series.Observations;
import org.ordstat.tables.series.Returns;
import org.ordstat.tables.series.Series;

class SeriesTest {
    private static final Series ALL = new Series(null, null, null);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2020-01-31|2020-01-31",
                "2020/1/31|2020-01-31",
                "31.01.20|2020-01-31",
                "01.02.2020|2020-02-01",
                "1/31/2020|2020-01-31",
                "31/1/99|1999-01-31",
                "31-Jan-20|2020-01-31",
                "Friday, January 31st, 2020|2020-01-31",
                "3. März 2020|2020-03-03",
                "20200131|2020-01-31",
                "43861|2020-01-31",
                "2020-01-31T00:00:00Z|2020-01-31",
                "1/31/2020 4:30 PM|2020-01-31T16:30",
                "2020-01|2020-01",
                "Jan 2020|2020-01",
                "2020M01|2020-01",
                "2020Q3|2020-Q3",
                "Q3 2020|2020-Q3",
                "2020|2020"
            })
    void readsDatesAsPeopleWriteThem(String written, String label) {
        assertThat(observe(ALL, "date;x¶" + written + ";1.5").label(0)).isEqualTo(label);
    }

    @Test
    void oneDateSettlesTheOrderOfAllAndNoneIsRefused() {
        assertThat(observe(ALL, "d,x¶01/02/2020,1¶13/02/2020,2").label(0)).isEqualTo("2020-02-01");
        assertThatThrownBy(() -> observe(ALL, "d,x¶01/02/2020,1¶01/03/2020,2"))
                .hasMessageContainingAll("line 2", "the day or the month first");
        assertThatThrownBy(() -> observe(ALL, "d,x¶13/02/2020,1¶02/14/2020,2")).hasMessageContaining("line 3");
        assertThatThrownBy(() -> observe(ALL, "d,x¶2020-01-01,1¶2020-02-30,2¶2020-03-01,2"))
                .hasMessageContainingAll("line 3", "not a date");
    }

    @Test
    void ordersThenCutsThenDropsThenDifferences() {
        String newestFirst = "date,x¶2020-01-01,64¶2019-12-31,12¶2019-12-02,ND¶2019-11-30,8¶2019-11-01,4¶2019-10-31,1";

        Observations returns = observe(new Series("2019-11", "2019-12", Returns.SIMPLE), newestFirst);

        assertThat(returns.column(0)).containsExactly(1, 0.5);
        assertThat(returns.label(1)).isEqualTo("2019-12-31");
        assertThat(returns.countThrough("2019-11")).isEqualTo(1);
        assertThat(String.join(" ", returns.warnings())).contains("descending", "1 missing value");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "when|30 dic 2019|31 dic 2019|2 ene 2020",
                "when|2020-W08|2020-W09|2020-W10",
                "when|20200131T0930|20200131T1030|20200201T0800",
                "when|2020-01-31 09:30 EST|2020-01-31 10:30 EST|2020-02-01 08:00 EST",
                "when|9:30|10:15|10:45",
                "Trade date|d8|d9|d10"
            })
    void timesOfAnUnknownFormGetAWarningUnlessTheyRunForwards(String name, String first, String second, String last) {
        assertThat(warningsOf(name, first, second, last)).isEmpty();
        assertThat(warningsOf(name, last, second, first)).contains(name, last, "as if the oldest came first");
    }

    @Test
    void timesWhoseOrderCannotBeSeenGetTheWarningAndOtherLabelsNone() {
        assertThat(warningsOf("when", "29-ene-20", "30-ene-20", "31-ene-20")).contains("no known form");
        assertThat(warningsOf("site", "Oslo 3", "Bern 2", "Rome 1")).isEmpty();
        assertThat(warningsOf("sample", "S30", "S20", "S10")).isEmpty();
        assertThat(warningsOf("time", "2.5", "0.5", "7.5")).isEmpty();
    }

    @Test
    void unixTimesAreSortedAndAmountsOfTheirSizeAreNoTimes() {
        String[] pagesSwapped = IntStream.range(0, 40)
                .mapToObj(row -> Long.toString(1_580_463_000L + 60L * ((row + 20) % 40)))
                .toArray(String[]::new);

        assertThat(warningsOf("t", pagesSwapped)).contains("seconds since 1970", "sorted by date");
        assertThat(warningsOf("timestamp", "1580463060000", "1580463000000", "1580463120000"))
                .contains("milliseconds since 1970", "sorted by date");
        assertThat(warningsOf("volume", "1580463060", "1280463000", "1780463120"))
                .isEmpty();
    }

    private static String warningsOf(String name, String... labels) {
        Table table = TableReaderTest.read(name + ";x¶" + String.join(";-1.5¶", labels) + ";0.5");
        return String.join(" ", ALL.of(table, List.of(table.column("x"))).warnings());
    }

    @Test
    void refusesWhatHasNoReturnsOrNoDates() {
        assertThatThrownBy(() -> observe(new Series(null, null, Returns.LOG), "x¶1.5¶-2"))
                .hasMessageContainingAll("line 3", "positive");
        assertThatThrownBy(() -> observe(new Series("2020", null, null), "x¶1.5"))
                .hasMessageContaining("no column of dates");
        assertThatThrownBy(() -> observe(new Series("2021", null, null), "d,x¶2020-05,1"))
                .hasMessageContaining("2020-05");
    }

    private static Observations observe(Series series, String text) {
        Table table = TableReaderTest.read(text);
        return series.of(table, table.numericColumns());
    }
}
