package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semanticweb.owlapi.expression.OWLEntityChecker;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxParserImpl;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterOWLSyntaxOWLObjectRendererImpl;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OntologyConfigurator;
import org.semanticweb.owlapi.vocab.OWL2Datatype;
import org.triptych.core.Problem;
import org.triptych.core.tools.Texts;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Parses and renders Manchester syntax with the model's names. A name that is also a keyword stands in single quotes.
 */
public record ManchesterAxioms(String namespace, Map<String, Entity> entities) implements OWLEntityChecker {
    private static final Pattern FRAME = Pattern.compile(
            "(?m)^[ \\t]*(?:(Class|ObjectProperty|DataProperty):\\s*'?([^\\s']+)|(?:Individual|DisjointClasses|EquivalentClasses):)");
    private static final Pattern NEW_NAME = Pattern.compile("\\p{L}[\\p{L}\\w-]*");

    /**
     * Returns each axiom with the line of its frame, and adds the entities that the text declares. A frame with an
     * error is reported and left out.
     */
    public Map<OWLAxiom, Integer> parse(String text, Consumer<Problem> errors) {
        List<MatchResult> frames = FRAME.matcher(text).results().toList();
        frames.stream()
                .filter(frame -> frame.group(1) != null
                        && NEW_NAME.matcher(frame.group(2)).matches())
                .forEach(frame -> entities.putIfAbsent(
                        frame.group(2),
                        new Entity(
                                Entity.Sort.values()[
                                        List.of("Class", "ObjectProperty", "DataProperty")
                                                .indexOf(frame.group(1))],
                                frame.group(2),
                                "")));
        List<Integer> frameStarts = Stream.of(
                        Stream.of(0), frames.stream().map(MatchResult::start), Stream.of(text.length()))
                .flatMap(each -> each)
                .distinct()
                .toList();
        Map<OWLAxiom, Integer> axioms = new LinkedHashMap<>();
        for (int each = 1; each < frameStarts.size(); each++) {
            int line = 1
                    + (int) text.substring(0, frameStarts.get(each - 1))
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            ManchesterOWLSyntaxParserImpl parser =
                    new ManchesterOWLSyntaxParserImpl(new OntologyConfigurator(), TBox.OWL);
            parser.setOWLEntityChecker(this);
            try {
                parser.setStringToParse(text.substring(frameStarts.get(each - 1), frameStarts.get(each)) + "\n");
                parser.parseFrames().stream()
                        .map(pair -> pair.getAxiom())
                        .sorted()
                        .forEach(axiom -> axioms.put(axiom, line));
            } catch (ParserException e) {
                errors.accept(new Problem(
                        Ontology.AXIOMS,
                        line + Math.max(0, e.getLineNumber() - 1),
                        Math.max(1, e.getColumnNumber()),
                        reason(e)));
            } catch (RuntimeException | StackOverflowError e) {
                // The OWL API's parser meets bad input with unchecked exceptions of many kinds.
                String detail = e.getMessage() == null
                        ? ""
                        : ": " + e.getMessage().lines().findFirst().orElse("");
                errors.accept(new Problem(Ontology.AXIOMS, line, 0, "this frame cannot be read" + detail));
            }
        }
        return axioms;
    }

    private static String reason(ParserException e) {
        String found = e.getCurrentToken().equals("|EOF|")
                ? "the frame ends early"
                : "'" + e.getCurrentToken() + "' is unknown, or cannot stand here";
        return found + "; expected " + String.join(" or ", expected(e));
    }

    private static List<String> expected(ParserException e) {
        List<String> names = new ArrayList<>();
        if (e.isClassNameExpected()) {
            names.add("a class");
        }
        if (e.isObjectPropertyNameExpected() || e.isDataPropertyNameExpected()) {
            names.add("a property");
        }
        if (e.isIndividualNameExpected()) {
            names.add("an individual in single quotes");
        }
        if (e.isDatatypeNameExpected()) {
            names.add("a datatype");
        }
        if (!names.isEmpty()) {
            return names;
        }
        return e.getExpectedKeywords().stream()
                .filter(word -> !word.equals("|EOF|"))
                .sorted()
                .limit(8)
                .toList();
    }

    public String render(OWLObject object) {
        ManchesterOWLSyntaxOWLObjectRendererImpl renderer = new ManchesterOWLSyntaxOWLObjectRendererImpl();
        renderer.setShortFormProvider(entity -> entity.toStringID().startsWith(namespace)
                ? entity.toStringID().substring(namespace.length())
                : entity.toStringID()
                        .replace(Vocabulary.XSD, "xsd:")
                        .replace(Vocabulary.OWL, "owl:")
                        .replace(Vocabulary.RDFS, "rdfs:"));
        return Texts.shortened(renderer.render(object).strip().replaceAll("\\s+", " "), 400);
    }

    public OWLEntity owl(Entity entity) {
        return switch (entity.sort()) {
            case CLASS -> TBox.OWL.getOWLClass(namespace + entity.name());
            case OBJECT_PROPERTY -> TBox.OWL.getOWLObjectProperty(namespace + entity.name());
            case DATA_PROPERTY -> TBox.OWL.getOWLDataProperty(namespace + entity.name());
        };
    }

    private String unquoted(String name) {
        return name.replaceFirst("^'(.*)'$|^<" + Pattern.quote(namespace) + "(.*)>$", "$1$2");
    }

    private <T> T lookUp(String name, Class<T> type) {
        return Optional.ofNullable(entities.get(unquoted(name)))
                .map(this::owl)
                .filter(type::isInstance)
                .map(type::cast)
                .orElse(null);
    }

    @Override
    public OWLClass getOWLClass(String name) {
        return switch (name) {
            case "owl:Thing" -> TBox.OWL.getOWLThing();
            case "owl:Nothing" -> TBox.OWL.getOWLNothing();
            default -> lookUp(name, OWLClass.class);
        };
    }

    @Override
    public OWLObjectProperty getOWLObjectProperty(String name) {
        return lookUp(name, OWLObjectProperty.class);
    }

    @Override
    public OWLDataProperty getOWLDataProperty(String name) {
        return lookUp(name, OWLDataProperty.class);
    }

    @Override
    public OWLNamedIndividual getOWLIndividual(String name) {
        return unquoted(name).startsWith("t=") ? TBox.OWL.getOWLNamedIndividual(namespace + unquoted(name)) : null;
    }

    @Override
    public OWLDatatype getOWLDatatype(String name) {
        IRI iri = IRI.create(name.replaceFirst("^xsd:", Vocabulary.XSD).replaceFirst("^rdfs:", Vocabulary.RDFS));
        return OWL2Datatype.isBuiltIn(iri) ? TBox.OWL.getOWLDatatype(iri) : null;
    }

    @Override
    public OWLAnnotationProperty getOWLAnnotationProperty(String name) {
        return name.matches("rdfs:(label|comment|seeAlso)")
                ? TBox.OWL.getOWLAnnotationProperty(name.replace("rdfs:", Vocabulary.RDFS))
                : null;
    }
}
