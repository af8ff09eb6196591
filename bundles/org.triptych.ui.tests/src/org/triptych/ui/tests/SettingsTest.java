package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.triptych.core.Progress;
import org.triptych.diagram.Arrangement;
import org.triptych.ui.Setting;

/** Each field of the preference page takes effect. */
class SettingsTest extends EditorsCase {
    @AfterEach
    void restoreDefaults() {
        Stream.of(Setting.values()).forEach(setting -> Setting.store().setToDefault(setting.key()));
    }

    private static void onPage(Consumer<Shell> work) {
        PreferenceDialog dialog =
                PreferencesUtil.createPreferenceDialogOn(window(), "org.triptych.ui.preferences", null, null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Shell shell = dialog.getShell();
        try {
            work.accept(shell);
            click(shell, "Apply and Close");
        } finally {
            shell.dispose();
        }
    }

    /** The field after the label that starts so. */
    private static Control field(Shell shell, String start) {
        Label label = all(shell, Label.class).stream()
                .filter(each -> each.getText().replace("&", "").startsWith(start))
                .findFirst()
                .orElseThrow();
        List<Control> siblings = List.of(label.getParent().getChildren());
        return siblings.get(siblings.indexOf(label) + 1);
    }

    private static void enter(String label, int value) {
        onPage(shell -> ((Text) field(shell, label)).setText(String.valueOf(value)));
    }

    @Test
    void diagramsOpenWithTheChosenNumberOfNodes() throws Exception {
        enter("Nodes that a larger source", 7);
        assertEquals(7, drawChain("part.gv").labels().size());
        enter("Most nodes", 100);
        assertEquals(100, drawChain("whole.gv").labels().size());
    }

    @Test
    void diagramsOpenAndAreLaidOutInTheChosenLayout() throws Exception {
        String graph = "digraph { a -> b -> c -> d; a -> e; e -> c }";
        DiagramDriver automatic = draw("automatic.gv", graph);
        Arrangement first = automatic.diagram().arrangement();
        onPage(shell -> {
            Combo layouts = (Combo) field(shell, "Layout");
            layouts.select(layouts.indexOf("Tree"));
            layouts.notifyListeners(SWT.Selection, new Event());
        });
        Arrangement tree = org.triptych.diagram.Layout.TREE
                .apply(automatic.diagram(), Progress.NONE)
                .arrangement();
        assertNotEquals(first, tree);
        automatic.key('l');
        assertEquals(tree, automatic.diagram().arrangement());
        assertEquals(tree, draw("tree.gv", graph).diagram().arrangement());
    }

    @Test
    void theConsoleKeepsToTheRowsAndTheTimeLimit() throws Exception {
        enter("Rows that the console", 300);
        enter("Time limit", 1);
        runFromContextMenu(
                "Query This",
                file(
                        "b.nt",
                        IntStream.range(0, 1_500)
                                .mapToObj(each -> "<urn:s> <urn:p> \"" + each + "\" .\n")
                                .collect(Collectors.joining())));
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        console.run("SELECT * { ?s ?p ?o }");
        assertEquals(300, console.table().getItemCount());
        console.start("Run", "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }");
        settle();
        assertContains(texts(console.halves()), "1 second");
        page().hideView(page().findView("org.triptych.query.ui.console"));
    }

    @Test
    void theDatabaseEditorFetchesTheChosenNumberOfRows() throws Exception {
        enter("Rows that the database", 70);
        String many = "SELECT 1 FROM product a, product b, product c, product d, product e, product f";
        assertEquals(70, querySql(openDatabase(), many).getItemCount());
    }

    @Test
    void aComparisonCanStartWithoutWhatWasOnlyRewritten() throws Exception {
        onPage(shell -> click(shell, "Leave out what was only rewritten"));
        String text =
                "@prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n:Horn a owl:Class ; owl:unionOf (%s) .\n:Tuba :size %d .";
        ComparePage comparison = compare("ttl", text.formatted(":A :B", 1), text.formatted(":B :A", 2));
        assertContains(comparison.text(), "1 changed, 1 only rewritten");
        assertFalse(comparison.rows().toString().contains("rewritten"));
        comparison.choose("All kinds");
        assertContains(comparison.rows().toString(), "Only rewritten");
    }

    @Test
    void thePageLinksToColoursAndKeys() {
        Map.of(
                        "org.eclipse.ui.preferencePages.ColorsAndFonts",
                        "Colors and Fonts",
                        "org.eclipse.ui.preferencePages.Keys",
                        "Scheme")
                .forEach((target, words) -> onPage(shell -> {
                    Link links = all(shell, Link.class).stream()
                            .filter(link -> link.getText().contains(target))
                            .findFirst()
                            .orElseThrow();
                    Event click = new Event();
                    click.text = target;
                    links.notifyListeners(SWT.Selection, click);
                    settle();
                    assertFalse(links.isVisible());
                    assertContains(texts(shell), words);
                }));
    }

    @Test
    void aStoredValueThatIsNoNumberGivesTheDefault() {
        Setting.QUERY_ROWS.set("-3");
        assertEquals(1_000, Setting.QUERY_ROWS.number());
    }
}
