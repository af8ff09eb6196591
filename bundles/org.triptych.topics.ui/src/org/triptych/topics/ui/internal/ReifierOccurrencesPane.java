package org.triptych.topics.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.topics.Association;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.TopicIndex;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Panes;

/** The occurrences of the selected association's reifier. In a file, they stand for the transactions between its players. */
final class ReifierOccurrencesPane implements AssociationPane {
    private final TopicEditActions edits;
    private final Panes.Pane pane;
    private final Table table;
    private final List<Button> needingRow = new ArrayList<>();
    private Association association;
    private List<Occurrence> occurrences = List.of();

    ReifierOccurrencesPane(Composite parent, TopicEditActions edits) {
        this.edits = edits;
        pane = Panes.row(parent, 1).get(0);
        Composite body = AssociationPane.twoColumnsIn(pane);
        Composite frame = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(1, 3).grab(true, true).hint(50, 50).applyTo(frame);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        table = new Table(frame, SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String name : List.of("Type", "Value", "Datatype", "Scope")) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(name);
            layout.setColumnData(column, new ColumnWeightData(name.equals("Value") ? 7 : 2, 40));
        }
        table.addListener(SWT.SetData, event -> {
            TopicIndex index = edits.document().index();
            Occurrence each = occurrences.get(event.index);
            ((TableItem) event.item).setText(new String[] {
                index.label(each.type()),
                FormRow.oneLine(each.value()),
                each.datatype().replace(Psi.XSD, ""),
                index.labels(each.scope())
            });
        });
        handleCommands(body);
        table.addListener(SWT.Selection, event -> enable());
    }

    private void handleCommands(Composite body) {
        CommandScope scope = CommandScope.whileVisible(body);
        scope.handle(TopicCommandIds.ADD_ASSOCIATION_OCCURRENCE, () -> edits.addTransaction(association))
                .enabledWhen(() -> association != null);
        CommandScope onRow = CommandScope.whileFocused(table);
        BooleanSupplier hasRow = () -> table.getSelectionIndex() >= 0;
        onRow.handle(
                        TopicCommandIds.EDIT,
                        () -> edits.editStatement(
                                Occurrence.class, association.identity().reifier(), null, selected()))
                .enabledWhen(hasRow);
        onRow.handle(
                        IWorkbenchCommandConstants.EDIT_DELETE,
                        () -> edits.remove(association.identity().reifier(), null, selected()))
                .enabledWhen(hasRow);
        button(body, "Add...", () -> scope.run(TopicCommandIds.ADD_ASSOCIATION_OCCURRENCE));
        needingRow.add(button(body, "Edit...", () -> onRow.run(TopicCommandIds.EDIT)));
        needingRow.add(button(body, "Remove", () -> onRow.run(IWorkbenchCommandConstants.EDIT_DELETE)));
        table.addListener(SWT.DefaultSelection, event -> onRow.run(TopicCommandIds.EDIT));
        table.addListener(SWT.Selection, event -> onRow.select(hasRow.getAsBoolean() ? selected() : null, null));
        onRow.contextMenu(TopicCommandIds.TRANSACTIONS_MENU, table, menu -> {
            menu.add(scope.menuItem(TopicCommandIds.ADD_ASSOCIATION_OCCURRENCE, "&Add..."));
            onRow.addIfEnabled(menu, TopicCommandIds.EDIT, "&Edit...");
            onRow.addIfEnabled(menu, IWorkbenchCommandConstants.EDIT_DELETE, "&Remove");
        });
    }

    private Occurrence selected() {
        return occurrences.get(table.getSelectionIndex());
    }

    private static Button button(Composite parent, String text, Runnable run) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
        button.addListener(SWT.Selection, event -> run.run());
        return button;
    }

    private void enable() {
        needingRow.forEach(button -> button.setEnabled(table.getSelectionIndex() >= 0));
    }

    @Override
    public Control control() {
        return pane.body().getParent();
    }

    @Override
    public void show(Association next) {
        TopicIndex index = edits.document().index();
        association = next;
        occurrences = next == null || next.identity().reifier() == null
                ? List.of()
                : index.map().topic(next.identity().reifier()).occurrences();
        pane.title()
                .setText(
                        next == null
                                ? ""
                                : LegacyActionTools.escapeMnemonics("Occurrences on " + index.describe(next)));
        table.removeAll();
        table.setItemCount(occurrences.size());
        enable();
    }
}
