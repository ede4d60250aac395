package org.ordstat.tables.text;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** Bytes that can be read more than once. */
public interface Source {
    InputStream open() throws IOException;

    /** A file is opened anew, unless it is a pipe. */
    static Source of(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            // Unlike a channel, this stream can read a pipe.
            return new Spool(new FileInputStream(file.toFile()));
        }
        FileTime modified = Files.getLastModifiedTime(file);
        return () -> {
            if (!Files.getLastModifiedTime(file).equals(modified)) {
                throw new IOException("it changed while it was in use");
            }
            return Files.newInputStream(file);
        };
    }
}
