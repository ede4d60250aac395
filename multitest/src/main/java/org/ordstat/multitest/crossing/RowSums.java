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
}
