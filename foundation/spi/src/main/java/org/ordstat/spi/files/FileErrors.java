package org.ordstat.spi.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.ordstat.spi.InvalidInputException;

/** Words a failure of the file system for a user. */
public final class FileErrors {
    private FileErrors() {}

    /** Work on a file. */
    @FunctionalInterface
    public interface Reading<T> {
        T result() throws IOException;
    }

    /** The result of the work, whose failure is refused as {@link #unreadable}. */
    public static <T> T reading(Object file, Reading<T> work) {
        try {
            return work.result();
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    /** {@code file} is a path or a name. The failure may be unchecked. */
    public static InvalidInputException unreadable(Object file, Exception failure) {
        return refusal(file + " cannot be read: ", "there is no such file", failure);
    }

    public static InvalidInputException unwritable(Path file, IOException failure) {
        return refusal(file + " cannot be written: ", "its folder does not exist", failure);
    }

    private static InvalidInputException refusal(String lead, String ifAbsent, Exception thrown) {
        // An interrupt closes a channel, which is no fault of the file.
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The work was interrupted.");
        }
        Throwable failure = thrown instanceof UncheckedIOException ? Objects.requireNonNull(thrown.getCause()) : thrown;
        String reason = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = ifAbsent;
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            reason = "a file is in the way";
        } else if (failure instanceof EOFException) {
            reason = "it is cut off";
        }
        return new InvalidInputException(lead + reason + ".", failure);
    }
}
