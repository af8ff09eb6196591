package org.triptych.rdf.internal.rdfxml;

import java.util.function.Function;
import org.triptych.core.InputException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.edit.DocumentTree;
import org.triptych.rdf.internal.edit.TextCursor;
import org.triptych.rdf.internal.edit.TreePrinter;
import org.triptych.rdf.internal.edit.TreeSyntax;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.write.Abbreviations;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.Spelling;

/** How RDF/XML is edited in place. */
final class XmlTree implements TreeSyntax {

    @Override
    public DocumentTree scan(TextCursor in, EditSource source, String newline) throws InputException {
        return new XmlScanner(in, source.document(), source.identity(), newline).scan();
    }

    @Override
    public boolean borrowsFrom(Syntax donor) {
        return donor == Syntax.RDF_XML;
    }

    @Override
    public Abbreviations abbreviations() {
        return XmlSpelling.ABBREVIATIONS;
    }

    @Override
    public Spelling spelling(BlankNodeForest forest, Surroundings around, Function<Blank, String> labels) {
        boolean version12 = around.declarations().entrySet().stream()
                .anyMatch(root ->
                        root.getKey().endsWith(":version") && root.getValue().startsWith("1.2"));
        XmlSpelling.Inherited inherited = new XmlSpelling.Inherited(
                sets(around, "xml:lang"), sets(around, ":dir"), version12, around.typesStrings());
        return new XmlSpelling(forest, around.prefixes(), labels, inherited);
    }

    /** Whether the root or any node has an attribute whose name ends so. */
    private static boolean sets(Surroundings around, String attribute) {
        return around.scopes().stream().anyMatch(scope -> scope.contains(attribute + "="))
                || around.declarations().entrySet().stream()
                        .anyMatch(root -> root.getKey().endsWith(attribute)
                                && !root.getValue().isEmpty());
    }

    @Override
    public TreePrinter printer(String newline, Function<Blank, String> labels) {
        return new XmlPrinter(newline, labels);
    }

    @Override
    public String firstIndent() {
        return Spelling.STEP;
    }

    @Override
    public boolean hasGraphBlocks() {
        return false;
    }
}
