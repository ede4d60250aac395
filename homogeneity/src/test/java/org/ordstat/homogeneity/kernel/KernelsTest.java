package org.ordstat.homogeneity.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.Draws;
import org.ordstat.homogeneity.sample.Masses;

class KernelsTest {
    private final Random random = new Random(2);

    private List<double[]> samples() {
        return List.of(
                        Draws.normal(random, 5, 0, 1),
                        Draws.normal(random, 600, 0, 1),
                        Draws.normal(random, 300, 1e9, 1),
                        Draws.join(Draws.normal(random, 300, 0, 1), 1e12),
                        Draws.join(Draws.normal(random, 200, 0, 1), Draws.normal(random, 200, 50, 0.05)),
                        Draws.join(new double[400], Draws.normal(random, 60, 3, 1)),
                        random.doubles(500).map(u -> Math.tan(Math.PI * u)).toArray())
                .stream()
                .map(values -> Arrays.stream(values).sorted().toArray())
                .toList();
    }

    @Test
    void theBandwidthSolvesTheEquationOverAllPairs() {
        for (double[] x : samples()) {
            double h = SheatherJones.bandwidth("x", Masses.plain(x), Resolution.FINE);
            double spread = Masses.plain(x).spread();
            double second = roughness(x, 1.24 * spread * Math.pow(x.length, -1.0 / 7), 4);
            double third = -roughness(x, 1.23 * spread * Math.pow(x.length, -1.0 / 9), 6);
            double pilot = 1.357 * Math.pow(second / third, 1.0 / 7) * Math.pow(h, 5.0 / 7);

            assertThat(Math.pow(2 * Math.sqrt(Math.PI) * x.length * roughness(x, pilot, 4), -0.2))
                    .isCloseTo(h, within(1e-8 * h));
            assertThat(SheatherJones.bandwidth("x", Masses.plain(x), Resolution.COARSE))
                    .isCloseTo(h, within(2e-3 * h));
        }
    }

    private static double roughness(double[] x, double bandwidth, int order) {
        double sum = 0;
        for (double a : x) {
            for (double b : x) {
                double u = Math.pow((a - b) / bandwidth, 2);
                sum += Math.exp(-u / 2) * (order == 4 ? u * u - 6 * u + 3 : u * u * u - 15 * u * u + 45 * u - 15);
            }
        }
        return sum / (x.length * (x.length - 1.0) * Math.pow(bandwidth, order + 1) * Math.sqrt(2 * Math.PI));
    }

    @Test
    void theBandwidthIsThatOfRWithFourMillionBins() {
        double[] x = IntStream.rangeClosed(1, 40)
                .mapToDouble(i -> i * i % 97)
                .sorted()
                .toArray();

        assertThat(SheatherJones.bandwidth("x", Masses.plain(x), Resolution.FINE))
                .isCloseTo(15.5596145, within(1e-5));
    }

    @Test
    void theLogDensityIsThePlainSumNearAndFar() {
        for (double[] x : samples()) {
            KernelDensity density = new KernelDensity(Masses.plain(x), 0.25, Resolution.FINE);
            for (double offset = -40; offset < 60; offset += 0.375) {
                double at = x[x.length / 3] + offset;

                assertThat(density.log(at, 0)).isCloseTo(Draws.logDensity(x, 0.25, at), within(1e-6));
            }
        }
    }

    @Test
    void theTailBeyondACrowdedEdgeKeepsItsLogarithm() {
        double[] x = random.doubles(50_000).sorted().toArray();
        KernelDensity density = new KernelDensity(Masses.plain(x), 0.05, Resolution.FINE);

        for (double at : new double[] {-5, -0.4, 1.3, 1.5, 3, 1e6}) {
            double expected = Draws.logDensity(x, 0.05, at);
            assertThat(density.log(at, 0)).isCloseTo(expected, within(-2e-4 * expected));
        }
    }
}
