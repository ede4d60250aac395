package org.ordstat.multitest.alternative;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.AlternativeProvider;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Chance;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Provider;
import org.ordstat.spi.Spec;
import org.ordstat.spi.lookup.Services;

/** Each false hypothesis draws one of several alternatives. */
public final class Mixture implements Alternative {
    private static final int MOST = 100_000;

    private final List<Alternative> components;
    private final double[] shares;

    private Mixture(List<Alternative> components, double[] shares) {
        this.components = components;
        this.shares = shares;
    }

    public static Alternative of(List<Alternative> components, double[] weights) {
        int count = Checks.count("The number of alternatives", components.size(), 1, MOST);
        Checks.count("The number of weights", weights.length, count, count);
        double total = Checks.positive(
                "The sum of the weights",
                Vectors.sum(weights, weight -> Checks.positive("The weight of an alternative", weight)));
        return count == 1
                ? components.get(0)
                : new Mixture(List.copyOf(components), Vectors.map(weights, weight -> weight / total));
    }

    public static Alternative named(List<String> texts) {
        List<Spec> specs = texts.stream().map(Spec::parse).toList();
        return of(
                specs.stream()
                        .map(spec -> Alternative.named(
                                spec.toString().replaceFirst("(?<=:)weight=[^,]*,?|,weight=[^,]*", "")))
                        .toList(),
                Vectors.ofEach(specs, spec -> spec.number("weight", 1)));
    }

    public static Alternative ofEffects(String test, double[] effects) {
        Spec spec = Spec.parse(test);
        if (spec.has("effect") || spec.has("ncp")) {
            throw new InvalidInputException(
                    "With a list of effects, the alternative " + spec + " must give neither effect nor ncp.");
        }
        Map<Double, Integer> counts = new TreeMap<>();
        for (double effect : Checks.allFinite("the effects", effects)) {
            counts.merge(effect, 1, Integer::sum);
        }
        Checks.count("The number of different effects", counts.size(), 1, MOST);
        var providers = Services.all(AlternativeProvider.class);
        String start = spec + (spec.parameters().isEmpty() ? ":" : ",") + "effect=";
        return of(
                counts.keySet().stream()
                        .map(effect -> Provider.resolve(providers, "alternative", start + effect))
                        .toList(),
                counts.values().stream().mapToDouble(Integer::doubleValue).toArray());
    }

    @Override
    public Chance cdf(double level) {
        double rejected = 0;
        double kept = 0;
        for (int i = 0; i < shares.length; i++) {
            Chance chance = components.get(i).cdf(level);
            rejected += shares[i] * chance.value();
            kept += shares[i] * chance.complement();
        }
        return rejected <= kept ? Chance.of(rejected) : Chance.of(kept).mirrored();
    }

    @Override
    public List<Tails> tails(double level) {
        List<Tails> all = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            for (Tails tails : components.get(i).tails(level)) {
                all.add(new Tails(shares[i] * tails.weight(), tails.lower(), tails.upper()));
            }
        }
        return all;
    }

    @Override
    public boolean isTwoSided() {
        if (components.stream().map(Alternative::isTwoSided).distinct().count() > 1) {
            throw new InvalidInputException(
                    "Under a common factor the tests must be all two-sided or all one-sided, because the true nulls are tested alike.");
        }
        return components.get(0).isTwoSided();
    }

    @Override
    public OptionalInt leastSampleSize() {
        return components.stream()
                .flatMapToInt(component -> component.leastSampleSize().stream())
                .max();
    }

    @Override
    public Alternative withSampleSize(int n) {
        return leastSampleSize().isEmpty()
                ? Alternative.super.withSampleSize(n)
                : new Mixture(
                        components.stream()
                                .map(one -> one.leastSampleSize().isPresent() ? one.withSampleSize(n) : one)
                                .toList(),
                        shares);
    }

    @Override
    public String sampleSizeMeaning() {
        return components.stream()
                .filter(one -> one.leastSampleSize().isPresent())
                .map(Alternative::sampleSizeMeaning)
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    @Override
    public String toString() {
        return Summary.of(this).with("components", components.size()).toString();
    }

    /** The standard deviation, over the effects that are drawn, of the power of one test at this level. */
    public double spread(double level) {
        double mean = cdf(level).value();
        return Math.sqrt(Vectors.sum(
                shares.length,
                i -> shares[i] * Math.pow(components.get(i).cdf(level).value() - mean, 2)));
    }
}
