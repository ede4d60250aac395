package org.ordstat.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFormsTest {
    private static DataTable read(String text) {
        return TableReader.defaults().read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t.csv");
    }

    @Test
    void anAccentIsOneWhetherComposedOrNot() {
        assertThat(read("arm,x\ntrait\u00e9,1\ntraite\u0301,2\n").texts("arm")).containsOnly("trait\u00e9");
    }

    @Test
    void datesInTwoOrdersAreRefusedByTwoLines() {
        assertThatThrownBy(() -> SeriesReader.values().read(read("date,x\n01/02/2020,1\n13/02/2020,2\n02/14/2020,3\n")))
                .hasMessageContainingAll("line 3", "line 4");
    }

    @Test
    void theNotesOfASeriesMatrixAreNoData() {
        DataTable table = read(
                "!Series_title\t\"A, b\"\n!Sample_title\t\"x\"\t\"y\"\n!series_matrix_table_begin\n\"ID_REF\"\t\"GSM1\"\t\"GSM2\"\n\"a\"\t1.5\t2\n\"b\"\t3\t4\n!series_matrix_table_end\n");
        assertThat(table.columnNames()).containsExactly("ID_REF", "GSM1", "GSM2");
        assertThat(table.numbers("GSM1")).containsExactly(1.5, 3);
    }

    @Test
    void aSeriesKnowsWhereRowsAreMissing() {
        DatedSeries series = SeriesReader.values()
                .read(read("date,x\n2020-01-05,\n2020-01-04,1\n2020-01-03,\n2020-01-02,\n2020-01-01,-2\n"));
        assertThat(IntStream.rangeClosed(0, 2).map(series::missingBefore)).containsExactly(0, 2, 1);
    }

    @Test
    void aGmtFileHasASetOnEachLine(@TempDir Path folder) throws IOException {
        assertThat(TableReader.readSets(
                        Files.writeString(folder.resolve("sets.gmt"), "\ufeffone\tabout\ta\tb\t\r\n\r\ntwo\t\t7\r\n")))
                .containsExactly(Map.entry("one", List.of("a", "b")), Map.entry("two", List.of("7")));
    }
}
