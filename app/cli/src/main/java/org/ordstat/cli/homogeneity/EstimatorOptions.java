package org.ordstat.cli.homogeneity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.homogeneity.twosample.KanamoriTest;
import org.ordstat.spi.Spec;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Option;

/** How a divergence is estimated. */
final class EstimatorOptions {
    @Option(
            names = "--divergence",
            paramLabel = "NAME",
            description = "hellinger (default), symmetric-kl, kl, pearson, or a plugin's.")
    @Nullable
    String divergence;

    @Option(
            names = "--ratio",
            paramLabel = "NAME",
            description = "The density ratio: kde (default), moment, ulsif, lsif, kliep, or a plugin's.")
    @Nullable
    String ratio;

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "smoothed (kde only, and its default), natural, or decomposed (default otherwise).")
    DivergenceEstimator.@Nullable Method method;

    @Option(
            names = "--bandwidth",
            paramLabel = "H",
            description = "For kde, two values; default: Sheather-Jones. Else one; default: cross-validated.")
    @Nullable
    NumberList bandwidth;

    @Option(names = "--penalty", paramLabel = "W", description = "For ulsif and lsif. Default: cross-validated.")
    @Nullable
    Double penalty;

    @Option(names = "--centres", paramLabel = "D", description = "For ulsif, lsif and kliep. Default: 100.")
    @Nullable
    Integer centres;

    @Option(names = "--degree", paramLabel = "K", description = "For moment and Kanamori's test. Default: 2.")
    @Nullable
    Integer degree;

    DivergenceEstimator estimator() {
        DivergenceEstimator estimator = DivergenceEstimator.of(divergence());
        estimator = Stream.of(ratio, bandwidth, penalty, centres, degree).anyMatch(Objects::nonNull)
                ? estimator.withRatio(model())
                : estimator;
        return method == null ? estimator : estimator.withMethod(method);
    }

    KanamoriTest kanamori() {
        if ((ratio != null && !ratio.equalsIgnoreCase("moment"))
                || (method != null && method != DivergenceEstimator.Method.DECOMPOSED)
                || Stream.of(bandwidth, penalty, centres).anyMatch(Objects::nonNull)) {
            throw Sentence.refusal(
                    "Kanamori's test is the decomposed estimator after moment matching. It takes only {divergence} and {degree}.");
        }
        KanamoriTest test = KanamoriTest.of(divergence());
        return degree == null ? test : test.withDegree(degree);
    }

    private Divergence divergence() {
        return Divergence.named(divergence == null ? "hellinger" : divergence);
    }

    /** The options are the model's parameters, so a plugin's model gets them too. */
    private RatioModel model() {
        Spec spec = Spec.parse(ratio == null ? "kde" : ratio);
        List<String> parameters = new ArrayList<>();
        spec.parameters().forEach((key, value) -> add(parameters, key, value));
        if (bandwidth != null) {
            List<String> keys = spec.name().equals("kde") ? List.of("x", "y") : List.of("bandwidth");
            double[] values = bandwidth.values();
            if (values.length != keys.size()) {
                throw Sentence.refusal(
                        "{bandwidth} takes {} with {}, but has {}.",
                        (keys.size() == 2 ? "two values, one for each sample," : "one value"),
                        spec.name(),
                        values.length);
            }
            for (int i = 0; i < values.length; i++) {
                add(parameters, keys.get(i), values[i]);
            }
        }
        add(parameters, "penalty", penalty);
        add(parameters, "centres", centres);
        add(parameters, "degree", degree);
        return RatioModel.named(spec.name() + ":" + String.join(",", parameters));
    }

    private static void add(List<String> parameters, String key, @Nullable Number value) {
        if (value != null) {
            parameters.add(key + "=" + value.toString().replace("Infinity", "inf"));
        }
    }
}
