package org.ordstat.maldi.imzml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PixelJoinTest {
    private static final List<Pixel> IMAGE = List.of(new Pixel(1, 1), new Pixel(2, 1), new Pixel(1, 2));

    @Test
    void labelsFollowTheImagesOrder() {
        PixelJoin join = PixelJoin.of(IMAGE, List.of(new Pixel(1, 2), new Pixel(9, 9), new Pixel(1, 1)));

        assertThat(join.spectra()).containsExactly(0, 2);
        assertThat(join.rows()).containsExactly(2, 0);
        assertThat(join.warnings()).hasSize(2);
    }

    @Test
    void anAmbiguousOrEmptyJoinIsRefused() {
        assertThatThrownBy(() -> PixelJoin.of(IMAGE, List.of(new Pixel(1, 2), new Pixel(1, 2))))
                .hasMessageContaining("rows 1 and 2");
        assertThatThrownBy(() -> PixelJoin.of(List.of(new Pixel(1, 1), new Pixel(1, 1)), IMAGE))
                .hasMessageContaining("same x and y");
        assertThatThrownBy(() -> PixelJoin.of(IMAGE, List.of(new Pixel(0, 0)))).hasMessageContaining("No spectrum");
    }
}
