package org.ordstat.maldi.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.InvalidInputException;

/** Words a failure of the file system for a user. */
public final class FileErrors {
    private FileErrors() {}

    public static InvalidInputException refusal(Path file, String participle, IOException failure) {
        Chunks.stopIfInterrupted();
        String reason = Objects.toString(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (failure instanceof FileAlreadyExistsException) {
            reason = "a file is in the way";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission is denied for " + reason;
        }
        return new InvalidInputException(file + " cannot be " + participle + ": " + reason + ".", failure);
    }
}
