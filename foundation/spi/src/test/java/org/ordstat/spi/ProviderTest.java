package org.ordstat.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderTest {
    private record Echo(List<String> names) implements Provider<Double> {
        @Override
        public Double create(Spec spec) {
            return spec.allowing("df").number("df");
        }
    }

    private final List<Echo> providers = List.of(new Echo(List.of("t", "twice")), new Echo(List.of("chisq", "twice")));

    @Test
    void findsANameInAnyCaseAndReadsItsParameters() {
        assertThat(Provider.resolve(providers, "law", " ChiSq: DF = 4.5e1")).isEqualTo(45);
        assertThat(Provider.resolve(providers, "law", "t:df=inf")).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal|Known: t, twice, chisq",
                "twice|Remove one",
                "t|needs the parameter df",
                "t:dof=3|It takes df",
                "t:df=3,df=4|twice",
                "t:df=3d|not a number",
                "t:4|key=value"
            })
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Provider.resolve(providers, "law", text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aCapitalInAPluginsNameOrParameterIsExplained() {
        Provider<Double> careless = new Provider<>() {
            @Override
            public List<String> names() {
                return List.of("Rayleigh", "rice");
            }

            @Override
            public Double create(Spec spec) {
                return spec.number("Sigma", 1);
            }
        };

        assertThatThrownBy(() -> Provider.resolve(List.of(careless), "law", "Rayleigh"))
                .hasMessageContainingAll("\"Rayleigh\"", "lower case");
        assertThatThrownBy(() -> Provider.resolve(List.of(careless), "law", "rice:Sigma=2"))
                .hasMessageContainingAll("\"Sigma\"", "lower case");
    }
}
