package org.ordstat.maldi.forest;

import java.util.List;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.ClassifierProvider;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;

/** The built-in classifier. */
public final class StandardClassifiers implements ClassifierProvider {
    @Override
    public List<String> names() {
        return List.of("forest");
    }

    @Override
    public Classifier create(Spec spec) {
        spec.allowing("trees", "mtry");
        return new RandomForest(
                spec.has("trees") ? whole(spec, "trees") : 500, spec.has("mtry") ? whole(spec, "mtry") : 0);
    }

    private static int whole(Spec spec, String key) {
        double value = spec.number(key);
        if (value != Math.rint(value)) {
            throw new InvalidInputException(key + " is " + value + ", but must be a whole number.");
        }
        return Checks.count(key, (long) value, 1, 100_000);
    }
}
