package org.triptych.topics.store.internal;

import org.triptych.core.tools.Hashes;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;

/**
 * One entry of the {@link StoreStatistics}: a count. The entry of a verb also holds the verb's usual role types, and an
 * estimate of how many distinct topics are its subjects and its objects, which the query planner needs.
 *
 * <p>The estimate is a HyperLogLog sketch. A player's hash picks one of 256 registers, which keeps the longest run of
 * leading zeros that it has seen; many distinct players make long runs likely. It takes 256 bytes for each end, and has
 * a standard error of about 6.5%. Adding a player twice changes nothing, so no write needs to ask whether the player is
 * new. Players are never taken out.
 */
public final class KindCount {
    private static final int REGISTERS = 256;

    /** The ends of a binary association. */
    public static final int SUBJECT = 0;

    public static final int OBJECT = 1;

    long count;
    String subjectRole;
    String objectRole;
    /** The registers for subjects, then those for objects. Null until a player is added. */
    private byte[] sketch;

    static KindCount decode(byte[] cell) {
        CellDecoder in = new CellDecoder(cell);
        KindCount entry = new KindCount();
        entry.count = in.number();
        entry.subjectRole = in.text();
        entry.objectRole = in.text();
        entry.sketch = in.bytes();
        return entry;
    }

    byte[] encode() {
        return new CellEncoder()
                .number(count)
                .text(subjectRole)
                .text(objectRole)
                .bytes(sketch)
                .toBytes();
    }

    public long count() {
        return count;
    }

    /** Returns the role type of the verb's subjects, or null if this is not a verb with binary associations. */
    public String subjectRole() {
        return subjectRole;
    }

    void addPlayer(int end, String player) {
        if (sketch == null) {
            sketch = new byte[2 * REGISTERS];
        }
        long hash = Hashes.combine(Hashes.combine(0, player), 1);
        int register = end * REGISTERS + (int) (hash & REGISTERS - 1);
        sketch[register] = (byte) Math.max(sketch[register], Long.numberOfLeadingZeros(hash) + 1);
    }

    /** Estimates how many associations of this verb one {@link #SUBJECT} or {@link #OBJECT} has. */
    public double fanOut(int end) {
        double sum = 0;
        int empty = 0;
        for (int register = 0; register < REGISTERS; register++) {
            int rank = sketch == null ? 0 : sketch[end * REGISTERS + register];
            sum += Math.scalb(1.0, -rank);
            empty += rank == 0 ? 1 : 0;
        }
        double raw = 0.7183 * REGISTERS * REGISTERS / sum;
        // For few players, counting the empty registers is more exact.
        boolean isSparse = raw < 2.5 * REGISTERS && empty > 0;
        double distinct = isSparse ? REGISTERS * Math.log((double) REGISTERS / empty) : raw;
        return Math.max(1, count / Math.max(1, distinct));
    }
}
