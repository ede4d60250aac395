package org.ordstat.homogeneity.events;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Many variables, each with a first and a second sample. These are made when they are needed, perhaps on several threads at once. */
public final class Variables {
    private final List<String> names;
    private final IntFunction<WeightedSample> first;
    private final IntFunction<WeightedSample> second;

    private Variables(List<String> names, IntFunction<WeightedSample> first, IntFunction<WeightedSample> second) {
        this.names = names;
        this.first = first;
        this.second = second;
    }

    /** The functions take a variable's index in the list of names. */
    public static Variables of(
            List<String> names, IntFunction<WeightedSample> first, IntFunction<WeightedSample> second) {
        Checks.count("The number of variables", names.size(), 1, Integer.MAX_VALUE);
        return new Variables(
                List.copyOf(names), Objects.requireNonNull(first, "first"), Objects.requireNonNull(second, "second"));
    }

    /** The variables' names, in the order given. */
    public List<String> names() {
        return names;
    }

    /** What is done with one variable. */
    @FunctionalInterface
    public interface Method<T> {
        T apply(String name, WeightedSample first, WeightedSample second);
    }

    /** Applies a method to each variable's samples, with the variables shared among the threads. A refusal names its variable. */
    public <T> List<T> map(Method<T> method, Execution execution) {
        Objects.requireNonNull(method, "method");
        return Chunks.on(Objects.requireNonNull(execution, "execution")).map("Variables", names.size(), index -> {
            try {
                return method.apply(names.get(index), first.apply(index), second.apply(index));
            } catch (InvalidInputException refusal) {
                throw new InvalidInputException(names.get(index) + ": " + refusal.getMessage(), refusal);
            }
        });
    }

    @Override
    public String toString() {
        return Summary.of(this).with("variables", names.size()).toString();
    }
}
