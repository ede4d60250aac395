package org.ordstat.tables.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ColumnTest {
    @Test
    void readingItsNumbersDoesNotChangeIt() {
        Column column = TableReaderTest.read(ReadOptions.DEFAULT, "a;b\n1.234;0,5\n2,5;1,5\n".getBytes(UTF_8))
                .column("a");

        assertThat(column.text(0)).isEqualTo("1234");
        assertThat(column.numbers()).containsExactly(1234, 2.5);
        assertThat(column.text(0)).isEqualTo("1234");
    }
}
