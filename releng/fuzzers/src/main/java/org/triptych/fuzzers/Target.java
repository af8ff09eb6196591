package org.triptych.fuzzers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.core.tools.FailureReport;
import org.triptych.core.tools.tables.ColumnSurvey;
import org.triptych.core.tools.tables.TableBody;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.diff.Merge;
import org.triptych.diff.Route;
import org.triptych.diff.TripleDiff;
import org.triptych.graph.GraphFile;
import org.triptych.query.Language;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import org.triptych.query.tools.QueryScript;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.store.Patch;
import org.triptych.store.internal.RdfPatchReader;
import org.triptych.topics.TopicFile;

/** A reader must take any bytes, or refuse them with a message. Where it takes several files, a form feed stands between them. */
public enum Target {
    RDF {
        @Override
        void read(byte[] bytes) throws IOException {
            new RdfDocument(text(bytes), RdfDocument.DEFAULT_BASE).read(statement -> {}, Progress.NONE);
        }
    },
    /** The scanners of the fast path must agree with the parsers. */
    DIFF {
        @Override
        void read(byte[] bytes) throws IOException {
            List<RdfDocument> sides = documents(bytes, 2);
            boolean isSame = new TripleDiff()
                    .prefer(Route.FULL)
                    .compare(sides.get(0), sides.get(1), Progress.NONE)
                    .delta()
                    .isEmpty();
            if (isSame
                    != new TripleDiff()
                            .prefer(Route.FAST)
                            .compare(sides.get(0), sides.get(1), Progress.NONE)
                            .delta()
                            .isEmpty()) {
                throw new AssertionError("the fast and the full path disagree");
            }
        }
    },
    MERGE {
        @Override
        void read(byte[] bytes) throws IOException {
            List<RdfDocument> sides = documents(bytes, 3);
            Merge.of(sides.get(0), sides.get(1), sides.get(2), Progress.NONE).result(Map.of(), Progress.NONE);
        }
    },
    PATCH {
        @Override
        void read(byte[] bytes) throws IOException {
            RdfDocument file =
                    new RdfDocument(text("<urn:a> <urn:p> [ <urn:q> 1 ] .".getBytes(UTF_8)), RdfDocument.DEFAULT_BASE);
            if (RdfPatchReader.recognises(text(bytes))) {
                new Patch(text(bytes)).apply(file, Syntax.TURTLE, Progress.NONE);
            }
        }
    },
    TOPICS {
        @Override
        void read(byte[] bytes) throws IOException {
            TopicFile.read(text(bytes), Progress.NONE);
        }
    },
    GRAPH {
        @Override
        void read(byte[] bytes) throws IOException {
            GraphFile.read(text(bytes), Progress.NONE);
        }
    },
    DIAGRAM {
        @Override
        void read(byte[] bytes) throws IOException {
            SourceRegistry.installed()
                    .draw(SourceAddress.of(text(bytes)), Progress.NONE)
                    .diagram(Progress.NONE);
        }
    },
    MODEL {
        @Override
        void read(byte[] bytes) throws IOException {
            new Ontology(Model.read(text(bytes))).told();
        }
    },
    CSV {
        @Override
        void read(byte[] bytes) throws IOException {
            try (TableFile file = TableFile.of(bytes, "fuzzed.csv", TableOptions.AUTOMATIC)) {
                TableBody body = TableBody.underHeader(file, List.of("subject"), "");
                List<ColumnSurvey> surveys = IntStream.range(
                                0, body.header().cells().size())
                        .mapToObj(column -> body.survey(column, "", ColumnSurvey.Role.VALUE, cell -> false))
                        .toList();
                body.<IOException>check("", row -> surveys.forEach(survey -> survey.add(row)));
                for (ColumnSurvey survey : surveys) {
                    body.<IOException>forEach("", survey.decide()::valueIn);
                }
            }
        }
    },
    SCRIPT {
        @Override
        void read(byte[] bytes) {
            String text = new String(bytes, UTF_8);
            for (Language language : Language.values()) {
                QueryScript.at(text, text.length() / 2, language);
            }
        }
    };

    abstract void read(byte[] bytes) throws IOException;

    /** Jazzer calls this, for the target that the property {@code target} names. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        valueOf(System.getProperty("target").toUpperCase(Locale.ROOT)).tryOn(bytes);
    }

    /** Whatever would show as an internal error is thrown. */
    private void tryOn(byte[] bytes) {
        try {
            read(bytes);
        } catch (IOException | RuntimeException e) {
            if (FailureReport.of(e).kind() != FailureReport.Kind.EXPECTED || e.getMessage() == null) {
                throw new AssertionError("a failure that is not reported as bad input", e);
            }
        }
    }

    private static TextFile text(byte[] bytes) throws InputException {
        return TextFile.read(new ByteArrayInputStream(bytes), "input", null);
    }

    /** Splits the bytes into versions. A missing version is made of the first by dropping a line. */
    private static List<RdfDocument> documents(byte[] bytes, int count) throws InputException {
        List<RdfDocument> documents = new ArrayList<>();
        String whole = new String(bytes, UTF_8);
        List<String> parts = new ArrayList<>(List.of(whole.split("\f", count)));
        while (parts.size() < count) {
            List<String> lines = new ArrayList<>(List.of(parts.get(0).split("\n", -1)));
            lines.remove(Math.floorMod(whole.length() / parts.size(), lines.size()));
            parts.add(String.join("\n", lines));
        }
        for (String part : parts) {
            documents.add(new RdfDocument(text(part.getBytes(UTF_8)), RdfDocument.DEFAULT_BASE));
        }
        return documents;
    }
}
