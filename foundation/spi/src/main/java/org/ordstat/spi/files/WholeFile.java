package org.ordstat.spi.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: beside its place first, then moved there in one step. */
public final class WholeFile {
    private WholeFile() {}

    /** What goes into a file, through a writer or by the path of its draft. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T target) throws IOException;
    }

    /** Text in UTF-8. A failure is refused in a user's words. */
    public static void write(Path file, Content<Writer> text) {
        save(file, draft -> {
            try (Writer out = Files.newBufferedWriter(draft)) {
                text.writeTo(out);
            }
        });
    }

    /** Any content, with such a refusal. */
    public static void save(Path file, Content<Path> content) {
        try {
            replace(file, content);
        } catch (IOException failure) {
            throw FileErrors.unwritable(file, failure);
        }
    }

    public static void replace(Path file, Content<Path> content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a pipe must not be replaced.
            content.writeTo(file);
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path draft = Files.createFile(target.resolveSibling(
                ".ordstat-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part"));
        // For Ctrl-C, which skips the finally block.
        draft.toFile().deleteOnExit();
        try {
            content.writeTo(draft);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
