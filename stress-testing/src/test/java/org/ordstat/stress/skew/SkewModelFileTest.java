package org.ordstat.stress.skew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.InvalidInputException;

class SkewModelFileTest {
    private static String saved() throws IOException {
        try (InputStream in = SkewModelFileTest.class.getResourceAsStream("format-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void aModelOfTheFirstFormatOpensWhole() throws IOException {
        SkewModel model = SkewModelFile.fromJson(saved());

        assertThat(model.family()).isEqualTo(Family.SKEW_T);
        assertThat(model.names()).containsExactly("bonds", "Zürich");
        assertThat(model.location()).containsExactly(0.25, -1.5e-4);
        assertThat(model.dispersion()).isDeepEqualTo(new double[][] {{2, 0.6}, {0.6, 1}});
        assertThat(model.skewness()).containsExactly(1.5, -2);
        assertThat(model.degreesOfFreedom()).isEqualTo(4.75);
    }

    @Test
    void everyFamilyReadsBackToTheSameDensity(@TempDir Path folder) throws IOException {
        SkewModel normal = SkewModel.of(new double[] {1 / 3.0}, new double[][] {{Math.PI}});
        SkewModel skewed = normal.withSkewness(Math.E);
        for (SkewModel model : List.of(
                normal,
                skewed,
                normal.withDegreesOfFreedom(4.1),
                skewed.withDegreesOfFreedom(4.1),
                skewed.withShape("logistic", "t:df=3"))) {
            SkewModelFile.save(model, folder.resolve("model.json"));
            SkewModel read = SkewModelFile.open(folder.resolve("model.json"));

            assertThat(read.family()).isEqualTo(model.family());
            assertThat(read.logDensity(-0.7)).isEqualTo(model.logDensity(-0.7));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anEditorsMarkAndLineEndsChangeNothing(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("model.json"), ("\uFEFF" + saved().replace("\n", "\r\n")).getBytes(encoding));

        assertThat(SkewModelFile.toJson(SkewModelFile.open(file)))
                .isEqualTo(SkewModelFile.toJson(SkewModelFile.fromJson(saved())));
    }

    @ParameterizedTest
    @CsvSource({
        "model/1,model/2,ordstat-skew-model/2",
        "4.75,true,must be a number",
        "skewness,other,no field",
        "skew-t,t,has a skewness",
        "},'',is not JSON"
    })
    void aFaultIsNamed(String from, String to, String message) throws IOException {
        String json = saved().replace(from, to);

        assertThatThrownBy(() -> SkewModelFile.fromJson(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
