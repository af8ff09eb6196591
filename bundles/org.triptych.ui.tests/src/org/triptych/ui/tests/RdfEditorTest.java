package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.ui.Colour;

class RdfEditorTest extends WorkbenchCase {

    private static ITextEditor open(IFile file) throws PartInitException {
        IEditorPart editor = IDE.openEditor(page(), file);
        assertEquals("org.triptych.ui.rdfEditor", editor.getSite().getId());
        settle();
        return (ITextEditor) editor;
    }

    private static StyledText widget(ITextEditor editor) {
        return (StyledText) editor.getAdapter(Control.class);
    }

    private static void assertColour(Colour colour, StyledText text, String word) {
        assertEquals(colour.get(), text.getStyleRangeAtOffset(text.getText().indexOf(word)).foreground, word);
    }

    private static List<String> errors(ITextEditor editor) {
        List<String> errors = new ArrayList<>();
        editor.getDocumentProvider()
                .getAnnotationModel(editor.getEditorInput())
                .getAnnotationIterator()
                .forEachRemaining(annotation -> {
                    if (annotation.getType().endsWith(".error")) {
                        errors.add(annotation.getText());
                    }
                });
        return errors;
    }

    @Test
    void coloursByContent() throws Exception {
        StyledText turtle =
                widget(open(file("turtle.owl", "@prefix ex: <urn:x#> . # note\nex:a ex:p '''two\n# lines''' .")));
        assertColour(Colour.KEYWORD, turtle, "@prefix");
        assertColour(Colour.IRI, turtle, "#>");
        assertColour(Colour.COMMENT, turtle, "note");
        assertColour(Colour.STRING, turtle, "lines");
        StyledText xml = widget(open(file(
                "xml.owl",
                "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><!-- note --></rdf:RDF>")));
        assertColour(Colour.KEYWORD, xml, "RDF");
        assertColour(Colour.NAME, xml, "xmlns");
        assertColour(Colour.COMMENT, xml, "note");
    }

    @Test
    void opensTrixAndOboGraphsButNoOtherJson() throws Exception {
        assertColour(
                Colour.KEYWORD,
                widget(open(file("a.trix", "<TriX xmlns='http://www.w3.org/2004/03/trix/trix-1/'><graph/></TriX>"))),
                "graph");
        assertColour(
                Colour.NAME,
                widget(open(file("a.json", "{\"graphs\": [{\"id\": \"urn:o\", \"nodes\": []}]}"))),
                "nodes");
        assertNotEquals(
                "org.triptych.ui.rdfEditor",
                IDE.getEditorDescriptor(file("b.json", "{\"name\": \"tuba\"}"), true, false)
                        .getId());
    }

    @Test
    void theOutlineListsEntitiesAndLeadsToThem() throws Exception {
        ITextEditor editor = open(file("instruments.ttl", sample("instruments-2.0.ttl")));
        page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        Control outline = editor.getAdapter(IContentOutlinePage.class).getControl();
        all(outline, Text.class).get(0).setText("saxo");
        settle();
        Tree tree = all(outline, Tree.class).get(0);
        assertEquals(List.of("Class  1", "saxophone  :Saxophone"), rows(tree.getItems()));
        tree.setSelection(tree.getItem(0).getItem(0));
        Event chosen = new Event();
        chosen.item = tree.getSelection()[0];
        tree.notifyListeners(SWT.Selection, chosen);
        StyledText text = widget(editor);
        await(
                "the caret",
                () -> text.getLine(text.getLineAtOffset(text.getCaretOffset())).startsWith(":Saxophone a"));
    }

    @Test
    void errorsAreMarkedWhileTypingAndWhenSaved() throws Exception {
        IFile file = file("a.ttl", "<urn:a> <urn:p> 1 .\n");
        ITextEditor editor = open(file);
        widget(editor).append("<urn:a> ex:p 2 .");
        await("the annotation", () -> errors(editor).equals(List.of("the prefix 'ex:' is not declared")));
        assertEquals(0, file.findMarkers(IMarker.PROBLEM, true, 0).length);

        editor.doSave(null);
        settle();
        IMarker[] markers = file.findMarkers(IMarker.PROBLEM, true, 0);
        assertEquals(1, markers.length);
        assertEquals(2, markers[0].getAttribute(IMarker.LINE_NUMBER));
        assertEquals(
                "ex:p",
                widget(editor)
                        .getText(
                                (int) markers[0].getAttribute(IMarker.CHAR_START),
                                (int) markers[0].getAttribute(IMarker.CHAR_END) - 1));

        widget(editor).replaceTextRange(0, 0, "PREFIX ex: <urn:x:>\n");
        editor.doSave(null);
        settle();
        assertEquals(0, file.findMarkers(IMarker.PROBLEM, true, 0).length);
    }

    @Test
    void aFileOutsideTheWorkspaceOpensInItsDeclaredEncoding(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.rdf"),
                "<?xml version='1.0' encoding='ISO-8859-1'?>\n<café",
                StandardCharsets.ISO_8859_1);
        ITextEditor editor = (ITextEditor) IDE.openEditorOnFileStore(page(), EFS.getStore(file.toUri()));
        settle();
        assertContains(widget(editor).getText(), "café");
        assertContains(errors(editor).toString(), "truncated");
    }
}
