package org.ordstat.tables.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.series.Observations;
import org.ordstat.tables.series.Series;

class SentTableTest {
    private static SentColumn doubles(String name, double... values) {
        return SentColumn.of(name, SentColumn.Type.DOUBLE, values);
    }

    private static Table read(boolean hasIndex, SentColumn... columns) {
        return new SentTable("data", List.of(columns), hasIndex).read(ReadOptions.DEFAULT, 0);
    }

    private static Observations series(Table table) {
        return new Series(null, null, null).of(table, table.numericColumns());
    }

    @Test
    void cellsKeepTheirTypes() {
        Table table = read(
                false,
                doubles("a", 1, 2, 3),
                doubles("b", -999, 1, 2),
                SentColumn.ofTexts("code", List.of("1", "2", "3")),
                SentColumn.ofTexts("country", List.of("NA", "", "Total")));
        assertThat(Wording.columns(table.numericColumns())).isEqualTo("a, b");
        assertThat(table.column("b").numbers()).containsExactly(-999, 1, 2);
        assertThat(table.column("country").value(0)).isEqualTo("NA");
        assertThat(table.column("country").value(1)).isNull();
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void anIndexOfNumbersIsNeitherDataNorDates() {
        Observations data = series(read(true, doubles("", 2001, 1999, 12345), doubles("", -1, 2, -3)));
        assertThat(data.hasDates()).isFalse();
        assertThat(data.names()).containsExactly("value");
        assertThat(data.column(0)).containsExactly(-1, 2, -3);
        assertThat(data.label(1)).isEqualTo("1999");
    }

    @Test
    void digitsThatRunLikeDatesAreTakenSoWithAWarning() {
        Observations data =
                series(read(true, doubles("", 4, 7), doubles("caldt", 20200131, 20200228), doubles("x", -1, 2)));
        assertThat(data.names()).containsExactly("x");
        assertThat(data.label(1)).isEqualTo("2020-02-28");
        assertThat(data.warnings()).singleElement().asString().contains("\"caldt\" for dates");
    }

    @Test
    void datesOrderTheRows() {
        Observations data = series(
                read(true, SentColumn.of("", SentColumn.Type.DATE, new double[] {86_400, -0.25}), doubles("x", -1, 2)));
        assertThat(data.column(0)).containsExactly(2, -1);
        assertThat(data.typedLabel(0)).isEqualTo(LocalDateTime.of(1969, 12, 31, 23, 59, 59, 750_000_000));
        assertThat(data.label(1)).isEqualTo("1970-01-02");
    }

    @Test
    void aRefusalNamesTheRowAsTheCallerCounts() {
        Table table = read(false, doubles("", 1, 2), doubles("", 1, Double.POSITIVE_INFINITY));
        assertThatThrownBy(() -> series(table)).hasMessage("data, row 1, column \"1\": the value is infinite.");
    }
}
