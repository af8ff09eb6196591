package org.triptych.rdf.internal.owl;

import java.util.Map;
import java.util.function.Function;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.PrefixShortener;
import org.triptych.rdf.tools.Vocabulary;

/** Formats names and literals as functional syntax and Manchester syntax both do. */
public final class NameFormatter {

    private final PrefixShortener prefixes;
    private final Function<Blank, String> labels;
    private final boolean writesStringDatatype;

    /** @param writesStringDatatype whether to write {@code ^^xsd:string}, as the OWL API did before its version 5 */
    public NameFormatter(Map<String, String> declared, Function<Blank, String> labels, boolean writesStringDatatype) {
        this.prefixes = new PrefixShortener(declared);
        this.labels = labels;
        this.writesStringDatatype = writesStringDatatype;
    }

    /** Whether a text gives its strings their datatype. */
    public static boolean writesStringDatatype(TextFile file) {
        return Bytes.indexOf(file.bytes(), "^^xsd:string", 0) < file.bytes().length;
    }

    /** These syntaxes have no escapes in an IRI. */
    public static String full(Term iri) {
        return "<" + ((Iri) iri).value() + ">";
    }

    public String term(Term term) {
        if (term instanceof Literal literal) {
            return literal(literal);
        }
        if (term instanceof Blank individual) {
            return "_:" + labels.apply(individual);
        }
        String name = prefixes.name((Iri) term);
        return name.startsWith("<") ? full(term) : name;
    }

    private String literal(Literal literal) {
        String quoted = '"' + literal.text().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        if (!literal.language().isEmpty()) {
            return quoted + "@" + literal.language();
        }
        boolean isBare = literal.datatype().equals(Vocabulary.STRING) && !writesStringDatatype;
        return isBare ? quoted : quoted + "^^" + term(literal.datatype());
    }
}
