package org.ordstat.spi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CaveatTest {
    private static final Remedy SERIAL = Remedy.of("dependence", "serial");

    @Test
    void aFrontEndWritesTheRemedyAfterTheWordsThatAdviseIt() {
        Caveat last = Caveat.doubt(CaveatKind.DEPENDENT_PERIODS, "They cluster. Allow for it.")
                .withRemedy(SERIAL);
        Caveat inside = Caveat.doubt(CaveatKind.DEPENDENT_PERIODS, "Allow for it")
                .withRemedy(SERIAL, ", or thin them.")
                .about("a.csv");

        assertThat(last.message()).isEqualTo("They cluster. Allow for it.");
        assertThat(last.message("so")).isEqualTo("They cluster. Allow for it (so).");
        assertThat(inside.message()).isEqualTo("a.csv: Allow for it, or thin them.");
        assertThat(inside.message("so")).isEqualTo("a.csv: Allow for it (so), or thin them.");
    }

    @Test
    void aPluginsKindIsKnownByItsName() {
        assertThat(CaveatKind.of("missing-values"))
                .isEqualTo(CaveatKind.MISSING_VALUES)
                .isNotEqualTo(CaveatKind.of("mine"));
    }
}
