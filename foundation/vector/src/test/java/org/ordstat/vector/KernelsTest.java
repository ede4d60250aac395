package org.ordstat.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ordstat.numerics.kernel.Convolution;
import org.ordstat.numerics.kernel.Convolver;
import org.ordstat.numerics.kernel.Kernel;
import org.ordstat.numerics.kernel.Strip;

class KernelsTest {
    private final Convolver plain = Kernel.PLAIN.convolver();
    private final Convolver vector = new VectorKernel().convolver();

    @Test
    void isFoundWhereTheProcessorSuitsIt() {
        assertThat(Kernel.IN_USE instanceof VectorKernel).isEqualTo(VectorKernel.LANES >= 4);
    }

    @Test
    void bothKernelsGiveTheSameBitsHoweverTheOutputIsCut() {
        for (int seed = 0; seed < 300; seed++) {
            Convolution whole = random(seed, plain, seed % 3 > 0, seed % 3 == 1);
            Convolution cut = random(seed, vector, seed % 3 > 0, seed % 3 == 1);
            int length = whole.out().length();

            plain.run(whole, 0, length);
            vector.run(cut, 0, length / 3);
            vector.run(cut, length / 3, length);

            assertThat(cut.out().high())
                    .as("seed %d", seed)
                    .isEqualTo(whole.out().high());
            assertThat(cut.out().low())
                    .as("seed %d", seed)
                    .isEqualTo(whole.out().low());
        }
    }

    @Test
    void theSumsFollowTheDefinitionToTheDigitsOfTheirArithmetic() {
        for (int seed = 0; seed < 30; seed++) {
            boolean pairs = seed % 3 > 0;
            Convolution job = random(seed, plain, pairs, seed % 3 == 1);
            int count = job.weights().length() + 4;
            double bound = seed % 3 == 2 ? count * count * 0x1p-104 : count * 0x1p-52;

            plain.run(job, 0, job.out().length());

            for (int i = 0; i < job.out().length(); i += 7) {
                BigDecimal exact = definition(job, i);
                assertThat(at(job.out(), i).subtract(exact).abs().doubleValue())
                        .as("seed %d, cell %d", seed, i)
                        .isLessThanOrEqualTo(bound * exact.doubleValue());
            }
        }
    }

    private static BigDecimal definition(Convolution job, int i) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int d = 0; d < job.weights().length(); d++) {
            int source = job.skipped() + i - d * job.shift();
            if (source >= 0 && source < job.signal().length()) {
                sum = sum.add(at(job.weights(), d).multiply(at(job.signal(), source)), new MathContext(60));
            }
        }
        return sum.multiply(new BigDecimal(job.factorHigh()).add(new BigDecimal(job.factorLow())));
    }

    private static BigDecimal at(Strip strip, int i) {
        return new BigDecimal(strip.high()[strip.start() + i])
                .add(new BigDecimal(strip.hasLow() ? strip.low()[strip.start() + i] : 0));
    }

    private static Convolution random(int seed, Convolver convolver, boolean pairs, boolean roughTails) {
        SplittableRandom random = new SplittableRandom(seed);
        int shift = random.nextBoolean() ? 1 : random.nextInt(2, 70);
        Strip signal =
                strip(random, 1 + random.nextInt(random.nextBoolean() ? 40 : 1200), convolver.margin(shift), pairs);
        Strip weights = strip(random, 1 + random.nextInt(40), 3, pairs);
        int full = signal.length() + (weights.length() - 1) * shift;
        int skipped = random.nextInt(1 + full / 4);
        int length = full - skipped - random.nextInt(1 + full / 4);
        int firstPair = roughTails ? random.nextInt(weights.length()) : 0;
        int endPair = roughTails ? random.nextInt(firstPair, weights.length()) + 1 : pairs ? weights.length() : 0;
        Strip out = new Strip(new double[length], new double[pairs ? length : 0], 0, length);
        return new Convolution(signal, weights, firstPair, endPair, shift, 0.7, pairs ? 3e-17 : 0, skipped, out);
    }

    private static Strip strip(SplittableRandom random, int length, int margin, boolean pairs) {
        double[] high = new double[length + 2 * margin];
        double[] low = new double[pairs ? high.length : 0];
        Arrays.setAll(high, i -> i < margin || i >= margin + length ? 0 : Math.exp(-30 * random.nextDouble()));
        Arrays.setAll(low, i -> high[i] == 0 ? 0 : Math.ulp(high[i]) * (random.nextDouble() - 0.5));
        return new Strip(high, low, margin, length);
    }
}
