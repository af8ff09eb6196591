package org.triptych.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A small random document that can be edited and written in five syntaxes. Its vocabulary is tiny, so that statements
 * repeat and blank nodes get twins, shared parents and cycles. A block that is not edited keeps its text.
 */
public final class RandomDocument {

    private static final String[] TEXTS = {
        "a", "b . c", "_:n1", "x # y", "<p>&\"'", "line\nbreak", "가 😀", "", "\\", "ex:"
    };
    private static final String[] NAMESPACES = {"http://example.org/a/", "http://example.org/b#"};

    /**
     * {@code kind} is one of: named, label, text, nested, list, described (a named node with its statements); and in RDF
     * 1.2: directed (a text), triple and reified, whose two members are the subject and the object.
     */
    private record Value(String kind, int number, List<Property> properties, List<Value> members) {}

    private record Property(int name, Value value, List<Value> reifiers) {}

    private record Block(Value subject, int graph, int style) {}

    private final Random random;
    private final boolean rdf12;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> labels = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
    private int namespace;
    private String language = "";
    private boolean sparePrefix;
    private int anonymous;

    public RandomDocument(Random random) {
        this(random, false);
    }

    /** @param rdf12 whether it has triple terms, reifiers, annotations and base direction */
    public RandomDocument(Random random, boolean rdf12) {
        this.random = random;
        this.rdf12 = rdf12;
        for (int count = 2 + random.nextInt(10); count > 0; count--) {
            blocks.add(block());
        }
    }

    private Block block() {
        String kind = List.of("described", "described", "described", "label", "nested")
                .get(random.nextInt(5));
        if (rdf12 && random.nextInt(6) == 0) {
            return new Block(triple("reified", properties(1), 1), random.nextInt(3), random.nextInt(8));
        }
        return new Block(
                new Value(kind, random.nextInt(5), properties(2), List.of()), random.nextInt(3), random.nextInt(8));
    }

    private List<Property> properties(int depth) {
        return Stream.generate(() -> new Property(random.nextInt(3), value(depth), reifiers(depth)))
                .limit(1 + random.nextInt(3))
                .toList();
    }

    private List<Value> reifiers(int depth) {
        List<Value> reifiers = new ArrayList<>();
        while (rdf12 && random.nextInt(5) == 0) {
            String kind =
                    List.of("named", "label", "nested", "nested", "described").get(random.nextInt(depth == 0 ? 2 : 5));
            boolean hasBlock = kind.equals("described") || kind.equals("nested") && random.nextInt(5) > 0;
            reifiers.add(new Value(kind, random.nextInt(5), hasBlock ? properties(depth - 1) : List.of(), List.of()));
        }
        return reifiers;
    }

    private Value triple(String kind, List<Property> properties, int depth) {
        boolean nests = depth > 0 && random.nextInt(4) == 0;
        Value subject = leaf("named", "named", "label", "nested");
        Value object = nests ? triple("triple", List.of(), depth - 1) : leaf("named", "text", "label", "directed");
        return new Value(kind, random.nextInt(3), properties, List.of(subject, object));
    }

    private Value leaf(String... kinds) {
        return new Value(kinds[random.nextInt(kinds.length)], random.nextInt(5), List.of(), List.of());
    }

    private Value value(int depth) {
        if (rdf12 && random.nextInt(5) == 0) {
            String kind = List.of("directed", "triple", "reified").get(random.nextInt(3));
            return kind.equals("directed") ? leaf(kind) : triple(kind, List.of(), 1);
        }
        String kind = List.of("named", "text", "text", "label", "nested", "list", "described")
                .get(random.nextInt(depth == 0 ? 4 : 7));
        List<Value> members = kind.equals("list")
                ? Stream.generate(() -> value(depth - 1))
                        .filter(member ->
                                !Set.of("text", "list", "directed", "triple").contains(member.kind))
                        .limit(random.nextInt(4))
                        .toList()
                : List.of();
        boolean hasProperties = kind.equals("nested") || kind.equals("described");
        int number = random.nextInt(kind.equals("text") ? TEXTS.length : 5);
        return new Value(kind, number, hasProperties ? properties(depth - 1) : List.of(), members);
    }

    public void edit() {
        int at = random.nextInt(blocks.size());
        Block block = blocks.get(at);
        switch (random.nextInt(13)) {
            case 0 -> blocks.add(at, block());
            case 1 -> blocks.add(random.nextInt(blocks.size()), block);
            case 2 -> blocks.subList(at, blocks.size() > 1 ? at + 1 : at).clear();
            case 3 -> Collections.shuffle(blocks, random);
            case 4 -> Collections.shuffle(labels, random);
            case 5 -> blocks.set(at, new Block(block.subject, block.graph, random.nextInt(8)));
            case 6 -> blocks.set(at, new Block(block.subject, random.nextInt(3), block.style));
            case 7 -> namespace = random.nextInt(4) / 3;
            case 8 -> language = random.nextInt(4) == 0 ? "en" : "";
            case 9 -> sparePrefix = !sparePrefix;
            default -> blocks.set(at, new Block(edited(block.subject), block.graph, block.style));
        }
    }

    private Value edited(Value node) {
        List<Property> properties = new ArrayList<>(node.properties);
        List<Value> members = new ArrayList<>(node.members);
        if (node.kind.equals("list")) {
            members.add(
                    random.nextInt(members.size() + 1), new Value("named", random.nextInt(5), List.of(), List.of()));
        } else if (properties.isEmpty()) {
            return value(1);
        } else {
            int at = random.nextInt(properties.size());
            switch (random.nextInt(4)) {
                case 0 -> properties.addAll(properties(1));
                case 1 ->
                    properties.subList(at, properties.size() > 1 ? at + 1 : at).clear();
                default -> properties.set(at, edited(properties.get(at)));
            }
        }
        return new Value(node.kind, node.number, properties, members);
    }

    private Property edited(Property property) {
        if (!rdf12 || random.nextBoolean()) {
            return new Property(property.name, edited(property.value), property.reifiers);
        }
        List<Value> reifiers = new ArrayList<>(property.reifiers);
        if (reifiers.isEmpty() || reifiers.get(0).properties.isEmpty()) {
            return new Property(property.name, property.value, reifiers(1));
        }
        reifiers.set(0, edited(reifiers.get(0)));
        return new Property(property.name, property.value, reifiers);
    }

    public String write(Syntax syntax) {
        anonymous = 0;
        StringBuilder text = new StringBuilder();
        String iri = NAMESPACES[namespace];
        if (syntax == Syntax.RDF_XML) {
            String version = rdf12 ? "' rdf:version='1.2' xmlns:its='http://www.w3.org/2005/11/its" : "";
            text.append("<!DOCTYPE rdf:RDF [<!ENTITY ex '" + iri + "'>]>\n<rdf:RDF xmlns:rdf='" + Vocabulary.RDF
                    + "' xmlns:ex='" + iri + "' xmlns:v='urn:v:' xml:base='" + NAMESPACES[0] + "' xml:lang='" + language
                    + version
                    + (sparePrefix ? "' xmlns:spare='urn:s'>\n" : "'>\n"));
            blocks.forEach(block ->
                    text.append(xmlNode(block.subject, block.style)).append(block.style == 3 ? "<!-- <a> -->" : "\n"));
            return text + "</rdf:RDF>\n";
        }
        boolean byLine = syntax == Syntax.N_TRIPLES || syntax == Syntax.N_QUADS;
        if (!byLine) {
            text.append("@base <" + NAMESPACES[0] + "> .\nPREFIX ex: <" + iri + ">\n"
                    + (sparePrefix ? "@prefix spare: <urn:s> .\n" : ""));
        }
        for (Block block : blocks) {
            List<String> statements = new ArrayList<>();
            String subject = turtleNode(block.subject, byLine ? -1 : block.style, statements);
            if (subject.startsWith("[") || statements.isEmpty()) {
                statements.add(subject);
            }
            String graph = block.graph == 0 ? "" : " <urn:g:" + block.graph + ">";
            String body = String.join(syntax == Syntax.N_QUADS ? graph + " .\n" : " .\n", statements);
            if (syntax == Syntax.TRIG) {
                text.append(graph + " { " + body + (block.style == 1 ? " }\n" : ". }\n"));
            } else {
                text.append(body).append(syntax == Syntax.N_QUADS ? graph : "");
                text.append(block.style == 3 ? " . # <a> \"\n" : " .\n");
            }
        }
        return text.toString();
    }

    /** @param style -1 for N-Triples */
    private String turtleNode(Value value, int style, List<String> statements) {
        if (value.kind.equals("directed")) {
            return Literal.string(TEXTS[value.number], "ar", direction(value)).toString();
        }
        if (value.kind.equals("triple")) {
            return "<<( " + turtleTriple(value, style) + " )>>";
        }
        if (value.kind.equals("text")) {
            String literal = Literal.string(TEXTS[value.number], "").toString();
            return style == 5 ? "\"\"" + literal.replace("\\n", "\n") + "\"\"" : literal;
        }
        if (value.kind.equals("list")) {
            List<String> members = new ArrayList<>();
            value.members.forEach(member -> members.add(turtleNode(member, style, statements)));
            String rest = Vocabulary.NIL.toString();
            for (int i = members.size() - 1; i >= 0 && style < 0; i--) {
                String cell = "_:a" + ++anonymous;
                statements.addAll(List.of(
                        cell + " " + Vocabulary.FIRST + " " + members.get(i),
                        cell + " " + Vocabulary.REST + " " + rest));
                rest = cell;
            }
            return style < 0 ? rest : "( " + String.join(" ", members) + " )";
        }
        List<String> pairs = new ArrayList<>();
        value.properties.forEach(property -> pairs.add(turtlePair(property, style, statements)));
        if (value.kind.equals("reified") && style >= 0) {
            String reified = "<< " + turtleTriple(value, style) + (style == 2 ? " ~ ex:e1 >>" : ">>");
            if (!pairs.isEmpty()) {
                statements.add(reified + " " + String.join(" ; ", pairs));
            }
            return reified;
        }
        if (value.kind.equals("nested") && style >= 0) {
            return "[ " + String.join(" ; ", pairs) + " ]";
        }
        String node = turtleName(value, style);
        if (value.kind.equals("reified")) {
            statements.add(node + " " + Vocabulary.REIFIES + " <<( " + turtleTriple(value, style) + " )>>");
        }
        if (style < 0) {
            for (int i = 0; i < pairs.size(); i++) {
                statements.add(node + " " + pairs.get(i));
                for (Value reifier : value.properties.get(i).reifiers) {
                    String name = turtleNode(reifier, style, statements);
                    statements.add(name + " " + Vocabulary.REIFIES + " <<( " + node + " " + pairs.get(i) + " )>>");
                }
            }
        } else if (style == 4) {
            pairs.forEach(pair -> statements.add(node + " " + pair));
        } else if (!pairs.isEmpty()) {
            statements.add(node + " " + String.join(style == 6 ? ";" : " ;\n  ", pairs));
        }
        return node;
    }

    private static String direction(Value text) {
        return text.number % 2 == 0 ? "rtl" : "ltr";
    }

    private String turtleTriple(Value triple, int style) {
        return turtleNode(triple.members.get(0), style, List.of()) + " <urn:v:p" + triple.number + "> "
                + turtleNode(triple.members.get(1), style, List.of());
    }

    private String turtlePair(Property property, int style, List<String> statements) {
        StringBuilder pair =
                new StringBuilder("<urn:v:p" + property.name + "> " + turtleNode(property.value, style, statements));
        for (Value reifier : style < 0 ? List.<Value>of() : property.reifiers) {
            if (!reifier.kind.equals("nested")) {
                pair.append(" ~")
                        .append(turtleNode(
                                new Value(reifier.kind, reifier.number, List.of(), List.of()), style, statements));
            } else if (reifier.properties.isEmpty() || style == 3) {
                pair.append(" ~");
            }
            if (!reifier.properties.isEmpty()) {
                List<String> inner = new ArrayList<>();
                reifier.properties.forEach(each -> inner.add(turtlePair(each, style, statements)));
                pair.append(
                        style == 6
                                ? "{|" + String.join(";", inner) + "|}"
                                : " {| " + String.join(" ;\n    ", inner) + " |}");
            }
        }
        return pair.toString();
    }

    private String turtleName(Value value, int style) {
        if (value.kind.equals("nested") || value.kind.equals("reified")) {
            return "_:a" + ++anonymous;
        }
        if (value.kind.equals("label")) {
            return "_:n" + labels.get(value.number);
        }
        if (style < 0 || style == 1) {
            return "<" + NAMESPACES[0] + "e" + value.number + ">";
        }
        return style == 2 ? "<e" + value.number + ">" : "ex:e" + value.number;
    }

    private String xmlIdentity(Value value, int style, String attribute) {
        if (value.kind.equals("nested") || value.kind.equals("reified")) {
            return "";
        }
        if (value.kind.equals("label")) {
            return " rdf:nodeID='n" + labels.get(value.number) + "'";
        }
        String start =
                switch (style) {
                    case 1 -> NAMESPACES[0] + "e";
                    case 2 -> "e";
                    case 4 -> "&#101;";
                    default -> "&ex;e";
                };
        return " rdf:" + attribute + "=\"" + start + value.number + "\"";
    }

    private String xmlNode(Value node, int style) {
        return "<rdf:Description" + xmlIdentity(node, style, "about") + ">"
                + (node.kind.equals("reified") ? "<rdf:reifies" + xmlTriple(node, style) + "</rdf:reifies>" : "")
                + xmlProperties(node, style) + "</rdf:Description>";
    }

    private String xmlTriple(Value triple, int style) {
        Property only = new Property(triple.number, triple.members.get(1), List.of());
        Value subject = triple.members.get(0);
        // In style 0 a reference has an attribute, which would be a second triple.
        return " rdf:parseType='Triple'>"
                + xmlNode(new Value(subject.kind, subject.number, List.of(only), List.of()), Math.max(style, 1));
    }

    /** RDF/XML takes one reifier, and it needs a name. */
    private String xmlAnnotation(Property property, int style) {
        return property.reifiers.stream()
                .limit(1)
                .map(reifier -> xmlIdentity(reifier, style, "annotation").replace("nodeID", "annotationNodeID"))
                .collect(Collectors.joining());
    }

    private String xmlProperties(Value node, int style) {
        StringBuilder text = new StringBuilder();
        for (Property property : node.properties) {
            String name = (style == 7 ? "ex:p" : "v:p") + property.name;
            text.append(style == 6 ? "<" : "\n  <")
                    .append(name)
                    .append(xmlAnnotation(property, style))
                    .append(xmlValue(property.value, style))
                    .append("</" + name + ">");
        }
        return text.toString();
    }

    private String xmlValue(Value value, int style) {
        if (value.kind.equals("directed")) {
            return " xml:lang='ar' its:dir='" + direction(value) + "'"
                    + xmlValue(new Value("text", value.number, List.of(), List.of()), style);
        }
        if (value.kind.equals("triple")) {
            return xmlTriple(value, style);
        }
        if (value.kind.equals("reified")) {
            return ">" + xmlNode(value, style);
        }
        if (value.kind.equals("text")) {
            return ">"
                    + (style == 5
                            ? "<![CDATA[" + TEXTS[value.number] + "]]>"
                            : TEXTS[value.number].replace("&", "&amp;").replace("<", "&lt;"));
        }
        if (value.kind.equals("list")) {
            return " rdf:parseType='Collection'>"
                    + value.members.stream()
                            .map(member -> xmlNode(member, style))
                            .collect(Collectors.joining());
        }
        if (value.properties.isEmpty()) {
            return xmlIdentity(value, style, "resource") + (style == 0 ? " v:p0='a'>" : ">");
        }
        return value.kind.equals("nested") && style % 2 == 0
                ? " rdf:parseType='Resource'>" + xmlProperties(value, style)
                : ">" + xmlNode(value, style);
    }
}
