package org.ordstat.tables.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordstat.tables.column.TableReaderTest.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.series.Observations;
import org.ordstat.tables.series.Returns;
import org.ordstat.tables.series.Series;

/** In the tables here, ¶ ends a line. */
class FieldLayoutsTest {
    private static final String FRENCH =
            "This file was made up, using no database.¶Missing data are indicated by -99.99 or -999.¶¶"
                    + "  Monthly¶,Lo 30,Hi 30¶192607,  1.50, -99.99¶192608, -2.25,  3.00¶192609,  0.75,  1.00¶192610,  0.25,  2.00¶¶"
                    + " Annual Factors: January-December ¶,Lo 30,Mid,Hi 30¶1927, 10.5, 1.0, 20.5¶1928, 11.5, 1.0, 21.5¶1929, 12.5, 1.0, 22.5¶¶"
                    + "Copyright 2024 Nobody¶";

    private static Table readWith(String sheet, List<String> codes, ReadOptions.Purpose purpose, String text) {
        return read(
                new ReadOptions(null, null, null, null, sheet, codes, List.of(), purpose, Runnable::run),
                text.replace('¶', '\n').getBytes(UTF_8));
    }

    private static Observations series(Table table, Returns returns) {
        return new Series(null, null, returns).of(table, table.numericColumns());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "id,p¶# of a,0.5¶b,0.25¶# of c,1!id, p",
                "id,p¶a,0.5¶# a remark, with a comma¶b,0.25¶# note,¶c,1!id, p",
                "#id,p¶a,0.5¶b,0.25¶c,1!#id, p",
                "# of visits,p¶x,0.5¶y,0.25¶z,1!# of visits, p",
                "##source=x¶#CHROM\tp¶chr1\t0.5¶chr2\t0.25¶chrX\t1!#CHROM, p",
                "id,p¶a,0.5¶b,0.25¶Total,1!id, p",
                "id,p¶a,0.5¶b,0.25¶c,1¶Total,1.75¶Mean,0.58!id, p",
                "Here it is:¶```csv¶id,p¶a,0.5¶b,0.25¶c,1¶```¶!id, p",
                "```¶p¶0.5¶0.25¶1¶```!p",
                "| id | p |¶|:---|---:|¶| a | 0.5 |¶| b | 0.25 |¶| c | 1 |!id, p"
            })
    void keepsEveryRowOfDataAndNoOther(String text, String names) {
        Table table = read(text);

        assertThat(table.column("p").numbers()).containsExactly(0.5, 0.25, 1);
        assertThat(Wording.columns(table.columns())).isEqualTo(names);
    }

    @Test
    void aRaggedRowIsRefusedWhereverItIs() {
        for (String separator : List.of(",", ";", "\t")) {
            for (String ragged : List.of("m,2,0.2,4", "m,2,0.2,4,4", "m,2")) {
                for (int rows = 3; rows < 7; rows++) {
                    for (int place = 0; place < rows; place++) {
                        List<String> lines = new ArrayList<>(Collections.nCopies(rows, "k,1,0.1"));
                        lines.set(place, ragged);
                        String text = ("id,z,p¶" + String.join("¶", lines)).replace(",", separator);

                        assertThatThrownBy(() -> read(text), "%s", text)
                                .hasMessageContaining("line " + (place + 2) + ": the row has");
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Price,Close,Close¶Ticker,AAA,BBB¶Date,,!Date, AAA, BBB",
                "Price,Close,Open¶Ticker,AAA,AAA¶Date,,!Date, Close, Open",
                "Ticker,AAA,BBB¶Price,Close,Open¶Date,,!Date, AAA Close, BBB Open",
                "Date,Close,Close¶,AAA,BBB!Date, AAA, BBB",
                "Price,Close,Close¶¶Ticker,AAA,BBB¶¶Date,,¶!Date, AAA, BBB",
                ",AAA,BBB¶Date,,!Date, AAA, BBB"
            })
    void namesAreJoinedFromTheRowsThatVary(String header, String names) {
        Table table = read(header + "¶2021-01-04,1.5,2.5¶2021-01-05,3.5,4.5");

        assertThat(Wording.columns(table.columns())).isEqualTo(names);
        assertThat(series(table, null).rows()).isDeepEqualTo(new double[][] {{1.5, 2.5}, {3.5, 4.5}});
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void digitsAreDatesOnlyIfValidAndInOrder() {
        assertThat(series(read("caldt,r¶20210129,1.5¶20210201,2.5"), null).label(1))
                .isEqualTo("2021-02-01");
        assertThat(series(read("202112,1.5¶202201,2.5¶202202,0.5"), null).label(1))
                .isEqualTo("2022-01");
        for (String codes :
                List.of("202112,1.5¶202113,2.5", "202103,1.5¶202101,2.5¶202102,0.5", "100001,1.5¶100002,2.5")) {
            assertThat(read("id,r¶" + codes).numericColumns()).hasSize(2);
        }
    }

    @Test
    void oneOfSeveralTablesIsRead() {
        Table first = read(FRENCH);
        Table second = readWith("2", List.of(), ReadOptions.Purpose.NUMBERS, FRENCH);

        assertThat(first.column("Hi 30").numbers()).containsExactly(Double.NaN, 3, 1, 2);
        assertThat(String.join(" ", first.warnings())).contains("2 tables", "pick it by its number", "-99.99");
        assertThat(second.column("Hi 30").numbers()).containsExactly(20.5, 21.5, 22.5);
        assertThatThrownBy(() -> readWith("3", List.of(), ReadOptions.Purpose.NUMBERS, FRENCH))
                .hasMessageContaining("It holds 2");
    }

    @Test
    void aCodeIsMissingIfFarBelowOrDeclared() {
        assertThat(read("x¶120¶-999¶4000").column("x").numbers()).containsExactly(120, Double.NaN, 4000);
        assertThat(read("x¶-1200¶-999¶4000").column("x").numbers()).containsExactly(-1200, -999, 4000);
        assertThat(readWith(null, List.of("none"), ReadOptions.Purpose.NUMBERS, "x¶1¶-999¶2")
                        .column("x")
                        .numbers())
                .containsExactly(1, -999, 2);
        assertThat(readWith(null, List.of("?", "7"), ReadOptions.Purpose.NUMBERS, "x,y¶?,?¶7.0,1¶2,3")
                        .column("x")
                        .numbers())
                .containsExactly(Double.NaN, Double.NaN, 2);
    }

    @Test
    void aLongTableIsPivotedOrRefused() {
        Table table = read(
                "date,ticker,close,volume¶2021-01-05,B,4,1¶2021-01-06,B,6,1¶2021-01-04,A,1,1¶2021-01-05,A,2,1¶2021-01-06,A,0,1");
        Table wide = table.pivoted("ticker");
        List<Column> closes = wide.columnsCalled("close");

        assertThat(Wording.columns(closes)).isEqualTo("close B, close A");
        assertThat(new Series(null, null, Returns.DIFF).of(wide, closes).rows())
                .isDeepEqualTo(new double[][] {{2, -2}});
        assertThatThrownBy(() -> new Series(null, null, Returns.LOG).of(wide, closes))
                .hasMessageContaining("line 6");
        assertThatThrownBy(() -> series(table, null))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.remedies()).containsExactly(Remedy.of("pivot", "ticker")));
        assertThatThrownBy(() -> read("date,t,x¶2021-01-04,A,1¶2021-01-04,A,2").pivoted("t"))
                .hasMessageContaining("line 3");
    }

    @Test
    void noReturnSpansAGap() {
        Table dated = read("date,x¶2021-01-04,1¶2021-01-05,2¶2021-01-06,4¶2021-03-01,64¶2021-03-02,65");

        assertThat(series(dated, Returns.DIFF).column(0)).containsExactly(1, 2, 1);
        assertThat(series(dated, Returns.DIFF).warnings())
                .singleElement()
                .asString()
                .contains("2021-01-06 to 2021-03-01");
        assertThat(new Series(null, null, Returns.DIFF, true)
                        .of(dated, dated.numericColumns())
                        .column(0))
                .containsExactly(1, 2, 60, 1);
        assertThat(series(read("x¶1¶2¶" + "NA¶".repeat(10) + "9¶11"), Returns.DIFF)
                        .column(0))
                .containsExactly(1, 7, 2);
        assertThat(series(read("x¶1¶2¶" + "NA¶".repeat(11) + "9¶11"), Returns.DIFF)
                        .column(0))
                .containsExactly(1, 2);
    }

    @Test
    void pricesAreToldFromPositiveNoise() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            StringBuilder prices = new StringBuilder("x");
            StringBuilder noise = new StringBuilder("x");
            double price = 100;
            for (int day = 0; day < 120; day++) {
                double growth = Math.exp(0.02 * random.nextGaussian());
                price *= growth;
                prices.append('¶').append(price);
                noise.append('¶').append(growth);
            }
            assertThat(series(read(prices.toString()), null).warnings())
                    .singleElement()
                    .asString()
                    .contains("take log, simple or diff returns");
            assertThat(series(read(noise.toString()), null).warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2¶2,5",
                "1¶2,5",
                "1,¶2,5",
                "1,2¶,5",
                "1,2¶5",
                "1¶2 5",
                "1;NA¶2;5",
                "a,b¶1¶2,5",
                ",a,b¶a,1,¶b,2,5",
                ",a,b¶a,1,2¶b,,5",
                "0,1¶1,2¶2,5",
                "\"\",V1,V2¶1,1,NA¶2,2,5",
                "1,0;2,0¶2,0;5,0",
                "a 1¶b 2 5"
            })
    void aMatrixIsSquareAndATriangleIsMirrored(String text) {
        Table table = readWith(null, List.of(), ReadOptions.Purpose.SYMMETRIC_MATRIX, text);

        assertThat(Observations.of(table, table.numericColumns()).rows())
                .isDeepEqualTo(new double[][] {{1, 2}, {2, 5}});
    }
}
