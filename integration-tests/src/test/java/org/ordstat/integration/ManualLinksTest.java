package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No link of the manual is broken, in the checkout or in the archive. */
class ManualLinksTest {
    private static final Path README = Path.of("README.md");

    /** The anchor is empty for a link to a whole file. */
    private record Link(Path file, String anchor) {}

    @ParameterizedTest
    @MethodSource("org.ordstat.integration.DocsTest#pages")
    void linksLeadToAFileAndAHeading(Path page) throws IOException {
        List<Link> broken = new ArrayList<>();
        for (Link link : links(page)) {
            if (!Files.exists(link.file())
                    || !(link.anchor().isEmpty() || anchors(link.file()).contains(link.anchor()))) {
                broken.add(link);
            }
        }
        assertThat(broken).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.ordstat.integration.DocsTest#pages")
    void theArchiveHoldsWhatIsLinked(Path page) throws IOException {
        List<PathMatcher> packed = found(
                        "<include>(.*)</include>",
                        Files.readString(Path.of("app/distribution/src/assembly/archive.xml")))
                .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
                .toList();

        // The only folders that are linked are Maven projects.
        assertThat(links(page).stream()
                        .map(link ->
                                Files.isDirectory(link.file()) ? link.file().resolve("pom.xml") : link.file()))
                .allMatch(file -> packed.stream().anyMatch(glob -> glob.matches(file)));
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        assertThat(Stream.concat(Stream.of(README), links(README).stream().map(Link::file)))
                .containsAll(DocsTest.pages());
    }

    @Test
    void sourcesNameOnlyPagesThatExist() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of(""))) {
            sources = files.filter(file -> file.toString().matches("(?!(.*/)?target/).*\\.(java|py|R|Rd|Rmd|xml)"))
                    .toList();
        }
        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            assertThat(found("\\b(docs/[\\w/-]+\\.md)", Files.readString(source)))
                    .as("%s", source)
                    .allMatch(page -> Files.exists(Path.of(page)));
        }
    }

    private static List<Link> links(Path page) throws IOException {
        return Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)]*)\\)")
                .matcher(prose(page))
                .results()
                .map(link -> new Link(
                        link.group(1).isEmpty()
                                ? page
                                : page.resolveSibling(link.group(1)).normalize(),
                        link.group(2)))
                .toList();
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", prose(page))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
