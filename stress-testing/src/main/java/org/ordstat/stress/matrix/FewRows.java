package org.ordstat.stress.matrix;

import java.util.List;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** When a region rests on too few rows for its limit law. */
public final class FewRows {
    /** In Table 1 of Glasserman, Kang and Kang, 25 points for each dimension cover about 91% in place of 95%. */
    private static final int ENOUGH = 50;

    /** From here on a 95% interval of one factor covers at least 93%. */
    public static final int ENOUGH_FOR_ONE = 25;

    private static final int FOR_EACH_DIMENSION = 20;

    private FewRows() {}

    public static List<Caveat> caveats(int size, int dimensions) {
        if (size < (dimensions > 1 ? ENOUGH : ENOUGH_FOR_ONE)) {
            return List.of(of(size, dimensions));
        }
        return size >= FOR_EACH_DIMENSION * dimensions
                ? List.of()
                : List.of(Caveat.doubt(
                        CaveatKind.FEW_VALUES,
                        "A joint region of " + dimensions + " dimensions rests on only " + size
                                + " rows, so it rejects the truth far too often. Test one pair of factors at a time."));
    }

    public static Caveat of(int size, int dimensions) {
        String rows = size + (size == 1 ? " row" : " rows");
        return Caveat.doubt(
                CaveatKind.FEW_VALUES,
                dimensions > 1
                        ? "The joint regions rest on only " + rows
                                + ", so they cover less often than stated: with 10 rows in two dimensions, a 95% region covers about 73% of the time."
                        : "The intervals of the means rest on only " + rows
                                + ", so they cover less often than stated.");
    }
}
