package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/** The table must be able to fail. */
class RowTest {
    private static final Caveat DOUBT = Caveat.doubt(CaveatKind.DEPENDENT_PERIODS, "Allow for it.");
    private static final Caveat WITH_REMEDY = DOUBT.withRemedy(Remedy.of("dependence", "serial"));

    private static Row row(double wrong, Caveat... caveats) {
        return new Row("a test", 0.05, 2000)
                .on(Kind.DEPENDENT, data -> Verdict.of(data.random.nextDouble() < wrong, List.of(caveats)));
    }

    @Test
    void onlyADoubtOfANamedKindExcuses() {
        assertThat(row(0.5, DOUBT).excusedBy(CaveatKind.DEPENDENT_PERIODS).fault(Kind.DEPENDENT))
                .isEmpty();
        assertThat(row(0.5, DOUBT).excusedBy(CaveatKind.HEAVY_TAILS).fault(Kind.DEPENDENT))
                .contains("wrong too often");
        assertThat(row(0.5, Caveat.note(CaveatKind.DEPENDENT_PERIODS, ""))
                        .excusedBy(CaveatKind.DEPENDENT_PERIODS)
                        .fault(Kind.DEPENDENT))
                .contains("wrong too often");
    }

    @Test
    void aDoubtOnAnswersThatHoldIsAFalseAlarm() {
        assertThat(row(0.03, DOUBT).excusedBy(CaveatKind.DEPENDENT_PERIODS).fault(Kind.DEPENDENT))
                .contains("false alarm");
    }

    @Test
    void aRemedyMustPassWithoutTheSameExcuse() {
        Function<Row, Optional<String>> with = remedy -> row(0.5, WITH_REMEDY)
                .excusedBy(CaveatKind.DEPENDENT_PERIODS, remedy)
                .fault(Kind.DEPENDENT);

        assertThat(with.apply(row(0.03))).isEmpty();
        assertThat(with.apply(row(0.5))).contains("untested remedy");
        assertThat(with.apply(row(0.5, DOUBT).excusedBy(CaveatKind.DEPENDENT_PERIODS)))
                .contains("untested remedy");
        assertThat(row(0.5, WITH_REMEDY).excusedBy(CaveatKind.DEPENDENT_PERIODS).fault(Kind.DEPENDENT))
                .contains("untested remedy");
    }
}
