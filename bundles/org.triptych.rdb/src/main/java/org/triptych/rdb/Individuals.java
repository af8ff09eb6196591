package org.triptych.rdb;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.triptych.core.Progress;
import org.triptych.query.Source;
import org.triptych.rdb.internal.ABox;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The ABox, which stays in the database. Each lookup is one SQL statement. */
public record Individuals(Ontology ontology, Database database) {
    public static final Iri THING = new Iri(Vocabulary.OWL + "Thing");

    /**
     * Finds the assertions that match a pattern, a page at a time.
     *
     * @param sort that of the assertions; null for all
     * @param subject null for any, and so are the property and the object. For a class assertion, the property is
     *     ignored.
     * @return rows of a subject, a property and an object
     */
    public Database.Page<Term> lookUp(
            Entity.Sort sort, Term subject, Iri property, Term object, long from, int most, Progress progress)
            throws IOException {
        return assertions().lookUp(sort, subject, property, object, from, most, progress);
    }

    /**
     * The rows that a row's foreign keys lead to, or those whose foreign keys lead to it. Each comes as the referring
     * property and the other row.
     */
    public Database.Page<Term> related(Iri row, boolean outwards, int most, Progress progress) throws IOException {
        return assertions().related(row, outwards, most, progress);
    }

    /**
     * Writes the TBox and all that the rows assert, without holding the rows in memory. Returns the warnings about
     * values.
     */
    public List<String> dump(Syntax syntax, Writer out, Progress progress) throws IOException {
        return assertions().dump(syntax, out, progress);
    }

    /** Writes the rows by the W3C's Direct Mapping, which has no TBox. Returns the warnings about values. */
    public List<String> dumpDirect(Syntax syntax, Writer out, Progress progress) throws IOException {
        return assertions().dumpDirect(syntax, out, progress);
    }

    /** A source for SPARQL. Closing it closes the database. */
    public Source source() {
        return assertions().source();
    }

    private ABox assertions() {
        return new ABox(ontology, ontology.mapping, ontology.definitions, database.connection());
    }
}
