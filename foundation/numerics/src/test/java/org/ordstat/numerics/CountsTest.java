package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Chance;

class CountsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 15, 17, 300, 5000})
    void binomialChancesAndWindowsMatchExactArithmetic(int trials) {
        Chance chance = Chance.of(0.25);
        int least = Counts.leastLikely(trials, chance, 20);
        int greatest = Counts.greatestLikely(trials, chance, 20);
        BigDecimal term = new BigDecimal("0.75").pow(trials, MathContext.DECIMAL128);
        double outside = 0;
        for (int count = 0; count <= trials; count++) {
            if (term.doubleValue() > 1e-30) {
                assertThat(Counts.logBinomial(count, trials, chance))
                        .isCloseTo(Math.log(term.doubleValue()), within(2e-13));
            }
            outside += count < least || count > greatest ? term.doubleValue() : 0;
            term = term.multiply(BigDecimal.valueOf(trials - count))
                    .divide(BigDecimal.valueOf(3L * (count + 1)), MathContext.DECIMAL128);
        }

        assertThat(outside).isLessThan(2 * Math.exp(-20));
    }
}
