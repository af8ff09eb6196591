package org.triptych.topics.store.internal.view;

import java.util.Map;
import org.triptych.query.Prefixes;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.TopicRefs;

/** The vocabulary that the RDF view of a store adds, and the conversion of stored values to RDF terms. */
final class ViewTerms {
    static final String NAMESPACE = "urn:triptych:topics#";
    static final Iri FROM = new Iri(NAMESPACE + "from");
    static final Iri VERB = new Iri(NAMESPACE + "verb");
    static final Iri TO = new Iri(NAMESPACE + "to");
    static final Iri TIME = new Iri(NAMESPACE + "time");
    static final Iri ID = new Iri(NAMESPACE + "id");
    static final Iri SAME_AS = new Iri(Vocabulary.OWL + "sameAs");
    static final Iri INVERSE_OF = new Iri(Vocabulary.OWL + "inverseOf");
    static final Prefixes PREFIXES = new Prefixes(Map.of("", TopicRefs.BASE + "#", "tm", NAMESPACE));

    private ViewTerms() {}

    static Term value(String text, String datatype) {
        if (Psi.IRI.equals(datatype)) {
            return new Iri(TopicRefs.absolute(text));
        }
        boolean isPlain = datatype == null || datatype.equals(Vocabulary.LANG_STRING.value());
        return isPlain ? Literal.string(text, "") : Literal.typed(text, new Iri(TopicRefs.absolute(datatype)));
    }

    /** The predicate of a transaction's value. */
    static Iri field(String name) {
        return new Iri(TopicRefs.BASE + "#" + TopicRefs.escaped(name));
    }
}
