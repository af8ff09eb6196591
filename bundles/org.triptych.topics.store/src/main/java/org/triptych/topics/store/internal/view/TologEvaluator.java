package org.triptych.topics.store.internal.view;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.ontopia.topicmaps.query.core.InvalidQueryException;
import net.ontopia.topicmaps.query.core.QueryResultIF;
import net.ontopia.topicmaps.query.impl.basic.JavaModule;
import net.ontopia.topicmaps.query.impl.basic.PredicateFactory;
import net.ontopia.topicmaps.query.impl.basic.QueryMatches;
import net.ontopia.topicmaps.query.impl.basic.QueryProcessor;
import net.ontopia.topicmaps.query.impl.basic.QueryResult;
import net.ontopia.topicmaps.query.parser.GlobalParseContext;
import net.ontopia.topicmaps.query.parser.LocalParseContext;
import net.ontopia.topicmaps.query.parser.ModuleIF;
import net.ontopia.topicmaps.query.parser.TologQuery;
import net.ontopia.utils.OntopiaRuntimeException;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;

/** One tolog query, on Ontopia's processor. */
final class TologEvaluator extends QueryProcessor {
    private static final Pattern PLACE = Pattern.compile("(?s)Lexical error at (\\d+):(-?\\d+): (.*)");
    private static final Pattern NAMED =
            Pattern.compile("(?:No object for|Unknown predicate|No such predicate:?) '?([^\\s']+)");

    private final OntopiaProxies proxies;

    TologEvaluator(OntopiaProxies proxies) {
        super(proxies.map);
        this.proxies = proxies;
        // It would read all values in order.
        getOptions().setOption("optimizer.next-previous", "false");
    }

    /** Any other import would open a URL, or load a class. */
    private LocalParseContext context() {
        return new LocalParseContext(new GlobalParseContext(
                new PredicateFactory(topicmap, topicmap.getStore().getBaseAddress()), topicmap)) {
            @Override
            public ModuleIF getModule(String uri) {
                return Optional.ofNullable(uri.startsWith(JavaModule.MODULE_PREFIX) ? null : super.getModule(uri))
                        .orElseThrow(() ->
                                new RefusedException("only Ontopia's own modules can be imported; put the rules of "
                                        + uri + " before the query"));
            }
        };
    }

    Report run(String text, Results results) throws IOException {
        List<Report.Step> plan = new ArrayList<>();
        QueryResultIF rows;
        try {
            TologQuery query = parseQuery(text, context());
            rows = new QueryResult(matches(query, plan), query.getLimit(), query.getOffset());
        } catch (InvalidQueryException | OntopiaRuntimeException | IllegalArgumentException e) {
            proxies.shelf.reader.progress().checkCancelled();
            throw new InputException(placed(String.valueOf(e.getMessage()), text));
        } catch (StackOverflowError e) {
            throw new InputException(Source.QUERY, "it is nested too deeply, or a rule calls itself without end");
        }
        results.columns(List.of(rows.getColumnNames()));
        for (boolean isWanted = true; isWanted && rows.next(); ) {
            isWanted = results.row(Stream.of(rows.getValues()).map(this::term).toList());
        }
        return new Report(plan);
    }

    /** A clause at a time, to tell the reads of each. */
    private QueryMatches matches(TologQuery query, List<Report.Step> plan) throws InvalidQueryException {
        net.ontopia.topicmaps.query.impl.utils.QueryAnalyzer.verifyParameters(query, null);
        QueryMatches matches = createInitialMatches(query, null);
        for (Object clause : query.getClauses()) {
            long before = proxies.shelf.reader.reads();
            matches = matches.isEmpty() ? matches : satisfy(List.of(clause), matches);
            plan.add(new Report.Step(
                    TologQuery.toString(List.of(clause)).replaceAll("\\s+", " ").strip(),
                    -1,
                    proxies.shelf.reader.reads() - before,
                    -1,
                    matches.last + 1L));
        }
        matches = count(query, reduce(query, matches));
        sort(query, matches);
        return matches;
    }

    private static Problem placed(String message, String text) {
        Matcher place = PLACE.matcher(message);
        Matcher named = NAMED.matcher(message);
        if (place.matches()) {
            return new Problem(
                    Source.QUERY,
                    Integer.parseInt(place.group(1)),
                    Math.max(0, Integer.parseInt(place.group(2))),
                    place.group(3).matches("(?s).*(null'?|found ''|unexpected token: )")
                            ? "the query ends early; it needs a ? at its end"
                            : place.group(3));
        }
        return named.find()
                ? Source.faultAt(named.group(1), text, "nothing here has the id " + named.group(1))
                : new Problem(Source.QUERY, 0, 0, message.replaceFirst("^([\\w.]+Exception: )+", ""));
    }

    /** A name or an occurrence comes as its value, and an association as its type with its players. */
    private Term term(Object value) {
        Object key = proxies.keyOf(value);
        if (key instanceof OntopiaProxies.Item item) {
            StoredStatement statement = item.said();
            return statement.kind() == StoredStatement.Kind.MAP
                    ? new Iri(TopicRefs.BASE)
                    : statement.kind() == StoredStatement.Kind.ROLE
                                    || statement.kind() == StoredStatement.Kind.ASSOCIATION
                            ? Literal.string(spelled(statement), "")
                            : ViewTerms.value(statement.value(), statement.datatype());
        }
        return key instanceof String ref
                ? TopicRefs.iri(ref)
                : value == null
                        ? null
                        : ViewTerms.value(
                                value.toString(),
                                value instanceof Integer
                                        ? Psi.XSD + "integer"
                                        : value instanceof Number ? Psi.XSD + "float" : null);
    }

    private static String spelled(StoredStatement statement) {
        return statement.kind() == StoredStatement.Kind.ROLE
                ? TopicRefs.written(statement.value()) + " : " + TopicRefs.written(statement.type())
                : statement.parts().stream()
                        .map(TologEvaluator::spelled)
                        .collect(Collectors.joining(", ", TopicRefs.written(statement.type()) + "(", ")"));
    }
}
