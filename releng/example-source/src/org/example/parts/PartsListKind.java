package org.example.parts;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/** A file with lines such as {@code violin: neck, body}. It only gives statements; Triptych asks, draws and compares them. */
public final class PartsListKind implements SourceKind {

    private static final String NAMESPACE = "urn:example:parts:";
    private static final Iri HAS_PART = new Iri(NAMESPACE + "hasPart");

    @Override
    public String id() {
        return "parts-list";
    }

    @Override
    public String title() {
        return "a parts list";
    }

    @Override
    public Match match(SourceAddress address, Use use) {
        return Match.when(address.ending().equals("parts"));
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        List<String> lines = address.file().savedText().lines().toList();
        MemorySource source = new MemorySource(warnings);
        source.prefix("part", NAMESPACE);
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1).strip();
            if (line.matches("\\w+ *: *\\w+( *, *\\w+)*")) {
                String[] names = line.split("\\W+");
                Iri whole = new Iri(NAMESPACE + names[0]);
                for (String part : List.of(names).subList(1, names.length)) {
                    source.statement(new Statement(whole, HAS_PART, new Iri(NAMESPACE + part), null, number));
                }
            } else if (!line.isEmpty()) {
                warnings.accept(new Problem(
                        address.name(), number, 0, "this is not like 'whole: part, part', and is left out"));
            }
        }
        return source;
    }
}
