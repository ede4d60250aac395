package org.ordstat.maldi.passes;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.names.Groups;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.spi.Caveat;

/** Which sections of a cohort are kept, and the groups and classes in them. */
final class Roster {
    private final List<String> wanted;
    private final Set<String> names = new HashSet<>();
    private final Map<Member, List<List<String>>> unitsOf = new LinkedHashMap<>();

    /** An empty list keeps all classes. */
    Roster(List<String> wanted) {
        this.wanted = wanted;
    }

    /** Each unit is a group and a class. */
    void add(Member section, List<List<String>> units) {
        units.forEach(unit -> names.add(unit.get(1)));
        List<List<String>> kept = units.stream()
                .filter(unit -> wanted.isEmpty() || wanted.contains(unit.get(1)))
                .toList();
        if (!kept.isEmpty()) {
            unitsOf.put(section, kept);
        }
    }

    List<Member> sections() {
        return List.copyOf(unitsOf.keySet());
    }

    /** In the order in which they count. */
    List<String> classes(@Nullable String positive) {
        wanted.forEach(name -> ClassNames.requireKnown(name, ClassNames.alphabetical(names)));
        return ClassNames.ordered(wanted.isEmpty() ? names : wanted, positive);
    }

    /** The labels of these units, with the means of their sections' covariates. */
    Labels labels(Collection<List<String>> units, List<String> classes) {
        List<Member> sources = unitsOf.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(unit -> entry.getKey()))
                .toList();
        List<List<String>> parts =
                unitsOf.values().stream().flatMap(List::stream).toList();
        Labels labels = plain(parts, classes);
        for (String name : sources.stream()
                .flatMap(section -> section.covariates().keySet().stream())
                .distinct()
                .toList()) {
            labels = labels.withCovariate(
                    name,
                    sources.stream()
                            .map(section -> section.covariates().getOrDefault(name, ""))
                            .toList());
        }
        Map<List<String>, Integer> places = new HashMap<>();
        parts.forEach(unit -> places.putIfAbsent(unit, places.size()));
        return labels.units()
                .subset(units.stream()
                        .mapToInt(unit -> Objects.requireNonNull(places.get(unit)))
                        .toArray());
    }

    Labels labels(List<String> classes) {
        return labels(unitsOf.values().stream().flatMap(List::stream).distinct().toList(), classes);
    }

    private static Labels plain(List<List<String>> units, List<String> classes) {
        return Labels.ofClasses(units.stream().map(unit -> unit.get(1)).toList())
                .withPositive(classes.get(classes.size() - 1))
                .withGroups(units.stream().map(unit -> unit.get(0)).toList());
    }

    /** A doubt if one patient's sections are in different groups. */
    Optional<Caveat> repeatedPatient() {
        Map<List<String>, String> groupOf = new HashMap<>();
        return unitsOf.entrySet().stream()
                .filter(entry -> !entry.getKey().patient().isEmpty())
                .filter(entry -> entry.getValue().stream()
                        .map(unit -> unit.get(0))
                        .anyMatch(
                                group -> !groupOf.computeIfAbsent(entry.getKey().patient(), first -> group)
                                        .equals(group)))
                .findFirst()
                .map(entry -> Groups.repeated(
                        entry.getKey().patient().get(0),
                        entry.getKey().patient().get(1)));
    }
}
