package org.ordstat.spi;

import java.util.List;
import java.util.Objects;
import org.ordstat.spi.lookup.Names;

/**
 * Makes things of one kind by name. Each extension point is a sub-interface that {@link java.util.ServiceLoader} finds;
 * the built-in names are registered just as a plugin's are.
 *
 * @param <T> what the names stand for
 */
public interface Provider<T> {
    /** The names that this provider answers to, in lower case. */
    List<String> names();

    /** Makes the thing that {@code spec} describes. Its name is one of {@link #names()}. */
    T create(Spec spec);

    /**
     * Makes what {@code text} names, through the one provider that knows the name.
     *
     * @param kind what to call the thing in an error, such as "distribution"
     * @throws InvalidInputException if no provider, or more than one, knows the name
     */
    static <T> T resolve(Iterable<? extends Provider<T>> providers, String kind, String text) {
        Spec spec = Spec.parse(text);
        return Names.printedAs(
                spec.toString(),
                Objects.requireNonNull(
                        Names.<Provider<T>>providerOf(providers, Provider::names, kind, spec.name())
                                .create(spec),
                        () -> "The provider of the " + kind + " \"" + spec.name() + "\" gave null."));
    }
}
