package org.ordstat.spi.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds the provider that answers to a name. */
public final class Names {
    private Names() {}

    /** {@code name} is in lower case, and {@code kind} is what to call the thing in an error. */
    public static <P> P providerOf(
            Iterable<? extends P> providers, Function<P, List<String>> namesOf, String kind, String name) {
        List<String> known = new ArrayList<>();
        List<P> matches = new ArrayList<>();
        for (P provider : providers) {
            known.addAll(namesOf.apply(provider));
            if (namesOf.apply(provider).contains(name)) {
                matches.add(provider);
            }
        }
        if (matches.size() > 1) {
            throw new LookupException("Both " + matches.get(0).getClass().getName() + " and "
                    + matches.get(1).getClass().getName() + " provide the " + kind + " \"" + name + "\". Remove one.");
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        for (String offered : known) {
            if (offered.equalsIgnoreCase(name)) {
                throw new LookupException("A plugin offers the " + kind + " \"" + offered
                        + "\", but a provider's names must be in lower case. It must offer \"" + name + "\".");
            }
        }
        throw new LookupException("\"" + name + "\" is not a known " + kind + ". Known: "
                + (known.isEmpty() ? "none, as no provider is installed" : String.join(", ", known)) + ".");
    }

    /** Even the built-in providers are missing. */
    public static LookupException noBuiltIn(String kind) {
        return new LookupException(
                "No built-in provider of a " + kind
                        + " was found. That happens when jars are shaded into one without merging their META-INF/services, or when a module is left off the path. With Maven's shade plugin, add the ServicesResourceTransformer.");
    }
}
