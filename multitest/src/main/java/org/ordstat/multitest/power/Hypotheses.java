package org.ordstat.multitest.power;

import java.util.Locale;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;

/** How many hypotheses there are, and how many of their nulls are true. Immutable. */
public final class Hypotheses {
    private static final int MOST = 1_000_000_000;

    final Groups groups;

    private Hypotheses(Groups groups) {
        this.groups = groups;
    }

    /** Exactly {@code trueNulls} of the m nulls are true. */
    public static Hypotheses fixed(int m, int trueNulls) {
        return new Hypotheses(new FixedGroups(
                Checks.count("The number of true nulls", trueNulls, 0, checkedCount(m)), m - trueNulls));
    }

    /** Each of the m nulls is true with the chance {@code nullShare}. */
    public static Hypotheses random(int m, double nullShare) {
        return new Hypotheses(
                new RandomGroups(checkedCount(m), Checks.probability("The share of true nulls", nullShare)));
    }

    private static int checkedCount(int m) {
        return Checks.count("The number of hypotheses", m, 1, MOST);
    }

    /** The number of all hypotheses. */
    public int count() {
        return groups.size();
    }

    /** The chance that there is nothing to find. Such a study counts as having the power 0. */
    public double chanceThatAllNullsAreTrue() {
        return groups instanceof FixedGroups fixed
                ? (fixed.second() == 0 ? 1 : 0)
                : Math.pow(((RandomGroups) groups).firstShare(), count());
    }

    /** Such as "200 hypotheses, 150 of them true nulls". */
    @Override
    public String toString() {
        return groups instanceof FixedGroups fixed
                ? String.format(Locale.ROOT, "%,d hypotheses, %,d of them true nulls", count(), fixed.first())
                : String.format(
                        Locale.ROOT,
                        "%,d hypotheses, each a true null with probability %s",
                        count(),
                        ((RandomGroups) groups).firstShare());
    }
}
