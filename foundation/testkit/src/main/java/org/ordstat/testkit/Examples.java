package org.ordstat.testkit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;
import org.ordstat.spi.lookup.MissingParameterException;
import org.ordstat.spi.lookup.Probe;

/** Finds parameters for each name of a provider, and runs the rules on what they make. */
final class Examples {
    /** A shape or a scale, a share, and a number of degrees of freedom. */
    private static final double[] TRIED = {2, 0.5, 5};

    private Examples() {}

    /** {@code making} refuses parameters that do not serve, and otherwise returns the rules to run. */
    static void forEach(Object provider, List<String> names, String[] examples, Function<Spec, Runnable> making) {
        Probe probe = new Probe("provider", provider);
        probe.require(!names.isEmpty(), "list its names", () -> "it lists none");
        List<Spec> given = Arrays.stream(examples).map(Spec::parse).toList();
        for (Spec spec : given) {
            probe.require(
                    names.contains(spec.name()), "list the name of each example", () -> "it lacks " + spec.name());
            run(spec.toString(), making.apply(spec));
        }
        for (String name : names) {
            probe.require(
                    Spec.parse(name).name().equals(name),
                    "have names in lower case, without a colon",
                    () -> "one is " + name);
            probe.require(Collections.frequency(names, name) == 1, "list each name once", () -> name + " stands twice");
            if (given.stream().noneMatch(spec -> spec.name().equals(name))) {
                run(
                        name,
                        completed(name, making)
                                .orElseThrow(() -> new AssertionError("No parameters that the kit tried serve for "
                                        + name + ". Pass an example, as in Contracts.check(provider, \"" + name
                                        + ":key=1\").")));
            }
        }
    }

    private static Optional<Runnable> completed(String text, Function<Spec, Runnable> making) {
        try {
            return Optional.of(making.apply(Spec.parse(text)));
        } catch (MissingParameterException missing) {
            return Arrays.stream(TRIED)
                    .mapToObj(value -> text + (text.contains(":") ? "," : ":") + missing.key() + "=" + value)
                    .flatMap(longer -> completed(longer, making).stream())
                    .findFirst();
        } catch (InvalidInputException refusal) {
            return Optional.empty();
        }
    }

    private static void run(String name, Runnable rules) {
        try {
            rules.run();
        } catch (InvalidInputException breach) {
            throw new AssertionError(name + ": " + breach.getMessage(), breach);
        }
    }
}
