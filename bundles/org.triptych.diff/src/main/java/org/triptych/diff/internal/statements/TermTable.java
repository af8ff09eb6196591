package org.triptych.diff.internal.statements;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.tools.Hashes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Numbers the distinct terms of a document from 1 up; 0 is the default graph. A term is kept as its text in UTF-8 and the
 * number of its form, which takes half the memory of its objects. A triple term's text is the numbers of its parts.
 */
final class TermTable {

    static final int ABSENT = -1;

    private static final int IRI = 0;
    private static final int BLANK = 1;
    private static final int TRIPLE = 2;
    private static final int FIRST_LITERAL_FORM = 3;
    private static final int RECENT = 512;

    /** What literals share. Its methods are written out, since Java would generate a record's at each start, which is slow. */
    private record LiteralForm(Iri datatype, String language) {
        @Override
        public boolean equals(Object other) {
            return other instanceof LiteralForm form
                    && datatype.equals(form.datatype)
                    && language.equals(form.language);
        }

        @Override
        public int hashCode() {
            return datatype.hashCode() * 31 + language.hashCode();
        }
    }

    private final List<LiteralForm> literalForms = new ArrayList<>();
    private final Map<LiteralForm, Integer> formNumbers = new HashMap<>();
    private final Term[] recentTerms = new Term[RECENT];
    private final int[] recentIds = new int[RECENT];
    private byte[][] texts = new byte[256][];
    private int[] forms = new int[256];
    private long[] slots = new long[512];
    private int size = 1;

    TermTable() {
        addForm(new LiteralForm(Vocabulary.STRING, ""));
    }

    /** One more than the highest number. */
    int size() {
        return size;
    }

    Term get(int id) {
        if (id == 0) {
            return null;
        }
        if (isTriple(id)) {
            int[] parts = partsOf(id);
            return new TripleTerm(get(parts[0]), (Iri) get(parts[1]), get(parts[2]));
        }
        String text = new String(texts[id], UTF_8);
        if (forms[id] < FIRST_LITERAL_FORM) {
            return forms[id] == IRI ? new Iri(text) : new Blank(text);
        }
        LiteralForm form = literalForms.get(forms[id] - FIRST_LITERAL_FORM);
        return new Literal(text, form.datatype, form.language);
    }

    boolean isTriple(int id) {
        return forms[id] == TRIPLE;
    }

    /** The numbers of a triple term's subject, predicate and object. */
    int[] partsOf(int triple) {
        ByteBuffer parts = ByteBuffer.wrap(texts[triple]);
        return new int[] {parts.getInt(), parts.getInt(), parts.getInt()};
    }

    int find(Term term) {
        long slot = slots[slotOf(textOf(term), formOf(term), term.hashCode())];
        return slot == 0 ? ABSENT : (int) slot;
    }

    /** Subjects and properties come again and again, so the last few are remembered as objects. */
    int add(Term term) {
        if (term == null) {
            return 0;
        }
        int hash = term.hashCode();
        int recent = hash & (RECENT - 1);
        if (!term.equals(recentTerms[recent])) {
            // The parts of a triple term may take this place while it is stored.
            recentIds[recent] = store(term, hash);
            recentTerms[recent] = term;
        }
        return recentIds[recent];
    }

    private int store(Term term, int hash) {
        if (term instanceof TripleTerm triple) {
            add(triple.subject());
            add(triple.predicate());
            add(triple.object());
        }
        int form = formOf(term);
        if (form == ABSENT && term instanceof Literal literal) {
            form = addForm(new LiteralForm(literal.datatype(), literal.language()));
        }
        byte[] text = textOf(term);
        int slot = slotOf(text, form, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot];
        }
        slots[slot] = (long) hash << Integer.SIZE | size;
        forms[size] = form;
        texts[size++] = text;
        if (size == texts.length) {
            texts = Arrays.copyOf(texts, size + size / 2);
            forms = Arrays.copyOf(forms, texts.length);
        }
        if (size > slots.length * 0.75) {
            rehash();
        }
        return size - 1;
    }

    private int addForm(LiteralForm form) {
        formNumbers.put(form, FIRST_LITERAL_FORM + literalForms.size());
        literalForms.add(form);
        return formNumbers.get(form);
    }

    private int formOf(Term term) {
        if (term instanceof TripleTerm) {
            return TRIPLE;
        }
        if (!(term instanceof Literal literal)) {
            return term instanceof Iri ? IRI : BLANK;
        }
        return literal.datatype().equals(Vocabulary.STRING)
                ? FIRST_LITERAL_FORM
                : formNumbers.getOrDefault(new LiteralForm(literal.datatype(), literal.language()), ABSENT);
    }

    private byte[] textOf(Term term) {
        if (term instanceof Iri iri) {
            return iri.value().getBytes(UTF_8);
        }
        if (term instanceof Literal literal) {
            return literal.text().getBytes(UTF_8);
        }
        if (term instanceof TripleTerm triple) {
            return ByteBuffer.allocate(3 * Integer.BYTES)
                    .putInt(find(triple.subject()))
                    .putInt(find(triple.predicate()))
                    .putInt(find(triple.object()))
                    .array();
        }
        return ((Blank) term).label().getBytes(UTF_8);
    }

    /** A slot holds a term's hash beside its number, so that a miss never touches the term. */
    private int slotOf(byte[] text, int form, int hash) {
        for (int slot = home(hash); ; slot = (slot + 1) & (slots.length - 1)) {
            int id = (int) slots[slot];
            if (id == 0
                    || (int) (slots[slot] >> Integer.SIZE) == hash
                            && forms[id] == form
                            && Arrays.equals(texts[id], text)) {
                return slot;
            }
        }
    }

    private int home(int hash) {
        return (int) Hashes.combine(0, hash) & (slots.length - 1);
    }

    private void rehash() {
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
