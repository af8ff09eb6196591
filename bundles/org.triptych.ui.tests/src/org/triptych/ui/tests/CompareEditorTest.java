package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.team.ui.TeamUI;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.IPage;
import org.junit.jupiter.api.Test;
import org.triptych.diff.ui.CompareEditors;

class CompareEditorTest extends WorkbenchCase {

    private ComparePage open(String extension, String before, String after) throws CoreException {
        CompareEditors.open(
                page(),
                file("a." + extension, before).getLocation().toPath(),
                file("b." + extension, after).getLocation().toPath());
        return ComparePage.awaited();
    }

    private ComparePage openSamples() throws CoreException, IOException {
        return open("ttl", sample("instruments-1.0.ttl"), sample("instruments-2.0.ttl"));
    }

    @Test
    void showsTheSummaryTheEntityAndItsSource() throws Exception {
        ComparePage editor = openSamples();
        assertContains(editor.text(), "10 entities: 2 added, 1 removed, 1 renamed");
        editor.search("fretted");
        assertEquals(List.of("Changed  1", "guitar  :Guitar, Class"), editor.rows());
        assertEquals(List.of("strummed", "long"), ComparePage.markedWords(editor.pane(0)));
        assertEquals(
                List.of("plectrum or", "plucked", "flat back and a fretted"), ComparePage.markedWords(editor.pane(1)));
        assertContains(editor.pane(0).getText(), "'number of strings' value 6");

        IntStream.range(0, 3).forEach(step -> editor.press("Next Change"));
        assertContains(editor.selection(), "skos:definition");
        StyledText source = editor.pane(3);
        int line = source.getLineAtOffset(source.getText().indexOf("fretted"));
        assertContains(editor.text(), "Turtle, line " + (line + 1));
        assertTrue(source.getTopIndex() <= line && source.getLinePixel(line) < source.getClientArea().height);
        editor.press("Previous Change");
        assertContains(editor.selection(), "Gitarre");
    }

    @Test
    void rowsAreLevelAcrossBothSides() throws Exception {
        ComparePage editor = open(
                "ttl",
                "<urn:a> <urn:p> 'short' ; <urn:q> 'end' .",
                "<urn:a> <urn:p> '" + "long ".repeat(60) + "' ; <urn:q> 'end' .");
        IntUnaryOperator top = side -> editor.pane(side)
                .getLocationAtOffset(editor.pane(side).getText().indexOf("end"))
                .y;
        assertEquals(top.applyAsInt(0), top.applyAsInt(1));
    }

    @Test
    void filtersAndSwaps() throws Exception {
        ComparePage editor = openSamples();
        editor.choose("Removed");
        assertEquals(List.of("Removed  1", "other instrument  :Miscellaneous, Class"), editor.rows());
        editor.press("Swap Old and New");
        assertEquals(List.of("Removed  2", "gayageum  :Gayageum, Class", "plectrum  :Plectrum, Class"), editor.rows());
        editor.choose("owl:versionInfo");
        assertContains(editor.text(), "No change matches");
        editor.choose("All kinds");
        assertContains(editor.selection(), "Musical instruments");
    }

    @Test
    void whatWasOnlyRewrittenIsFoldedAwayAndCanBeLeftOut() throws Exception {
        String text = "@prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
                + ":Horn a owl:Class ; owl:unionOf (%1$s) .\n:Tuba a owl:Class ; :size %2$d ; owl:unionOf (%1$s) .";
        ComparePage editor = open("ttl", text.formatted(":A :B", 1), text.formatted(":B :A", 2));
        assertContains(editor.text(), "2 entities: 1 changed, 1 only rewritten");
        assertContains(editor.pane(1).getText(), "Only rewritten: reordered.");
        IntStream.range(0, 3).forEach(step -> editor.press("Next Change"));
        assertEquals(
                List.of("Changed  1", ":Tuba  Class", ":size  2", "Only rewritten  1", "Only rewritten  1"),
                editor.rows());
        assertEquals(":size  2", editor.selection());
        editor.choose("All but rewritten");
        assertEquals(List.of("Changed  1", ":Tuba  Class"), editor.rows());
        editor.choose("Only rewritten");
        assertEquals(List.of("Only rewritten  2", ":Horn  Class", ":Tuba  Class"), editor.rows());
    }

    @Test
    void badInputShowsTheCommandLinesMessage() throws Exception {
        assertContains(
                open("ttl", "", "<urn:a> <urn:p> \"x").text(),
                "b.ttl:1:17: the file ends inside this string: it may be truncated");
    }

    @Test
    void everyLibraryWorksInsideOsgi() throws Exception {
        Map<String, String> documents = Map.of(
                "jsonld",
                "{\"@context\": {\"@vocab\": \"urn:x:\"}, \"@id\": \"urn:a\", \"p\": \"%s\"}",
                "ofn",
                "Ontology(Declaration(Class(<urn:a>)) AnnotationAssertion(rdfs:comment <urn:a> \"%s\"))",
                "omn",
                "Ontology: <urn:o>\nClass: <urn:a>\n  Annotations: rdfs:comment \"%s\"\n",
                "obo",
                "format-version: 1.2\nontology: ex\n\n[Term]\nid: EX:1\ncomment: %s\n",
                "owx",
                "<Ontology xmlns='http://www.w3.org/2002/07/owl#' xml:base='urn:o' ontologyIRI='urn:o'><Annotation>"
                        + "<AnnotationProperty IRI='urn:p'/><Literal>%s</Literal></Annotation></Ontology>",
                "trix",
                "<TriX xmlns='http://www.w3.org/2004/03/trix/trix-1/'><graph><triple><uri>urn:a</uri><uri>urn:p</uri><plainLiteral>%s</plainLiteral></triple></graph></TriX>",
                "anything",
                "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:x:'><A rdf:about='urn:a'><p>%s</p></A></rdf:RDF>");
        for (Map.Entry<String, String> document : documents.entrySet()) {
            ComparePage editor = open(
                    document.getKey(),
                    document.getValue().formatted("one"),
                    document.getValue().formatted("two"));
            assertContains(editor.text(), "1 entity: 1 changed");
            assertEquals(List.of("two"), ComparePage.markedWords(editor.pane(1)));
            page().closeAllEditors(false);
        }
    }

    @Test
    void graphNamesCanBeIgnored() throws Exception {
        ComparePage editor = open("nq", "<urn:a> <urn:p> <urn:b> <urn:v1> .", "<urn:a> <urn:p> <urn:b> <urn:v2> .");
        Button ignore = all(editor.control(), Button.class).get(0);
        assertContains(ignore.getText(), "most statements differ only in these");
        ignore.setSelection(true);
        ignore.notifyListeners(SWT.Selection, new Event());
        settle();
        assertContains(editor.text(), "Both versions state the same");
    }

    @Test
    void aHundredThousandChangesMakeFewWidgets() throws Exception {
        IntFunction<String> version = value -> IntStream.range(0, 100_000)
                .mapToObj(i -> "<urn:e" + i + "> <urn:p> \"" + value + "\" .\n")
                .collect(Collectors.joining());
        ComparePage editor = open("nt", version.apply(1), version.apply(2));
        assertContains(editor.text(), "100,000 entities");
        assertTrue(editor.rows().size() < 1_000, editor.rows().size() + " rows");
        editor.search("e99999");
        assertEquals("<urn:e99999>", editor.selection());
        assertContains(editor.text(), "line 100,000");
        assertTrue(editor.pane(3).getLineCount() < 1_000);
    }

    @Test
    void compareWithEachOtherFindsTheViewerByContentType() throws Exception {
        IFile older = file("v9.owl", sample("instruments-1.0.ttl"));
        IFile newer = file("v10.owl", sample("instruments-2.0.ttl"));
        runFromContextMenu("Compare With > Each Other", newer, older);
        assertContains(ComparePage.awaited().text(), "2 added, 1 removed");
    }

    @Test
    void localHistoryGetsTheViewerWithThePastAsOld() throws Exception {
        IFile file = file("instruments.ttl", sample("instruments-1.0.ttl"));
        file.setContents(new ByteArrayInputStream(sample("instruments-2.0.ttl").getBytes(UTF_8)), true, true, null);
        runFromContextMenu("Compare With > Local History", file);
        await(
                "the history view",
                () -> TeamUI.getHistoryView() != null && TeamUI.getHistoryView().getHistoryPage() != null);
        Control history = ((IPage) TeamUI.getHistoryView().getHistoryPage()).getControl();
        await("the history", () -> all(history, Tree.class).get(0).getItemCount() > 0);
        Tree revisions = all(history, Tree.class).get(0);
        await(
                "both revisions",
                () -> rows(revisions.getItems()).size() >= 2
                        && last(revisions.getItems()).getData() != null);
        revisions.setSelection(last(revisions.getItems()));
        Event open = new Event();
        open.item = revisions.getSelection()[0];
        revisions.notifyListeners(SWT.DefaultSelection, open);
        assertContains(ComparePage.awaited().text(), "2 added, 1 removed");
        page().hideView((IViewPart) TeamUI.getHistoryView());
    }

    private static TreeItem last(TreeItem[] items) {
        TreeItem last = items[items.length - 1];
        return last.getItemCount() == 0 ? last : last(last.getItems());
    }

    @Test
    void theFileMenuAsksForTwoFiles() throws CoreException, CommandException {
        List<IFile> files = List.of(file("a.ttl", "<urn:a> <urn:p> 1 ."), file("b.ttl", "<urn:a> <urn:p> 2 ."));
        inNextDialog(dialog -> {
            List<Text> fields = Stream.of(dialog.getChildren())
                    .flatMap(child -> all(child, Text.class).stream())
                    .filter(Text::getEditable)
                    .toList();
            IntStream.range(0, 2)
                    .forEach(side -> fields.get(side)
                            .setText(files.get(side).getLocation().toOSString()));
            dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
        page().getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.triptych.diff.ui.compareFiles", null);
        assertContains(ComparePage.awaited().text(), "1 entity: 1 changed");
    }
}
