package org.ordstat.maldi.group;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
}
