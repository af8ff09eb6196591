package org.triptych.store.tools;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.diagram.Drawable;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.tools.drawing.QueriedDiagrams;
import org.triptych.rdf.StatementSet;

/** Any SPARQL endpoint, whether or not Triptych keeps documents there. */
public final class EndpointKind implements SourceKind {

    public static final String ID = "endpoint";

    /** Leaves out the graphs in which a store keeps its own records, such as its catalogue and the documents' texts. */
    private static final String HOLDS_DATA = "!STRSTARTS(STR(?graph), 'urn:triptych:')"
            + " || STRSTARTS(STR(?graph), 'urn:triptych:document:') || STRSTARTS(STR(?graph), 'urn:triptych:graph:')";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "a SPARQL endpoint";
    }

    @Override
    public Match match(SourceAddress address, Use use) {
        return Match.when(address.hasScheme("http") || address.hasScheme("https"));
    }

    @Override
    public Set<String> options(SourceAddress address) {
        return Set.of(SourceAddress.USER, SourceAddress.BEARER, SourceAddress.DOCUMENT);
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) {
        StoreContents.refuseDocumentOption(address);
        if (address.options().containsKey(SourceAddress.BEARER)) {
            return StoreSources.endpointWithToken(
                    address.text(), address.credentials().token());
        }
        return StoreSources.endpoint(address.text(), address.login());
    }

    @Override
    public StatementSet statements(SourceAddress address, Progress progress) throws IOException {
        return StoreContents.statements(new Side(this, address), progress);
    }

    @Override
    public Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress) throws IOException {
        return StoreContents.statementsOfPair(older, newer, progress);
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        return new QueriedDiagrams(open(address, warning -> {}, progress), address)
                .scope(EndpointKind::inAnyGraph)
                .open(progress);
    }

    /** Many servers leave the named graphs out of the default one. */
    static String inAnyGraph(String pattern) {
        return "{ " + pattern + " } UNION { GRAPH ?graph { " + pattern + " } FILTER (" + HOLDS_DATA + ") }";
    }
}
