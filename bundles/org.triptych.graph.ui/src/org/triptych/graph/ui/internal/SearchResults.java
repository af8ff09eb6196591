package org.triptych.graph.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Node;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Colour;

/** The nodes of the whole source that a search finds. A click shows one among the others; a double click starts anew from it. */
final class SearchResults {
    private static final int MOST = 200;
    private static final int TYPING_PAUSE_MILLIS = 150;

    private final DiagramSession session;
    private final DiagramNavigation navigation;
    private final Composite control;
    private final CLabel summary;
    private final TableViewer list;
    private final BackgroundRunner searching;

    SearchResults(Composite parent, DiagramViewer viewer) {
        session = viewer.session();
        navigation = new DiagramNavigation(viewer);
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(0, 2)
                .applyTo(control);
        summary = new CLabel(control, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).hint(20, SWT.DEFAULT).applyTo(summary);
        list = new TableViewer(control, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(20, 20).applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                Node node = (Node) cell.getElement();
                StyledString text = new StyledString(node.label().replace('\n', ' '))
                        .append("  " + node.type().name(), Colour.QUIET.styler());
                cell.setText(text.getString());
                cell.setStyleRanges(text.getStyleRanges());
            }
        });
        List<Button> buttons = List.of(button("&Add", navigation::add), button("&Start Here", navigation::startAt));
        list.addSelectionChangedListener(event -> {
            buttons.forEach(button -> button.setEnabled(!chosen().isEmpty()));
            if (!chosen().isEmpty() && chosen().stream().allMatch(session.diagram()::shows)) {
                navigation.add(chosen());
            }
        });
        list.addOpenListener(event -> navigation.startAt(chosen()));
        searching = new BackgroundRunner(control, "Searching a diagram's source", false);
    }

    private Button button(String text, Consumer<List<String>> run) {
        Button button = new Button(control, SWT.PUSH);
        button.setText(text);
        button.setEnabled(false);
        button.addListener(SWT.Selection, event -> run.accept(chosen()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        return button;
    }

    Control control() {
        return control;
    }

    private List<String> chosen() {
        return Stream.of(list.getStructuredSelection().toArray())
                .map(node -> ((Node) node).id())
                .toList();
    }

    /** @param thenStart whether to start from the best match at once */
    void search(String words, boolean thenStart) {
        if (words.isBlank()) {
            searching.abandon();
            return;
        }
        summary.setText("Searching...");
        searching.start(
                thenStart ? 0 : TYPING_PAUSE_MILLIS,
                progress -> session.source().search(words, MOST, progress),
                found -> {
                    summary.setText(describe(found.size()));
                    list.setInput(found);
                    list.setSelection(new StructuredSelection(found.subList(0, Math.min(1, found.size()))), true);
                    if (thenStart && !found.isEmpty()) {
                        navigation.startAt(chosen());
                    }
                },
                summary::setText);
    }

    private static String describe(int matches) {
        if (matches == 0) {
            return "No node matches";
        }
        return matches == MOST ? "The best " + MOST + " matches" : Counts.of(matches, "match", "matches");
    }

    void setFocus() {
        list.getControl().setFocus();
    }
}
