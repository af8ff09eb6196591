package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Problem;
import org.triptych.core.tools.Json;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.FileChange;
import org.triptych.diff.Summary;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.DocumentSet;

/**
 * Writes a comparison as JSON. It is streamed, one change to a line, so a huge report needs little memory and diffs
 * well.
 */
public final class JsonReport {

    private static final int FORMAT_VERSION = 1;

    private final Writer out;

    public JsonReport(Writer out) {
        this.out = out;
    }

    public void write(Comparison comparison, List<BreakingChange> breaking) throws IOException {
        Summary summary = Summary.of(comparison);
        out.write("{\n  \"version\": " + FORMAT_VERSION + ",\n");
        out.write("  \"old\": " + version(comparison.oldVersion()) + ",\n");
        out.write("  \"new\": " + version(comparison.newVersion()) + ",\n");
        out.write("  \"summary\": {\"removed\": " + summary.removedStatements() + ", \"added\": "
                + summary.addedStatements() + "},\n");
        out.write("  \"entityCounts\": "
                + Stream.of(ChangeKind.values())
                        .map(kind ->
                                quote(kind.word()) + ": " + summary.entities().getOrDefault(kind, 0))
                        .collect(Collectors.joining(", ", "{", "}"))
                + ",\n");
        out.write("  \"rewritten\": " + rewritten(comparison) + ",\n");
        out.write("  \"breaking\": " + array(breaking, JsonReport::breaking) + ",\n");
        if (comparison.newVersion() instanceof DocumentSet && comparison.oldVersion() instanceof DocumentSet) {
            out.write("  \"files\": " + array(comparison.files(), JsonReport::file) + ",\n");
        }
        out.write("  \"warnings\": " + array(comparison.warnings(), JsonReport::warning) + ",\n");
        out.write("  \"entities\": ");
        writeEntities(comparison);
        out.write("\n}\n");
    }

    /** As one array. */
    public void writeEntities(Comparison comparison) throws IOException {
        out.write("[");
        String separator = "\n";
        for (EntityChange entity : comparison.entities()) {
            out.write(separator);
            write(entity);
            separator = ",\n";
        }
        out.write(comparison.entities().isEmpty() ? "]" : "\n  ]");
    }

    private void write(EntityChange entity) throws IOException {
        out.write("    {\"kind\": " + quote(entity.kind().word()) + ", \"iri\": " + quote(entity.iri())
                + (entity.kind() == ChangeKind.RENAMED ? ", \"oldIri\": " + quote(entity.oldIri()) : "")
                + ", \"label\": " + quote(entity.label()) + ", \"type\": " + quote(entity.type()) + files(entity)
                + ", \"changes\": [");
        String separator = "\n      ";
        for (Change change : entity.changes()) {
            out.write(separator + "{\"kind\": " + quote(change.kind().word())
                    + (change.rewrite() == null
                            ? ""
                            : ", \"rewrite\": " + quote(change.rewrite().word())) + ", " + values(change)
                    + ", \"removed\": " + array(change.removed(), JsonReport::statement)
                    + ", \"added\": " + array(change.added(), JsonReport::statement) + "}");
            separator = ",\n      ";
        }
        out.write("\n    ]}");
    }

    private static String files(EntityChange entity) {
        String now = entity.file() == null ? "" : ", \"file\": " + quote(entity.file());
        return entity.isMovedBetweenFiles() ? now + ", \"oldFile\": " + quote(entity.oldFile()) : now;
    }

    private static String breaking(BreakingChange change) {
        return "{\"cause\": " + quote(change.cause().word()) + ", \"iri\": "
                + quote(change.entity().iri()) + ", \"label\": "
                + quote(change.entity().label()) + files(change.entity()) + ", \"message\": "
                + quote(change.description()) + "}";
    }

    private static String file(FileChange file) {
        String failure = file.failure() == null ? "" : ", \"error\": " + warning(file.failure());
        return "{\"old\": " + quote(file.oldPath()) + ", \"new\": " + quote(file.newPath()) + ", \"removed\": "
                + file.removed() + ", \"added\": " + file.added() + failure + "}";
    }

    /** The part of the summary that was only rewritten. */
    private static String rewritten(Comparison comparison) {
        List<Change> changes = comparison.entities().stream()
                .flatMap(entity -> entity.changes().stream())
                .filter(change -> change.rewrite() != null)
                .toList();
        return "{\"changes\": " + changes.size() + ", \"removed\": "
                + changes.stream().mapToInt(change -> change.removed().size()).sum() + ", \"added\": "
                + changes.stream().mapToInt(change -> change.added().size()).sum() + "}";
    }

    private static String values(Change change) {
        return "\"property\": " + quote(change.property()) + ", \"propertyName\": " + quote(change.propertyName())
                + ", \"before\": " + quote(change.before()) + ", \"after\": " + quote(change.after())
                + ", \"annotations\": " + array(change.annotations(), annotation -> "{" + values(annotation) + "}");
    }

    private static String statement(Statement statement) {
        return "{\"subject\": " + quote(statement.subject().toString()) + ", \"predicate\": "
                + quote(statement.predicate().toString())
                + ", \"object\": " + quote(statement.object().toString())
                + (statement.graph() == null
                        ? ""
                        : ", \"graph\": " + quote(statement.graph().toString()))
                + ", \"line\": " + statement.line() + "}";
    }

    private static String version(StatementSet version) {
        return "{\"file\": " + quote(version.name()) + ", \"syntax\": " + quote(version.formatName()) + "}";
    }

    public static String warning(Problem problem) {
        return "{\"file\": " + quote(problem.source()) + ", \"line\": " + problem.line() + ", \"message\": "
                + quote(problem.message()) + "}";
    }

    private static <T> String array(List<T> items, Function<T, String> json) {
        StringJoiner array = new StringJoiner(", ", "[", "]");
        items.forEach(item -> array.add(json.apply(item)));
        return array.toString();
    }

    private static String quote(Iri iri) {
        return quote(iri == null ? null : iri.value());
    }

    private static String quote(String text) {
        return text == null ? "null" : Json.quoted(text);
    }
}
