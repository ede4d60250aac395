package org.ordstat.timeseries.estimation;

import static org.ordstat.timeseries.estimation.GarchSearch.MOST_PERSISTENCE;
import static org.ordstat.timeseries.estimation.VariantLikelihood.AR;
import static org.ordstat.timeseries.estimation.VariantLikelihood.BETA;
import static org.ordstat.timeseries.estimation.VariantLikelihood.DF;
import static org.ordstat.timeseries.estimation.VariantLikelihood.GAMMA;
import static org.ordstat.timeseries.estimation.VariantLikelihood.MA;
import static org.ordstat.timeseries.estimation.VariantLikelihood.MEAN;
import static org.ordstat.timeseries.estimation.VariantLikelihood.OMEGA;
import static org.ordstat.timeseries.estimation.VariantLikelihood.REACTION;

/**
 * A likelihood in coordinates in which its constraints are a box: β is a share of what the reaction leaves of 1, γ a share of
 * twice the reaction, and ν is searched as 1/ν.
 */
sealed interface SearchBox {
    double LEAST_OMEGA = 1e-10;
    double MOST_ROOT = 0.999;

    double[] point(Dynamics at);

    Dynamics dynamics(double[] point);

    /** A rough search looks for valleys, which needs no exact curvature. */
    BoxNewton newton(boolean rough);

    /** In (μ, ω, α, share of β), for the quicker likelihood of the plain model. */
    record Plain(GarchLikelihood likelihood) implements SearchBox {
        private static final double[] LOWER = {Double.NEGATIVE_INFINITY, LEAST_OMEGA, 0, 0};
        private static final double[] UPPER = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, MOST_PERSISTENCE, 1};

        @Override
        public double[] point(Dynamics at) {
            double room = MOST_PERSISTENCE - at.alpha();
            return new double[] {at.mean(), at.omega(), at.alpha(), room > 0 ? Math.min(1, at.beta() / room) : 0};
        }

        @Override
        public Dynamics dynamics(double[] point) {
            return Dynamics.plain(point[0], point[1], point[2], point[3] * (MOST_PERSISTENCE - point[2]));
        }

        @Override
        public BoxNewton newton(boolean rough) {
            return new BoxNewton(
                    point -> likelihood.cost(dynamics(point)), point -> derivatives(point, rough), LOWER, UPPER);
        }

        private Derivatives derivatives(double[] point, boolean rough) {
            Derivatives local = rough ? likelihood.scores(dynamics(point)) : likelihood.derivatives(dynamics(point));
            local.toShare(3, point[3], MOST_PERSISTENCE - point[2], 2, -1);
            return local;
        }
    }

    /** In the coordinates of {@link VariantLikelihood}. */
    record General(VariantLikelihood likelihood, boolean student) implements SearchBox {
        private static final double[] LOWER = {
            Double.NEGATIVE_INFINITY, -MOST_ROOT, -MOST_ROOT, LEAST_OMEGA, 0, -1, 0, 1 / GarchSearch.MOST_DF
        };
        private static final double[] UPPER = {
            Double.POSITIVE_INFINITY,
            MOST_ROOT,
            MOST_ROOT,
            Double.POSITIVE_INFINITY,
            MOST_PERSISTENCE,
            1,
            1,
            1 / GarchSearch.LEAST_DF
        };

        @Override
        public double[] point(Dynamics at) {
            double reaction = at.reaction();
            return new double[] {
                at.mean(),
                at.ar(),
                at.ma(),
                at.omega(),
                reaction,
                reaction > 0 ? at.gamma() / (2 * reaction) : 0,
                reaction < MOST_PERSISTENCE ? at.beta() / (MOST_PERSISTENCE - reaction) : 0,
                1 / at.df()
            };
        }

        @Override
        public Dynamics dynamics(double[] point) {
            double reaction = point[REACTION];
            return new Dynamics(
                    point[MEAN],
                    point[AR],
                    point[MA],
                    point[OMEGA],
                    reaction * (1 - point[GAMMA]),
                    2 * reaction * point[GAMMA],
                    point[BETA] * (MOST_PERSISTENCE - reaction),
                    student ? 1 / point[DF] : Double.POSITIVE_INFINITY);
        }

        @Override
        public BoxNewton newton(boolean rough) {
            return new BoxNewton(point -> likelihood.cost(dynamics(point)), this::derivatives, LOWER, UPPER);
        }

        private Derivatives derivatives(double[] point) {
            Derivatives local = likelihood.derivatives(dynamics(point));
            local.toShare(BETA, point[BETA], MOST_PERSISTENCE - point[REACTION], REACTION, -1);
            local.toShare(GAMMA, point[GAMMA], 2 * point[REACTION], REACTION, 2);
            if (student) {
                local.toInverse(DF, 1 / point[DF]);
            }
            return local;
        }
    }
}
