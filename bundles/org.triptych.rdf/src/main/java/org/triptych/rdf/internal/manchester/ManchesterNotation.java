package org.triptych.rdf.internal.manchester;

import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.internal.outline.Notation;
import org.triptych.rdf.internal.outline.Outline;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.outline.PartRole;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.Expression;

/** How Manchester syntax is scanned into an outline, and the white space that Protégé puts between its parts. */
final class ManchesterNotation implements Notation {

    /** Adds what the parser finds to an outline, each part under the frame and the section that are open. */
    private static final class Scan implements AxiomListener, FrameListener {

        private final Outline outline;
        private OutlinePart frame;
        private boolean awaitsDeclaration;
        private Section section;
        private OutlinePart sectionPart;

        Scan(Outline outline) {
            this.outline = outline;
        }

        @Override
        public void outermost() {
            frame = null;
            section = null;
        }

        @Override
        public void prefix(String name, String namespace, int start, int end) {
            outline.addPrefix(ManchesterParts.PREFIX_GROUP, name, namespace, start, end);
        }

        @Override
        public void frame(Frame kind, Expression subject, int start, int end) {
            String text = outline.document().text().text(start, end);
            String name = text.substring(Math.max(text.lastIndexOf(' '), text.lastIndexOf('\n')) + 1);
            frame = ManchesterParts.frame(kind, outline.identified(subject), name);
            awaitsDeclaration = subject.construct().isEntity();
            if (!awaitsDeclaration) {
                outline.add(outline.root(), frame, start, end);
            }
        }

        @Override
        public void section(Section opened, int start, int end) {
            section = opened;
            if (frame == null) {
                sectionPart = outline.add(outline.root(), ManchesterParts.ontologyAnnotations(), start, end);
            } else if (!opened.isOneAxiom()) {
                sectionPart = outline.add(frame, ManchesterParts.section(opened), start, end);
            }
        }

        @Override
        public void axiom(Expression written, int start, int end) {
            Expression axiom = outline.identified(written);
            if (awaitsDeclaration) {
                awaitsDeclaration = false;
                outline.addAxiom(outline.root(), frame, written, start, end);
            } else if (section == null) {
                outline.addAxiom(outline.root(), ManchesterParts.outermost(axiom), written, start, end);
            } else {
                outline.addAxiom(
                        section.isOneAxiom() ? frame : sectionPart,
                        ManchesterParts.item(section, axiom),
                        written,
                        start,
                        end);
            }
        }

        @Override
        public void comma(int end) {
            outline.addComma(end);
        }
    }

    @Override
    public void scan(Outline outline) throws InputException {
        Scan scan = new Scan(outline);
        ManchesterParser.parseDocument(outline.document(), scan, scan, Progress.NONE);
        outline.close();
    }

    @Override
    public PartFactory partFactory(Style style) {
        return new ManchesterPartFactory(style);
    }

    @Override
    public String gap(PartRole previous, PartRole next) {
        // Protégé writes a space after each keyword, also at the end of a line.
        return (previous == PartRole.SECTION ? " " : "") + lineBreak(previous, next);
    }

    private static String lineBreak(PartRole previous, PartRole next) {
        return switch (next) {
            case ONTOLOGY -> previous == PartRole.DOCUMENT ? "" : "\n\n\n\n";
            case PREFIX, IMPORT -> "\n";
            case ANNOTATION -> "\n    ";
            case ITEM -> "\n        ";
            case ANNOTATED_ITEM -> "\n        \n            ";
            case FACT -> "\n     ";
            case SECTION, AXIOM_SECTION -> beforeSection(previous);
            case FRAME, AXIOM, END -> beforeFrame(previous);
            default -> "\n";
        };
    }

    private static String beforeSection(PartRole previous) {
        return switch (previous) {
            case FRAME -> "\n\n    ";
            case ONTOLOGY, IMPORT -> "\n\n";
            default -> "\n    \n    ";
        };
    }

    private static String beforeFrame(PartRole previous) {
        return switch (previous) {
            case FRAME -> "\n\n    \n";
            case ITEM -> "\n    \n    \n";
            default -> "\n\n";
        };
    }

    @Override
    public String emptyDocument(Map<String, String> prefixes) {
        StringBuilder text = new StringBuilder();
        prefixes.forEach((name, namespace) -> text.append("Prefix: " + name + ": <" + namespace + ">\n"));
        return text + "\n\n\nOntology:\n";
    }
}
