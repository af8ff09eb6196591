package org.triptych.topics.store.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads what a {@link CellEncoder} wrote. */
public final class CellDecoder {
    private final byte[] bytes;
    private int position;

    public CellDecoder(byte[] bytes) {
        this.bytes = bytes;
    }

    public boolean hasMore() {
        return position < bytes.length;
    }

    public long number() {
        long value = 0;
        int shift = 0;
        do {
            value |= (bytes[position] & 0x7FL) << shift;
            shift += 7;
        } while (bytes[position++] < 0);
        return value;
    }

    public byte[] bytes() {
        int length = (int) number() - 1;
        position += Math.max(0, length);
        return length < 0 ? null : Arrays.copyOfRange(bytes, position - length, position);
    }

    public String text() {
        byte[] text = bytes();
        return text == null ? null : new String(text, UTF_8);
    }

    public <T> List<T> list(Function<CellDecoder, T> each) {
        List<T> items = new ArrayList<>();
        for (long left = number(); left > 0; left--) {
            items.add(each.apply(this));
        }
        return items;
    }

    public List<String> texts() {
        return list(CellDecoder::text);
    }

    public Map<String, String> fields() {
        Map<String, String> fields = new TreeMap<>();
        for (long left = number(); left > 0; left--) {
            fields.put(text(), text());
        }
        return fields;
    }
}
