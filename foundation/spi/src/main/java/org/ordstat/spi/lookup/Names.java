package org.ordstat.spi.lookup;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the provider that answers to a name. */
public final class Names {
    /** Why even the built-in providers may be missing. */
    public static final String SHADING =
            " That happens when a module is left off the path, or when jars are shaded into one without merging their META-INF/services, as the ServicesResourceTransformer of Maven's shade plugin does.";

    /** The library's packages under this one's root, wherever shading has put that. */
    private static final List<String> MODULES =
            List.of("spi", "numerics", "core", "multitest", "mixture", "stress", "homogeneity", "timeseries", "maldi");

    private Names() {}

    static boolean isBuiltIn(Object value) {
        String own = Names.class.getPackageName();
        String root = own.substring(0, own.length() - "spi.lookup".length());
        return MODULES.stream().anyMatch(module -> value.getClass().getName().startsWith(root + module + "."));
    }

    static boolean printsItself(Object value) {
        return !value.toString().equals(value.getClass().getName() + "@" + Integer.toHexString(value.hashCode()));
    }

    /** A plugin's value that would print as a hash prints its name in that place. All else is passed on to it. */
    @SuppressWarnings(
            "unchecked") // The proxy has every public interface of the value, and a provider's type is one of those.
    public static <T> T printedAs(String name, T value) {
        if (isBuiltIn(value) || printsItself(value)) {
            return value;
        }
        Class<?>[] interfaces = Stream.<Class<?>>iterate(value.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getInterfaces()))
                .distinct()
                .toArray(Class<?>[]::new);
        if (interfaces.length == 0
                || !Stream.of(interfaces)
                        .allMatch(type -> Modifier.isPublic(type.getModifiers())
                                && type.getModule().isExported(type.getPackageName()))) {
            return value;
        }
        return (T) Proxy.newProxyInstance(value.getClass().getClassLoader(), interfaces, (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return switch (method.getName()) {
                    case "toString" -> name;
                    case "hashCode" -> System.identityHashCode(proxy);
                    default -> proxy == arguments[0];
                };
            }
            try {
                return method.invoke(value, arguments);
            } catch (InvocationTargetException thrown) {
                throw Objects.requireNonNull(thrown.getCause());
            }
        });
    }

    /** {@code name} is in lower case, and {@code kind} is what to call the thing in an error. */
    public static <P> P providerOf(
            Iterable<? extends P> providers, Function<P, List<String>> namesOf, String kind, String name) {
        List<String> known = new ArrayList<>();
        List<P> matches = new ArrayList<>();
        boolean hasBuiltIn = false;
        for (P provider : providers) {
            hasBuiltIn |= isBuiltIn(provider);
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
                + (known.isEmpty() ? "none, as no provider is installed" : String.join(", ", known)) + "."
                + (hasBuiltIn ? "" : " No built-in provider was found." + SHADING));
    }
}
