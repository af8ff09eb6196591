package org.triptych.rdb.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Ontology;
import org.triptych.ui.CodeText;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Panes;
import org.triptych.ui.TextTable;

/** The modeler's own classes and axioms as text, above a list of their problems. */
final class AxiomsPage {
    private static final String FRAMES =
            "Class: ObjectProperty: DataProperty: EquivalentTo: SubClassOf: DisjointWith: SubPropertyOf: SubPropertyChain: InverseOf: Domain: Range: Characteristics:";
    private static final String WORDS = "and or not some only value min max exactly inverse";
    private static final Pattern COLOURS =
            Pattern.compile("(?<COMMENT>(?<!\\S)#[^\\n]*+)|(?<STRING>\"(?:[^\"\\\\]++|\\\\.)*+\")|(?<!\\S)(?<KEYWORD>"
                    + FRAMES.replace(' ', '|') + ")|(?<![\\w.'])(?<NAME>" + WORDS.replace(' ', '|') + ")(?![\\w.'])");

    final SashForm control;
    final SourceViewer viewer;
    private final ModelDocument document;
    private final CodeText code;
    private final TextTable problems;

    AxiomsPage(Composite parent, ModelDocument document) {
        this.document = document;
        control = new SashForm(parent, SWT.VERTICAL);
        List<Panes.Pane> above = Panes.row(control, 1);
        above.get(0)
                .title()
                .setText(
                        "Manchester syntax, as in  Class: Dear EquivalentTo: dp_product.price some xsd:decimal[> 100]");
        code = new CodeText(() -> COLOURS, ".:%&=~", this::words);
        viewer = code.createViewer(above.get(0).body());
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(viewer.getControl());
        viewer.addTextListener(event -> document.typed(viewer.getDocument().get()));
        CommandScope.whileVisible(control).handleTextOperations(viewer);
        problems = new TextTable(control);
        control.setWeights(65, 35);
        document.watch(this::refresh);
    }

    private Stream<CodeText.Word> words() {
        Ontology ontology = document.ontology();
        return Stream.concat(
                ontology.entities().stream()
                        .map(entity -> new CodeText.Word(
                                COLOURS.matcher(entity.name()).matches() ? "'" + entity.name() + "'" : entity.name(),
                                ontology.shown(ontology.iri(entity)))),
                Stream.concat(
                                Stream.of((FRAMES + " " + WORDS).split(" ")),
                                Stream.of(Kind.values())
                                        .map(kind -> "xsd:" + kind.datatype().localName())
                                        .distinct())
                        .map(word -> new CodeText.Word(word, "")));
    }

    private void refresh() {
        Ontology ontology = document.ontology();
        List<List<String>> lines = new ArrayList<>();
        ontology.faults().forEach(fault -> lines.add(List.of("Error", "Line " + fault.line(), fault.message())));
        document.hierarchy()
                .unsatisfiable()
                .forEach((entity, causes) ->
                        causes.forEach(cause -> lines.add(List.of("Unsatisfiable", entity.title(), cause))));
        ontology.warnings()
                .forEach(warning -> lines.add(List.of(
                        "Note", warning.line() == 0 ? "Mapping" : "Line " + warning.line(), warning.message())));
        lines.add(List.of("", "Reasoner", document.state()));
        problems.show(List.of("Kind", "Where", "What"), lines);
        problems.table.getColumn(2).setWidth(1_000);
        code.mark(ontology.model().axioms().equals(viewer.getDocument().get()) ? ontology.faults() : List.of());
    }
}
