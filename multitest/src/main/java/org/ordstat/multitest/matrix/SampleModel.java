package org.ordstat.multitest.matrix;

import java.util.List;
import org.ordstat.numerics.linear.LinearModel;

/**
 * The linear model of the samples.
 *
 * @param blockOf samples with one number share an intercept, and are relabelled among themselves
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SampleModel(int[] blockOf, List<double[]> covariates, List<double[]> tested) {
    public LinearModel whole() {
        return new LinearModel(blockOf, covariates, tested);
    }

    LinearModel withoutTested() {
        return new LinearModel(blockOf, covariates, List.of());
    }
}
