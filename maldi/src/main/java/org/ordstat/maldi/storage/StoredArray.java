package org.ordstat.maldi.storage;

import java.nio.ByteBuffer;

/** An uncompressed array in a mapped file. */
public record StoredArray(ByteBuffer window, int start, int length, NumberType type) {
    public double get(int index) {
        return type.get(window, start + index * type.bytes);
    }

    public void read(int from, int to, double[] into) {
        int position = start + from * type.bytes;
        if (type == NumberType.FLOAT_32) {
            for (int i = 0; i < to - from; i++) {
                into[i] = window.getFloat(position + i * Float.BYTES);
            }
        } else if (type == NumberType.FLOAT_64) {
            ByteBuffer part = window.slice(position, (to - from) * Double.BYTES);
            part.order(window.order()).asDoubleBuffer().get(into, 0, to - from);
        } else {
            for (int i = 0; i < to - from; i++) {
                into[i] = get(from + i);
            }
        }
    }

    public boolean hasNaN() {
        boolean found = false;
        if (type == NumberType.FLOAT_32) {
            for (int i = 0; i < length; i++) {
                found |= Float.isNaN(window.getFloat(start + i * Float.BYTES));
            }
        } else if (type == NumberType.FLOAT_64) {
            for (int i = 0; i < length; i++) {
                found |= Double.isNaN(window.getDouble(start + i * Double.BYTES));
            }
        }
        return found;
    }

    public double[] values() {
        return values(0, length);
    }

    public double[] values(int from, int to) {
        double[] values = new double[to - from];
        read(from, to, values);
        return values;
    }

    @SuppressWarnings("ReferenceEquality") // Equal buffers would be compared byte by byte.
    public boolean isStoredAs(StoredArray other) {
        return window == other.window && start == other.start && length == other.length && type == other.type;
    }
}
