package org.ordstat.mixture.laws;

import java.util.List;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.mixture.special.GammaTails;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Spec;

/** The built-in mixing laws. */
public final class StandardMixingLaws implements MixingLawProvider {
    @Override
    public List<String> names() {
        return List.of("normal", "t", "pareto", "inverse-burr", "gamma", "contaminated");
    }

    @Override
    public List<Parameter> parameters(String name) {
        return switch (name) {
            case "t" -> List.of(new Parameter("df", 5, 0.02, 1e4));
            case "pareto" -> List.of(new Parameter("alpha", 2, 0.01, 1e3));
            case "inverse-burr" -> List.of(new Parameter("nu1", 2, 0.02, 200), new Parameter("nu2", 3, 0.02, 1e3));
            case "gamma" -> List.of(new Parameter("shape", 5, 0.02, 1e4));
            case "contaminated" -> List.of(new Parameter("p", 0.1, 1e-6, 0.99), new Parameter("w", 6, 1, 1e12));
            default -> List.of();
        };
    }

    @Override
    public MixingLaw create(Spec spec) {
        spec.allowing(parameters(spec.name()).stream().map(Parameter::name).toArray(String[]::new));
        return switch (spec.name()) {
            case "t" ->
                spec.number("df") == Double.POSITIVE_INFINITY
                        ? contaminated(0, 1)
                        : new StudentLaw(positive(spec, "df"));
            case "pareto" -> new ParetoLaw(positive(spec, "alpha"));
            case "inverse-burr" -> new InverseBurrLaw(positive(spec, "nu1"), positive(spec, "nu2"));
            case "gamma" -> new GammaLaw(positive(spec, "shape"), new GammaTails(positive(spec, "shape")));
            case "contaminated" -> contaminated(Checks.probability("p", spec.number("p")), positive(spec, "w"));
            default -> contaminated(0, 1);
        };
    }

    private static double positive(Spec spec, String key) {
        return Checks.positive(key, spec.number(key));
    }

    private static MixingLaw contaminated(double chance, double value) {
        if (chance == 0 || chance == 1) {
            return new DiscreteLaw(List.of(new MixingLaw.Atom(chance == 0 ? 1 : value, 1)));
        }
        MixingLaw.Atom usual = new MixingLaw.Atom(1, 1 - chance);
        MixingLaw.Atom other = new MixingLaw.Atom(value, chance);
        return new DiscreteLaw(value < 1 ? List.of(other, usual) : List.of(usual, other));
    }

    /** One atom or two, in ascending order. */
    private record DiscreteLaw(List<Atom> atoms) implements MixingLaw {
        @Override
        public double quantile(double u) {
            return atoms.get(u <= atoms.get(0).chance() ? 0 : atoms.size() - 1).value();
        }
    }

    private record GammaLaw(double shape, GammaTails gamma) implements ContinuousLaw {
        @Override
        public String toString() {
            return "GammaLaw[shape=" + shape + "]";
        }

        @Override
        public double logQuantile(double logOdds) {
            return gamma.logRatioAt(logOdds);
        }

        @Override
        public double logDensityOfLog(double t) {
            return gamma.logDensityOfLogRatio(t);
        }
    }

    /** P(W &gt; w) = w^−α for w ≥ 1. */
    private record ParetoLaw(double alpha) implements ContinuousLaw {
        @Override
        public double logQuantile(double logOdds) {
            return Logs.add(0, logOdds) / alpha;
        }

        @Override
        public double logDensityOfLog(double t) {
            return Math.log(alpha) - alpha * t;
        }

        @Override
        public double leastLog() {
            return 0;
        }
    }

    /** P(W ≤ w) = (1 + w^−ν₁)^−ν₂. */
    private record InverseBurrLaw(double nu1, double nu2) implements ContinuousLaw {
        @Override
        public double logQuantile(double logOdds) {
            if (logOdds > 600) {
                return (logOdds + Math.log(nu2)) / nu1;
            }
            double exponent = Logs.add(0, -logOdds) / nu2;
            return -(exponent + Logs.complement(-exponent)) / nu1;
        }

        @Override
        public double logDensityOfLog(double t) {
            return Math.log(nu1 * nu2) - nu1 * t - (nu2 + 1) * Logs.add(0, -nu1 * t);
        }
    }
}
