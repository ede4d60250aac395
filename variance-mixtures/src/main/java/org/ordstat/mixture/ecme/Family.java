package org.ordstat.mixture.ecme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Spec;

/** A named mixing law with some parameters left free, on the scale on which they are searched. */
public final class Family {
    private final MixingLawProvider provider;
    private final Spec given;
    private final List<MixingLawProvider.Parameter> free;

    public Family(MixingLawProvider provider, Spec given) {
        this.provider = provider;
        this.given = given;
        free = provider.parameters(given.name()).stream()
                .filter(parameter -> !given.has(parameter.name()))
                .toList();
        provider.create(spec(start()));
    }

    public Spec given() {
        return given;
    }

    public List<MixingLawProvider.Parameter> free() {
        return free;
    }

    private double searched(int k, double value) {
        return free.get(k).least() > 0 ? Math.log(value) : value;
    }

    double value(int k, double searched) {
        MixingLawProvider.Parameter parameter = free.get(k);
        double value = parameter.least() > 0 ? Math.exp(searched) : searched;
        return searched == Double.POSITIVE_INFINITY
                ? searched
                : Math.max(parameter.least(), Math.min(parameter.greatest(), value));
    }

    /** The derivative of the value by the searched coordinate. */
    double slope(int k, double searched) {
        return free.get(k).least() > 0 ? value(k, searched) : 1;
    }

    public double least(int k) {
        return searched(k, free.get(k).least());
    }

    public double greatest(int k) {
        return searched(k, free.get(k).greatest());
    }

    public double[] start() {
        return Vectors.of(free.size(), k -> searched(k, free.get(k).start()));
    }

    /** Reads as many coordinates as there are free parameters. */
    public Spec spec(double[] searched) {
        Map<String, Double> values = new LinkedHashMap<>(given.parameters());
        for (int k = 0; k < free.size(); k++) {
            values.put(free.get(k).name(), value(k, searched[k]));
        }
        return Spec.parse(values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().toString().replace("Infinity", "inf"))
                .collect(Collectors.joining(",", given.name() + ":", "")));
    }

    public MixingLaw law(Spec spec) {
        return provider.create(spec);
    }
}
