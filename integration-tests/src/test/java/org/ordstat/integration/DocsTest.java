package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

/** Runs every command and every Java example of the manual. The clients' tests run those in R and Python. */
class DocsTest {
    /** An example's language and code, and the text block of its output if one follows. */
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^(```(sh|java)\n(.*?)^```\n)(\n```text\n.*?^```\n)?");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md", "examples/data/README.md")
                                    .map(Path::of),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** {@code -Dupdate.reference} writes the shown output anew. */
    @ParameterizedTest
    @MethodSource("pages")
    void examplesRunAndPrintWhatIsShown(Path page) throws Exception {
        Matcher example = EXAMPLE.matcher(Files.readString(page));
        StringBuilder printed = new StringBuilder();
        while (example.find()) {
            String out = example.group(2).equals("sh") ? runCommands(example.group(3)) : runJava(example.group(3));
            String shown = example.group(4) == null ? "" : "\n```text\n" + out.stripTrailing() + "\n```\n";
            example.appendReplacement(printed, Matcher.quoteReplacement(example.group(1) + shown));
        }
        example.appendTail(printed);
        if (System.getProperty("update.reference") != null) {
            Files.writeString(page, printed);
        }
        assertThat(Files.readString(page))
                .as("run mvn verify -Dupdate.reference")
                .isEqualTo(printed.toString());
    }

    /** Returns the output of the last one. */
    private static String runCommands(String block) {
        String out = "";
        // The other lines build, install or time the project.
        for (String line : block.replace("\\\n", " ")
                .lines()
                .filter(line -> line.matches("(\\./)?ordstat .*"))
                .toList()) {
            Checkout.Result result = Checkout.ordstat(line);
            assertThat(result.status()).as("%s: %s", line, result.err()).isZero();
            out = result.out();
        }
        return out;
    }

    /** A class is compiled exactly as printed. Statements get a main method around them, and no further import. */
    private String runJava(String block) throws Exception {
        Matcher whole = Pattern.compile("(?m)^public class (\\w+)").matcher(block);
        boolean isWhole = whole.find();
        String name = isWhole ? whole.group(1) : "Snippet";
        String program = isWhole
                ? block
                : block.replaceFirst(
                                "(import .*\n)*",
                                "$0public class Snippet { public static void main(String[] arguments) throws Exception {\n")
                        + "}}";
        Path classes = Files.createTempDirectory(folder, "example");
        compile(Files.writeString(classes.resolve(name + ".java"), program));
        if (!program.contains("void main(")) {
            return "";
        }
        PrintStream console = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static void compile(Path source) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String path = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", "-cp", path, source.toString());
        assertThat(status).as("%s", errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    @Test
    void examplesImportOnlyTheExportedApi() throws IOException {
        List<String> imported = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("(?m)^import (org\\.ordstat\\..*);")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(line -> imported.add(line.group(1)));
        }
        assertThat(imported).isNotEmpty().isSubsetOf(Api.types());
    }

    @Test
    void eachShownTableIsTheStartOfASampleFile() throws IOException {
        List<String> tables = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("examples/data"), "*.csv")) {
            for (Path file : files) {
                tables.add(Files.readString(file));
            }
        }
        for (Path page : pages()) {
            assertThat(blocks(page, "csv"))
                    .allMatch(shown -> tables.stream().anyMatch(table -> table.startsWith(shown)));
        }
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
