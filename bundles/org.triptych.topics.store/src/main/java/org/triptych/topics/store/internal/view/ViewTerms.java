package org.triptych.topics.store.internal.view;

import java.util.Map;
import org.triptych.query.Prefixes;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.TopicRefs;

/** The view's own vocabulary, and stored values as RDF terms. */
final class ViewTerms {
    static final String OWN = "urn:triptych:topics#";
    static final Iri FROM = new Iri(OWN + "from");
    static final Iri VERB = new Iri(OWN + "verb");
    static final Iri TO = new Iri(OWN + "to");
    static final Iri TIME = new Iri(OWN + "time");
    static final Iri ID = new Iri(OWN + "id");
    static final Iri SAME_AS = new Iri(Vocabulary.OWL + "sameAs");
    static final Iri INVERSE_OF = new Iri(Vocabulary.OWL + "inverseOf");
    static final Prefixes PREFIXES = new Prefixes(Map.of("", TopicRefs.BASE + "#", "tm", OWN));

    private ViewTerms() {}

    static Term value(String text, String datatype) {
        return Psi.IRI.equals(datatype)
                ? new Iri(TopicRefs.absolute(text))
                : datatype == null || datatype.equals(Vocabulary.LANG_STRING.value())
                        ? Literal.string(text, "")
                        : Literal.typed(text, new Iri(TopicRefs.absolute(datatype)));
    }

    /** The predicate of a transaction's value. */
    static Iri field(String name) {
        return new Iri(TopicRefs.BASE + "#" + TopicRefs.escaped(name));
    }
}
