package org.ordstat.tables.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.tables.series.Observations;
import org.ordstat.tables.series.Series;

class WorkbookTest {
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String DAY =
            "<row r='2'><c r='A2' t='d'><v>2021-01-04T00:00:00</v></c><c r='B2'><v>1.234</v></c></row>";

    private static String text(String address, String text) {
        return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** A header, then these rows. */
    private static Table read(String relations, String rows) throws IOException {
        String main = relations.equals(STRICT)
                ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
                : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns='" + main + "' xmlns:r='" + relations
                        + "'><sheets><sheet name='S' sheetId='1' r:id='rId1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='rId1' Type='" + relations
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet xmlns='" + main + "'><sheetData><row r='1'>" + text("A1", "when") + text("B1", "x")
                        + "</row>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().replace('\'', '"').getBytes(UTF_8));
            }
        }
        return TableReaderTest.read(ReadOptions.DEFAULT, bytes.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {TRANSITIONAL, STRICT})
    void isoDatesAreReadInBothDialects(String relations) throws IOException {
        Table table = read(relations, DAY);
        Observations data = new Series(null, null, null).of(table, table.numericColumns());

        assertThat(data.label(0)).isEqualTo("2021-01-04");
        assertThat(data.column(0)).containsExactly(1.234);
    }

    @Test
    void textKeepsItsSpellingAndAHiddenRowIsNamed() throws IOException {
        Table table = read(
                TRANSITIONAL,
                DAY + "<row r='3' hidden='1'>" + text("A3", "say t='d'") + text("B3", "250.10") + "</row>");

        assertThat(List.of(
                        table.column("x").cell(0),
                        table.column("x").cell(1),
                        table.column("when").cell(1)))
                .containsExactly("1.234", "250.10", "say t=\"d\"");
        assertThat(table.warnings()).singleElement().asString().contains("1 hidden row", "line 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<v/>", "<v></v>"})
    void aFormulaWithoutAValueIsRefusedByItsCell(String value) {
        assertThatThrownBy(() -> read(TRANSITIONAL, DAY + "<row r='3'><c r='B3'><f>B2*2</f>" + value + "</c></row>"))
                .hasMessageContaining("cell B3: the formula has no stored value");
    }

    @Test
    void aFormulaThatGaveNoTextIsAMissingValue() throws IOException {
        Table table = read(
                TRANSITIONAL,
                DAY + "<row r='3'>" + text("A3", "2021-01-05") + "<c r='B3' t='str'><f>T(1)</f><v></v></c></row>");

        assertThat(table.column("x").numbers()).containsExactly(1.234, Double.NaN);
    }
}
