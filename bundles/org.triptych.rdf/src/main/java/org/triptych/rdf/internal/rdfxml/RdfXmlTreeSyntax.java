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
import org.triptych.rdf.internal.write.StatementFormatter;

/** What {@code TreeInPlaceEditor} needs to edit RDF/XML. */
final class RdfXmlTreeSyntax implements TreeSyntax {

    @Override
    public DocumentTree scan(TextCursor in, EditSource source, String newline) throws InputException {
        return new RdfXmlTreeScanner(in, source.document(), source.identity(), newline).scan();
    }

    @Override
    public boolean borrowsFrom(Syntax donor) {
        return donor == Syntax.RDF_XML;
    }

    @Override
    public Abbreviations abbreviations() {
        return RdfXmlFormatter.ABBREVIATIONS;
    }

    @Override
    public StatementFormatter formatter(BlankNodeForest forest, Surroundings around, Function<Blank, String> labels) {
        boolean version12 = around.declarations().entrySet().stream()
                .anyMatch(root ->
                        root.getKey().endsWith(":version") && root.getValue().startsWith("1.2"));
        RdfXmlFormatter.Inherited inherited = new RdfXmlFormatter.Inherited(
                sets(around, "xml:lang"), sets(around, ":dir"), version12, around.writesStringDatatype());
        return new RdfXmlFormatter(forest, around.prefixes(), labels, inherited);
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
        return new RdfXmlTreePrinter(newline, labels);
    }

    @Override
    public String firstIndent() {
        return StatementFormatter.INDENT;
    }

    @Override
    public boolean hasGraphBlocks() {
        return false;
    }
}
