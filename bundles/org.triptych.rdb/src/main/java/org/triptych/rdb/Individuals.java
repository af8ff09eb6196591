package org.triptych.rdb;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.triptych.core.Progress;
import org.triptych.query.PatternHints;
import org.triptych.query.PatternTerm;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The ABox, which stays in the database. Each lookup is one SQL statement. */
public record Individuals(Ontology ontology, Database database) {
    public static final Iri THING = new Iri(Vocabulary.OWL + "Thing");

    /**
     * The twelve lookups, and any other of their form.
     *
     * @param sort of the assertions; null for all
     * @param subject null for any, and so are the property and the object. For a class assertion, the property is ignored.
     * @return rows of a subject, a property and an object
     */
    public Database.Page<Term> lookUp(
            Entity.Sort sort, Term subject, Iri property, Term object, long from, int most, Progress progress)
            throws IOException {
        List<Term> given = Arrays.asList(subject, sort == Entity.Sort.CLASS ? Vocabulary.TYPE : property, object);
        List<PatternTerm> pattern = IntStream.range(0, 3)
                .mapToObj(place -> given.get(place) == null
                        ? PatternTerm.named(Results.STATEMENT.get(place))
                        : PatternTerm.of(given.get(place)))
                .toList();
        List<String> asked = pattern.stream()
                .map(PatternTerm::variable)
                .filter(Objects::nonNull)
                .toList();
        Predicate<Term> isWanted = predicate -> sort == null
                || (sort == Entity.Sort.CLASS
                        ? predicate.equals(Vocabulary.TYPE)
                        : Optional.ofNullable(ontology.entity(predicate))
                                .filter(entity -> entity.sort() == sort)
                                .isPresent());
        List<JoinBranch> branches = new Unfolding(ontology.mapping, ontology.definitions, progress)
                .only(predicate -> given.get(1) != null || isWanted.test(predicate)).of(List.of(pattern)).stream()
                        .filter(branch -> given.get(1) != null || isWanted.test(branch.constant("predicate")))
                        .toList();
        return database.read(
                session -> {
                    SqlQuery query = new SqlQuery(session, branches, asked, PatternHints.ALL).page(from, most + 1L);
                    List<List<Term>> rows = new ArrayList<>();
                    for (Term[] found : query.rows()) {
                        Term[] row = given.toArray(new Term[0]);
                        for (int place = 0, next = 0; place < row.length; place++) {
                            row[place] = row[place] != null ? row[place] : found[next++];
                        }
                        rows.add(Arrays.asList(row));
                    }
                    return new Database.Page<>(
                            Results.STATEMENT,
                            rows.subList(0, Math.min(most, rows.size())),
                            rows.size() > most,
                            query.shown());
                },
                progress);
    }

    /** The rows that a row's foreign keys lead to, or those whose foreign keys lead to it: each as the referring property and the other row. */
    public Database.Page<Term> related(Iri row, boolean outwards, int most, Progress progress) throws IOException {
        List<JoinBranch> branches = ontology.mapping.related(row, outwards);
        return database.read(
                session -> {
                    SqlQuery query = new SqlQuery(session, branches, List.of("by", "other"), PatternHints.ALL)
                            .page(0, most + 1L);
                    List<List<Term>> rows =
                            query.rows().transform(Arrays::asList).toList();
                    return new Database.Page<>(
                            List.of("by", "other"),
                            rows.subList(0, Math.min(most, rows.size())),
                            rows.size() > most,
                            query.shown());
                },
                progress);
    }

    /** The TBox and all that the rows assert, streaming. Gives the warnings about values. */
    public List<String> dump(Syntax syntax, Writer out, Progress progress) throws IOException {
        StatementStream stream = new StatementStream(
                syntax, out, ontology.statements(progress), ontology.model().namespace());
        return database.read(session -> new KeysDump(session, ontology.mapping, stream).run(), progress);
    }

    /** By the W3C's Direct Mapping, which has no TBox. */
    public List<String> dumpDirect(Syntax syntax, Writer out, Progress progress) throws IOException {
        StatementStream stream = new StatementStream(syntax, out, List.of(), null);
        return database.read(
                session -> new DirectDump(
                                session,
                                ontology.mapping.families.tables,
                                ontology.model().base(),
                                stream)
                        .run(),
                progress);
    }

    /** Closing it closes the database. */
    public Source source() {
        return new DatabaseSource(this);
    }
}
