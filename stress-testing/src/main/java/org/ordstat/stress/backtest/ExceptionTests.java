package org.ordstat.stress.backtest;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.ordstat.stress.likelihood.PointTest;

/** The exact laws of two likelihood ratios. Their χ² limits fail with as few exceptions as a backtest has. */
final class ExceptionTests {
    /** Statistics that differ by less than this share are ties. */
    private static final double TIE = 1e-9;

    private ExceptionTests() {}

    /** Kupiec's ratio, with the binomial chance of one at least as large. */
    static PointTest coverage(int exceptions, int days, double chance) {
        BinomialDistribution law = BinomialDistribution.of(days, chance);
        double observed = kupiec(exceptions, days, chance);
        // The ratio is convex in the count, so the counts with a smaller one are a range.
        int below = (int) Math.floor(days * chance);
        int above = below + 1;
        while (below >= 0 && !reaches(kupiec(below, days, chance), observed)) {
            below--;
        }
        while (above <= days && !reaches(kupiec(above, days, chance), observed)) {
            above++;
        }
        return new PointTest(
                observed, 1, Math.min(1, law.cumulativeProbability(below) + law.survivalProbability(above - 1)));
    }

    private static double kupiec(int exceptions, int days, double chance) {
        return Math.max(0, term(exceptions, days * chance) + term(days - exceptions, days * (1 - chance)));
    }

    /** Christoffersen's ratio, with the share of the sequences of as many exceptions that have one at least as large. */
    static PointTest independence(boolean[] exceptions) {
        int days = exceptions.length;
        int count = 0;
        int runs = 0;
        for (int t = 0; t < days; t++) {
            count += exceptions[t] ? 1 : 0;
            runs += exceptions[t] && (t == 0 || !exceptions[t - 1]) ? 1 : 0;
        }
        if (count == 0 || count == days) {
            return new PointTest(0, 1, 1);
        }
        double observed = new Runs(days, count, runs, exceptions[0] ? 1 : 0, exceptions[days - 1] ? 1 : 0).statistic();
        double tail = 0;
        double all = 0;
        for (int number = 1; number <= count; number++) {
            for (int ends = 0; ends < 4; ends++) {
                Runs other = new Runs(days, count, number, ends / 2, ends % 2);
                if (other.quietRuns() >= 1 && other.quietRuns() <= days - count) {
                    double share = other.share();
                    all += share;
                    tail += reaches(other.statistic(), observed) ? share : 0;
                }
            }
        }
        return new PointTest(observed, 1, tail / all);
    }

    /** The sequences with so many runs of exceptions. {@code first} and {@code last} are 1 if that day is an exception. */
    private record Runs(int days, int count, int runs, int first, int last) {
        int quietRuns() {
            return runs + 1 - first - last;
        }

        double share() {
            return Math.exp(logChoose(count - 1, runs - 1)
                    + logChoose(days - count - 1, quietRuns() - 1)
                    - logChoose(days, count));
        }

        /** Of the table of each day against the next. */
        double statistic() {
            double pairs = days - 1;
            double from = count - last;
            double to = count - first;
            return Math.max(
                    0,
                    term(count - runs, from * to / pairs)
                            + term(runs - last, from * (pairs - to) / pairs)
                            + term(runs - first, (pairs - from) * to / pairs)
                            + term(days - count - quietRuns(), (pairs - from) * (pairs - to) / pairs));
        }
    }

    private static boolean reaches(double statistic, double observed) {
        return statistic >= observed - TIE * (1 + observed);
    }

    private static double term(int seen, double expected) {
        return seen == 0 ? 0 : 2.0 * seen * Math.log(seen / expected);
    }

    private static double logChoose(int n, int k) {
        return LogGamma.value(n + 1.0) - LogGamma.value(k + 1.0) - LogGamma.value(n - k + 1.0);
    }
}
