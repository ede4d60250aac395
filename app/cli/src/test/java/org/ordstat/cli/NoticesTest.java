package org.ordstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
    @TempDir
    Path folder;

    private void jar(String name, String entry, String text) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void everyLibraryHasItsTextAndEachTextStandsOnce() throws IOException {
        jar("one-1.jar", "META-INF/LICENSE.txt", "Shared terms");
        jar("two-1.jar", "META-INF/Part-LICENSE", "Shared terms\n");
        jar("jline-terminal-3.jar", "org/LicenseCheck.class", "code");
        assertThat(Notices.of(folder))
                .contains("one-1.jar", "two-1.jar", "Neither the name of JLine")
                .containsOnlyOnce("Shared terms")
                .doesNotContain("LicenseCheck");
    }

    @Test
    void aLibraryWithNoLicenceStopsTheBuild() throws IOException {
        jar("unknown-1.jar", "A.class", "code");
        assertThatThrownBy(() -> Notices.of(folder)).hasMessageContaining("unknown-1.jar holds no licence");
    }
}
