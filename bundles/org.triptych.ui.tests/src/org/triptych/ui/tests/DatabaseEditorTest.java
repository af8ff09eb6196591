package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.diagram.Diagram;
import org.triptych.ui.JdbcSource;
import org.triptych.ui.sources.Sources;

/** The wizard, the editor and the console on a real SQLite file. */
class DatabaseEditorTest extends WorkbenchCase {
    private CTabFolder pages;

    @AfterEach
    void forgetDatabases() throws BackingStoreException {
        InstanceScope.INSTANCE.getNode("org.triptych.rdb.ui").node("databases").removeNode();
        Sources.changed();
    }

    private String run(String script) throws Exception {
        String address = "jdbc:sqlite:" + project.getLocation().append("shop.db");
        try (var connection = ((java.sql.Driver) Platform.getBundle("org.triptych.lib.jdbc")
                        .loadClass("org.sqlite.JDBC")
                        .getConstructor()
                        .newInstance())
                .connect(address, new java.util.Properties())) {
            connection.createStatement().executeUpdate(script);
        }
        return address;
    }

    private TopicDriver connect() throws Exception {
        String address = run(sample("shop.sql"));
        List<String> messages = new ArrayList<>();
        inNextDialog(shell -> {
            List<Text> fields =
                    all(shell, Text.class).stream().filter(Text::getEditable).toList();
            fields.get(0).setText(address);
            fields.get(7).setText(project.getLocation().append("shop.dbmodel").toOSString());
            click(shell, "Test Connection");
            all(shell, Text.class).forEach(text -> messages.add(text.getText()));
            click(shell, "Finish");
        });
        SourcesDriver.add("org.triptych.rdb.ui.addDatabase");
        assertContains(messages.toString(), "has 7 tables");
        settle();
        pages = all(page().getWorkbenchWindow().getShell(), CTabFolder.class).stream()
                .filter(each ->
                        each.getItemCount() == 5 && each.getItem(0).getText().equals("Explore"))
                .findFirst()
                .orElseThrow();
        return new TopicDriver(page().getActiveEditor(), pages);
    }

    private Tree tree(int which) {
        return all(pages, Tree.class).get(which);
    }

    private Tree choose(int which, String start) {
        TreeItem[] items = which == 0 ? tree(0).getItems() : tree(1).getItem(0).getItems();
        Event event = new Event();
        event.item = Stream.of(items)
                .filter(item -> (item.getText() + " ").startsWith(start + " "))
                .findFirst()
                .orElseThrow(() -> new AssertionError(start + " is not in " + rows(items)));
        tree(which).setSelection((TreeItem) event.item);
        tree(which).notifyListeners(SWT.Selection, event);
        settle();
        return tree(which);
    }

    private List<String> listed() {
        return ConsoleDriver.lines(all(pages, Table.class).get(0));
    }

    private void follow(String line) {
        Table table = all(pages, Table.class).get(0);
        assertTrue(listed().contains(line), () -> line + " is not in " + listed());
        table.setSelection(listed().indexOf(line));
        Event enter = new Event();
        enter.keyCode = SWT.CR;
        table.notifyListeners(SWT.KeyDown, enter);
        settle();
    }

    private void showTab(int tab) {
        new TopicDriver(null, all(pages, CTabFolder.class).get(1)).turnTo(tab);
    }

    @Test
    void aDatabaseIsBrowsedAlongItsKeys() throws Exception {
        TopicDriver editor = connect();
        assertContains(texts(pages), "287 axioms, classified");
        choose(0, "customer");
        assertEquals("customer", tree(1).getSelection()[0].getText());
        assertContains(texts(pages), "FOREIGN KEY (id) REFERENCES user (id)");
        assertContains(texts(pages), "customer SubClassOf user");
        showTab(1);
        assertContains(texts(pages), "FROM \"customer\" t1");
        follow("user 1");
        follow("← op_order.customer_id|order 3");
        follow("→ op_order.customer_id|user 1");
        follow("dp_customer.category|trade");
        assertEquals(List.of("← dp_customer.category|user 1"), listed());
        choose(1, "role");
        showTab(2);
        assertEquals(List.of("buyer", "clerk"), listed());
        editor.turnTo(2);
        assertEquals(7, editor.editor().getAdapter(Diagram.class).nodes().size());
        editor.turnTo(3);
        assertEquals(20, editor.editor().getAdapter(Diagram.class).nodes().size());
        editor.turnTo(4);
        StyledText sql = all(pages, StyledText.class).get(0);
        sql.setText("SELECT COUNT(*) FROM product");
        item(sql.getMenu(), "Run").notifyListeners(SWT.Selection, new Event());
        settle();
        assertEquals(List.of("3"), listed());
        try (var connection = JdbcSource.connectTo("shop")) {
            assertTrue(connection.isReadOnly());
        }
    }

    @Test
    void editsAreReasonedOverAndOutliveARefresh() throws Exception {
        TopicDriver editor = connect();
        editor.turnTo(1);
        all(pages, StyledText.class)
                .get(0)
                .setText(
                        "Class: Dear EquivalentTo: dp_product.price some xsd:decimal[> 1000]\nClass: Odd SubClassOf: role, product\n");
        settle();
        assertTrue(listed().contains("Unsatisfiable|Odd|product DisjointWith role"), listed().toString());
        editor.turnTo(0);
        TopicDriver.fill(null, "Article");
        item(choose(0, "product").getMenu(), "Label").notifyListeners(SWT.Selection, new Event());
        item(choose(0, "order_item").getMenu(), "Exclude").notifyListeners(SWT.Selection, new Event());
        settle();
        assertFalse(rows(tree(1).getItems()).contains("order_item"));
        editor.undo();
        assertTrue(rows(tree(1).getItems()).containsAll(List.of("order_item", "Article")));
        run("ALTER TABLE product ADD COLUMN weight INTEGER");
        editor.press("Refresh the Schema");
        ComparePage.awaited();
        assertTrue(all(page().getWorkbenchWindow().getShell(), Tree.class).stream()
                .anyMatch(tree -> rows(tree.getItems()).toString().contains("dp_product.weight")));
        editor.save();
        runFromContextMenu("Query This", project.getFile("shop.dbmodel"));
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        assertEquals(
                List.of("Cello|Article"),
                console.run(
                        "SELECT ?name ?label { ?p a :Dear ; :dp_product.name ?name . :product rdfs:label ?label . :dp_product.weight a owl:DatatypeProperty }"));
        page().hideView(page().findView("org.triptych.query.ui.console"));
    }
}
