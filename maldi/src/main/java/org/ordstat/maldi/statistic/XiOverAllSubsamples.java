package org.ordstat.maldi.statistic;

import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.numerics.Checks;

/**
 * The mean of ξ over all subsamples of size m, in O(m²n) steps without ties and O(m³n) at worst.
 *
 * <p>Four tables, indexed by the spectra taken from each class, run over the blocks: the number of subsamples, their
 * class changes, and those that end in either class. Each spectrum taken weighs m/n, which keeps entries below eᵐ.
 */
public final class XiOverAllSubsamples implements ChannelStatistic {
    private static final int LARGEST = 500;

    private final int m;

    XiOverAllSubsamples(int size) {
        m = Checks.count("Without draws, the size of a subsample", size, 2, LARGEST);
    }

    @Override
    public String title() {
        return "Chatterjee's ξ over all subsamples";
    }

    @Override
    public double value(Blocks blocks) {
        if (blocks.count() == 1) {
            return 0;
        }
        double weight = (double) m / blocks.spectra();
        int width = m + 1;
        double[] ways = new double[width * width];
        double[] changes = new double[ways.length];
        double[] endInZero = new double[ways.length];
        double[] endInOne = new double[ways.length];
        double[] zerosTaken = new double[width];
        double[] onesTaken = new double[width];
        ways[0] = 1;
        int zerosSeen = 0;
        int onesSeen = 0;
        for (int block = 0; block < blocks.count(); block++) {
            int ones = blocks.positivesIn(block);
            int zeros = blocks.size(block) - ones;
            weightedBinomials(zeros, weight, zerosTaken);
            weightedBinomials(ones, weight, onesTaken);
            // Downwards, so that an entry is read before anything is added to it.
            for (int a = Math.min(zerosSeen, m - 1); a >= 0; a--) {
                for (int b = Math.min(onesSeen, m - 1 - a); b >= 0; b--) {
                    int from = a * width + b;
                    for (int i = Math.min(zeros, m - a - b); i >= 0; i--) {
                        for (int j = Math.min(ones, m - a - b - i); j >= (i == 0 ? 1 : 0); j--) {
                            int to = from + i * width + j;
                            double choices = zerosTaken[i] * onesTaken[j];
                            double share = i == 0 ? 1 : j == 0 ? 0 : (double) j / (i + j);
                            double extended = choices * ways[from];
                            double atBorder = endInZero[from] * share + endInOne[from] * (1 - share);
                            changes[to] += choices * (changes[from] + atBorder) + extended * 2 * i * share;
                            endInZero[to] += extended * (1 - share);
                            endInOne[to] += extended * share;
                            ways[to] += extended;
                        }
                    }
                }
            }
            zerosSeen += zeros;
            onesSeen += ones;
        }
        double all = ways[m] + ways[m * width];
        double sum = 0;
        for (int a = 1; a < m; a++) {
            int full = a * width + m - a;
            all += ways[full];
            sum += ways[full] - m * changes[full] / (2.0 * a * (m - a));
        }
        return sum / all;
    }

    private void weightedBinomials(int count, double weight, double[] into) {
        into[0] = 1;
        for (int k = 1; k <= Math.min(count, m); k++) {
            into[k] = into[k - 1] * weight * (count - k + 1) / k;
        }
    }
}
