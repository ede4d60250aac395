package org.ordstat.core.walk;

import java.util.Arrays;
import org.ordstat.spi.Chance;
import org.ordstat.spi.InvalidInputException;

/**
 * Bounds on order statistics, restated as gates that the count of values must pass from left to right.
 *
 * <p>X₍ᵢ₎ ≤ b says that at least i values lie at or below b, a floor; X₍ᵢ₎ ≥ a says that at most i − 1 lie below a, a
 * ceiling. Gate 0 is the point 0 and the last gate is the point 1. Floors and ceilings never decrease.
 */
public final class Corridor {
    /** A distribution function may dip by this share through rounding. */
    private static final double ROUNDING_DIP = 1e-9;

    private final int[] sizes;
    private final Points[] positions;
    private final int[] floor;
    private final int[] ceiling;
    private final int total;
    private int last;

    /** Begins with gate 0. Add the others in order, then {@link #close}. */
    Corridor(int[] sizes, int capacity) {
        this.sizes = sizes;
        total = Arrays.stream(sizes).sum();
        positions = new Points[sizes.length];
        Arrays.setAll(positions, group -> Points.zeros(capacity + 2));
        floor = new int[capacity + 2];
        ceiling = new int[capacity + 2];
        ceiling[0] = total;
    }

    public static Corridor of(Limits limits) {
        return merge(new int[] {limits.size()}, limits);
    }

    public static Corridor of(Limits first, Limits second, int secondSize) {
        int firstSize = first.size() - secondSize;
        if (secondSize == 0 || firstSize == 0) {
            return of(secondSize == 0 ? first : second);
        }
        return merge(new int[] {firstSize, secondSize}, first, second);
    }

    private static Corridor merge(int[] sizes, Limits... limits) {
        Points[] lower = Arrays.stream(limits).map(Limits::lower).toArray(Points[]::new);
        Points[] upper = Arrays.stream(limits).map(Limits::upper).toArray(Points[]::new);
        int[] ceilings = binding(lower, 1);
        int[] floors = binding(upper, -1);
        Corridor corridor = new Corridor(sizes, ceilings.length + floors.length);
        int nextCeiling = 0;
        int nextFloor = floors.length - 1;
        while (nextCeiling < ceilings.length || nextFloor >= 0) {
            if (nextFloor < 0
                    || (nextCeiling < ceilings.length
                            && compare(lower, ceilings[nextCeiling], upper, floors[nextFloor]) <= 0)) {
                int index = ceilings[nextCeiling++];
                corridor.add(lower, index, 0, index);
            } else {
                int index = floors[nextFloor--];
                corridor.add(upper, index, index + 1, corridor.total);
            }
        }
        return corridor.close();
    }

    /** The bounds that no other implies: the records met going up (direction 1) or down (−1) the ranks. */
    private static int[] binding(Points[] bounds, int direction) {
        int size = bounds[0].size();
        int[] records = new int[size];
        int count = 0;
        for (int index = direction > 0 ? 0 : size - 1; index >= 0 && index < size; index += direction) {
            if (count == 0 || direction * compare(bounds, index, bounds, records[count - 1]) > 0) {
                records[count++] = index;
            }
        }
        return Arrays.copyOf(records, count);
    }

    private static int compare(Points[] left, int leftIndex, Points[] right, int rightIndex) {
        int order = left[0].compare(leftIndex, right[0], rightIndex);
        return order != 0 || left.length == 1 ? order : left[1].compare(leftIndex, right[1], rightIndex);
    }

    /** Adds a gate, or tightens the latest if it stands at the same point. */
    void add(Points[] source, int index, int least, int most) {
        int next = last + 1;
        for (int group = 0; group < sizes.length; group++) {
            positions[group].copy(next, source[group], index);
            if (positions[group].compare(next, positions[group], last) < 0) {
                requireRoundingDip(positions[group], next);
                positions[group].copy(next, positions[group], last);
            }
        }
        if (compare(positions, next, positions, last) > 0) {
            floor[next] = floor[last];
            ceiling[next] = total;
            last = next;
        }
        floor[last] = Math.max(floor[last], least);
        ceiling[last] = Math.min(ceiling[last], most);
    }

    private void requireRoundingDip(Points points, int next) {
        Chance before = points.get(last);
        if (points.roughGap(next, last)
                > ROUNDING_DIP * Math.min(before.value(), before.complement()) + 4 * Math.ulp(before.value())) {
            throw new InvalidInputException("A distribution function cannot decrease, but it is " + before.value()
                    + " at " + positions[0].get(last).value() + " and "
                    + points.get(next).value() + " at " + positions[0].get(next).value() + ".");
        }
    }

    Corridor close() {
        Points[] one = new Points[sizes.length];
        Arrays.fill(one, Points.ones(1));
        add(one, 0, total, total);
        for (int gate = last - 1; gate >= 0; gate--) {
            ceiling[gate] = Math.min(ceiling[gate], ceiling[gate + 1]);
        }
        return this;
    }

    int groups() {
        return sizes.length;
    }

    int size(int group) {
        return sizes[group];
    }

    int total() {
        return total;
    }

    int lastGate() {
        return last;
    }

    Points positions(int group) {
        return positions[group];
    }

    int floor(int gate) {
        return floor[gate];
    }

    int ceiling(int gate) {
        return ceiling[gate];
    }

    /** Whether the gate's floor asks for more than the earlier gates do. */
    boolean raisesFloor(int gate) {
        return floor[gate] > floor[gate - 1];
    }

    /** Whether the gate's ceiling allows less than the later gates do. */
    boolean holdsCeiling(int gate) {
        return gate < last && ceiling[gate] < ceiling[gate + 1];
    }

    /** Whether no count can pass some gate. */
    boolean isBlocked() {
        for (int gate = 0; gate <= last; gate++) {
            if (floor[gate] > ceiling[gate]) {
                return true;
            }
        }
        return floor[0] > 0;
    }

    /** Whether the mean count misses a gate by more than 1. So does the median then, and at most half of all paths pass. */
    boolean excludesMedian() {
        for (int gate = 1; gate < last; gate++) {
            double mean = 0;
            for (int group = 0; group < sizes.length; group++) {
                mean += sizes[group] * positions[group].roughGap(0, gate);
            }
            if (mean < floor[gate] - 1 || mean > ceiling[gate] + 1) {
                return true;
            }
        }
        return false;
    }
}
