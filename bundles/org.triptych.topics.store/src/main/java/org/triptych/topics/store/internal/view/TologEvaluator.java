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
import net.ontopia.topicmaps.query.impl.utils.QueryAnalyzer;
import net.ontopia.topicmaps.query.parser.GlobalParseContext;
import net.ontopia.topicmaps.query.parser.LocalParseContext;
import net.ontopia.topicmaps.query.parser.ModuleIF;
import net.ontopia.topicmaps.query.parser.TologQuery;
import net.ontopia.utils.OntopiaRuntimeException;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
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

/** Runs one tolog query with Ontopia's processor, and records the reads of each clause for the query's plan. */
final class TologEvaluator extends QueryProcessor {
    private static final Pattern SYNTAX_ERROR = Pattern.compile("(?s)Lexical error at (\\d+):(-?\\d+): (.*)");
    private static final Pattern UNKNOWN_NAME =
            Pattern.compile("(?:No object for|Unknown predicate|No such predicate:?) '?([^\\s']+)");

    private final OntopiaProxies proxies;

    TologEvaluator(OntopiaProxies proxies) {
        super(proxies.map);
        this.proxies = proxies;
        // This optimisation would read all values in order, for which the store has no index.
        getOptions().setOption("optimizer.next-previous", "false");
    }

    /** Allows only Ontopia's built-in modules to be imported. Any other import would open a URL, or load a class. */
    private LocalParseContext context() {
        return new LocalParseContext(new GlobalParseContext(
                new PredicateFactory(topicmap, topicmap.getStore().getBaseAddress()), topicmap)) {
            @Override
            public ModuleIF getModule(String uri) {
                return Optional.ofNullable(uri.startsWith(JavaModule.MODULE_PREFIX) ? null : super.getModule(uri))
                        .orElseThrow(() -> new RefusedException(
                                FailureReason.UNSUPPORTED,
                                "only Ontopia's own modules can be imported; put the rules of " + uri
                                        + " before the query"));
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
            proxies.reader.rows.progress().checkCancelled();
            FailureReason reason = e instanceof Failure refusal ? refusal.failureReason() : FailureReason.MALFORMED;
            throw new InputException(reason, toProblem(String.valueOf(e.getMessage()), text));
        } catch (StackOverflowError e) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    Source.QUERY,
                    "it is nested too deeply, or a rule calls itself without end");
        }
        results.columns(List.of(rows.getColumnNames()));
        boolean wantsMore = true;
        while (wantsMore && rows.next()) {
            wantsMore = results.row(Stream.of(rows.getValues()).map(this::term).toList());
        }
        return new Report(plan);
    }

    /** Evaluates one clause at a time, so that the reads of each can be counted. */
    private QueryMatches matches(TologQuery query, List<Report.Step> plan) throws InvalidQueryException {
        QueryAnalyzer.verifyParameters(query, null);
        QueryMatches matches = createInitialMatches(query, null);
        for (Object clause : query.getClauses()) {
            long before = proxies.reader.rows.reads();
            matches = matches.isEmpty() ? matches : satisfy(List.of(clause), matches);
            plan.add(new Report.Step(
                    TologQuery.toString(List.of(clause)).replaceAll("\\s+", " ").strip(),
                    -1,
                    proxies.reader.rows.reads() - before,
                    -1,
                    matches.last + 1L));
        }
        matches = count(query, reduce(query, matches));
        sort(query, matches);
        return matches;
    }

    /**
     * Rewords a message of Ontopia's, whose exceptions give the position and the unknown name only as text. A message
     * of any other form is passed on without a position.
     */
    private static Problem toProblem(String message, String text) {
        Matcher place = SYNTAX_ERROR.matcher(message);
        Matcher named = UNKNOWN_NAME.matcher(message);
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

    /** A name or an occurrence is returned as its value, and an association as a text with its type and its players. */
    private Term term(Object value) {
        if (value == null) {
            return null;
        }
        Object key = proxies.keyOf(value);
        if (key instanceof String ref) {
            return TopicRefs.iri(ref);
        }
        if (key instanceof OntopiaProxies.Item item) {
            StoredStatement statement = item.statement();
            return switch (statement.kind()) {
                case MAP -> new Iri(TopicRefs.BASE);
                case ROLE, ASSOCIATION -> Literal.string(asText(statement), "");
                case NAME, VARIANT, OCCURRENCE -> ViewTerms.value(statement.value(), statement.datatype());
            };
        }
        if (value instanceof Integer) {
            return ViewTerms.value(value.toString(), Psi.XSD + "integer");
        }
        return ViewTerms.value(value.toString(), value instanceof Number ? Psi.XSD + "float" : null);
    }

    private static String asText(StoredStatement statement) {
        return statement.kind() == StoredStatement.Kind.ROLE
                ? TopicRefs.toUserId(statement.value()) + " : " + TopicRefs.toUserId(statement.type())
                : statement.parts().stream()
                        .map(TologEvaluator::asText)
                        .collect(Collectors.joining(", ", TopicRefs.toUserId(statement.type()) + "(", ")"));
    }
}
