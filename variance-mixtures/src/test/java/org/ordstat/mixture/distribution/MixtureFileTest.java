package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.spi.InvalidInputException;

class MixtureFileTest {
    @TempDir
    Path folder;

    /** The resource stands for users' files: never write it again. */
    @Test
    void aModelOfTheFirstFormatOpensWhole() throws IOException {
        Path file = folder.resolve("model.json");
        try (InputStream saved = Objects.requireNonNull(getClass().getResourceAsStream("format-1.json"))) {
            Files.copy(saved, file);
        }

        Mixture model = MixtureFile.open(file);

        assertThat(model.names()).containsExactly("value", "growth", "credit");
        assertThat(model.mixingName()).contains("t:df=3.840096675901235");
        assertThat(model.location()).containsExactly(0.01550142195221011, 0.05412918077765276, 0.04722470541492333);
        assertThat(model.scale()).isDeepEqualTo(new double[][] {
            {0.7364828486539647, 0.5642505707662664, 0.12803924097555178},
            {0.5642505707662664, 1.091137835054655, 0.21220907462888153},
            {0.12803924097555178, 0.21220907462888153, 0.2657149120582607}
        });
    }

    @Test
    void everyBitComesBack() throws IOException {
        Mixture model = Mixture.of("t:df=inf", Correlations.equal(2, 1.0 / 3)).withLocation(Math.PI, -1e-300);
        MixtureFile.save(model, folder.resolve("model.json"));

        Mixture read = MixtureFile.open(folder.resolve("model.json"));

        assertThat(read.mixingName()).contains("t:df=inf");
        assertThat(read.location()).containsExactly(model.location());
        assertThat(read.scale()).isDeepEqualTo(model.scale());
    }

    @Test
    void otherFilesAreRefusedByName() {
        assertThatThrownBy(() -> MixtureFile.fromJson("{\"scale\": {}, \"format\": \"ordstat-mixture/2\"}"))
                .hasMessageContaining("ordstat-mixture/2");
        assertThatThrownBy(() -> MixtureFile.fromJson("{\"format\": \"ordstat-mixture/1\"}"))
                .hasMessageContaining("mixing");
        assertThatThrownBy(() -> MixtureFile.fromJson("{\"scale\": [[1,"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("line 1");
    }
}
