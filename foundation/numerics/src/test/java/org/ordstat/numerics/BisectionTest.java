package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BisectionTest {
    @Test
    void itFindsWhatAScanFindsAndNeverTriesTheEnd() {
        for (int from = -3; from < 4; from++) {
            for (int to = from; to < 9; to++) {
                for (int edge = from - 1; edge <= to + 1; edge++) {
                    int end = to;
                    int first = edge;
                    assertThat(Bisection.first(from, to, number -> {
                                assertThat(number).isLessThan(end);
                                return number >= first;
                            }))
                            .isEqualTo(Math.max(from, Math.min(to, edge)));
                }
            }
        }
    }
}
