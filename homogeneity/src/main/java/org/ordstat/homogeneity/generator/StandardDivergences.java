package org.ordstat.homogeneity.generator;

import java.util.List;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceProvider;
import org.ordstat.spi.Spec;

/** The four built-in divergences. Each factors out the larger density, so that no ratio overflows. */
public final class StandardDivergences implements DivergenceProvider {
    @Override
    public List<String> names() {
        return List.of("hellinger", "symmetric-kl", "kl", "pearson");
    }

    @Override
    public Divergence create(Spec spec) {
        return switch (spec.allowing().name()) {
            case "hellinger" -> Generator.HELLINGER;
            case "symmetric-kl" -> Generator.SYMMETRIC_KL;
            case "kl" -> Generator.KL;
            default -> Generator.PEARSON;
        };
    }

    private enum Generator implements Divergence {
        HELLINGER("Hellinger", 0.25),
        SYMMETRIC_KL("symmetric Kullback-Leibler", 2),
        KL("Kullback-Leibler", 1),
        PEARSON("Pearson", 2);

        private final String title;
        private final double curvature;

        Generator(String title, double curvature) {
            this.title = title;
            this.curvature = curvature;
        }

        @Override
        public String title() {
            return title;
        }

        @Override
        public double curvature() {
            return curvature;
        }

        @Override
        public double f(double ratio) {
            return weighted(Math.log(ratio), 0);
        }

        @Override
        public double weighted(double logP, double logQ) {
            double gap = Math.abs(logP - logQ);
            double larger = Math.exp(Math.max(logP, logQ));
            return switch (this) {
                case HELLINGER -> larger * square(Math.expm1(-gap / 2)) / 2;
                case SYMMETRIC_KL -> larger * -Math.expm1(-gap) * gap;
                case KL -> larger * kullbackLeibler(logP > logQ, gap);
                case PEARSON -> (logP > logQ ? Math.exp(logP + gap) : larger) * square(Math.expm1(-gap));
            };
        }

        /** (p log(p/q) − p + q)/max(p, q). */
        private static double kullbackLeibler(boolean pIsLarger, double gap) {
            if (gap == Double.POSITIVE_INFINITY) {
                return pIsLarger ? gap : 1;
            }
            return Math.max(0, pIsLarger ? gap + Math.expm1(-gap) : -Math.expm1(-gap) - gap * Math.exp(-gap));
        }

        private static double square(double value) {
            return value * value;
        }
    }
}
