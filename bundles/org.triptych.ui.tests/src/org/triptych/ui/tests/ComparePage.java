package org.triptych.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.compare.CompareUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;

/** The open compare editor, as a user sees and works it. */
record ComparePage(Composite control) {

    /** Waits for the viewer, and for its comparison to end. */
    static ComparePage awaited() {
        WorkbenchCase.await("the RDF viewer", () -> find() != null);
        WorkbenchCase.settle();
        return new ComparePage(find());
    }

    private static Composite find() {
        return WorkbenchCase.all(WorkbenchCase.page().getWorkbenchWindow().getShell(), Composite.class).stream()
                .filter(composite -> "RDF Compare".equals(composite.getData(CompareUI.COMPARE_VIEWER_TITLE)))
                .findFirst()
                .orElse(null);
    }

    static List<String> markedWords(StyledText text) {
        return Stream.of(text.getStyleRanges())
                .filter(style -> style.underline || style.strikeout)
                .map(style -> text.getTextRange(style.start, style.length).strip())
                .toList();
    }

    String text() {
        return WorkbenchCase.texts(control);
    }

    Tree tree() {
        return WorkbenchCase.all(control, Tree.class).get(0);
    }

    List<String> rows() {
        return WorkbenchCase.rows(tree().getItems());
    }

    String selection() {
        return tree().getSelection()[0].getText();
    }

    /** After the summary come the old and new description, then the old and new source. */
    StyledText pane(int index) {
        return WorkbenchCase.all(control, StyledText.class).get(index + 1);
    }

    void search(String words) {
        WorkbenchCase.all(control, Text.class).get(0).setText(words);
        WorkbenchCase.settle();
    }

    void choose(String choice) {
        Combo combo = WorkbenchCase.all(control, Combo.class).stream()
                .filter(each -> each.indexOf(choice) >= 0)
                .findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(choice));
        combo.notifyListeners(SWT.Selection, new Event());
        WorkbenchCase.settle();
    }

    void press(String toolTip) {
        WorkbenchCase.all(control.getParent(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> toolTip.equals(item.getToolTipText()))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        WorkbenchCase.settle();
    }
}
