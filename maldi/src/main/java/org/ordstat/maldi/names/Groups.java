package org.ordstat.maldi.names;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/** Spectra by the name of their patient or core. */
public final class Groups {
    private Groups() {}

    /** The spectra of each group, in order of first appearance. Without names, all form one group. */
    public static List<int[]> members(List<String> groups, int count) {
        Map<String, IntStream.Builder> members = new LinkedHashMap<>();
        for (int row = 0; row < count; row++) {
            members.computeIfAbsent(groups.isEmpty() ? "" : groups.get(row), name -> IntStream.builder())
                    .add(row);
        }
        return members.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    /** The spectra of each class in each group, in order of first appearance. */
    public static List<int[]> units(List<String> groups, IntUnaryOperator classOf) {
        if (groups.isEmpty()) {
            throw new InvalidInputException("With the group as the unit, each spectrum needs a group.");
        }
        return members(Lists.of(groups.size(), row -> classOf.applyAsInt(row) + " " + groups.get(row)), groups.size());
    }

    /** The doubt for a patient who is counted several times. */
    public static Caveat repeated(String column, String patient) {
        return Caveat.doubt(
                        CaveatKind.REPEATED_GROUPS,
                        "The column " + column + " repeats, as with " + patient
                                + ", but its rows count as independent. That makes false markers. Name it as the group.")
                .withRemedy(Remedy.of("group", column));
    }
}
