package org.ordstat.timeseries.estimation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ordstat.spi.lookup.Names;

/** What a model adds to GARCH(1,1) with a constant mean and the Gaussian likelihood. */
public record Variant(boolean leverage, boolean arma, boolean student) {
    public static final Variant PLAIN = new Variant(false, false, false);

    private static final List<Variant> NAMED = Stream.of(false, true)
            .flatMap(student -> Stream.of(
                    new Variant(false, false, student),
                    new Variant(true, false, student),
                    new Variant(false, true, student)))
            .toList();

    public static Variant named(String name) {
        return Names.providerOf(
                NAMED,
                variant -> List.of(variant.name()),
                "volatility model",
                name.strip().toLowerCase(Locale.ROOT));
    }

    public String name() {
        return (leverage ? "gjr" : arma ? "arma-garch" : "garch") + (student ? "-t" : "");
    }

    public static List<String> names() {
        return NAMED.stream().map(Variant::name).toList();
    }
}
