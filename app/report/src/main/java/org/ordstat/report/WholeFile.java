package org.ordstat.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.ordstat.spi.InvalidInputException;

/** Writes a file whole or not at all: beside its place first, then moved there in one step. */
public final class WholeFile {
    private WholeFile() {}

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must not be replaced.
                writeText(file, content, StandardOpenOption.WRITE);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException failure) {
            String reason = failure instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : failure instanceof AccessDeniedException
                            ? "permission is denied"
                            : Objects.toString(failure.getMessage());
            throw new InvalidInputException(file + " cannot be written: " + reason + ".", failure);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".ordstat-" + Long.toHexString(System.nanoTime()) + ".part");
        // For Ctrl-C, which skips the finally block.
        draft.toFile().deleteOnExit();
        try {
            writeText(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeText(Path file, Content content, StandardOpenOption option) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, option)) {
            content.writeTo(out);
        }
    }
}
