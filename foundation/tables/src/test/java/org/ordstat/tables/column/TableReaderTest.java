package org.ordstat.tables.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.file.TableFiles;
import org.ordstat.tables.series.Series;
import org.ordstat.tables.text.Limits;

/** In the tables here, ¶ ends a line. */
class TableReaderTest {
    static Table read(String text) {
        return read(ReadOptions.DEFAULT, text.replace('¶', '\n').getBytes(UTF_8));
    }

    static Table read(ReadOptions reader, byte[] bytes) {
        return TableFiles.read(new ByteArrayInputStream(bytes), "t.csv", reader);
    }

    private static double[] onlyNumbers(Table table) {
        return Inputs.only(table, table.numericColumns()).numbers();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5¶-1200.25¶3",
                "p¶0,5¶-1200,25¶3",
                "0,5¶-1.200,25¶3",
                "p value¶50%¶-1 200.25¶3",
                "p¶\"0,5\"¶\"-1200,25\"¶3",
                "p¶$0.50¶\"($1,200.25)\"¶+3",
                "p¶5e-1¶−1'200.25¶3.",
                "p¶.5¶1200.25-¶3",
                "\"p\"¶\"1\" 0.5¶\"2\" -1200.25¶\"3\" 3",
                "p¶1,0.5¶2,-1200.25¶3,3",
                ",p¶0,0.5¶1,-1200.25¶2,3",
                "Run 7, as exported¶¶p¶0.5¶-1200.25¶3",
                "Results of run 7¶p¶0.5¶-1200.25¶3",
                "# note¶p¶0.5¶# more¶-1200.25¶¶3¶¶",
                "sep=;¶id;p¶a;0,5¶b;-1200,25¶c;3",
                "Title;;¶;;¶id;p;¶a;0,5;¶b;-1200,25;¶;;¶c;3;",
                "Author,Nobody¶Rows,3¶¶id,p¶a,0.5¶b,-1200.25¶c,3",
                "id,p¶,(mm)¶a,0.5¶b,-1200.25¶c,3¶Total,-1196.75¶Source: made up",
                "id   p¶ a  0,5¶ b  -1200,25¶ c  3",
                "gene name,p¶gene 1,0.5¶gene 2,-1200.25¶gene 3,3",
                "id,p¶a;b,0.5¶c;d,-1200.25¶e;f,3",
                "id,p¶#1,0.5¶#2,-1200.25¶#3,3",
                "id, p¶\"two¶lines\", 0.5¶b, -1200.25¶c, 3",
                "date,p¶day,mm¶2020-01-01,0.5¶2020-01-02,-1200.25¶2020-01-03,3",
                "id|p¶a|0.5¶b|-1200.25¶c|3",
                "year,p¶2001,0.5¶2002,-1200.25¶2003,3",
                "2020-01-01 10:00,0.5¶2020-01-02 10:00,-1200.25¶2020-01-03 10:00,3"
            })
    void everyFormGivesTheSameNumbers(String text) {
        assertThat(onlyNumbers(read(text))).containsExactly(0.5, -1200.25, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "p¶0.1¶¶abc¶0.3¶0.4|line 4, column \"p\": \"abc\" is not a number", "p¶abc¶0.3¶0.4|line 2",
                        "0.1¶abc¶0.3¶0.4|line 2", "id,p¶a,abc¶b,0.3¶c,0.4|line 2",
                "id,p¶a,0.1¶b,1.2.3¶c,0.4|line 3", "p¶0.1¶#DIV/0!¶0.3|line 3", "p¶0.1¶10²¶0.3|line 3",
                        "id;p¶a;0.5¶b;0,5|does not fit the decimal point",
                "id;p¶a;1,234¶b;12|which is the decimal mark", "12,5¶13,7|what the comma is",
                        "a,b¶1,2¶3¶5,6¶7,8|line 3: the row has 1 cell",
                        "a,b¶1,2¶3,4,5¶5,6¶7,8|line 3: the row has 3 cells",
                "p,id¶0.1,a¶0.2,\"b¶0.3,c¶0.4,d¶|line 3: a quote", "a,b¶0.1,0.2¶0.3,0.4|a, b. Pick one",
                        "p¶|no data rows", "¶¶|is empty"
            })
    void refusesWithThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> onlyNumbers(read(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p,¶0.5,¶0.25,¶3,", "p;;¶0,5;;¶0,25;;¶3;;", "Results,¶p,¶0.5,¶0.25,¶3,"})
    void oneColumnKeepsItsNameBeforeTrailingSeparators(String text) {
        assertThat(read(text).column("p").numbers()).containsExactly(0.5, 0.25, 3);
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() {
        Random random = new Random(1);
        List<String> cells = new ArrayList<>(List.of(
                "9007199254740993",
                "2.2250738585072011e-308",
                "2.4703282292062328e-324",
                "1e-400",
                "-0.0",
                "1.7976931348623158e308",
                "1e400",
                "+.5E+1",
                "5."));
        while (cells.size() < 40_000) {
            double value = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
            cells.add(Double.toString(value));
            cells.add(new BigDecimal(value)
                    .add(new BigDecimal(Math.ulp(value) / 2))
                    .toString());
        }

        assertThat(onlyNumbers(read(onTwoThreads(), ("p\n" + String.join("\n", cells)).getBytes(UTF_8))))
                .isEqualTo(cells.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void readingAheadReportsTheFirstFault() {
        String rows = "1.5,2.5\n".repeat(20_000);
        String openQuote = "\"3,4\n" + rows;

        assertThatThrownBy(() -> read(onTwoThreads(), ("a,b\n" + rows + "1,2,3\n" + openQuote).getBytes(UTF_8)))
                .hasMessageContaining("line 20002: the row has 3 cells");
        assertThatThrownBy(() -> read(onTwoThreads(), ("a,b\n" + rows + openQuote).getBytes(UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("line 20002: a quote is opened");
    }

    private static ReadOptions onTwoThreads() {
        return new ReadOptions(
                null,
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                ReadOptions.Purpose.NUMBERS,
                task -> new Thread(task).start());
    }

    @Test
    void theWholeColumnOrTheUserSettlesAComma() {
        assertThat(onlyNumbers(read("id;p¶a;1,234¶b;0,5"))).containsExactly(1.234, 0.5);
        assertThat(onlyNumbers(read("id;p¶a;1,234¶b;0.5"))).containsExactly(1234, 0.5);
        assertThat(onlyNumbers(read("id;p¶a;1.234¶b;0,5"))).containsExactly(1234, 0.5);
        ReadOptions point = new ReadOptions(
                null,
                DecimalMark.POINT,
                null,
                null,
                null,
                List.of(),
                List.of(),
                ReadOptions.Purpose.NUMBERS,
                Runnable::run);
        assertThat(onlyNumbers(read(point, "id;p\na;1,234\n".getBytes(UTF_8)))).containsExactly(1234);
    }

    @Test
    void aMissingValueIsNeverZero() {
        assertThat(onlyNumbers(read("id,p¶a,¶b,NA¶c,NaN¶d,.¶e,ND¶f,#N/A¶g,1")))
                .hasSize(7)
                .containsOnly(Double.NaN, 1);
    }

    @Test
    void namesMayBeNumbersOrInAComment() {
        assertThat(Wording.columns(read("id,100.5,200.5¶1,7,3¶2,5,4").columns()))
                .isEqualTo("id, 100.5, 200.5");
        assertThat(Wording.columns(read("# x y¶0.1 0.2¶0.3 0.4").columns())).isEqualTo("x, y");
        assertThat(read("a,P Value¶1,2").column("p_value").numbers()).containsExactly(2);
    }

    @Test
    void readsFiftyThousandColumns() {
        String header = IntStream.range(0, 50_000).mapToObj(i -> "g" + i).collect(Collectors.joining(","));
        String row = IntStream.range(0, 50_000).mapToObj(i -> i + ".5").collect(Collectors.joining(","));

        Table table = read(header + "¶" + row + "¶" + row);

        assertThat(table.numericColumns()).hasSize(50_000);
        assertThat(table.column("G49999").numbers()).containsExactly(49_999.5, 49_999.5);
    }

    @Test
    void refusesWhatIsPastTheLimitsOrCutOff() throws IOException {
        byte[] endless = new byte[Limits.LINE_CHARACTERS + (1 << 17)];
        Arrays.fill(endless, (byte) '1');
        byte[] packed = gzip("p\n0.1\n0.2\n".getBytes(UTF_8));

        assertThatThrownBy(() -> read(ReadOptions.DEFAULT, gzip(endless)))
                .hasMessageContaining("line 1, is past the limit");
        assertThatThrownBy(() -> read(ReadOptions.DEFAULT, Arrays.copyOf(packed, packed.length - 12)))
                .hasMessageContaining("cut off");
    }

    @Test
    void readsASheetWithItsDatesAndItsMargin() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Made up");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(2, 1, "when");
            sheet.value(2, 2, "price");
            for (int row = 0; row < 2; row++) {
                sheet.value(3 + row, 1, LocalDate.of(2020, 2, 1 + row));
                sheet.style(3 + row, 1).format("dd/mm/yyyy").set();
                sheet.value(3 + row, 2, 1.125 + row);
            }
        }

        Table table = read(ReadOptions.DEFAULT, bytes.toByteArray());

        assertThat(onlyNumbers(table)).containsExactly(1.125, 2.125);
        assertThat(new Series(null, null, null)
                        .of(table, table.numericColumns())
                        .label(1))
                .isEqualTo("2020-02-02");
        ReadOptions other = new ReadOptions(
                null, null, null, null, "Prices", List.of(), List.of(), ReadOptions.Purpose.NUMBERS, Runnable::run);
        assertThatThrownBy(() -> read(other, bytes.toByteArray())).hasMessageContaining("\"Notes\", \"Data\"");
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
