package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.text.DocumentLookup;
import org.triptych.rdf.tools.text.DocumentPieces;

/** A version that is cut with the help of another must get the very pieces that it gets alone. */
class CutFromNeighbourTest {

    private static final int CASES = Integer.getInteger("triptych.cases", 150);

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "TRIG", "N_TRIPLES", "N_QUADS"})
    void inTheRdfSyntaxes(Syntax syntax) throws InputException {
        for (int seed = 0; seed < CASES; seed++) {
            RandomDocument document = new RandomDocument(new Random(seed));
            String before = document.write(syntax);
            document.edit();
            assertSamePieces(before, document.write(syntax), seed);
        }
    }

    @Test
    void inFunctionalSyntax() throws InputException {
        for (int seed = 0; seed < CASES; seed++) {
            RandomOntology random = new RandomOntology(seed);
            List<String> axioms = random.axioms(30);
            String after = RandomOntology.functional(random.edited(axioms));
            assertSamePieces(RandomOntology.functional(axioms), after, seed);
            assertSamePieces(RandomOntology.functional(axioms), after.replaceFirst("Prefix\\(:=<", "$0other-"), seed);
        }
    }

    private static void assertSamePieces(String before, String after, int seed) throws InputException {
        RdfDocument helped = Compared.document(after);
        DocumentLookup.cutBoth(Compared.document(before).lookup(), helped.lookup(), Progress.NONE);
        List<Iri> subjects = DocumentContent.of(helped, Progress.NONE).statements().stream()
                .map(Statement::subject)
                .filter(Iri.class::isInstance)
                .map(Iri.class::cast)
                .distinct()
                .toList();
        assertThat(helped.lookup().pieces(Progress.NONE).map(pieces -> outline(pieces, subjects)))
                .as("seed %d", seed)
                .isEqualTo(DocumentPieces.cut(Compared.document(after), Progress.NONE)
                        .map(pieces -> outline(pieces, subjects)));
    }

    private static List<Object> outline(DocumentPieces pieces, List<Iri> subjects) {
        List<Object> outline = new ArrayList<>(List.of(pieces.unreliableAgainst(pieces), pieces.defining()));
        for (int span = 0; span < pieces.bound(); span++) {
            outline.add(List.of(
                    pieces.start(span),
                    pieces.end(span),
                    pieces.pieceOf(span),
                    pieces.hash(span),
                    pieces.labelCount(span),
                    pieces.settingOf(span)));
        }
        subjects.forEach(
                subject -> outline.add(List.of(pieces.about(Set.of(subject)), pieces.annotating(Set.of(subject)))));
        return outline;
    }
}
