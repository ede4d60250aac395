package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.cli.Rehearsal;

/** Opens pages in headless Chromium, which is found on the path or in $CHROMIUM. */
@Tag("browser")
class BrowserTest {
    @TempDir
    Path folder;

    static List<String> examples() {
        return Rehearsal.commands().stream()
                .flatMap(command -> Rehearsal.examples(command).stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyFigureDrawsZoomsAndSavesOffline(String example) throws Exception {
        assertThat(faults(page(example))).isEmpty();
    }

    /** Figures that no command's own example draws. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "order gof examples/data/p-values.csv --total 1000",
                "multitest null-bound examples/data/p-values.csv",
                "multitest power --m 200 --m0 180 --alt z:effect=1 --n 5,10,20",
                "homogeneity demix examples/data/energies.csv --group source --columns energy",
                "homogeneity divergence examples/data/energies.csv --group source --reweight"
            })
    void soDoThoseOfOtherOptions(String command) throws Exception {
        assertThat(faults(page("ordstat " + command))).isEmpty();
    }

    @Test
    void aColumnNamedLikeAScriptStaysText() throws Exception {
        Path table = Files.writeString(folder.resolve("t.csv"), "</script><img/src=x/onerror=boom()>\n0.1\n0.5\n");

        assertThat(faults(page("ordstat order gof '" + table + "'"))).isEmpty();
    }

    @Test
    void theProbeNoticesEachKindOfFault() throws Exception {
        String broken = page("ordstat order band --n 5")
                .replace("\"layers\":[", "\"layers\":[],\"unused\":[")
                .replace("<main>", "<main><script>boom()</script><img src=\"absent.png\">");

        assertThat(faults(broken)).contains("script error", "request", "empty");
    }

    private String page(String command) throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(Checkout.ordstat(command, "--report", page.toString()).status())
                .isZero();
        return Files.readString(page);
    }

    private String faults(String page) throws IOException, InterruptedException {
        String probe;
        try (InputStream in = BrowserTest.class.getResourceAsStream("/probe.js")) {
            probe = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Path probed = Files.writeString(
                folder.resolve("probed.html"), page.replace("</head>", "<script>" + probe + "</script></head>"));
        List<String> command = new ArrayList<>(List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1000,800",
                "--log-level=3",
                "--dump-dom",
                probed.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            command.add(1, "--no-sandbox");
        }
        Checkout.Result result = Checkout.process(command);
        return Pattern.compile("<html[^>]* data-faults=\"([^\"]*)\"")
                .matcher(result.out())
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError("The probe did not finish: " + result.err()))
                .group(1);
    }
}
