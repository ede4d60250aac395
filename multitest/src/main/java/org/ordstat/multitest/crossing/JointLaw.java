package org.ordstat.multitest.crossing;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.multitest.share.DecimalShare;

/** The joint law of R rejections, V of them false, and T false hypotheses that are missed. */
public interface JointLaw {
    /** In order of R, which several rows may share. Rows of negligible chance are left out. */
    List<Row> rows();

    /** A bound on the error of any chance. */
    double error();

    /** In the random model, the sum of a function of each row and the law of T, which within a row is independent of V. */
    double sumWithMisses(ToDoubleBiFunction<Row, CountLaw> share);

    default double averagePowerInRandomModel() {
        return sumWithMisses(PowerSums::average);
    }

    default double lambdaPowerInRandomModel(DecimalShare lambda) {
        return sumWithMisses((row, missed) -> PowerSums.atLeast(row, missed, lambda));
    }
}
