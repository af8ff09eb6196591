package org.triptych.topics.store.internal;

import org.triptych.core.tools.Hashes;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;

/** The count of one kind of thing. That of a verb also has its usual two roles, and a sketch of the players at each end. */
public final class KindCount {
    private static final int REGISTERS = 256;

    long count;
    String subjectRole;
    String objectRole;
    /** HyperLogLog for subjects, then for objects. Adding twice changes nothing, and needs no read. */
    private byte[] sketch;

    static KindCount unpack(byte[] cell) {
        CellDecoder in = new CellDecoder(cell);
        KindCount tally = new KindCount();
        tally.count = in.number();
        tally.subjectRole = in.text();
        tally.objectRole = in.text();
        tally.sketch = in.bytes();
        return tally;
    }

    byte[] packed() {
        return new CellEncoder()
                .number(count)
                .text(subjectRole)
                .text(objectRole)
                .bytes(sketch)
                .done();
    }

    public long count() {
        return count;
    }

    /** Null unless it is a verb with binary associations. */
    public String subjectRole() {
        return subjectRole;
    }

    void see(int end, String player) {
        sketch = sketch == null ? new byte[2 * REGISTERS] : sketch;
        long hash = Hashes.combine(Hashes.combine(0, player), 1);
        int register = end * REGISTERS + (int) (hash & REGISTERS - 1);
        sketch[register] = (byte) Math.max(sketch[register], Long.numberOfLeadingZeros(hash) + 1);
    }

    /** About how many associations one subject (end 0) or object (end 1) has. */
    public double fanOut(int end) {
        double sum = 0;
        int empty = 0;
        for (int register = 0; register < REGISTERS; register++) {
            int rank = sketch == null ? 0 : sketch[end * REGISTERS + register];
            sum += Math.scalb(1.0, -rank);
            empty += rank == 0 ? 1 : 0;
        }
        double raw = 0.7183 * REGISTERS * REGISTERS / sum;
        double distinct = raw < 2.5 * REGISTERS && empty > 0 ? REGISTERS * Math.log((double) REGISTERS / empty) : raw;
        return Math.max(1, count / Math.max(1, distinct));
    }
}
