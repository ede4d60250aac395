package org.ordstat.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.ordstat.numerics.kernel.Convolver;
import org.ordstat.numerics.kernel.Kernel;

/** The plain kernel's operations in the same order, with the sums held in vector registers. */
public final class VectorKernel implements Kernel {
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    static final int LANES = SPECIES.length();

    /** For {@link java.util.ServiceLoader}. */
    public VectorKernel() {}

    @Override
    public String description() {
        return "Vector API, " + LANES + " doubles wide";
    }

    /** With narrower vectors the processor may lack fused multiply-add, which the API then emulates slowly. */
    @Override
    public boolean suitsTheProcessor() {
        return LANES >= 4;
    }

    @Override
    public Convolver convolver() {
        return new VectorConvolver();
    }
}
