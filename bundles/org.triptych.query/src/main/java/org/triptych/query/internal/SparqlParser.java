package org.triptych.query.internal;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.lang.SyntaxVarScope;
import org.apache.jena.sparql.lang.sparql_11.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.ParseException;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.apache.jena.sparql.lang.sparql_11.TokenMgrError;
import org.apache.jena.sparql.modify.UpdateRequestSink;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.query.Prefixes;
import org.triptych.query.Source;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Iris;

/** Jena's parser for SPARQL 1.1, with the source's prefixes, with IRIs resolved as our readers do it, and with faults in plain words. */
public final class SparqlParser extends SPARQLParser11 {
    private static final String XPATH_FUNCTIONS = "http://www.w3.org/2005/xpath-functions#";
    private static final int MOST_EXPECTED = 6;
    /** Jena repeats the place in its messages, and ours have it in front. */
    private static final Pattern PLACE = Pattern.compile("^.*?[Ll]ine:? \\d+,? col(umn|:) \\d+[:.\\]]? *");

    private static final Set<String> UPDATES =
            Set.of("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "WITH", "COPY", "MOVE", "ADD");

    /** One of the grammar's rules, with what follows it. */
    private interface Parsing {
        void run() throws ParseException;
    }

    private final JavaCharStream characters;
    private final Prefixes prefixes;

    private SparqlParser(String text, Prefixes prefixes) {
        this(new JavaCharStream(new StringReader(text)), prefixes);
    }

    private SparqlParser(JavaCharStream characters, Prefixes prefixes) {
        super(new SPARQLParser11TokenManager(characters));
        this.characters = characters;
        this.prefixes = prefixes;
    }

    /** @throws InputException with the place of a fault */
    public static Query parse(String text, Prefixes prefixes) throws InputException {
        Query query = new Query();
        query.setSyntax(Syntax.syntaxSPARQL_11);
        query.setStrict(true);
        query.setBaseURI(RdfDocument.DEFAULT_BASE);
        SparqlParser parser = new SparqlParser(text, prefixes);
        parser.setQuery(query);
        parser.reportingFaults(() -> {
            parser.QueryUnit();
            SyntaxVarScope.check(query);
            query.resetResultVars();
        });
        return query;
    }

    /** @throws InputException with the place of a fault */
    public static List<Update> parseUpdate(String text, String base, Prefixes prefixes) throws InputException {
        UpdateRequest request = new UpdateRequest();
        SparqlParser parser = new SparqlParser(text, prefixes);
        parser.setUpdate(request, new UpdateRequestSink(request));
        parser.reportingFaults(() -> {
            request.setBaseURI(base);
            parser.UpdateUnit();
        });
        return request.getOperations();
    }

    private void reportingFaults(Parsing parsing) throws InputException {
        try {
            parsing.run();
        } catch (ParseException e) {
            throw new InputException(unexpected(e));
        } catch (JenaException e) {
            throw new InputException(problemOf(e));
        } catch (Error e) {
            // A broken backslash-u escape comes as a bare Error.
            if (!(e instanceof TokenMgrError) && e.getClass() != Error.class) {
                throw e;
            }
            throw new InputException(new Problem(
                    Source.QUERY,
                    characters.getEndLine(),
                    characters.getEndColumn(),
                    "this word or character is not valid here"));
        }
    }

    /** Jena would tidy an absolute IRI too, which then no longer matches the data. */
    @Override
    protected String resolveIRI(String iri, int line, int column) {
        return Iris.resolve(getPrologue().getBaseURI(), iri);
    }

    @Override
    protected String resolvePName(String name, int line, int column) {
        String prefix = name.substring(0, name.indexOf(':'));
        if (getPrologue().getPrefix(prefix) == null) {
            String namespace = prefixes.namespaces().getOrDefault(prefix, prefix.equals("fn") ? XPATH_FUNCTIONS : null);
            if (namespace == null) {
                throw new QueryParseException("'" + name + "' uses an undefined prefix", line, column);
            }
            getPrologue().setPrefix(prefix, namespace);
        }
        return super.resolvePName(name, line, column);
    }

    private static Problem problemOf(Exception failure) {
        String firstLine =
                Objects.toString(failure.getMessage(), "").lines().findFirst().orElse("this is not valid");
        String cause = PLACE.matcher(firstLine).replaceFirst("");
        if (failure instanceof QueryParseException placed && placed.getLine() > 0) {
            return new Problem(Source.QUERY, placed.getLine(), Math.max(0, placed.getColumn()), cause);
        }
        return new Problem(Source.QUERY, 0, 0, cause);
    }

    private static Problem unexpected(ParseException failure) {
        if (failure.currentToken == null) {
            return problemOf(failure);
        }
        Token found = failure.currentToken.next;
        String word = found.image.split("\\s", 2)[0].toUpperCase(Locale.ROOT);
        String cause = found.kind == EOF ? "the query ends early" : "'" + found.image + "' cannot stand here";
        List<String> expected = Stream.of(failure.expectedTokenSequences)
                .map(sequence -> failure.tokenImage[sequence[0]])
                .distinct()
                .toList();
        if (UPDATES.contains(word)) {
            cause = "this is an update, and only queries are run here";
        } else if (expected.size() <= MOST_EXPECTED) {
            cause += "; expected " + String.join(" or ", expected);
        }
        return new Problem(Source.QUERY, Math.max(1, found.beginLine), Math.max(1, found.beginColumn), cause);
    }
}
