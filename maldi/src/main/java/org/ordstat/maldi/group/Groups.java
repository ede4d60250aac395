package org.ordstat.maldi.group;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Labels;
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
    public static List<int[]> units(Labels labels) {
        if (labels.groups().isEmpty()) {
            throw new InvalidInputException("With the group as the unit, each spectrum needs a group.");
        }
        return members(
                IntStream.range(0, labels.count())
                        .mapToObj(row ->
                                labels.classOf(row) + " " + labels.groups().get(row))
                        .toList(),
                labels.count());
    }

    /** The spectra of one class. */
    public static int[] ofClass(Labels labels, int index) {
        return IntStream.range(0, labels.count())
                .filter(row -> labels.classOf(row) == index)
                .toArray();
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
