package org.ordstat.multitest.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.ordstat.multitest.crossing.Outcomes.Row;

/**
 * A weighted sum of joint laws of R and V.
 *
 * <p>Two-sided tests reach one R with few true discoveries at one end of the factor, and with nearly all at the other. So an R
 * keeps separate stretches of V, and not the thousands of zeros between them.
 */
final class RowSums {
    private static final int FDP_BINS = 1000;
    private final Map<Integer, List<CountLaw>> stretches = new TreeMap<>();

    void add(List<Row> rows, double weight) {
        for (Row row : rows) {
            stretchFor(row).add(row.falseOnes(), weight);
        }
    }

    private CountLaw stretchFor(Row row) {
        List<CountLaw> known = stretches.computeIfAbsent(row.rejections(), rejections -> new ArrayList<>(2));
        for (CountLaw stretch : known) {
            if (stretch.meets(row.falseOnes())) {
                return stretch;
            }
        }
        CountLaw fresh = new CountLaw();
        known.add(fresh);
        return fresh;
    }

    /** Visits each stretch with its R, in order of R. */
    void forEach(ObjIntConsumer<CountLaw> visitor) {
        stretches.forEach((rejections, laws) -> laws.forEach(law -> visitor.accept(law, rejections)));
    }

    /** Those of R, of R − V and of V/R among m hypotheses, one after the other. */
    double[] distributionFunctions(int m) {
        int size = m + 1;
        double[] chances = new double[2 * size + FDP_BINS + 1];
        forEach((law, rejections) -> addChances(rejections, law, size, chances));
        for (int i = 1; i < chances.length; i++) {
            chances[i] += i == size || i == 2 * size ? 0 : chances[i - 1];
        }
        return chances;
    }

    private static void addChances(int r, CountLaw law, int size, double[] chances) {
        int divisor = Math.max(1, r);
        int end = Math.min(law.end(), r + 1);
        double all = 0;
        for (int v = law.start(); v < end; ) {
            // The bin of V/R is rounded up.
            int bin = (v * FDP_BINS + divisor - 1) / divisor;
            double inBin = 0;
            for (; v < end && v * FDP_BINS <= bin * divisor; v++) {
                double chance = law.at(v);
                chances[size + r - v] += chance;
                inBin += chance;
            }
            chances[2 * size + bin] += inBin;
            all += inBin;
        }
        chances[r] += all;
    }
}
