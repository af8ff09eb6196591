package org.triptych.topics.store.internal;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.Cell;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;
import org.triptych.topics.store.internal.rows.CellKey;
import org.triptych.topics.store.internal.rows.ColumnSlice;

/** Which cell holds what. All of this is the stored format; docs/topic-stores.md has it as a table. */
public final class CellLayout {
    static final int FORMAT = 1;
    static final CellKey VERSION = new CellKey("F", "");
    static final CellKey HEAD = new CellKey("M", "");
    static final String CENSUS = "C";
    static final String NAME_STARTS = "H";
    /** The type of the topics that have none. */
    public static final String UNTYPED = "";

    static final int START_LENGTH = 3;
    private static final int INDEXED_LENGTH = 200;
    private static final String THEN = "\u0002";
    private static final int TIME_DIGITS = 16;

    private CellLayout() {}

    /** The topic, or the ref of the one that has this as a further identifier. */
    public static CellKey topic(String ref) {
        return new CellKey("T" + ref, "");
    }

    /** The owner of the statement that has this item identifier. */
    static CellKey item(String ref) {
        return new CellKey("T" + ref, "K");
    }

    /** The owner of the statement that the topic reifies. */
    public static CellKey reified(String ref) {
        return new CellKey("T" + ref, "R");
    }

    static CellKey association(AssociationKey key) {
        return new CellKey("T" + key.player(), "A" + key.tail());
    }

    /** @param verb null for all, and so is the other end */
    public static ColumnSlice associations(String player, String verb, String other) {
        return ColumnSlice.of(
                "T" + player,
                "A"
                        + (verb == null
                                ? ""
                                : verb + AssociationKey.AND + (other == null ? "" : other + AssociationKey.AND)));
    }

    static String instances(String type) {
        return "I" + type;
    }

    static String verb(String verb) {
        return "V" + verb;
    }

    /** Who uses the topic as a type or theme: topics, and the verbs of which some association does or did. */
    static String uses(String ref) {
        return "U" + ref;
    }

    static CellKey namedRow(String name) {
        return new CellKey("W" + name, "");
    }

    static String folded(String name) {
        return start(name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Cc}]+", " "), INDEXED_LENGTH);
    }

    static String start(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length));
    }

    static String names(String folded) {
        return "N" + start(folded, START_LENGTH);
    }

    static CellKey transaction(AssociationKey anchor, Instant time, String id) {
        return new CellKey(
                "T" + anchor.player(),
                "X" + anchor.tail() + THEN + HexFormat.of().toHexDigits(time.toEpochMilli() ^ Long.MIN_VALUE) + id);
    }

    public static ColumnSlice transactions(AssociationKey anchor) {
        return ColumnSlice.of("T" + anchor.player(), "X" + anchor.tail() + THEN);
    }

    /** The names of its texts follow its values, and only if there are any. A reader that stops before them loses no value. */
    static byte[] packed(Transaction transaction) {
        CellEncoder cell = new CellEncoder().fields(transaction.values());
        return (transaction.texts().isEmpty() ? cell : cell.texts(List.copyOf(transaction.texts()))).done();
    }

    static Transaction transaction(Cell cell) {
        CellDecoder content = new CellDecoder(cell.value());
        Map<String, String> values = content.fields();
        int time = cell.column().indexOf(THEN) + 1;
        return new Transaction(
                cell.column().substring(time + TIME_DIGITS),
                Instant.ofEpochMilli(
                        HexFormat.fromHexDigitsToLong(cell.column(), time, time + TIME_DIGITS) ^ Long.MIN_VALUE),
                values,
                content.hasMore() ? Set.copyOf(content.texts()) : Set.of());
    }
}
