package org.ordstat.cli.clients;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.ordstat.cli.Main;

/** Adds a function for each command to fresh copies of the Python and the R package, whose folders are its arguments. */
public final class Generator {
    private Generator() {}

    public static void main(String[] folders) throws IOException {
        append(Path.of(folders[0]), PythonSource.files(Main.commandLine()));
        append(Path.of(folders[1]), RSource.files(Main.commandLine()));
    }

    private static void append(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey()),
                    file.getValue(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }
}
