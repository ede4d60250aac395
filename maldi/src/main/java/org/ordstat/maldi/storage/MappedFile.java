package org.ordstat.maldi.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.BooleanSupplier;
import org.ordstat.numerics.Chunks;

/** A file of any size, mapped in windows that overlap, so that every array lies whole in one. */
public final class MappedFile {
    public static final int UUID_BYTES = 16;
    public static final int LONGEST_ARRAY = 1 << 24;

    static final int OVERLAP = 1 << 28;
    private static final long STRIDE = 1L << 30;
    private static final int DIGEST_STEP = 1 << 24;

    final String name;
    final long size;
    private final ByteBuffer[] windows;

    public MappedFile(String name, FileChannel channel) throws IOException {
        this.name = name;
        size = channel.size();
        windows = new ByteBuffer[(int) (size / STRIDE) + 1];
        for (int i = 0; i < windows.length; i++) {
            long length = Math.min(STRIDE + OVERLAP, size - i * STRIDE);
            windows[i] = channel.map(FileChannel.MapMode.READ_ONLY, i * STRIDE, length)
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    public static MessageDigest digestOf(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("This Java has no " + algorithm + ".", missing);
        }
    }

    StoredArray array(long offset, int length, NumberType type) {
        return new StoredArray(windows[(int) (offset / STRIDE)], (int) (offset % STRIDE), length, type);
    }

    ByteBuffer slice(long offset, long length) {
        return windows[(int) (offset / STRIDE)].slice((int) (offset % STRIDE), (int) length);
    }

    /** Exporters on Windows store the first three fields of the UUID little-endian, which counts as a match. */
    public boolean startsWithUuid(String hex) {
        ByteBuffer start = ByteBuffer.allocate(UUID_BYTES);
        windows[0].get(0, start.array());
        boolean plain = HexFormat.of().formatHex(start.array()).equals(hex);
        start.putInt(windows[0].getInt(0)).putShort(windows[0].getShort(4)).putShort(windows[0].getShort(6));
        return plain || HexFormat.of().formatHex(start.array()).equals(hex);
    }

    /** The checksum in hex; of a part only, if it is abandoned. */
    String digest(String algorithm, BooleanSupplier isAbandoned) {
        MessageDigest digest = digestOf(algorithm);
        for (long offset = 0; offset < size && !isAbandoned.getAsBoolean(); offset += DIGEST_STEP) {
            Chunks.stopIfInterrupted();
            digest.update(slice(offset, Math.min(DIGEST_STEP, size - offset)));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
