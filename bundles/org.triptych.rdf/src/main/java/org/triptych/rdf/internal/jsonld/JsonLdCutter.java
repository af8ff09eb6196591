package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.IntList;
import org.triptych.core.tools.Json;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Cuts JSON-LD into the members of its top-level graph or array, each with the comma after it.
 *
 * <p>A scan of a member's keys finds its subjects and labels. If a key is anything but a plain property, an identifier
 * or a part of a value, the member is expanded in full instead, which is slower and just as exact.
 */
final class JsonLdCutter implements Cutter {

    /** What a key means to the scan. */
    private enum Role {
        ID,
        LANGUAGE,
        PLAIN,
        UNUSUAL
    }

    private static final Set<String> PLAIN_KEYWORDS = Set.of("@type", "@value", "@list", "@set", "@graph");

    /** With more terms than this, a search for those that differ could cost more than parsing. */
    private static final int MAX_ABBREVIATIONS = 200;

    private final RdfDocument document;
    private final TextFile file;
    private final byte[] bytes;
    private final ContextLoader loader;

    /** What the text around the members says. */
    private final DocumentContent header = new DocumentContent();

    private final Spans spans = new Spans();
    private final List<Expanded.Skipped> members = new ArrayList<>();
    private final Map<String, Role> roles = new HashMap<>();
    private final Map<String, String> abbreviations = new HashMap<>();
    private final ActiveContext context;
    private final String setting;
    private Term graph;

    /** What the scan or the reading of the current member has found. */
    private final IntList subjects = new IntList();

    private final TreeMap<Integer, Integer> labels = new TreeMap<>();
    private boolean isCertain = true;

    /** Null until it is asked for. */
    private Boolean hidesAnyName;

    JsonLdCutter(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        this.document = document;
        file = document.text();
        bytes = file.bytes();
        loader = new ContextLoader(document, file, progress);
        JsonLdReader.Observer listing = new JsonLdReader.Observer() {
            @Override
            public boolean wants(Expanded.Skipped member, Term name) {
                members.add(member);
                graph = name;
                return false;
            }
        };
        new JsonLdReader(document.base(), loader, header, listing, progress)
                .read(JsonParser.outline(file, header::warning));
        UncertainScanException.unless(header.statements().isEmpty() && !members.isEmpty() && !(graph instanceof Blank));
        JsonValue array = members.get(0).json().parent;
        UncertainScanException.unless(array.children.size() == members.size()
                && members.stream().allMatch(member -> member.json().parent == array)
                && Bytes.indexOf(bytes, "\"@", 0) < bytes.length);
        context = members.get(0).context();
        UncertainScanException.unless(context.previous == null);
        cut(progress);
        setting = describeContext();
    }

    /**
     * Fills in the abbreviations, and returns the setting. Usually each term is an abbreviation, both as a whole string
     * and as a prefix. If a term can affect text that does not mention it, or there are very many terms, the whole
     * context goes into the setting instead.
     */
    private String describeContext() {
        Map<String, String> meanings = new TreeMap<>();
        boolean reachesFar = context.terms.size() > MAX_ABBREVIATIONS;
        for (Map.Entry<String, TermDefinition> term : context.terms.entrySet()) {
            meanings.put(Json.quoted(term.getKey()), term.getValue().meaning());
            reachesFar |= term.getValue().context != null || term.getValue().index != null;
        }
        String defaults = Stream.of(context.base, context.vocabulary, context.language, context.direction)
                .map(part -> part == null ? "-" : Json.quoted(part))
                .collect(Collectors.joining());
        if (reachesFar) {
            return defaults + meanings + loader.loadedTexts();
        }
        meanings.forEach((quoted, meaning) -> {
            abbreviations.put(quoted, meaning);
            abbreviations.put(quoted.substring(0, quoted.length() - 1) + ":", meaning);
        });
        // An escape can spell any term.
        Stream.of("\\u", "\\/", "\\b", "\\f").forEach(escape -> abbreviations.put(escape, meanings.toString()));
        return defaults;
    }

    private void cut(Progress progress) throws UncertainScanException, InputException {
        JsonLdReader reader = new JsonLdReader(document.base(), loader, new Findings(), new Findings(), progress);
        boolean labelsHide = Stream.concat(
                        Stream.of(context.vocabulary),
                        context.terms.values().stream().map(term -> term.iri))
                .anyMatch(iri -> iri != null && ActiveContext.isLabel(iri));
        boolean typesHaveContexts = context.terms.values().stream().anyMatch(term -> term.context != null);
        UncertainScanException.unless(!labelsHide);
        for (Expanded.Skipped member : members) {
            JsonValue json = member.json();
            if (typesHaveContexts || !scan(json)) {
                labels.clear();
                reader.member(member, graph);
                UncertainScanException.unless(isCertain);
                // A context that the member names may be another file for the other version.
                if (json.source().contains("\"@context\"") || json.source().contains("\\u00")) {
                    spans.markDoubtful();
                }
            }
            while (subjects.size() > 0) {
                spans.addSubject(subjects.removeLast());
            }
            labels.forEach(spans::addLabel);
            labels.clear();
            int next = JsonParser.afterSpace(bytes, json.end);
            // An abridged copy needs the last two members. Without the last, a comma would be left over, and removing
            // it changes the one before.
            if (spans.count() >= members.size() - 2) {
                spans.markDefining();
            }
            spans.endSpan(json.start, bytes[next] == ',' ? next + 1 : json.end);
            progress.checkCancelled();
            progress.advance(json.end - json.start);
        }
    }

    /** Returns false if the member must be read to know its subjects and labels. */
    private boolean scan(JsonValue member) {
        Role role = Role.PLAIN;
        boolean annotates = false;
        int keyStart = 0;
        for (int open = Bytes.indexOf(bytes, '"', member.start); open < member.end; ) {
            int close = JsonParser.closingQuote(bytes, open);
            int next = JsonParser.afterSpace(bytes, close + 1);
            if (bytes[next] == ':') {
                String key = file.text(open + 1, close);
                role = roles.computeIfAbsent(key, this::roleOf);
                annotates = key.endsWith("annotatedSource") || annotates && role == Role.ID;
                keyStart = open;
            } else if (role == Role.ID || annotates) {
                boolean isAlone = bytes[next] == '}' && isFirstKey(keyStart);
                if (!identifier(open + 1, close, role == Role.ID, isAlone, annotates)) {
                    return false;
                }
                role = Role.PLAIN;
                annotates = false;
            } else if (bytes[open + 1] == '\\'
                    || bytes[open + 1] == '_'
                    || role == Role.LANGUAGE && !isPlainTag(open + 1, close)) {
                return false;
            }
            if (role == Role.UNUSUAL) {
                return false;
            }
            open = Bytes.indexOf(bytes, '"', next);
        }
        return true;
    }

    private boolean isFirstKey(int keyStart) {
        int before = keyStart - 1;
        while (bytes[before] != ',' && bytes[before] != '{' && bytes[before] <= ' ') {
            before--;
        }
        return bytes[before] == '{';
    }

    private boolean isPlainTag(int from, int to) {
        for (int at = from; at < to; at++) {
            if (!Character.isLetterOrDigit(bytes[at]) && bytes[at] != '-') {
                return false;
            }
        }
        return true;
    }

    /** @param isAlone whether it is all that its object has, which makes it no subject */
    private boolean identifier(int from, int to, boolean isId, boolean isAlone, boolean annotated) {
        if (!Iris.isPlain(bytes, from, to)) {
            return false;
        }
        if (bytes[from] == '_') {
            labels.put(from, to);
            return isId && bytes[from + 1] == ':';
        }
        if (annotated || !isAlone) {
            int hash = Objects.hashCode(context.expandId(file.text(from, to)));
            subjects.add(hash);
            if (annotated) {
                spans.addAnnotatedEntity(hash);
            }
        }
        return true;
    }

    private Role roleOf(String key) {
        String meaning = key.indexOf('\\') < 0 ? context.expandKey(key) : null;
        TermDefinition term = context.term(key);
        if (meaning == null || term.isReverse || term.takesMap() || "@json".equals(term.type)) {
            return Role.UNUSUAL;
        }
        return switch (meaning) {
            case "@id" -> Role.ID;
            case "@language" -> Role.LANGUAGE;
            default -> PLAIN_KEYWORDS.contains(meaning) || Iris.isAbsolute(meaning) ? Role.PLAIN : Role.UNUSUAL;
        };
    }

    /** Notes what the reading of one member finds. */
    private final class Findings implements StatementSink, JsonLdReader.Observer {

        @Override
        public void statement(Statement statement) {
            if (statement.subject() instanceof Iri subject) {
                subjects.add(subject.hashCode());
            }
            if (statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE) && statement.object() instanceof Iri source) {
                spans.addAnnotatedEntity(source.hashCode());
            }
        }

        @Override
        public void warning(Problem problem) {
            spans.markDoubtful();
        }

        @Override
        public void label(String label, JsonValue place) {
            isCertain &= place.source().equals("\"" + label + "\"");
            labels.put(place.start + 1, place.end - 1);
        }
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public String setting() {
        return setting;
    }

    @Override
    public Map<String, String> abbreviations() {
        return abbreviations;
    }

    @Override
    public String settingOf(int span) {
        return graph == null ? "" : ((Iri) graph).value();
    }

    /** A term can stand for an IRI, a namespace can end inside its last word, and letters can be escaped. */
    public synchronized boolean mayHide(Iri name) {
        if (hidesAnyName == null) {
            hidesAnyName = !spans.doubtful.isEmpty()
                    || context.terms.values().stream().anyMatch(term -> term.context != null)
                    || Stream.of("3", "4", "5", "6", "7")
                            .anyMatch(row -> Bytes.indexOf(bytes, "\\u00" + row, 0) < bytes.length);
        }
        Stream<String> defaults =
                Stream.of(context.vocabulary, context.base == null ? null : Iris.resolve(context.base, ""));
        return hidesAnyName
                || Stream.concat(
                                defaults,
                                context.terms.values().stream().flatMap(term -> Stream.of(term.iri, term.type)))
                        .anyMatch(start -> reachesLastWord(start, name));
    }

    private static boolean reachesLastWord(String start, Iri name) {
        return start != null
                && name.value().startsWith(start)
                && name.value().substring(start.length()).chars().allMatch(Character::isLetterOrDigit)
                && (start.equals(name.value()) || start.matches("(?s).*[a-zA-Z0-9]"));
    }

    @Override
    public synchronized void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        header.prefixes().forEach(sink::prefix);
        header.warnings().forEach(sink::warning);
        JsonLdReader reader = new JsonLdReader(document.base(), loader, sink, JsonLdReader.Observer.NONE, progress);
        for (int span = chosen.nextSetBit(0); span >= 0; span = chosen.nextSetBit(span + 1)) {
            reader.member(members.get(span), graph);
        }
    }
}
