package org.ordstat.spi;

import java.util.ArrayList;
import java.util.List;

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
        List<String> known = new ArrayList<>();
        List<Provider<T>> matches = new ArrayList<>();
        for (Provider<T> provider : providers) {
            known.addAll(provider.names());
            if (provider.names().contains(spec.name())) {
                matches.add(provider);
            }
        }
        if (matches.size() > 1) {
            throw new InvalidInputException("Both " + matches.get(0).getClass().getName() + " and "
                    + matches.get(1).getClass().getName() + " provide the " + kind + " \"" + spec.name()
                    + "\". Remove one.");
        }
        if (matches.isEmpty()) {
            throw new InvalidInputException("\"" + spec.name() + "\" is not a known " + kind + ". Known: "
                    + (known.isEmpty() ? "none, as no provider is installed" : String.join(", ", known)) + ".");
        }
        return matches.get(0).create(spec);
    }
}
