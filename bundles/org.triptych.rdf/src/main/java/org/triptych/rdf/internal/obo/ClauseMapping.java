package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.ANNOTATION_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.COMMENT;
import static org.triptych.rdf.internal.obo.OboVocabulary.IMPORTS;
import static org.triptych.rdf.internal.obo.OboVocabulary.INDIVIDUAL;
import static org.triptych.rdf.internal.obo.OboVocabulary.NAMESPACE;
import static org.triptych.rdf.internal.obo.OboVocabulary.OBJECT_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.OBSOLESCENCE_REASON;
import static org.triptych.rdf.internal.obo.OboVocabulary.REPLACED_BY;
import static org.triptych.rdf.internal.obo.OboVocabulary.SCOPE;
import static org.triptych.rdf.internal.obo.OboVocabulary.SHORTHAND;
import static org.triptych.rdf.internal.obo.OboVocabulary.SUBSET_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.SYNONYM_TYPE_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.TERMS_MERGED;
import static org.triptych.rdf.internal.obo.OboVocabulary.TRUE;
import static org.triptych.rdf.internal.obo.OboVocabulary.VERSION_IRI;
import static org.triptych.rdf.internal.obo.OboVocabulary.oboInOwl;
import static org.triptych.rdf.internal.obo.OboVocabulary.string;

import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.Iri;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.InvisibleCharacters;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Maps stanzas to statements, by the mapping from OBO to OWL. What a clause states depends only on the clause, on its
 * stanza's kind and id, and on the {@link OboIds}. The cutter and the editor rely on that.
 */
final class ClauseMapping {

    private final OboIds ids;
    private final String source;
    private final String base;
    private final StatementSink sink;
    private final AxiomEmitter out;
    private final LogicMapping logic;
    private final AnnotationMapping annotations;

    /** @param source the file's name, for messages */
    ClauseMapping(OboIds ids, String source, String base, StatementSink sink) {
        this.ids = ids;
        this.source = source;
        this.base = base;
        this.sink = sink;
        this.out = new AxiomEmitter(sink);
        this.logic = new LogicMapping(ids, out);
        this.annotations = new AnnotationMapping(ids);
    }

    void map(Stanza stanza) throws InputException {
        Iri subject = subjectOf(stanza, ids);
        for (List<Clause> group : stanza.groups()) {
            map(stanza, subject, group);
        }
        if (stanza.kind() != StanzaKind.HEADER && ids.defaultNamespace() != null && stanza.first("namespace") == null) {
            out.moveTo(stanza.first("id").line());
            out.state(subject, NAMESPACE, string(ids.defaultNamespace()));
        }
    }

    static Iri subjectOf(Stanza stanza, OboIds ids) {
        return stanza.kind() == StanzaKind.HEADER ? ids.ontology() : ids.iri(stanza.id());
    }

    /** @param group one of the stanza's {@link Stanza#groups}, or one that might be */
    void map(Stanza stanza, Iri subject, List<Clause> group) throws InputException {
        Clause clause = group.get(0);
        out.moveTo(clause.line());
        group.forEach(this::checkNames);
        if (stanza.kind() == StanzaKind.HEADER) {
            mapHeaderClause(subject, clause);
        } else if (stanza.isOperand(clause)) {
            logic.mapDefinition(subject, group);
        } else if (!mapsAsLogic(stanza, subject, clause)) {
            if (clause.tag().equals("id")) {
                declare(stanza, subject, clause);
            }
            Annotation annotation = annotationOf(stanza, clause);
            out.axiom(subject, annotation.property(), annotation.value(), annotation.nested());
            if (clause.tag().equals("alt_id")
                    && clause.hasForm("i")
                    && !typeOf(stanza).equals(ANNOTATION_PROPERTY)) {
                stateMerged(ids.iri(clause.words().get(0)), typeOf(stanza), subject);
            }
        }
    }

    private void checkNames(Clause clause) {
        InvisibleCharacters.warningAbout(clause.tag()).ifPresent(message -> warn(clause, message));
        for (int i = 0; i < clause.words().size(); i++) {
            if (!clause.isQuoted(i)) {
                InvisibleCharacters.warningAbout(clause.words().get(i)).ifPresent(message -> warn(clause, message));
            }
        }
    }

    private boolean mapsAsLogic(Stanza stanza, Iri subject, Clause clause) {
        return switch (stanza.kind()) {
            case TERM -> logic.mapsTermClause(subject, clause);
            case TYPEDEF -> logic.mapsTypedefClause(subject, ids.isMetadata(stanza.id()), clause);
            case INSTANCE -> logic.mapsInstanceClause(subject, clause);
            case HEADER, OTHER -> false;
        };
    }

    private Annotation annotationOf(Stanza stanza, Clause clause) {
        Annotation annotation = annotations.of(clause);
        // Several of a Typedef's logical tags have no meaning in OWL, and become annotations. In a term or an
        // instance, such a line is a mistake.
        boolean isMisplaced = stanza.kind() != StanzaKind.TYPEDEF || !clause.hasForm("i");
        if (annotation == null
                || OboTags.isLogical(clause.tag()) && !clause.tag().equals("relationship") && isMisplaced) {
            return asUnusualText(clause);
        }
        return annotation;
    }

    private Annotation asUnusualText(Clause clause) {
        warn(
                clause,
                "this is not a usual value of '" + clause.tag() + "' here, so it is read as plain text: "
                        + Quotation.of(clause.value()));
        return annotations.asText(clause);
    }

    private void warn(Clause clause, String message) {
        sink.warning(new Problem(source, clause.line(), 1, message));
    }

    private void declare(Stanza stanza, Iri subject, Clause id) {
        out.state(subject, Vocabulary.TYPE, typeOf(stanza));
        if (stanza.kind() == StanzaKind.OTHER) {
            warn(id, "[" + stanza.title() + "] is no stanza of OBO, so its lines are read as annotations");
        }
        boolean isBare = stanza.kind() == StanzaKind.TYPEDEF && stanza.id().indexOf(':') < 0;
        if (isBare && !subject.value().startsWith(ids.localNamespace())) {
            out.state(subject, SHORTHAND, string(id.text(0)));
        }
    }

    private Iri typeOf(Stanza stanza) {
        return switch (stanza.kind()) {
            case TERM -> CLASS;
            case TYPEDEF -> ids.isMetadata(stanza.id()) ? ANNOTATION_PROPERTY : OBJECT_PROPERTY;
            case INSTANCE -> INDIVIDUAL;
            case HEADER, OTHER -> oboInOwl(stanza.title());
        };
    }

    /** An alternative id is an obsolete entity that was merged into this one. */
    private void stateMerged(Iri former, Iri type, Iri successor) {
        out.state(former, Vocabulary.TYPE, type);
        out.state(former, Vocabulary.DEPRECATED, TRUE);
        out.state(former, OBSOLESCENCE_REASON, TERMS_MERGED);
        out.state(former, REPLACED_BY, successor);
    }

    private void mapHeaderClause(Iri ontology, Clause clause) throws InputException {
        String tag = clause.tag();
        if (tag.equals(EmbeddedAxioms.TAG)) {
            EmbeddedAxioms.read(clause, source, base, out::blank, sink);
        } else if (OboIds.isIdspace(clause)) {
            if (!clause.qualifiers().isEmpty()) {
                warn(clause, "the qualifiers of an idspace have no meaning in OWL, and are passed over");
            }
        } else if (tag.equals("subsetdef") && (clause.hasForm("iq") || clause.hasForm("i"))) {
            define(clause, SUBSET_PROPERTY, COMMENT);
        } else if (tag.equals("synonymtypedef") && (clause.hasForm("iq") || clause.hasForm("i"))) {
            define(clause, SYNONYM_TYPE_PROPERTY, Vocabulary.LABEL);
        } else if (tag.equals("synonymtypedef")
                && clause.hasForm("iqi")
                && OboTags.SCOPES.containsKey(clause.text(2))) {
            out.state(
                    define(clause, SYNONYM_TYPE_PROPERTY, Vocabulary.LABEL), SCOPE, OboTags.SCOPES.get(clause.text(2)));
        } else {
            if (!ids.namesOntology()) {
                out.state(ontology, Vocabulary.TYPE, Vocabulary.ONTOLOGY);
            }
            out.annotation(ontology, headerAnnotation(clause));
        }
    }

    private Iri define(Clause clause, Iri parent, Iri describedBy) {
        Iri defined = ids.iri(clause.words().get(0));
        out.state(defined, Vocabulary.TYPE, ANNOTATION_PROPERTY);
        out.axiom(defined, Vocabulary.SUBPROPERTY_OF, parent, new Qualifiers(clause, ids).annotations());
        if (clause.words().size() > 1) {
            out.state(defined, describedBy, string(clause.text(1)));
        }
        return defined;
    }

    private Annotation headerAnnotation(Clause clause) {
        String text = clause.text();
        Annotation annotation =
                switch (clause.tag()) {
                    case "ontology" ->
                        text.equals(ids.ontologyId())
                                ? annotations.annotation(Vocabulary.TYPE, Vocabulary.ONTOLOGY, clause)
                                : null;
                    case "data-version" -> annotations.annotation(VERSION_IRI, ids.version(text), clause);
                    case "import" ->
                        annotations.annotation(IMPORTS, new Iri(Iris.resolve(base, OboIds.legal(text))), clause);
                    case "remark" -> annotations.annotation(COMMENT, string(text), clause);
                    case "id", "idspace", "subsetdef", "synonymtypedef" -> null;
                    default -> annotations.of(clause);
                };
        return annotation == null ? asUnusualText(clause) : annotation;
    }
}
