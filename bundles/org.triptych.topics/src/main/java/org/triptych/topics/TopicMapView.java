package org.triptych.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.StatementView;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.TopicMapDifference.Origin;
import org.triptych.topics.internal.RelativeIris;
import org.triptych.topics.internal.TopicDescriptions;
import org.triptych.topics.internal.TopicDescriptions.Fact;
import org.triptych.topics.internal.TopicDescriptions.Phrase;

/**
 * One version of a topic map as statements: one for each line of a topic's description.
 *
 * <p>A heading or value that is no topic and no plain text, such as {@code Name @ Norwegian}, gets a made-up IRI with
 * those words as its label. Both versions start with the same labels, so labels never show as changes. The statements
 * are numbered from 2 up in place of lines. Those numbers and the IRIs are in the JSON report, so
 * they must stay as they are; nothing else depends on them.
 */
final class TopicMapView implements StatementView {
    private static final String NAMESPACE = "urn:topics:";
    private static final int FIRST_NUMBER = 2;
    private static final int LONGEST_LABEL = 190;

    private final Origin origin;
    private final Map<Iri, String> labels;
    private final List<Statement> descriptions = new ArrayList<>();

    /** @param labels is shared with the other version, and takes the labels that this one needs */
    private TopicMapView(Origin origin, Map<Phrase, Set<Fact>> topics, Map<Iri, String> labels) {
        this.origin = origin;
        this.labels = labels;
        topics.forEach((topic, facts) -> {
            Iri subject = iriOf(topic);
            for (Fact fact : facts) {
                descriptions.add(new Statement(subject, property(fact.heading()), value(fact.value()), null, 0));
            }
        });
        labels.putIfAbsent(Vocabulary.LABEL, TopicDescriptions.NAME.text());
    }

    static List<StatementView> pair(
            Origin oldOrigin, Map<Phrase, Set<Fact>> older, Origin newOrigin, Map<Phrase, Set<Fact>> newer) {
        Map<Iri, String> labels = new LinkedHashMap<>();
        return List.of(new TopicMapView(oldOrigin, older, labels), new TopicMapView(newOrigin, newer, labels));
    }

    private Iri property(Phrase heading) {
        if (heading.equals(TopicDescriptions.TYPE)) {
            return Vocabulary.TYPE;
        }
        return heading.equals(TopicDescriptions.NAME) ? Vocabulary.LABEL : labelled(heading);
    }

    private Term value(Phrase value) {
        if (value.isTopic()) {
            return iriOf(value);
        }
        return value.isPlain() ? Literal.string(value.text(), "") : labelled(value);
    }

    private static Iri iriOf(Phrase topic) {
        String key = topic.key();
        if (Iris.isAbsolute(key)) {
            return new Iri(RelativeIris.escaped(key));
        }
        String local = key.startsWith("#") ? key.substring(1).replace("/", "%2F") : "/" + key;
        return new Iri(NAMESPACE + RelativeIris.escaped(local));
    }

    private Iri labelled(Phrase phrase) {
        UUID id = UUID.nameUUIDFromBytes((phrase.isTopic() + phrase.key()).getBytes(UTF_8));
        Iri iri = new Iri(NAMESPACE + "/said/" + id);
        labels.computeIfAbsent(iri, first -> Texts.shortened(phrase.text(), LONGEST_LABEL));
        return iri;
    }

    @Override
    public void read(StatementSink sink, Progress progress) {
        origin.warnings().forEach(sink::warning);
        sink.prefix("", NAMESPACE);
        sink.prefix("rdfs", Vocabulary.RDFS);
        int number = FIRST_NUMBER;
        for (Map.Entry<Iri, String> label : labels.entrySet()) {
            sink.statement(new Statement(
                    label.getKey(), Vocabulary.LABEL, Literal.string(label.getValue(), ""), null, number++));
        }
        for (Statement description : descriptions) {
            progress.checkCancelled();
            Statement statement = description.atLine(number++);
            warnIfMalformed(statement.subject(), statement.line(), sink);
            warnIfMalformed(statement.object(), statement.line(), sink);
            sink.statement(statement);
        }
    }

    /** A topic map may identify a topic by something that is no valid IRI. */
    private void warnIfMalformed(Term term, int number, StatementSink sink) {
        String warning = term instanceof Iri iri ? Iris.warningAbout(iri.value()) : null;
        if (warning != null) {
            sink.warning(new Problem(name(), number, 0, warning));
        }
    }

    @Override
    public String name() {
        return origin.name();
    }

    @Override
    public String formatName() {
        return origin.formatName();
    }

    @Override
    public String viewOf() {
        return "topic maps";
    }
}
