package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.ANNOTATION_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.DEFAULT_NAMESPACE;
import static org.triptych.rdf.internal.obo.OboVocabulary.ID;
import static org.triptych.rdf.internal.obo.OboVocabulary.INDIVIDUAL;
import static org.triptych.rdf.internal.obo.OboVocabulary.IS_CLASS_LEVEL;
import static org.triptych.rdf.internal.obo.OboVocabulary.IS_METADATA_TAG;
import static org.triptych.rdf.internal.obo.OboVocabulary.OBJECT_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.OBSOLESCENCE_REASON;
import static org.triptych.rdf.internal.obo.OboVocabulary.TERMS_MERGED;
import static org.triptych.rdf.internal.obo.OboVocabulary.TRUE;
import static org.triptych.rdf.internal.obo.OboVocabulary.XREF;
import static org.triptych.rdf.internal.obo.OboVocabulary.obo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** The statements that an edit must state, and the ids by which OBO calls their entities. */
final class TargetOntology {

    private static final String SPECIAL_IN_IDS = " \t{!\"[";
    private static final Pattern OBO_ID = Pattern.compile(Pattern.quote(Vocabulary.OBO) + "([^/#]+)_#?([^/#]+)");
    private static final Pattern OBO_ONTOLOGY = Pattern.compile(Pattern.quote(Vocabulary.OBO) + "(.+)\\.owl");

    private final Collection<Statement> statements;
    private final StatementIndex index;
    private final Set<Term> mentioned = new HashSet<>();
    private final Map<Iri, String> formatted = new HashMap<>();
    private final OboIds ids;

    /** @param known the ids of the versions that supply text, which are preferred */
    TargetOntology(Collection<Statement> statements, Map<String, String> idspaces, List<OboIds> known) {
        this.statements = statements;
        this.index = new StatementIndex(statements);
        for (Statement statement : statements) {
            mentioned.add(statement.predicate());
            mentioned.add(statement.object());
        }
        String ontology = ontologyId(known);
        Iri subject = new OboIds(ontology, null, Map.of()).ontology();
        List<String> namespaces = texts(subject, DEFAULT_NAMESPACE);
        this.ids = new OboIds(ontology, namespaces.isEmpty() ? null : namespaces.get(0), idspaces);
        for (Term entity : index.subjects()) {
            if (entity instanceof Iri iri && kindOf(iri) == StanzaKind.TYPEDEF) {
                defineRelation(iri, known);
            }
        }
    }

    private String ontologyId(List<OboIds> known) {
        for (OboIds version : known) {
            if (has(version.ontology(), Vocabulary.TYPE, Vocabulary.ONTOLOGY)) {
                return version.namesOntology() ? version.ontologyId() : null;
            }
        }
        for (Term subject : index.subjects()) {
            if (subject instanceof Iri iri && has(iri, Vocabulary.TYPE, Vocabulary.ONTOLOGY)) {
                Matcher usual = OBO_ONTOLOGY.matcher(iri.value());
                String id = usual.matches() ? usual.group(1) : iri.value();
                return iri.equals(obo(OboIds.UNNAMED)) ? null : id;
            }
        }
        return null;
    }

    private void defineRelation(Iri iri, List<OboIds> known) {
        OboIds.Relation relation =
                new OboIds.Relation(iri, has(iri, IS_METADATA_TAG, TRUE), has(iri, IS_CLASS_LEVEL, TRUE));
        List<String> xrefs = texts(iri, XREF).stream().sorted().toList();
        for (String text : texts(iri, ID)) {
            String id = OboEscapes.encode(text, SPECIAL_IN_IDS);
            if (ids.relationIri(id, xrefs).equals(iri)
                    || known.stream().anyMatch(version -> version.iri(id).equals(iri))) {
                ids.define(id, relation);
                formatted.putIfAbsent(iri, id);
            }
        }
        ids.define(id(iri), relation);
    }

    OboIds ids() {
        return ids;
    }

    Collection<Statement> statements() {
        return statements;
    }

    StatementIndex index() {
        return index;
    }

    boolean has(Term subject, Iri property, Term value) {
        return index.about(subject).contains(new Statement(subject, property, value, null, 0));
    }

    List<String> texts(Term subject, Iri property) {
        List<String> texts = new ArrayList<>();
        for (Statement statement : index.about(subject)) {
            if (statement.predicate().equals(property) && statement.object() instanceof Literal literal) {
                texts.add(literal.text());
            }
        }
        return texts;
    }

    /** The kind of stanza that an entity would have; null if it would have none. */
    StanzaKind kindOf(Iri entity) {
        boolean hasId = index.value(entity, ID) != null;
        if (!hasId && has(entity, OBSOLESCENCE_REASON, TERMS_MERGED)) {
            return null;
        }
        if (has(entity, Vocabulary.TYPE, CLASS)) {
            return StanzaKind.TERM;
        }
        Iri relationType = has(entity, IS_METADATA_TAG, TRUE) ? ANNOTATION_PROPERTY : OBJECT_PROPERTY;
        if (has(entity, Vocabulary.TYPE, relationType)) {
            return StanzaKind.TYPEDEF;
        }
        // ROBOT and Protégé cannot read [Instance], so only individuals that came from one go back into one.
        return hasId && has(entity, Vocabulary.TYPE, INDIVIDUAL) ? StanzaKind.INSTANCE : null;
    }

    /** OWL tools declare all that an ontology mentions. Such a declaration alone is not worth a stanza. */
    boolean isOnlyMentioned(Iri entity) {
        return mentioned.contains(entity) && index.about(entity).size() == 1;
    }

    /**
     * Returns the id to write for an IRI. If OBO cannot write the IRI, it returns "?", which fails the check when the
     * line is read back.
     */
    String id(Iri iri) {
        return formatted.computeIfAbsent(
                iri,
                first -> candidates(iri).stream()
                        .map(id -> OboEscapes.encode(id, SPECIAL_IN_IDS))
                        .filter(id -> ids.iri(id).equals(iri))
                        .findFirst()
                        .orElse("?"));
    }

    /** Whether an id that was formatted has this prefix. */
    boolean usesIdspace(String prefix) {
        return formatted.values().stream().anyMatch(id -> id.startsWith(prefix + ":"));
    }

    private List<String> candidates(Iri iri) {
        String full = iri.value();
        List<String> candidates = new ArrayList<>(texts(iri, ID));
        Matcher usual = OBO_ID.matcher(full);
        if (usual.matches()) {
            candidates.add(usual.group(1) + ":" + usual.group(2));
        }
        if (full.startsWith(ids.localNamespace())
                && full.length() > ids.localNamespace().length()) {
            candidates.add(full.substring(ids.localNamespace().length()));
        }
        Stream.concat(OboIds.BUILT_IN.entrySet().stream(), ids.idspaces().entrySet().stream())
                .filter(idspace -> full.startsWith(idspace.getValue()))
                .sorted(Comparator.comparing(idspace -> -idspace.getValue().length()))
                .forEach(idspace -> candidates.add(idspace.getKey() + ":"
                        + full.substring(idspace.getValue().length())));
        candidates.add(full);
        return candidates;
    }
}
