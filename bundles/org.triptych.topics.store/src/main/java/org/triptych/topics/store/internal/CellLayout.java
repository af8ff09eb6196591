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

/**
 * The stored format: which row and column holds what. None of it may change, since existing stores must stay readable.
 * docs/topic-stores.md shows it as a table.
 */
public final class CellLayout {
    static final int FORMAT = 1;
    static final CellKey VERSION = new CellKey("F", "");
    /** Holds the reifier and the item identifiers of the map itself. */
    static final CellKey MAP_IDENTITY = new CellKey("M", "");

    static final String STATISTICS_ROW = "C";
    /** Lists the prefixes for which the name index has a row. */
    static final String NAME_PREFIXES_ROW = "H";
    /** The type of the topics that have none. */
    public static final String UNTYPED = "";

    /** Starts a column of a {@link #usesRow} that names a topic whose names or occurrences use the row's topic. */
    static final String USED_BY_TOPIC = "T";

    /**
     * Starts a column of a {@link #usesRow} that names a verb of which some association uses, or once used, the row's
     * topic.
     */
    static final String USED_BY_VERB = "V";

    static final int NAME_PREFIX_LENGTH = 3;
    /** The name index holds only so many characters of a name. */
    private static final int INDEXED_LENGTH = 200;

    private static final String TIME_SEPARATOR = "\u0002";
    private static final int TIME_DIGITS = 16;

    private CellLayout() {}

    /**
     * This cell holds the topic if the ref is its primary one, and otherwise an alias that leads to the primary ref.
     */
    public static CellKey topic(String ref) {
        return new CellKey("T" + ref, "");
    }

    /** This cell holds the owner of the statement that has this item identifier. */
    static CellKey itemOwner(String ref) {
        return new CellKey("T" + ref, "K");
    }

    /** This cell holds the owner of the statement that the topic reifies. */
    public static CellKey reified(String ref) {
        return new CellKey("T" + ref, "R");
    }

    static CellKey association(AssociationKey key) {
        return new CellKey("T" + key.player(), "A" + key.column());
    }

    /**
     * The associations in a player's row.
     *
     * @param verb null for any verb
     * @param other the other player of a binary association; null for any. It is ignored without a verb.
     */
    public static ColumnSlice associations(String player, String verb, String other) {
        String prefix = "A";
        if (verb != null) {
            prefix += verb + AssociationKey.SEPARATOR;
            if (other != null) {
                prefix += other + AssociationKey.SEPARATOR;
            }
        }
        return ColumnSlice.of("T" + player, prefix);
    }

    static String instancesRow(String type) {
        return "I" + type;
    }

    static String verbRow(String verb) {
        return "V" + verb;
    }

    /** This row lists what uses the topic as a type or theme. See {@link #USED_BY_TOPIC} and {@link #USED_BY_VERB}. */
    static String usesRow(String ref) {
        return "U" + ref;
    }

    static CellKey namedRow(String name) {
        return new CellKey("W" + name, "");
    }

    /** The form in which the name index holds a name: in lower case, with single spaces, and truncated. */
    static String normalizedName(String name) {
        return truncated(name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Cc}]+", " "), INDEXED_LENGTH);
    }

    static String truncated(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length));
    }

    static String namesRow(String normalizedName) {
        return "N" + truncated(normalizedName, NAME_PREFIX_LENGTH);
    }

    /** The time is in hexadecimal with its sign bit flipped, so that columns sort by time. */
    static CellKey transaction(AssociationKey anchor, Instant time, String id) {
        return new CellKey(
                "T" + anchor.player(),
                "X" + anchor.column() + TIME_SEPARATOR
                        + HexFormat.of().toHexDigits(time.toEpochMilli() ^ Long.MIN_VALUE) + id);
    }

    public static ColumnSlice transactions(AssociationKey anchor) {
        return ColumnSlice.of("T" + anchor.player(), "X" + anchor.column() + TIME_SEPARATOR);
    }

    /**
     * The names of the text values come last, and only if there are any. So a reader that stops before them loses no
     * value.
     */
    static byte[] encode(Transaction transaction) {
        CellEncoder cell = new CellEncoder().fields(transaction.values());
        return (transaction.texts().isEmpty() ? cell : cell.texts(List.copyOf(transaction.texts()))).toBytes();
    }

    static Transaction transaction(Cell cell) {
        CellDecoder content = new CellDecoder(cell.value());
        Map<String, String> values = content.fields();
        int time = cell.column().indexOf(TIME_SEPARATOR) + 1;
        return new Transaction(
                cell.column().substring(time + TIME_DIGITS),
                Instant.ofEpochMilli(
                        HexFormat.fromHexDigitsToLong(cell.column(), time, time + TIME_DIGITS) ^ Long.MIN_VALUE),
                values,
                content.hasMore() ? Set.copyOf(content.texts()) : Set.of());
    }
}
