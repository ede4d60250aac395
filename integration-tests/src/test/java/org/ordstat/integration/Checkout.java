package org.ordstat.integration;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ordstat.cli.Main;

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

    static Result process(List<String> command) throws IOException, InterruptedException {
        return process(command, Map.of());
    }

    static Result process(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        File err = File.createTempFile("ordstat", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(err);
            builder.environment().putAll(environment);
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), out, Files.readString(err.toPath()));
        } finally {
            Files.delete(err.toPath());
        }
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Each value under its path, but for the sentences, which name a remedy in the reader's own language. */
    static Map<String, String> fields(String json) throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String path = parser.getParsingContext().pathAsPointer().toString();
                if (token.isScalarValue() && !path.matches(".*/(warnings/\\d+|caveats/\\d+/(message|remedy))")) {
                    fields.put(path, parser.getText());
                }
            }
        }
        return fields;
    }
}
