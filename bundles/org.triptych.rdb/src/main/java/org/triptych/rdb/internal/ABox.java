package org.triptych.rdb.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.triptych.core.Progress;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdb.Database;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The assertions that a database's rows stand for. It does the work of {@link Individuals}. */
public record ABox(Ontology ontology, KeysMapping mapping, AxiomRules definitions, ReadOnlyConnection connection) {

    public Database.Page<Term> lookUp(
            Entity.Sort sort, Term subject, Iri property, Term object, long from, int most, Progress progress)
            throws IOException {
        List<Term> given = Arrays.asList(subject, sort == Entity.Sort.CLASS ? Vocabulary.TYPE : property, object);
        List<PatternTerm> pattern = IntStream.range(0, 3)
                .mapToObj(place -> given.get(place) == null
                        ? PatternTerm.named(Results.STATEMENT.get(place))
                        : PatternTerm.of(given.get(place)))
                .toList();
        List<String> variables = pattern.stream()
                .map(PatternTerm::variable)
                .filter(Objects::nonNull)
                .toList();
        boolean hasPredicate = given.get(1) != null;
        Unfolding unfolding = new Unfolding(mapping, definitions, progress)
                .only(predicate -> hasPredicate || asserts(predicate, sort));
        List<JoinBranch> branches = unfolding.of(List.of(pattern)).stream()
                .filter(branch -> hasPredicate || asserts(branch.constant("predicate"), sort))
                .toList();
        return connection.read(
                transaction -> {
                    SqlQuery query =
                            new SqlQuery(transaction, branches, variables, PatternHints.ALL).page(from, most + 1L);
                    List<List<Term>> rows = new ArrayList<>();
                    for (Term[] found : query.rows()) {
                        Term[] row = given.toArray(new Term[0]);
                        for (int place = 0, next = 0; place < row.length; place++) {
                            row[place] = row[place] != null ? row[place] : found[next++];
                        }
                        rows.add(Arrays.asList(row));
                    }
                    return TablePages.page(Results.STATEMENT, rows, most, query.describe());
                },
                progress);
    }

    /** Whether statements with this predicate are assertions of that sort. A null sort takes all. */
    private boolean asserts(Term predicate, Entity.Sort sort) {
        if (sort == null) {
            return true;
        }
        if (sort == Entity.Sort.CLASS) {
            return predicate.equals(Vocabulary.TYPE);
        }
        Entity entity = ontology.entity(predicate);
        return entity != null && entity.sort() == sort;
    }

    public Database.Page<Term> related(Iri row, boolean outwards, int most, Progress progress) throws IOException {
        List<JoinBranch> branches = mapping.related(row, outwards);
        List<String> variables = List.of("by", "other");
        return connection.read(
                transaction -> {
                    SqlQuery query =
                            new SqlQuery(transaction, branches, variables, PatternHints.ALL).page(0, most + 1L);
                    List<List<Term>> rows =
                            query.rows().transform(Arrays::asList).toList();
                    return TablePages.page(variables, rows, most, query.describe());
                },
                progress);
    }

    public List<String> dump(Syntax syntax, Writer out, Progress progress) throws IOException {
        StatementStream stream = new StatementStream(
                syntax, out, ontology.statements(progress), ontology.model().namespace());
        return connection.read(transaction -> new KeysDump(transaction, mapping, stream).run(), progress);
    }

    public List<String> dumpDirect(Syntax syntax, Writer out, Progress progress) throws IOException {
        StatementStream stream = new StatementStream(syntax, out, List.of(), null);
        String base = ontology.model().base();
        return connection.read(
                transaction -> new DirectDump(transaction, mapping.families.tables, base, stream).run(), progress);
    }

    public Source source() {
        return new DatabaseSource(this);
    }
}
