package org.ordstat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How assumptions and caveats reach each format. */
class CaveatsTest {
    @TempDir
    Path folder;

    private Path topOfAList() throws IOException {
        return Files.writeString(
                folder.resolve("top.csv"),
                IntStream.rangeClosed(1, 40)
                        .mapToObj(i -> "g" + i + "," + i / 1e4)
                        .collect(Collectors.joining("\n", "gene,p\n", "\ng,NA\n")));
    }

    @Test
    void strictMakesADoubtTheStatus3AfterTheResultIsWritten() throws IOException {
        Run doubted = Run.of("multitest adjust --strict --format json", topOfAList());

        assertThat(doubted.status()).isEqualTo(3);
        assertThat(doubted.number("rejections")).isEqualTo(40);
        assertThat(Run.of("multitest adjust", topOfAList()).status()).isZero();
        assertThat(Run.of("multitest adjust --strict --total 1000", topOfAList())
                        .status())
                .isZero();
    }

    @Test
    void jsonGivesKindSeverityAndRemedy() throws IOException {
        assertThat(Run.of("multitest adjust --method holm --format json", topOfAList())
                        .out())
                .contains(
                        "\"assumes\":[\"valid-p-values\"]",
                        "{\"kind\":\"missing-values\",\"severity\":\"note\",\"message\":\"Left out 1 missing p-value.\",\"remedy\":null}",
                        "{\"kind\":\"cut-list\",\"severity\":\"doubt\"",
                        "number of tests (--total).\",\"remedy\":\"--total\"}");
    }

    @Test
    void textCsvAndThePageTellNotesFromDoubts() throws IOException {
        Path page = folder.resolve("page.html");

        assertThat(Run.of("multitest adjust", topOfAList(), "--report", page).out())
                .contains("\nThis assumes ", "positively dependent.\nNote: Left out", "\nDoubt: The list looks cut");
        assertThat(Run.of("multitest adjust --format csv", topOfAList()).err())
                .contains("Note: Left out", "Doubt: The list");
        assertThat(Files.readString(page))
                .contains("class=\"assumes\"", "<p class=\"note\"><b>Note.", "<p class=\"doubt\"><b>Doubt.");
    }

    @Test
    void aUsersTextIsNeverTakenForAdvice() throws IOException {
        Path file = Files.writeString(
                folder.resolve("r.csv"), "a,allow for serial dependence\n" + "1.5,-2.5\n-1.5,0.5\n0.5,NA\n".repeat(5));

        assertThat(Run.of("stress shortfall --weights equal --quantile 0.5", file)
                        .out())
                .contains("Most are missing in allow for serial dependence (5).");
    }
}
