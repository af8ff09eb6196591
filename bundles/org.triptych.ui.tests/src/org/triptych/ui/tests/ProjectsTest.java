package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.ui.Setting;

/** Imports, folders and moves between modules, in the compare editor and the console. */
class ProjectsTest extends EditorsCase {

    private static final String PREFIXES =
            "@prefix : <urn:zoo:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n";
    private static final String ZOO = PREFIXES + "<urn:zoo> a owl:Ontology ; owl:imports <urn:upper> .\n";
    private static final String UPPER =
            PREFIXES + "<urn:upper> a owl:Ontology .\n:U1 a owl:Class ; rdfs:label 'cattle', 'Rind'@de .\n";

    @AfterEach
    void restoreTheLanguage() {
        Setting.store().setToDefault(Setting.LABEL_LANGUAGES.key());
    }

    @Test
    void twoFoldersAreOneComparison(@TempDir Path older, @TempDir Path newer) throws Exception {
        String calf = ":Calf a owl:Class ; rdfs:label 'calf' ; rdfs:subClassOf :Elk .\n";
        Files.writeString(
                older.resolve("zoo.ttl"),
                ZOO + calf
                        + ":Ox a owl:Class ; rdfs:label 'ox' ; rdfs:comment 'Strong.' .\n:Elk a owl:Class ; rdfs:label 'elk' .");
        Files.writeString(newer.resolve("zoo.ttl"), ZOO + calf);
        Files.writeString(older.resolve("upper.ttl"), UPPER);
        Files.writeString(
                newer.resolve("upper.ttl"),
                UPPER + ":Ox a owl:Class ; rdfs:label 'ox' ; rdfs:comment 'Very strong.' .");
        CompareEditors.open(page(), older, newer);
        ComparePage comparison = ComparePage.awaited();
        assertContains(comparison.text(), "2 entities: 1 removed, 1 moved");
        assertContains(comparison.text(), "2 files differ");
        assertContains(comparison.text(), "removed, but still used by calf");
        assertContains(comparison.rows().toString(), "in zoo.ttl");

        comparison.choose("upper.ttl");
        assertContains(comparison.selection(), "moved from zoo.ttl to upper.ttl");
        assertContains(comparison.pane(0).getText(), "\"Strong.\"");
        assertContains(comparison.pane(1).getText(), "\"Very strong.\"");
        assertContains(comparison.pane(2).getText(), "<urn:zoo> a owl:Ontology");
        assertContains(comparison.pane(3).getText(), "<urn:upper> a owl:Ontology");

        comparison.choose("All files");
        comparison.choose("May break users");
        assertContains(comparison.selection(), "elk");
        assertFalse(comparison.rows().toString().contains("ox"));

        comparison.choose("All kinds");
        comparison.press("Swap Old and New");
        assertContains(comparison.rows().toString(), "moved from upper.ttl to zoo.ttl");
        assertFalse(comparison.text().contains("may break users"));
    }

    @Test
    void labelsComeFromTheImportsInThePreferredLanguage() throws Exception {
        file("upper.ttl", UPPER);
        ComparePage comparison =
                compare("ttl", ZOO + ":Ox a owl:Class .", ZOO + ":Ox a owl:Class ; rdfs:subClassOf :U1 .");
        assertContains(comparison.pane(1).getText(), "cattle");
        Setting.LABEL_LANGUAGES.set("de");
        comparison.press("Compare Again");
        assertContains(comparison.pane(1).getText(), "Rind");
    }

    @Test
    void aConflictHasTheLabelsOfTheImports() throws Exception {
        file("upper.ttl", UPPER);
        Path base = path(file("base.ttl", ZOO + ":Ox a owl:Class ."));
        Path ours = path(file("ours.ttl", ZOO + ":Ox a owl:Class ; rdfs:subClassOf :U1 ."));
        CompareEditors.merge(page(), base, ours, path(file("theirs.ttl", ZOO)), ours);
        assertContains(ComparePage.awaited().text(), "SubClassOf: cattle");
    }

    @Test
    void theConsoleIncludesTheImportsOnRequest() throws Exception {
        file("upper.ttl", UPPER);
        runFromContextMenu("Query This", file("zoo.ttl", ZOO + ":Ox a owl:Class ."));
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        String classes = "SELECT (COUNT(*) AS ?count) { ?class a owl:Class }";
        assertEquals(List.of("1"), console.run(classes));
        for (String count : List.of("2", "1")) {
            focus(console.text());
            PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand("org.triptych.query.ui.includeImports", null);
            settle();
            assertEquals(List.of(count), console.run(classes));
        }
        page().hideView(page().findView("org.triptych.query.ui.console"));
    }
}
