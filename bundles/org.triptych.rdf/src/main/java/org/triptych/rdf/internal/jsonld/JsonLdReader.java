package org.triptych.rdf.internal.jsonld;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import no.hasmac.jsonld.JsonLd;
import no.hasmac.jsonld.JsonLdError;
import no.hasmac.jsonld.JsonLdErrorCode;
import no.hasmac.jsonld.JsonLdOptions;
import no.hasmac.jsonld.document.Document;
import no.hasmac.jsonld.document.JsonDocument;
import no.hasmac.rdf.RdfConsumer;
import no.hasmac.rdf.RdfValueFactory;
import org.glassfish.json.JsonProviderImpl;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.Blanks;
import org.triptych.rdf.internal.Brackets;
import org.triptych.rdf.internal.Excerpt;
import org.triptych.rdf.tools.Iris;

/** JSON-LD 1.1. A context that the document only names is looked for beside it, under the name's last segment. */
public final class JsonLdReader {

    /** Held, since logging keeps only weak references. The processor would print its doubts to the terminal. */
    private static final java.util.logging.Logger PROCESSOR_LOG = java.util.logging.Logger.getLogger("no.hasmac");

    static {
        PROCESSOR_LOG.setLevel(java.util.logging.Level.OFF);
    }

    private final TextFile file;
    private final String base;
    private final StatementSink sink;
    private final Progress progress;
    private InputException contextFailure;
    private int statements;

    public JsonLdReader(TextFile file, String base, StatementSink sink, Progress progress) {
        this.file = file;
        this.base = base;
        this.sink = sink;
        this.progress = progress;
    }

    public void read() throws InputException {
        JsonStructure json = parseJson(file);
        JsonLdOptions options = new JsonLdOptions((address, ignored) -> loadContext(address));
        // With validation on, statements with a malformed IRI would be dropped in silence.
        options.setUriValidation(false);
        options.setProduceGeneralizedRdf(false);
        // The JSON provider is looked up through the thread's class loader.
        ClassLoader callers = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(JsonProviderImpl.class.getClassLoader());
        try {
            options.setBase(URI.create(base));
            JsonLd.toRdf(JsonDocument.of(json)).options(options).get(new Forwarder(), new Terms());
        } catch (CancellationException e) {
            throw e;
        } catch (JsonLdError | RuntimeException e) {
            throw contextFailure != null
                    ? contextFailure
                    : new InputException(file.name(), "invalid JSON-LD: " + Excerpt.of(String.valueOf(e.getMessage())));
        } finally {
            Thread.currentThread().setContextClassLoader(callers);
        }
        if (statements == 0 && !(json instanceof List<?> items && items.isEmpty())) {
            if (Bytes.indexOf(file.bytes(), "\"@", 0) == file.bytes().length) {
                throw file.errorAt(0, "this is JSON, but not JSON-LD: it has no @context");
            }
            sink.warning(new Problem(file.name(), 0, 0, "the file holds no statements"));
        }
        reportPrefixes(json instanceof JsonObject object ? object.get("@context") : null);
        progress.advance(file.bytes().length);
    }

    private static JsonStructure parseJson(TextFile text) throws InputException {
        Brackets.checkNesting(text, false);
        String content = text.text(0, text.bytes().length);
        try (JsonParser parser = new JsonProviderImpl().createParser(new StringReader(content))) {
            parser.next();
            if (!(parser.getValue() instanceof JsonStructure structure) || parser.hasNext()) {
                throw new InputException(text.name(), "expected one JSON object or array");
            }
            return structure;
        } catch (JsonException | NoSuchElementException e) {
            String said = String.valueOf(e.getMessage());
            if (said.contains("EOF") || said.contains("char -1") || !(e instanceof JsonParsingException parsing)) {
                throw text.errorAt(
                        text.bytes().length, "the file ends early, before its JSON is closed: it may be truncated");
            }
            // The parser stands at the last character of the offending token, or just past it.
            int offset = (int)
                    Math.max(0, Math.min(content.length(), parsing.getLocation().getStreamOffset()));
            throw text.errorAt(
                    content.substring(0, offset).getBytes(UTF_8).length,
                    "malformed JSON: " + Excerpt.of(said.replaceAll(" at \\(line no=[^)]*\\)", "")));
        }
    }

    private Document loadContext(URI address) throws JsonLdError {
        String whole = address.toString().replaceAll("[?#].*|/+$", "");
        String name = whole.substring(whole.lastIndexOf('/') + 1).replaceAll("[^\\p{L}\\p{N}._-]", "_");
        String saveAs = name.matches(".*\\.json(ld)?") ? name : name + ".jsonld";
        try {
            Path sibling = file.path().stream()
                    .flatMap(path -> Stream.of(path.resolveSibling(name), path.resolveSibling(saveAs)))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> file.errorAt(
                            Bytes.indexOf(file.bytes(), "\"@context\"", 0),
                            "the context " + Excerpt.of(address.toString())
                                    + " is not fetched: save it beside this file as " + saveAs));
            Document context = JsonDocument.of(parseJson(TextFile.read(sibling)));
            context.setDocumentUrl(address);
            return context;
        } catch (InputException e) {
            contextFailure = e;
            throw new JsonLdError(JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED, e);
        }
    }

    private void reportPrefixes(JsonValue context) {
        if (context instanceof JsonObject terms) {
            terms.forEach((term, value) -> {
                if (value instanceof JsonString iri
                        && !term.startsWith("@")
                        && iri.getString().matches(".*[#/_]")) {
                    sink.prefix(term, iri.getString());
                }
            });
        } else if (context instanceof jakarta.json.JsonArray contexts) {
            contexts.forEach(this::reportPrefixes);
        }
    }

    private final class Forwarder implements RdfConsumer<Statement, Statement> {

        @Override
        public void handleTriple(Statement statement) {
            progress.checkCancelled();
            if (statement.toString().codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
                throw new IllegalArgumentException("an escape is half of a surrogate pair, not a character");
            }
            statements++;
            sink.statement(statement);
        }

        @Override
        public void handleQuad(Statement statement) {
            handleTriple(statement);
        }
    }

    private final class Terms implements RdfValueFactory<Statement, Statement, Iri, Blank, Term, Literal, Term> {

        private final Set<String> checked = new HashSet<>();

        @Override
        public Statement createTriple(Term subject, Iri predicate, Term object) {
            return createQuad(subject, predicate, object, null);
        }

        @Override
        public Statement createQuad(Term subject, Iri predicate, Term object, Term graph) {
            return new Statement(subject, predicate, object, graph, 0);
        }

        @Override
        public Statement createQuad(Statement triple, Term graph) {
            return createQuad(triple.subject(), triple.predicate(), triple.object(), graph);
        }

        @Override
        public Iri createIRI(String iri) {
            String warning = checked.add(iri) ? Iris.warningAbout(iri) : null;
            if (warning != null) {
                int at = Bytes.indexOf(file.bytes(), iri, 0);
                sink.warning(new Problem(file.name(), at < file.bytes().length ? file.lineAt(at) : 0, 0, warning));
            }
            return new Iri(iri);
        }

        @Override
        public Blank createBlankNode(String label) {
            return Blanks.labelled(label.startsWith("_:") ? label.substring(2) : label);
        }

        @Override
        public Literal createTypedLiteral(String text, String datatype) {
            return Literal.typed(text, new Iri(datatype));
        }

        @Override
        public Literal createString(String text) {
            return Literal.string(text, "");
        }

        @Override
        public Literal createLangString(String text, String language) {
            return Literal.string(text, language);
        }
    }
}
