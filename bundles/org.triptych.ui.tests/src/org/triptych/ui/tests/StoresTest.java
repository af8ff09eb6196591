package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.triptych.core.Progress;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;
import org.triptych.ui.sources.Sources;

/** The Sources view and Update Store, with a real embedded store. */
class StoresTest extends WorkbenchCase {
    private static final Preferences SAVED = InstanceScope.INSTANCE.getNode("org.triptych.store.ui");

    @TempDir
    Path folder;

    @AfterEach
    void forgetStores() throws BackingStoreException {
        Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Update Store"))
                .forEach(Shell::close);
        settle();
        SAVED.node("stores").removeNode();
        Sources.changed();
    }

    /** The list of stores in format 1, as Eclipse keeps it in the workspace. */
    private void listStore() {
        Map.of("format", "1", "name", "Zoo", "address", folder.toString(), "updateAddress", "", "user", "")
                .forEach(SAVED.node("stores/1")::put);
        Sources.changed();
    }

    private static Shell dialog(String title) {
        settle();
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }

    private long statementsInStore() throws IOException {
        return Store.folder(folder).documents(Progress.NONE).get(0).statements();
    }

    private void load(IFile file) throws IOException {
        new StoreUpdate(
                        Store.folder(folder),
                        RdfDocument.open(file.getLocation().toPath()))
                .apply(Progress.NONE);
    }

    @Test
    void aStoreIsAddedAndAFileLoadedIntoIt() throws Exception {
        runFromContextMenu("Update Store...", file("zoo.ttl", "<urn:a> <urn:p> 1, 2 ."));
        Shell update = dialog("Update Store");
        assertContains(texts(update), "There is no store yet");
        inNextDialog(shell -> {
            all(shell, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText(folder.toString());
            click(shell, "OK");
        });
        click(update, "Add...");
        assertContains(texts(update), "This document is new to the store");
        assertEquals(0, folder.toFile().list().length);
        click(update, "Update");
        assertContains(texts(update), "Loaded zoo.ttl: 2 statements.");
        assertEquals(List.of(folder.getFileName() + "  " + folder, "zoo.ttl  2 statements"), sources());
    }

    @Test
    void updateStoreWorksWhicheverRowIsSelected() throws Exception {
        load(file("zoo.ttl", "<urn:a> <urn:p> 1 ."));
        listStore();
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        Command exportDocument = commands.getCommand("org.triptych.store.ui.exportDocument");
        for (int[] row : new int[][] {{0}, {0, 0}, {0}}) {
            focus(SourcesDriver.select(row));
            boolean isDocument = row.length == 2;
            assertEquals(isDocument, exportDocument.isEnabled());
            EditorsCase.run("org.triptych.store.ui.updateStore");
            dialog("Update Store").close();
        }
    }

    /** A tip that stayed would take the focus from Find Actions. */
    @Test
    void aRowsToolTipGoesAsSoonAsCtrlIsDown() throws Exception {
        listStore();
        Tree tree = SourcesDriver.select(0);
        int shells = tree.getShell().getShells().length;
        Rectangle row = tree.getItem(0).getBounds();
        Event hover = new Event();
        hover.x = row.x + row.width / 2;
        hover.y = row.y + row.height / 2;
        tree.notifyListeners(SWT.MouseHover, hover);
        assertEquals(shells + 1, tree.getShell().getShells().length);

        Event ctrl = new Event();
        ctrl.keyCode = SWT.CTRL;
        tree.notifyListeners(SWT.KeyDown, ctrl);
        assertEquals(shells, tree.getShell().getShells().length);
    }

    @Test
    void anEndpointsTokenIsSentAndStaysOutOfThePreferences() throws Exception {
        List<String> logins = new CopyOnWriteArrayList<>();
        try (ServerSocket endpoint = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            CompletableFuture.runAsync(() -> refuseAll(endpoint, logins), task -> new Thread(task).start());
            runFromContextMenu("Update Store...", file("zoo.ttl", "<urn:a> <urn:p> 1 ."));
            Shell update = dialog("Update Store");
            inNextDialog(shell -> {
                List<Text> fields = all(shell, Text.class).stream()
                        .filter(Text::getEditable)
                        .toList();
                fields.get(0).setText("http://localhost:" + endpoint.getLocalPort() + "/sparql");
                click(shell, "The password is a Bearer token, with no user");
                fields.get(fields.size() - 1).setText("t0ken");
                click(shell, "OK");
            });
            click(update, "Add...");
            assertContains(texts(update), "does not accept this token");
        }
        assertEquals(Set.of("Authorization: Bearer t0ken"), Set.copyOf(logins));
        Preferences saved = SAVED.node("stores").node(SAVED.node("stores").childrenNames()[0]);
        assertFalse(Stream.of(saved.keys()).anyMatch(key -> saved.get(key, "").contains("t0ken")));
    }

    /** Ends when the socket is closed. */
    private static void refuseAll(ServerSocket endpoint, List<String> logins) {
        while (!endpoint.isClosed()) {
            try (Socket client = endpoint.accept()) {
                BufferedReader request = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                request.lines()
                        .takeWhile(line -> !line.isEmpty())
                        .filter(line -> line.startsWith("Authorization"))
                        .forEach(logins::add);
                client.getOutputStream()
                        .write("HTTP/1.1 401 No\r\nContent-Length: 0\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
                client.shutdownOutput();
                request.transferTo(Writer.nullWriter());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Test
    void theCompareEditorUpdatesAfterAPreview() throws Exception {
        IFile older = file("old.ttl", sample("instruments-1.0.ttl"));
        IFile newer = file("new.ttl", sample("instruments-2.0.ttl"));
        load(older);
        listStore();
        long before = statementsInStore();
        assertEquals(List.of("Zoo  " + folder, "instruments  " + before + " statements"), sources());
        CompareEditors.open(
                page(), older.getLocation().toPath(), newer.getLocation().toPath());
        ComparePage.awaited().press("Update Store to the New Version...");
        Shell update = dialog("Update Store");
        assertContains(texts(update), "2 added, 1 removed");
        assertEquals(before, statementsInStore());
        click(update, "Update");
        assertContains(texts(update), "Updated https://example.org/instruments");
        assertTrue(statementsInStore() > before);
        assertEquals(
                "instruments  " + statementsInStore() + " statements", sources().get(1));
    }

    @Test
    void aStoreThatCannotBeUpdatedSaysWhyAndReloadMendsIt() throws Exception {
        IFile file = file("zoo.ttl", "<urn:a> <urn:p> 1 .");
        load(file);
        listStore();
        Files.delete(folder.resolve("texts").toFile().listFiles()[0].toPath());
        runFromContextMenu("Update Store...", file);
        Shell update = dialog("Update Store");
        assertContains(texts(update), "missing or damaged");
        assertFalse(button(update, "Update").isEnabled());
        click(update, "Reload whole");
        click(update, "Update");
        assertContains(texts(update), "Reloaded zoo.ttl: 1 statement.");
    }

    @Test
    void theConsoleFollowsAStoreToItsNewAddress(@TempDir Path other) throws Exception {
        load(file("zoo.ttl", "<urn:a> <urn:p> 1 ."));
        new StoreUpdate(
                        Store.folder(other),
                        RdfDocument.open(file("zoo2.ttl", "<urn:a> <urn:p> 2 .")
                                .getLocation()
                                .toPath()))
                .apply(Progress.NONE);
        listStore();
        SourcesDriver.run("Query This", 0);
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        assertEquals(List.of("1"), console.run("SELECT ?n { ?a ?p ?n }"));

        SAVED.node("stores/1").put("address", other.toString());
        Sources.changed();
        settle();
        assertEquals(List.of("2"), console.run("SELECT ?n { ?a ?p ?n }"));
        page().hideView(page().findView("org.triptych.query.ui.console"));
    }
}
