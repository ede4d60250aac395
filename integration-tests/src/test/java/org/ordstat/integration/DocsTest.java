package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordstat.cli.Rehearsal;
import picocli.CommandLine;

/** Runs every command and every Java snippet of the manual. */
class DocsTest {
    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsRun(Path page) throws IOException {
        for (String block : blocks(page, "sh")) {
            // The others build, install or time the project, and CI runs them.
            for (String line : block.replace("\\\n", " ")
                    .lines()
                    .filter(line -> line.matches("(\\./)?ordstat .*"))
                    .toList()) {
                Checkout.Result result = Checkout.ordstat(line);
                assertThat(result.status()).as("%s: %s", line, result.err()).isZero();
            }
        }
    }

    /** A text block right after a shell block is the output of its last command. {@code -Dupdate.reference} writes it anew. */
    @ParameterizedTest
    @MethodSource("pages")
    void shownOutputIsWhatTheCommandsPrint(Path page) throws IOException {
        String shown = Files.readString(page);
        String printed = Pattern.compile("(?m)^(```sh\n((?:[^`\n].*\n)+)```\n\n```text\n)(?:(?!```).*\n)*")
                .matcher(shown)
                .replaceAll(block -> {
                    String out = "";
                    for (String line :
                            block.group(2).replace("\\\n", " ").lines().toList()) {
                        out = Checkout.ordstat(line).out();
                    }
                    return Matcher.quoteReplacement(block.group(1) + out);
                });
        if (System.getProperty("update.reference") != null) {
            Files.writeString(page, printed);
        }
        assertThat(Files.readString(page))
                .as("run mvn verify -Dupdate.reference")
                .isEqualTo(printed);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsCompileAndRun(Path page) throws Exception {
        for (String block : blocks(page, "java")) {
            Path classes = Files.createTempDirectory(folder, "snippet");
            // A whole program is compiled exactly as printed.
            Matcher whole = Pattern.compile("(?m)^public class (\\w+)").matcher(block);
            String name = whole.find() ? whole.group(1) : "Snippet";
            Path source = Files.writeString(
                    classes.resolve(name + ".java"),
                    block.startsWith("import ")
                            ? block
                            : Api.imports(block)
                                    + "public class Snippet { public static void main(String[] arguments) throws Exception {\n"
                                    + block + "}}");
            ByteArrayOutputStream errors = new ByteArrayOutputStream();

            int status = ToolProvider.getSystemJavaCompiler()
                    .run(
                            null,
                            null,
                            errors,
                            "-proc:none",
                            "-encoding",
                            "UTF-8",
                            "-cp",
                            System.getProperty("java.class.path"),
                            source.toString());

            assertThat(status).as("%s", errors.toString(StandardCharsets.UTF_8)).isZero();
            try (URLClassLoader loader = new URLClassLoader(
                    new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
                loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        Pattern.compile("]\\((?!https?:)([^)#\\s]+)[^)]*\\)")
                .matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @Test
    void everyCommandHasAnExampleThatRunsInEveryFormat() {
        for (CommandLine command : Rehearsal.commands()) {
            assertThat(Rehearsal.examples(command)).as(command.getCommandName()).isNotEmpty();
            for (String example : Rehearsal.examples(command)) {
                for (String format : List.of("text", "json", "csv")) {
                    Checkout.Result result =
                            Checkout.ordstat(example.replaceFirst(" --format \\w+", ""), "--format", format);
                    assertThat(result.status())
                            .as("%s: %s", example, result.err())
                            .isZero();
                }
            }
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
