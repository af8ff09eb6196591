package org.triptych.topics.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.query.Language;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.query.tools.Deadline;
import org.triptych.rdf.Iri;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.tools.TopicSources;

/** Ontopia on its own map in memory is the reference. */
class TologTest {
    static final List<String> OPERA = List.of(
            "instance-of($A, opera)?",
            "select $C, count($O) from composed-by($O : work, $C : composer) order by $O desc?",
            "select $O, $P from composed-by($O : work, puccini : composer), premiere($O : work, $P : place)?",
            "instance-of($C, opera), not(premiere($C : work, $P : place))?",
            "instance-of($C, composer), { date-of-birth($C, $D) }?",
            "in($A, $B) :- { located-in($A : containee, $B : container) | located-in($A : containee, $M : container), in($M, $B) }. in($X, italy)?",
            "select $T from topic-name($T, $N), value($N, \"Tosca\")?",
            "select $T, $V from topic-name($T, $N), scope($N, short-name), value($N, $V)?",
            "select $T, $V from topic-name($T, $N), variant($N, $X), value($X, $V)?",
            "select $T, $U from occurrence($T, $O), type($O, libretto), resource($O, $U)?",
            "select $V, count($A) from association($A), type($A, $V)?",
            "select $T, $P from role-player($R, puccini), association-role($A, $R), type($A, $T), association-role($A, $S), role-player($S, $P), $R /= $S?",
            "select $T from reifies($T, $X)?",
            "subject-identifier(puccini, $I)?",
            "import \"http://psi.ontopia.net/tolog/string/\" as str select $T from premiere-date($T, $D), str:starts-with($D, \"189\")?",
            "select $T from direct-instance-of($T, $K), $K = city, premiere($W : work, $T : place)?");

    @Test
    void theRowsAreOntopias() throws Exception {
        Path opera = Stores.corpus("maps/ItalianOpera.ltm");
        var map = new net.ontopia.topicmaps.utils.ltm.LTMTopicMapReader(opera.toFile()).read();
        net.ontopia.topicmaps.utils.DuplicateSuppressionUtils.removeDuplicates(map);
        TopicMap ours = Stores.read(opera);
        try (Source source = Stores.file(opera)) {
            for (String query : OPERA) {
                List<List<String>> expected = new ArrayList<>();
                for (var rows = net.ontopia.topicmaps.query.utils.QueryUtils.getQueryProcessor(map)
                                .execute(query);
                        rows.next(); ) {
                    expected.add(Stream.of(rows.getValues())
                            .map(cell -> cell instanceof net.ontopia.topicmaps.core.TopicIF topic
                                    ? ours.find(identifier(topic)).toString()
                                    : Objects.toString(cell, "").replaceFirst("^file:.*/", ""))
                            .toList());
                }
                Table table = new Table(100_000);
                source.run(Language.TOLOG, query, table, Progress.NONE);
                assertThat(table.rows().stream()
                                .map(row -> row.stream()
                                        .map(cell -> cell instanceof Iri iri
                                                ? ours.find(TopicSources.identifierOf(iri))
                                                        .toString()
                                                : Table.plain(cell).replaceFirst("^(urn:topics:|file:)(.*/)?", ""))
                                        .toList()))
                        .as(query)
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
        }
    }

    private static Identifier identifier(net.ontopia.topicmaps.core.TopicIF topic) {
        return topic.getSubjectIdentifiers().isEmpty()
                ? Identifier.Kind.ITEM.of(topic.getItemIdentifiers()
                        .iterator()
                        .next()
                        .getAddress()
                        .replaceFirst(".*#", "#"))
                : Identifier.Kind.SUBJECT.of(
                        topic.getSubjectIdentifiers().iterator().next().getAddress());
    }

    @Test
    void faultsHaveTheirPlaceAndNothingIsChangedOrLoaded() throws IOException {
        try (Source source = Stores.file(Stores.WORKSHOP)) {
            Map.of(
                            "topic($A),\n instance-of($A, nothing)?",
                            "query:2:18: nothing here has the id nothing",
                            "topic($A)",
                            "needs a ? at its end",
                            "topic($A) topic($B)?",
                            "query:1:",
                            "import \"rules.tl\" as r topic($A)?",
                            "only Ontopia's own modules",
                            "delete $A from topic($A)",
                            "query")
                    .forEach((query, message) -> assertThatThrownBy(() -> Stores.rows(source, Language.TOLOG, query))
                            .isInstanceOf(InputException.class)
                            .hasMessageContaining(message));
        }
    }

    @Test
    @Timeout(60)
    void aTimeLimitStopsIt() throws IOException {
        try (Source source = Stores.file(Stores.WORKSHOP)) {
            Deadline passed = new Deadline(Progress.NONE, 1, System.nanoTime() - 2_000_000_000L);
            assertThatThrownBy(() -> passed.run(source, Language.TOLOG, "topic($A), topic($B)?", Results.DROPPED))
                    .hasMessage("the query was stopped at its time limit of 1 second");
        }
    }
}
