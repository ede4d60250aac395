package org.ordstat.cli.multitest;

import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that describe a study's hypotheses. */
final class HypothesesOptions {
    @Option(names = "--m", paramLabel = "M", description = "The number of hypotheses.")
    @Nullable
    Integer count;

    @Option(names = "--m0", paramLabel = "K", description = "How many of their nulls are true.")
    @Nullable
    Integer trueNulls;

    @Option(names = "--pi0", paramLabel = "P", description = "Or the chance that each null is true.")
    @Nullable
    Double nullShare;

    @Option(
            names = "--alt",
            required = true,
            paramLabel = "A",
            description = "The law of a false hypothesis's p-value, such as t:effect=0.8,groups=2 or z:ncp=3.")
    String alternative;

    @Option(
            names = "--lambda",
            paramLabel = "L",
            description = "The share of the false hypotheses that lambda-power asks to find. Default: 0.9.")
    double lambda = 0.9;

    boolean isEmpty() {
        return count == null && trueNulls == null && nullShare == null;
    }

    Hypotheses hypotheses(ProcedureOptions procedure) {
        Integer m = count == null && procedure.critical != null
                ? Integer.valueOf(procedure.critical.words().size())
                : count;
        if (m == null) {
            throw new InvalidInputException("Give the number of hypotheses with --m.");
        }
        if (trueNulls != null && nullShare == null) {
            return Hypotheses.fixed(m, trueNulls);
        }
        if (nullShare != null && trueNulls == null) {
            return Hypotheses.random(m, nullShare);
        }
        throw new InvalidInputException("Give either --m0, the number of true nulls, or --pi0, the chance of each.");
    }
}
