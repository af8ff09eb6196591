package org.triptych.diff.internal.statements;

import java.util.Arrays;
import org.triptych.core.tools.Hashes;
import org.triptych.rdf.Term;

/** Numbers the distinct terms of a document from 1 up; 0 is the default graph. A map would take twice the memory. */
final class TermTable {

    static final int ABSENT = -1;

    private Term[] terms = new Term[256];
    private long[] slots = new long[512];
    private int size = 1;

    /** One more than the highest number. */
    int size() {
        return size;
    }

    Term get(int id) {
        return terms[id];
    }

    int find(Term term) {
        if (term == null) {
            return 0;
        }
        long slot = slots[slotOf(term, term.hashCode())];
        return slot == 0 ? ABSENT : (int) slot;
    }

    int add(Term term) {
        if (term == null) {
            return 0;
        }
        int hash = term.hashCode();
        int slot = slotOf(term, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot];
        }
        slots[slot] = (long) hash << Integer.SIZE | size;
        terms[size++] = term;
        if (size == terms.length) {
            grow();
        }
        return size - 1;
    }

    /** A slot holds a term's hash beside its number, so that a miss never touches the term. */
    private int slotOf(Term term, int hash) {
        int slot = home(hash);
        while (slots[slot] != 0
                && ((int) (slots[slot] >> Integer.SIZE) != hash || !terms[(int) slots[slot]].equals(term))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int home(int hash) {
        return (int) Hashes.combine(0, hash) & (slots.length - 1);
    }

    private void grow() {
        terms = Arrays.copyOf(terms, 2 * size);
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> Integer.SIZE));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
