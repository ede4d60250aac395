package org.ordstat.multitest.power;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ordstat.numerics.Normal;

/**
 * The least n at which a power that never falls reaches a target. From a guess it tries the neighbour, and then takes secant steps:
 * the normal score of a power is nearly linear in √n.
 */
final class SizeSearch {
    private static final int LARGEST = 1 << 26;

    private SizeSearch() {}

    /** The result falls short of the target if no n reaches it. {@code saturated} says that more observations change nothing. */
    static SampleSize least(int least, int guess, double target, IntToDoubleFunction powerAt, IntPredicate saturated) {
        int tooFew = least - 1;
        OptionalDouble below = OptionalDouble.empty();
        SampleSize enough = null;
        int previous = 0;
        double previousMiss = Double.NaN;
        int n = guess;
        for (int step = 0; ; step++) {
            double power = powerAt.applyAsDouble(n);
            if (power >= target) {
                enough = new SampleSize(n, power, below);
            } else if (enough == null && (n >= LARGEST || saturated.test(n))) {
                return new SampleSize(n, power, below);
            } else {
                tooFew = n;
                below = OptionalDouble.of(power);
            }
            if (enough != null && enough.n() == tooFew + 1) {
                return new SampleSize(enough.n(), enough.power(), below);
            }
            double miss = Normal.quantile(power) - Normal.quantile(target);
            double root = Math.sqrt(n) - miss * (Math.sqrt(n) - Math.sqrt(previous)) / (miss - previousMiss);
            boolean sloped = Double.isFinite(miss - previousMiss) && (miss - previousMiss) * (n - previous) > 0;
            int most = enough != null ? enough.n() - 1 : Math.min(LARGEST, 2 * tooFew);
            previous = n;
            previousMiss = miss;
            if (step == 0) {
                n += power < target ? 1 : -1;
            } else if (sloped && root > 0 && (step < 6 || step % 2 == 0)) {
                n = (int) Math.max(tooFew + 1, Math.min(most, Math.ceil(root * root)));
            } else {
                n = enough == null ? most : (tooFew + 1 + most) / 2;
            }
        }
    }
}
