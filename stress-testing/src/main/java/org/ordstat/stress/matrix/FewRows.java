package org.ordstat.stress.matrix;

import java.util.List;

/** When a region rests on too few rows for its limit law. */
public final class FewRows {
    /** In Table 1 of Glasserman, Kang and Kang, 25 points for each dimension cover about 91% in place of 95%. */
    private static final int ENOUGH = 50;

    private static final int FOR_EACH_DIMENSION = 20;

    private FewRows() {}

    public static List<String> warnings(int size, int dimensions) {
        if (size < ENOUGH) {
            return List.of(
                    "The intervals and regions rest on only " + size + (size == 1 ? " row" : " rows")
                            + ", so they cover less often than stated: with 10 rows in two dimensions, a 95% region covers about 73% of the time.");
        }
        return size >= FOR_EACH_DIMENSION * dimensions
                ? List.of()
                : List.of("A joint region of " + dimensions + " dimensions rests on only " + size
                        + " rows, so it rejects the truth far too often. Test one pair of factors at a time.");
    }
}
