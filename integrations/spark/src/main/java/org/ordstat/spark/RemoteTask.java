package org.ordstat.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.Function;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.spi.InvalidInputException;

/** A section's task on an executor. Its result travels as bytes, so that it does not matter which serializer Spark is set to. */
final class RemoteTask implements Function<Integer, byte[]> {
    private static final long serialVersionUID = 1L;

    /** These are about what a file is or holds, and another try would meet them again. */
    private static final List<Class<? extends IOException>> LASTING = List.of(
            NoSuchFileException.class,
            AccessDeniedException.class,
            EOFException.class,
            CharConversionException.class,
            CharacterCodingException.class,
            UnsupportedEncodingException.class);

    private final SectionPass.Task<?> task;

    RemoteTask(SectionPass.Task<?> task) {
        this.task = task;
    }

    /** A refusal is a result too: Spark would try a failed task again, and bury its message. But a read fault may pass, so it fails the task. */
    @Override
    public byte[] call(Integer section) throws IOException {
        Serializable outcome;
        try {
            outcome = task.run();
        } catch (InvalidInputException refused) {
            if (isReadFault(refused)) {
                throw new IOException(refused.getMessage(), refused);
            }
            // Its causes need not be serializable.
            InvalidInputException plain = new InvalidInputException(String.valueOf(refused.getMessage()));
            plain.setStackTrace(refused.getStackTrace());
            outcome = plain;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(outcome);
        }
        return bytes.toByteArray();
    }

    private static boolean isReadFault(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause ->
                        cause instanceof IOException && LASTING.stream().noneMatch(type -> type.isInstance(cause)));
    }

    /** What the task returned. If it refused its input, that is thrown here. */
    static Object result(byte[] bytes) {
        Object outcome;
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            outcome = in.readObject();
        } catch (IOException | ClassNotFoundException unreadable) {
            throw new IllegalStateException("An executor has another version of ordstat than the driver.", unreadable);
        }
        if (outcome instanceof InvalidInputException refused) {
            throw refused;
        }
        return outcome;
    }
}
