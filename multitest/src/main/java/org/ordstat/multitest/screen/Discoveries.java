package org.ordstat.multitest.screen;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Adjustments;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * What a list of p-values shows of any set of its hypotheses. With the chance 1 − {@link #alpha} all claims are true together,
 * however many are made. A hypothesis is known by its index in the list. Immutable.
 */
public final class Discoveries implements Qualified {
    /** Rising thresholds for k = 1 to m, such that fewer than k true nulls lie under the k-th, for every k at once. */
    @FunctionalInterface
    interface Thresholds {
        boolean isUnder(double p, int k);
    }

    private final int hypotheses;
    private final double alpha;
    private final int[] ranking;
    private final double[] sorted;

    /** By index, the first threshold that the p-value lies under: m + 1 if there is none, and 0 if it is missing. */
    private final int[] entries;

    private final int[] topLists;
    private final List<Assumption> assumes;
    private final List<Caveat> caveats;

    Discoveries(
            double[] pValues,
            int hypotheses,
            Thresholds thresholds,
            double alpha,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this.hypotheses = hypotheses;
        this.alpha = alpha;
        this.assumes = List.copyOf(assumes);
        this.caveats = List.copyOf(caveats);
        int[] present = Indices.where(pValues.length, index -> !Double.isNaN(pValues[index]));
        ranking = Indices.map(RowOrder.of(Adjustments.present(pValues)), place -> present[place]);
        sorted = Vectors.pick(pValues, ranking);
        entries = new int[pValues.length];
        topLists = new int[ranking.length + 1];
        for (int rank = 1, k = 1; rank <= ranking.length; rank++) {
            while (k <= hypotheses && !thresholds.isUnder(sorted[rank - 1], k)) {
                k++;
            }
            entries[ranking[rank - 1]] = k;
            topLists[rank] = Math.max(topLists[rank - 1], rank - k + 1);
        }
    }

    /** The number of p-values that were not missing, or the total that was stated. */
    public int hypotheses() {
        return hypotheses;
    }

    /** The probability that some claim fails. */
    public double alpha() {
        return alpha;
    }

    /** The indices from the least p-value up, without those that are missing. */
    public int[] ranking() {
        return ranking.clone();
    }

    /** An upper bound on the number of true nulls. */
    public int mostTrueNulls() {
        return hypotheses - topLists[ranking.length];
    }

    /** The claim about all hypotheses together. */
    public Claim all() {
        return new Claim(hypotheses, topLists[ranking.length]);
    }

    /** Of the first {@code count} of the {@link #ranking}, in constant time. */
    public Claim top(int count) {
        return new Claim(Checks.count("The length of the top list", count, 0, ranking.length), topLists[count]);
    }

    /** Of those whose p-value is less than this. */
    public Claim below(double p) {
        Checks.probability("The p-value that ends the list", p);
        return top((int) Arrays.stream(sorted).takeWhile(each -> each < p).count());
    }

    /** Of the hypotheses with these indices. Each counts once, and one without a p-value not at all. */
    public Claim among(int... indices) {
        int[] members = indices.clone();
        Arrays.sort(members);
        int[] entered = new int[members.length];
        int size = 0;
        for (int i = 0; i < members.length; i++) {
            int entry = entries[Checks.count("An index of the set", members[i], 0, entries.length - 1)];
            if (entry > 0 && (i == 0 || members[i] != members[i - 1])) {
                entered[size++] = entry;
            }
        }
        Arrays.sort(entered, 0, size);
        // If j of the set lie under the k-th threshold, at most k − 1 of them are true nulls.
        int bound = 0;
        for (int j = 1; j <= size; j++) {
            bound = Math.max(bound, j - entered[j - 1] + 1);
        }
        return new Claim(size, bound);
    }

    /** Of each set, in order of first appearance, given the name of each hypothesis's set. An empty name stands for none. */
    public Map<String, Claim> bySet(List<String> sets) {
        Checks.count("The number of the sets' names", sets.size(), entries.length, entries.length);
        Map<String, IntStream.Builder> members = new LinkedHashMap<>();
        int index = 0;
        for (String name : sets) {
            if (!name.isEmpty()) {
                members.computeIfAbsent(name, first -> IntStream.builder()).add(index);
            }
            index++;
        }
        Map<String, Claim> claims = new LinkedHashMap<>();
        members.forEach(
                (name, indices) -> claims.put(name, among(indices.build().toArray())));
        return Collections.unmodifiableMap(claims);
    }

    /** The longest top list of which at most the share {@code gamma} may be false discoveries. It may be empty. */
    public Claim largestList(double gamma) {
        Checks.probability("gamma", gamma);
        int count = ranking.length;
        while (top(count).fdpBound() > gamma) {
            count--;
        }
        return top(count);
    }

    @Override
    public List<Assumption> assumes() {
        return assumes;
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("hypotheses", hypotheses)
                .with("trueDiscoveries", all().trueDiscoveries())
                .with("alpha", alpha)
                .caveats(caveats)
                .toString();
    }

    /** Of sets that may overlap, given the name of each hypothesis and the members of each set. A member that names no hypothesis is passed over. */
    public Map<String, Claim> bySets(List<String> names, Map<String, ? extends Collection<String>> sets) {
        Checks.count("The number of the hypotheses' names", names.size(), entries.length, entries.length);
        Map<String, List<Integer>> indices =
                IntStream.range(0, names.size()).boxed().collect(Collectors.groupingBy(names::get));
        Map<String, Claim> claims = new LinkedHashMap<>();
        sets.forEach((set, members) -> {
            IntStream.Builder rows = IntStream.builder();
            members.forEach(member -> indices.getOrDefault(member, List.of()).forEach(rows::add));
            claims.put(set, among(rows.build().toArray()));
        });
        return Collections.unmodifiableMap(claims);
    }
}
