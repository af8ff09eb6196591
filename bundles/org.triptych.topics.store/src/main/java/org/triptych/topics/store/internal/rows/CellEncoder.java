package org.triptych.topics.store.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Builds the value of a cell. A number is a varint: seven bits to a byte, the lowest first. Bytes and texts follow
 * their length plus one, so that 0 stands for null. A list follows its size.
 */
public final class CellEncoder {
    private byte[] bytes = new byte[64];
    private int size;

    public CellEncoder number(long value) {
        ensureRoom(10);
        long rest = value;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    /** @param value may be null */
    public CellEncoder bytes(byte[] value) {
        number(value == null ? 0 : value.length + 1L);
        if (value != null) {
            ensureRoom(value.length);
            System.arraycopy(value, 0, bytes, size, value.length);
            size += value.length;
        }
        return this;
    }

    /** @param value may be null */
    public CellEncoder text(String value) {
        return bytes(value == null ? null : value.getBytes(UTF_8));
    }

    public <T> CellEncoder list(Collection<T> items, BiConsumer<T, CellEncoder> each) {
        number(items.size());
        items.forEach(item -> each.accept(item, this));
        return this;
    }

    public CellEncoder texts(List<String> values) {
        return list(values, (value, out) -> text(value));
    }

    public CellEncoder fields(Map<String, String> fields) {
        return list(fields.entrySet(), (field, out) -> text(field.getKey()).text(field.getValue()));
    }

    private void ensureRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }
}
