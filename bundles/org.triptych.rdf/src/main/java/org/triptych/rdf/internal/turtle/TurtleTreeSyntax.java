package org.triptych.rdf.internal.turtle;

import java.util.List;
import java.util.function.Function;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.edit.DocumentTree;
import org.triptych.rdf.internal.edit.TextCursor;
import org.triptych.rdf.internal.edit.TreePrinter;
import org.triptych.rdf.internal.edit.TreeSyntax;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.write.Abbreviations;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.StatementFormatter;

/** What {@code TreeInPlaceEditor} needs to edit a member of the Turtle family. */
record TurtleTreeSyntax(Syntax syntax) implements TreeSyntax {

    @Override
    public DocumentTree scan(TextCursor in, EditSource source, String newline) {
        List<Statement> statements = source.statements().stream()
                .map(statement -> statement.mapBlanks(source.identity()))
                .toList();
        return new TurtleTreeScanner(in, statements).scan();
    }

    @Override
    public boolean borrowsFrom(Syntax donor) {
        return syntax.isLineBased() ? donor.isLineBased() : donor.isTurtleFamily() && donor != Syntax.N_QUADS;
    }

    @Override
    public Abbreviations abbreviations() {
        return syntax.isLineBased() ? TurtleFormatter.OF_LINES : TurtleFormatter.OF_TURTLE;
    }

    @Override
    public StatementFormatter formatter(BlankNodeForest forest, Surroundings around, Function<Blank, String> labels) {
        return new TurtleFormatter(
                forest, around.prefixes(), labels, syntax.isLineBased(), around.writesStringDatatype());
    }

    @Override
    public TreePrinter printer(String newline, Function<Blank, String> labels) {
        return new TurtleTreePrinter(newline, labels);
    }

    @Override
    public String firstIndent() {
        return "";
    }

    @Override
    public boolean hasGraphBlocks() {
        return syntax == Syntax.TRIG;
    }
}
