package org.triptych.diff.internal.disk;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Writes terms as bytes that are equal exactly if the terms are, except that all blank nodes look alike.
 *
 * <p>Both documents share one codec, which numbers the first namespaces that it meets. A namespace has its number from
 * its first use or never, so a term is always written in the same way.
 */
public final class TermCodec {

    private static final int DEFAULT_GRAPH = 0;
    private static final int BLANK = 1;
    private static final int STRING = 2;
    private static final int LITERAL = 3;
    private static final int TRIPLE = 4;
    private static final int WHOLE_IRI = 5;
    private static final int FIRST_NAMESPACE = 6;
    private static final int MOST_NAMESPACES = 4096;
    private static final int LONGEST_NAMESPACE = 200;

    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    private final String[] namespaces = new String[MOST_NAMESPACES];
    private volatile int count;

    /** @param term null for the default graph */
    void write(Term term, GrowingBytes out, Consumer<Blank> blanks) {
        if (term instanceof Iri iri) {
            write(iri.value(), out);
        } else if (term instanceof Blank blank) {
            out.putNumber(BLANK);
            blanks.accept(blank);
        } else if (term instanceof Literal literal) {
            write(literal, out);
        } else if (term instanceof TripleTerm triple) {
            out.putNumber(TRIPLE);
            write(triple.subject(), out, blanks);
            write(triple.predicate(), out, blanks);
            write(triple.object(), out, blanks);
        } else {
            out.putNumber(DEFAULT_GRAPH);
        }
    }

    private void write(Literal literal, GrowingBytes out) {
        boolean plain = literal.language().isEmpty() && literal.datatype().equals(Vocabulary.STRING);
        out.putNumber(plain ? STRING : LITERAL);
        out.putText(literal.text());
        if (!plain) {
            write(literal.datatype().value(), out);
            out.putText(literal.language());
        }
    }

    private void write(String iri, GrowingBytes out) {
        int split = iri.length();
        while (split > 0 && iri.charAt(split - 1) != '/' && iri.charAt(split - 1) != '#') {
            split--;
        }
        Integer number = split > LONGEST_NAMESPACE ? null : numberOf(iri.substring(0, split));
        out.putNumber(number == null ? WHOLE_IRI : FIRST_NAMESPACE + number);
        out.putText(number == null ? iri : iri.substring(split));
    }

    private Integer numberOf(String namespace) {
        // Asked first, so that a namespace which another thread adds as the very last one is not missed.
        boolean full = count == MOST_NAMESPACES;
        Integer number = numbers.get(namespace);
        return number != null || full ? number : add(namespace);
    }

    private synchronized Integer add(String namespace) {
        if (count < MOST_NAMESPACES && !numbers.containsKey(namespace)) {
            namespaces[count] = namespace;
            numbers.put(namespace, count);
            count++;
        }
        return numbers.get(namespace);
    }

    Term read(ByteBuffer in, Supplier<Blank> blanks) {
        int kind = GrowingBytes.getNumber(in);
        return switch (kind) {
            case DEFAULT_GRAPH -> null;
            case BLANK -> blanks.get();
            case STRING -> Literal.string(GrowingBytes.getText(in), "");
            case LITERAL -> new Literal(GrowingBytes.getText(in), (Iri) read(in, blanks), GrowingBytes.getText(in));
            case TRIPLE -> new TripleTerm(read(in, blanks), (Iri) read(in, blanks), read(in, blanks));
            case WHOLE_IRI -> new Iri(GrowingBytes.getText(in));
            default -> new Iri(namespaces[kind - FIRST_NAMESPACE].concat(GrowingBytes.getText(in)));
        };
    }
}
