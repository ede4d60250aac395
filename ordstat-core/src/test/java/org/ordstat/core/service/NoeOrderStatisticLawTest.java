package org.ordstat.core.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;

class NoeOrderStatisticLawTest {
    private static final int N = 4;

    private final OrderStatisticLaw law =
            ServiceLoader.load(OrderStatisticLaw.class).findFirst().orElseThrow();

    @Test
    void shortfallsEqualTheSumOverAllPlacements() {
        SplittableRandom random = new SplittableRandom(8);
        for (int trial = 0; trial < 200; trial++) {
            int firstSize = random.nextInt(N + 1);
            Groups groups = trial % 2 == 0
                    ? new FixedGroups(firstSize, N - firstSize)
                    : new RandomGroups(N, (double) firstSize / N);
            int[] first = random.ints(3, 0, 6).sorted().toArray();
            int[] second = random.ints(3, 0, 6).sorted().toArray();
            List<Checkpoint> checkpoints = new ArrayList<>();
            for (int i = 0; i < first.length; i++) {
                checkpoints.add(
                        new Checkpoint(Chance.of(first[i] / 5.0), Chance.of(second[i] / 5.0), random.nextInt(N + 1)));
            }
            double[] found = new double[index(checkpoints.size(), 0, 0)];
            law.firstShortfall(
                    groups,
                    checkpoints,
                    trial % 4 < 2 ? 0 : 1e-14,
                    (checkpoint, a, b, chance) -> found[index(checkpoint, a, b)] += chance,
                    Execution.defaults());

            assertThat(found).containsExactly(bruteForce(groups, checkpoints), within(1e-14));
        }
    }

    /** With the tolerance 0 the engine walks and drops nothing; with any other it mostly takes the renewal. */
    @Test
    void theStatedErrorBoundsAllDifferencesFromTheFullWalk() {
        SplittableRandom random = new SplittableRandom(9);
        for (int trial = 0; trial < 120; trial++) {
            int n = random.nextInt(20, 160);
            int firstSize = random.nextInt(n + 1);
            Groups groups = trial % 2 == 0
                    ? new FixedGroups(firstSize, n - firstSize)
                    : new RandomGroups(n, (double) firstSize / n);
            double start = trial % 3 == 0 ? 0 : random.nextDouble();
            double reach = trial % 5 == 0 ? 1 : random.nextDouble();
            double power = Math.exp(random.nextDouble(-3, 3));
            int gap = trial % 7 == 0 ? 5 : 1;
            List<Checkpoint> checkpoints = new ArrayList<>();
            for (int i = 1; i <= n; i += random.nextInt(gap) + 1) {
                double point = Math.min(1, start + (1 - start) * reach * i / n);
                checkpoints.add(new Checkpoint(Chance.of(point), Chance.of(Math.pow(point, power)), i));
            }
            checkpoints.add(new Checkpoint(Chance.ONE, Chance.ONE, n + 1));
            double tolerance = Math.pow(10, -random.nextInt(1, 14));
            Map<List<Integer>, Double> gaps = new HashMap<>();

            law.firstShortfall(
                    groups,
                    checkpoints,
                    0,
                    (at, a, b, chance) -> gaps.merge(List.of(at, a, b), chance, Double::sum),
                    Execution.defaults());
            double error = law.firstShortfall(
                    groups,
                    checkpoints,
                    tolerance,
                    (at, a, b, chance) -> gaps.merge(List.of(at, a, b), -chance, Double::sum),
                    Execution.defaults());

            assertThat(error).isLessThanOrEqualTo(tolerance);
            assertThat(gaps.values().stream().mapToDouble(Math::abs).sum())
                    .as("trial %d", trial)
                    .isLessThanOrEqualTo(error + 5e-14);
        }
    }

    @Test
    void aCertainShortfallIsReportedWithinTheTolerance() {
        List<Checkpoint> checkpoints = linearCriticalValues(20_000, 0.05);
        double[] total = new double[1];

        double error = law.firstShortfall(
                new FixedGroups(18_000, 2_000),
                checkpoints,
                1e-9,
                (checkpoint, a, b, chance) -> total[0] += chance,
                Execution.defaults());

        assertThat(error).isLessThanOrEqualTo(1e-9);
        assertThat(total[0]).isCloseTo(1, within(error));
    }

    @Test
    void longRowsThatThreadsShareHaveTheSameBits() {
        List<Checkpoint> checkpoints = linearCriticalValues(200_000, 0.2);
        long[] hashes = new long[2];
        for (int threads : new int[] {1, 4}) {
            double[] total = new double[1];
            double error = law.firstShortfall(
                    new FixedGroups(160_000, 40_000),
                    checkpoints,
                    1e-9,
                    (checkpoint, a, b, chance) -> {
                        total[0] += chance;
                        hashes[threads / 4] = 31 * hashes[threads / 4] + Double.doubleToLongBits(chance);
                    },
                    Execution.defaults().withThreads(threads));

            assertThat(total[0]).isCloseTo(1, within(error));
        }

        assertThat(hashes[1]).isEqualTo(hashes[0]);
    }

    /** The first group is uniform, and the second has the distribution function t^0.2. */
    private static List<Checkpoint> linearCriticalValues(int n, double alpha) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> new Checkpoint(Chance.of(alpha * i / n), Chance.of(Math.pow(alpha * i / n, 0.2)), i))
                .toList();
    }

    /** Places each value in a group and in one of the cells between the checkpoints. */
    private static double[] bruteForce(Groups groups, List<Checkpoint> checkpoints) {
        int cells = checkpoints.size() + 1;
        double[] chances = new double[index(checkpoints.size(), 0, 0)];
        for (int code = 0; code < Math.pow(2 * cells, N); code++) {
            int[][] counts = new int[2][cells];
            double chance = 1;
            for (int i = 0, rest = code; i < N; i++, rest /= 2 * cells) {
                int group = rest % 2;
                int cell = rest / 2 % cells;
                double firstShare = groups instanceof RandomGroups random
                        ? random.firstShare()
                        : i < ((FixedGroups) groups).first() ? 1 : 0;
                chance *= (group == 0 ? firstShare : 1 - firstShare)
                        * (edge(checkpoints, cell, group) - edge(checkpoints, cell - 1, group));
                IntStream.range(cell, cells).forEach(later -> counts[group][later]++);
            }
            for (int i = 0; i < checkpoints.size(); i++) {
                if (counts[0][i] + counts[1][i] < checkpoints.get(i).required()) {
                    chances[index(i, counts[0][i], counts[1][i])] += chance;
                    break;
                }
            }
        }
        return chances;
    }

    private static double edge(List<Checkpoint> checkpoints, int i, int group) {
        return i < 0
                ? 0
                : i == checkpoints.size()
                        ? 1
                        : (group == 0
                                        ? checkpoints.get(i).first()
                                        : checkpoints.get(i).second())
                                .value();
    }

    private static int index(int checkpoint, int first, int second) {
        return (checkpoint * (N + 1) + first) * (N + 1) + second;
    }
}
