package org.ordstat.tables.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.WrittenDate;

class FineTimesTest {
    @Test
    void digitsPastTheNanosecondAreDropped() {
        String written = "2020-01-31 16:00:00.123456789012";

        assertThat(Cells.isValue(written)).isTrue();
        assertThat(WrittenDate.parse(written).dayFirst().start())
                .isEqualTo(LocalDateTime.of(2020, 1, 31, 16, 0, 0, 123_456_789));
    }
}
