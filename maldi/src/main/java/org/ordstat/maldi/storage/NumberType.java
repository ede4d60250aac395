package org.ordstat.maldi.storage;

import java.nio.ByteBuffer;

/** How the values of an array are stored. All are little-endian. */
public enum NumberType {
    INTEGER_8(1),
    INTEGER_16(2),
    INTEGER_32(4),
    INTEGER_64(8),
    FLOAT_32(4),
    FLOAT_64(8);

    public final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    double get(ByteBuffer buffer, int position) {
        return switch (this) {
            case INTEGER_8 -> buffer.get(position);
            case INTEGER_16 -> buffer.getShort(position);
            case INTEGER_32 -> buffer.getInt(position);
            case INTEGER_64 -> (double) buffer.getLong(position);
            case FLOAT_32 -> buffer.getFloat(position);
            case FLOAT_64 -> buffer.getDouble(position);
        };
    }
}
