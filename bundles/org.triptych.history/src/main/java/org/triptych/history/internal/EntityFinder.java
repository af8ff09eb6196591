package org.triptych.history.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Imports;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.Vocabulary;

/** Finds the entity that a user means by an IRI, a prefixed name, an OBO id, a label or a local name. */
public final class EntityFinder {

    private static final Pattern OBO_ID = Pattern.compile("[A-Za-z][A-Za-z0-9]*_[0-9]+");
    private static final int MOST_LISTED = 5;

    private final String name;
    private final List<RdfDocument> documents;
    private final DisplayNames names;

    private EntityFinder(String name, List<RdfDocument> documents) {
        this.name = name;
        this.documents = documents;
        this.names = new DisplayNames(
                documents.stream().map(document -> document.lookup().prefixes()).toList());
    }

    /** @throws RefusedException if the name fits several entities */
    public static Optional<Iri> find(String name, List<RdfDocument> documents) {
        return new EntityFinder(name.strip(), documents).find();
    }

    /** A quick search, for one of many earlier versions: by a prefixed name, or by a label as it was typed. */
    public static Optional<Iri> findVerbatim(String name, RdfDocument document) {
        byte[] text = document.text().bytes();
        if (!name.contains(":")
                && !new NameSearch(Set.of(new Iri(name.strip())), Map.of()).mayOccurIn(text, 0, text.length)) {
            return Optional.empty();
        }
        EntityFinder finder = new EntityFinder(name.strip(), List.of(document));
        return finder.written()
                .or(() -> finder.theOnly(finder.subjectsIn(
                        finder.documents, statement -> hasLabel(statement, finder.name::equals), true)));
    }

    private Optional<Iri> written() {
        return name.contains(":") ? names.expand(name).map(Iri::new) : Optional.empty();
    }

    private Optional<Iri> find() {
        if (written().isPresent()) {
            return written();
        }
        Set<Iri> found = subjectsIn(documents, statement -> hasLabel(statement, name::equals), true);
        if (found.isEmpty()) {
            found = subjectsIn(documents, statement -> hasLabel(statement, name::equalsIgnoreCase), false);
        }
        if (found.isEmpty()) {
            found = subjectsIn(
                    documents,
                    statement -> ((Iri) statement.subject()).localName().equals(name),
                    true);
        }
        if (found.isEmpty()) {
            List<RdfDocument> imports = documents.stream()
                    .flatMap(document -> document.imports().documents().stream())
                    .map(Imports.Imported::document)
                    .toList();
            found = subjectsIn(imports, statement -> hasLabel(statement, name::equalsIgnoreCase), false);
        }
        if (found.isEmpty() && OBO_ID.matcher(name).matches()) {
            return Optional.of(new Iri(Vocabulary.OBO + name));
        }
        return theOnly(found);
    }

    private Optional<Iri> theOnly(Set<Iri> found) {
        if (found.size() > 1) {
            String listed =
                    found.stream().limit(MOST_LISTED).map(names::shortName).collect(Collectors.joining(", "));
            throw new RefusedException(
                    FailureReason.AMBIGUOUS,
                    "'" + name + "' names " + found.size() + " entities; give the id of one, such as " + listed);
        }
        return found.stream().findFirst();
    }

    private static boolean hasLabel(Statement statement, Predicate<String> test) {
        return DisplayNames.isLabel(statement)
                && test.test(((Literal) statement.object()).text().strip());
    }

    /** @param isVerbatim whether the name must stand in the text as it was typed, which spares parsing the rest */
    private Set<Iri> subjectsIn(List<RdfDocument> files, Predicate<Statement> test, boolean isVerbatim) {
        Set<Iri> found = new TreeSet<>();
        for (RdfDocument file : files) {
            EntityFacts facts = new EntityFacts();
            Consumer<Statement> note = statement -> {
                facts.accept(statement);
                if (statement.subject() instanceof Iri subject
                        && test.test(statement)
                        && !statement.predicate().equals(Vocabulary.XL_LITERAL_FORM)) {
                    found.add(subject);
                }
            };
            try {
                if (isVerbatim) {
                    file.lookup().forEachMentioning(new NameSearch(Set.of(new Iri(name)), Map.of()), note);
                } else {
                    file.lookup().forEach(note);
                }
            } catch (InputException e) {
                // The history notes the file. What was read of it may still name the entity.
            }
            facts.labels().stream()
                    .filter(label -> label.predicate().equals(Vocabulary.XL_PREF_LABEL) && test.test(label))
                    .forEach(label -> found.add((Iri) label.subject()));
        }
        return found;
    }
}
