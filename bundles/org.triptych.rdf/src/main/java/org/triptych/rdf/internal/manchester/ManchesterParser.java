package org.triptych.rdf.internal.manchester;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OperandSort;
import org.triptych.rdf.internal.owl.OwlLexer;

/** Parses the header and the frames of Manchester syntax. It can start at any frame once it has read the header. */
final class ManchesterParser {

    private static final Set<String> HEADER_KEYWORDS = Set.of("Prefix:", "Ontology:", "Import:");

    private final TextFile file;
    private final OwlLexer in;
    private final AxiomListener listener;
    private final FrameListener structure;
    private final DeclaredNames declared;
    private final ExpressionParser expressions;
    private boolean hasOntology;

    ManchesterParser(
            RdfDocument document,
            Namespaces namespaces,
            DeclaredNames declared,
            AxiomListener listener,
            FrameListener structure) {
        this.file = document.text();
        this.in = new OwlLexer(file, document.base(), namespaces, listener);
        this.listener = listener;
        this.structure = structure;
        this.declared = declared;
        this.expressions = new ExpressionParser(in, declared);
    }

    static void parseDocument(RdfDocument document, AxiomListener listener, FrameListener structure, Progress progress)
            throws InputException {
        DeclaredNames declared =
                DeclaredNames.of(document, new FrameIndex(document.text().bytes()));
        ManchesterParser parser = new ManchesterParser(document, new Namespaces(), declared, listener, structure);
        while (!parser.in.atEnd()) {
            parser.parseHeader();
            if (!parser.in.atEnd()) {
                parser.parseFrame();
            }
            parser.in.report(progress);
        }
    }

    static boolean isKeyword(String word) {
        if (!word.endsWith(":")) {
            return false;
        }
        byte[] bytes = word.getBytes(UTF_8);
        return Section.withKeyword(word) != null
                || Frame.at(bytes, 0, bytes.length) != null
                || HEADER_KEYWORDS.contains(word);
    }

    OwlLexer cursor() {
        return in;
    }

    void parsePrefixes() throws InputException {
        while (in.seesWord("Prefix:")) {
            int start = in.offset();
            in.word();
            String name = in.prefixName();
            String namespace = in.fullIri().value();
            in.namespaces().declare(name, namespace);
            structure.outermost();
            listener.prefix(name, namespace, start, in.lastEnd());
        }
    }

    /** All that comes before the next frame. */
    void parseHeader() throws InputException {
        while (true) {
            parsePrefixes();
            structure.outermost();
            int start = in.offset();
            if (!hasOntology && in.takeWord("Ontology:")) {
                parseOntologyName(start);
            } else if (hasOntology && in.takeWord("Import:")) {
                Expression imported = Expression.leaf(expressions.name("the IRI of an ontology"));
                listener.axiom(expressions.of(Construct.IMPORT, start, imported), start, in.lastEnd());
            } else if (hasOntology && in.takeWord(Section.ANNOTATIONS.keyword)) {
                structure.section(Section.ANNOTATIONS, start, in.lastEnd());
                parseItems(this::annotation);
            } else {
                return;
            }
        }
    }

    private void parseOntologyName(int start) throws InputException {
        List<Expression> names = new ArrayList<>();
        while (names.size() < 2 && !in.atEnd() && !isKeyword(in.peekWord())) {
            names.add(Expression.leaf(in.iri("the ontology's IRI")));
        }
        hasOntology = true;
        listener.axiom(expressions.of(Construct.ONTOLOGY, start, names), start, in.lastEnd());
    }

    void parseFrame() throws InputException {
        int start = in.offset();
        Frame frame = frameKeyword();
        structure.outermost();
        List<Expression> annotations = annotations();
        if (!frame.describesEntity()) {
            Expression bare = axiomOfFrame(frame, start);
            listener.axiom(bare.annotatedWith(annotations), start, in.lastEnd());
            return;
        }
        Expression subject = subject(frame);
        structure.frame(frame, subject, start, in.lastEnd());
        if (subject.construct().isEntity()) {
            Expression declaration = expressions.of(Construct.DECLARATION, start, subject);
            listener.axiom(declaration.annotatedWith(annotations), start, in.lastEnd());
        } else if (!annotations.isEmpty()) {
            throw in.errorAt(start, "only the frame of a named entity can be annotated");
        }
        for (Section section = Section.withKeyword(in.peekWord());
                section != null;
                section = Section.withKeyword(in.peekWord())) {
            parseSection(frame, subject, section);
        }
    }

    /** The name that the frame here declares, without the rest of the frame. Null if it declares none. */
    Iri parseDeclaredName() throws InputException {
        Frame frame = frameKeyword();
        annotations();
        return subject(frame).term() instanceof Iri name ? name : null;
    }

    private Frame frameKeyword() throws InputException {
        Frame frame = Frame.at(file.bytes(), in.offset(), OwlLexer.wordEnd(file.bytes(), in.offset()));
        if (frame == null) {
            throw in.unexpected("a comma, or a keyword such as Class: or SubClassOf:");
        }
        in.word();
        return frame;
    }

    private Expression subject(Frame frame) throws InputException {
        return switch (frame) {
            case CLASS -> expressions.classExpression();
            case OBJECT_PROPERTY -> expressions.objectProperty();
            case INDIVIDUAL -> expressions.individual();
            default -> expressions.named(frame.construct());
        };
    }

    private Expression axiomOfFrame(Frame frame, int start) throws InputException {
        List<Expression> operands =
                switch (frame) {
                    case RULE -> new RuleParser(in, expressions, declared).parse();
                    case DISJOINT_CLASSES, EQUIVALENT_CLASSES -> expressions.list(expressions::classExpression);
                    case SAME_INDIVIDUAL, DIFFERENT_INDIVIDUALS -> expressions.list(expressions::individual);
                    default -> expressions.list(expressions::property);
                };
        if (operands.stream().anyMatch(operand -> operand.construct() == Construct.DATA_PROPERTY)) {
            return expressions.of(
                    frame.constructs.get(1),
                    start,
                    operands.stream().map(ExpressionParser::asData).toList());
        }
        return expressions.of(frame.construct(), start, operands);
    }

    private void parseSection(Frame frame, Expression subject, Section section) throws InputException {
        int start = in.offset();
        List<Construct> axioms = section.axiomsIn(frame);
        if (axioms.isEmpty() || section == Section.ANNOTATIONS && subject.term() == null) {
            throw in.error(section.keyword + " cannot stand in this " + frame.keyword + " frame");
        }
        in.word();
        structure.section(section, start, in.lastEnd());
        if (section.isOneAxiom()) {
            List<Expression> annotations = annotations();
            listener.axiom(wholeSection(section, subject, start).annotatedWith(annotations), start, in.lastEnd());
        } else {
            parseItems(() -> item(section, axioms, subject));
        }
    }

    /** Items with commas between them, each of which may start with its annotations. There may be none. */
    private void parseItems(ExpressionParser.Step item) throws InputException {
        String word = in.peekWord();
        boolean hasMore = !isKeyword(word) || word.equals(Section.ANNOTATIONS.keyword);
        while (hasMore) {
            int start = in.offset();
            List<Expression> annotations = annotations();
            Expression bare = item.parse();
            listener.axiom(annotations.isEmpty() ? bare : bare.annotatedWith(annotations), start, in.lastEnd());
            hasMore = in.take(",");
            if (hasMore) {
                structure.comma(in.lastEnd());
            }
        }
    }

    private List<Expression> annotations() throws InputException {
        if (!in.takeWord(Section.ANNOTATIONS.keyword)) {
            return List.of();
        }
        in.enter();
        List<Expression> annotations = expressions.list(() -> {
            List<Expression> inner = annotations();
            return annotation().annotatedWith(inner);
        });
        in.leave();
        return annotations;
    }

    private Expression annotation() throws InputException {
        int start = in.offset();
        return expressions.of(
                Construct.ANNOTATION,
                start,
                expressions.named(Construct.ANNOTATION_PROPERTY),
                expressions.annotationValue());
    }

    private Expression wholeSection(Section section, Expression subject, int start) throws InputException {
        List<Expression> operands = new ArrayList<>();
        if (section == Section.SUB_PROPERTY_CHAIN) {
            do {
                operands.add(expressions.objectProperty());
            } while (in.takeWord("o"));
            Expression chain = expressions.of(Construct.OBJECT_PROPERTY_CHAIN, start, operands);
            return expressions.of(Construct.SUB_OBJECT_PROPERTY_OF, start, chain, subject);
        }
        operands.add(subject);
        if (section == Section.DISJOINT_UNION_OF) {
            operands.addAll(expressions.list(expressions::classExpression));
            return expressions.of(Construct.DISJOINT_UNION, start, operands);
        }
        // The standard puts no commas between the properties of a key, and Protégé does.
        do {
            operands.add(expressions.property());
        } while (in.take(",") || !in.atEnd() && !isKeyword(in.peekWord()));
        return expressions.of(Construct.HAS_KEY, start, operands);
    }

    private Expression item(Section section, List<Construct> axioms, Expression subject) throws InputException {
        int start = in.offset();
        Construct construct = axioms.get(0);
        return switch (section) {
            case ANNOTATIONS ->
                expressions.of(
                        construct,
                        start,
                        expressions.named(Construct.ANNOTATION_PROPERTY),
                        Expression.leaf(subject.term()),
                        expressions.annotationValue());
            case CHARACTERISTICS -> expressions.of(characteristic(axioms), start, subject);
            case FACTS -> fact(subject, start);
            case TYPES -> expressions.of(construct, start, expressions.classExpression(), subject);
            case SUPER_CLASS_OF, SUPER_PROPERTY_OF -> expressions.of(construct, start, operand(construct), subject);
            default -> expressions.of(construct, start, subject, operand(construct));
        };
    }

    private Expression operand(Construct axiom) throws InputException {
        OperandSort sort = axiom.lastSort();
        return switch (sort) {
            case CLASS_EXPRESSION -> expressions.classExpression();
            case DATA_RANGE -> expressions.dataRange();
            case OBJECT_PROPERTY_EXPRESSION -> expressions.objectProperty();
            case INDIVIDUAL -> expressions.individual();
            default -> Expression.leaf(expressions.name(sort.description()));
        };
    }

    private Construct characteristic(List<Construct> possible) throws InputException {
        for (Construct construct : possible) {
            if (Section.wordFor(construct).equalsIgnoreCase(in.peekWord())) {
                in.word();
                return construct;
            }
        }
        throw in.unexpected(possible.stream().map(Section::wordFor).collect(Collectors.joining(", ")));
    }

    private Expression fact(Expression subject, int start) throws InputException {
        boolean isNegative = expressions.takeOperator("not");
        Expression property = expressions.objectProperty();
        if (expressions.seesLiteral()) {
            Construct construct =
                    isNegative ? Construct.NEGATIVE_DATA_PROPERTY_ASSERTION : Construct.DATA_PROPERTY_ASSERTION;
            return expressions.of(construct, start, ExpressionParser.asData(property), subject, expressions.literal());
        }
        Construct construct =
                isNegative ? Construct.NEGATIVE_OBJECT_PROPERTY_ASSERTION : Construct.OBJECT_PROPERTY_ASSERTION;
        return expressions.of(construct, start, property, subject, expressions.individual());
    }
}
