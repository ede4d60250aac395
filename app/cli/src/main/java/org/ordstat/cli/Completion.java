package org.ordstat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file named. The build puts it into the archive. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, AutoComplete.bash("ordstat", Main.commandLine()));
    }
}
