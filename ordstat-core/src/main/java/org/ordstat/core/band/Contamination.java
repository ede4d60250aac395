package org.ordstat.core.band;

import java.util.function.UnaryOperator;
import org.ordstat.core.walk.Arithmetic;
import org.ordstat.core.walk.Corridor;
import org.ordstat.core.walk.Limits;
import org.ordstat.core.walk.Noe;
import org.ordstat.core.walk.Points;
import org.ordstat.core.walk.Sizes;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

/** A band, seen from a contaminating law (von Schroeder's thesis, section 2.6.1). */
final class Contamination {
    private final Band band;
    private final Limits underNull;
    private final Limits contaminated;
    private final Execution execution;

    Contamination(Band band, Limits underNull, Distribution nullLaw, Distribution contamination, Execution execution) {
        this.band = band;
        this.underNull = underNull;
        this.execution = execution;
        // An absent bound stays absent even where the contamination has mass beyond the null's support.
        contaminated = new Limits(
                mapped(
                        underNull.lower(),
                        bound -> bound.value() == 0 ? bound : contamination.cdf(nullLaw.quantile(bound))),
                mapped(
                        underNull.upper(),
                        bound -> bound.complement() == 0 ? bound : contamination.cdf(nullLaw.quantile(bound))));
    }

    Band band() {
        return band;
    }

    /** The chance of rejecting when exactly {@code count} of the values come from the contaminating law. */
    double atCount(int count) {
        Sizes.requireTwoGroups(underNull.size(), count);

        return rejection(Corridor.of(underNull, contaminated, count));
    }

    /** The chance of rejecting when each value comes from the contaminating law with chance {@code fraction}. */
    double atFraction(double fraction) {

        return rejection(Corridor.of(new Limits(
                mixed(underNull.lower(), contaminated.lower(), fraction),
                mixed(underNull.upper(), contaminated.upper(), fraction))));
    }

    private double rejection(Corridor corridor) {
        return new Noe(corridor, Arithmetic.DOUBLES, execution)
                .exit(band.level())
                .value();
    }

    private static Points mapped(Points points, UnaryOperator<Chance> map) {
        return Points.of(points.size(), i -> map.apply(points.get(i)));
    }

    private static Points mixed(Points first, Points second, double share) {
        return Points.of(first.size(), i -> {
            Chance a = first.get(i);
            Chance b = second.get(i);
            return new Chance(
                    Math.min(1, (1 - share) * a.value() + share * b.value()),
                    Math.min(1, (1 - share) * a.complement() + share * b.complement()));
        });
    }
}
