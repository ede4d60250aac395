package org.ordstat.integration.calibration;

import java.util.List;
import java.util.stream.Stream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/** One answer whose truth is known: whether it was wrong, and the doubts that came with it. */
record Verdict(boolean wrong, List<Caveat> doubts, boolean refused) {
    static final Verdict REFUSED = new Verdict(false, List.of(), true);

    static Verdict of(boolean wrong, Qualified... results) {
        return of(
                wrong,
                Stream.of(results).flatMap(result -> result.caveats().stream()).toList());
    }

    static Verdict of(boolean wrong, List<Caveat> caveats) {
        return new Verdict(wrong, caveats.stream().filter(Caveat::isDoubt).toList(), false);
    }
}
