package org.ordstat.integration;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ordstat.cli.Main;
import picocli.CommandLine;

/** The checkout under test, whose root is the working directory, and ways to run things in it. */
final class Checkout {
    private Checkout() {}

    record Result(int status, String out, String err) {}

    /** Runs a line such as {@code ./ordstat order band --n 5 # remark} in this JVM. */
    static Result ordstat(String line, String... more) {
        List<String> words = new ArrayList<>(Pattern.compile("'[^']*'|\\S+")
                .matcher(line.replaceFirst("\\s+#.*", ""))
                .results()
                .map(word -> word.group().replace("'", ""))
                .skip(1)
                .toList());
        words.addAll(List.of(more));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Result(
                Main.run(words.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err)),
                out.toString(),
                err.toString());
    }

    /** Every command of every group. */
    static List<CommandLine> commands() {
        return Main.commandLine("").getSubcommands().values().stream()
                .flatMap(group -> group.getSubcommands().values().stream())
                .toList();
    }

    /** The lines that a command's help gives as its example. */
    static List<String> examples(CommandLine command) {
        return String.join("\n", command.getCommandSpec().usageMessage().footer())
                .replace("%n", "\n")
                .replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("ordstat "))
                .toList();
    }

    static Result process(List<String> command) throws IOException, InterruptedException {
        File err = File.createTempFile("ordstat", ".err");
        try {
            Process process = new ProcessBuilder(command).redirectError(err).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), out, Files.readString(err.toPath()));
        } finally {
            Files.delete(err.toPath());
        }
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}
