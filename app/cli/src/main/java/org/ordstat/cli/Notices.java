package org.ordstat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gathers the licences and notices of the libraries in a folder of jars into one file. The build puts it into the
 * archive, the wheel and the R package.
 */
public final class Notices {
    private static final Pattern LEGAL_TEXT = Pattern.compile("(?i).*(licen[cs]e|notice)[\\w-]*(\\.txt|\\.md)?");
    private static final String RULE = "=".repeat(80) + "\n";

    private Notices() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[1]).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, of(Path.of(arguments[0])));
    }

    /** Each text stands once, under all that it covers. */
    static String of(Path folder) throws IOException {
        Map<String, List<String>> covered = new LinkedHashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.sorted().toList()) {
                String name = jar.getFileName().toString();
                Map<String, String> texts = textsIn(jar);
                if (texts.isEmpty() && !name.startsWith("ordstat-")) {
                    texts = Map.of("licence", supplied(name));
                }
                texts.forEach((entry, text) -> covered.computeIfAbsent(text.strip(), key -> new ArrayList<>())
                        .add(name + ": " + entry));
            }
        }
        StringBuilder notices = new StringBuilder("""
                The libraries that come with ordstat, and their licences and notices.
                Those in ordstat-report are of Apache ECharts, under Apache-2.0, and of what it bundles.
                """);
        covered.forEach(
                (text, names) -> notices.append("\n" + RULE + String.join("\n", names) + "\n" + RULE + text + "\n"));
        return notices.toString();
    }

    private static Map<String, String> textsIn(Path jar) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL_TEXT.matcher(entry.getName()).matches()) {
                    texts.put(
                            entry.getName(),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return texts;
    }

    /** For a jar that holds no licence, the resource that is named by its first word. */
    private static String supplied(String jar) throws IOException {
        String resource = "/META-INF/third-party/" + jar.replaceFirst("-.*", "") + ".txt";
        try (InputStream text = Notices.class.getResourceAsStream(resource)) {
            if (text == null) {
                throw new IllegalStateException(jar + " holds no licence. Add it to ordstat-cli as " + resource + ".");
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
