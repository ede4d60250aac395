package org.ordstat.numerics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Saves models. */
public final class TextFiles {
    private TextFiles() {}

    /** Writes the file whole or not at all. */
    public static void replace(Path file, String text) throws IOException {
        Path draft = file.resolveSibling(UUID.randomUUID() + ".tmp");
        try {
            Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
