package org.triptych.topics.ui.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.topics.Association;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.Transaction;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Panes;
import org.triptych.ui.TextTable;

/** The transactions that a store has on the selected association, by time. */
final class StoredTransactionsPane implements AssociationPane {
    private static final int PAGE = 500;

    private final TopicEditActions edits;
    private final Panes.Pane pane;
    private final TextTable grid;
    private Association association;
    private int most;

    StoredTransactionsPane(Composite parent, TopicEditActions edits) {
        this.edits = edits;
        pane = Panes.row(parent, 1).get(0);
        Composite body = AssociationPane.twoColumnsIn(pane);
        grid = new TextTable(body);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(grid.table);
        Button recording = new Button(body, SWT.PUSH);
        recording.setText("Record...");
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(recording);
        CommandScope scope = CommandScope.whileVisible(body);
        scope.handle(TopicCommandIds.RECORD_TRANSACTION, () -> record(association))
                .enabledWhen(() -> association != null);
        recording.addListener(SWT.Selection, event -> scope.run(TopicCommandIds.RECORD_TRANSACTION));
        scope.contextMenu(TopicCommandIds.TRANSACTIONS_MENU, grid.table, menu -> {
            menu.add(scope.menuItem(TopicCommandIds.RECORD_TRANSACTION, "&Record..."));
            menu.add(scope.menuItem(IWorkbenchCommandConstants.EDIT_COPY, "&Copy"));
        });
        grid.atEnd(() -> {
            if (!grid.table.isDisposed() && grid.table.getItemCount() == most) {
                read(4 * most);
            }
        });
    }

    @Override
    public Control control() {
        return pane.body().getParent();
    }

    @Override
    public void show(Association next) {
        association = next;
        grid.clear();
        if (next != null) {
            pane.title()
                    .setText(LegacyActionTools.escapeMnemonics(
                            "Transactions on " + edits.document().index().describe(next)));
            read(PAGE);
        }
    }

    private void read(int count) {
        most = count;
        edits.document().store().readTransactions(association, count, found -> {
            int top = grid.table.getTopIndex();
            List<String> names = found.stream()
                    .flatMap(each -> each.values().keySet().stream())
                    .distinct()
                    .sorted()
                    .toList();
            grid.show(
                    Stream.concat(Stream.of("Time", "Id"), names.stream()).toList(),
                    found.stream()
                            .map(each -> Stream.concat(
                                            Stream.of(each.time().toString(), each.id()),
                                            names.stream().map(each.values()::get))
                                    .toList())
                            .toList());
            grid.table.setTopIndex(top);
        });
    }

    private void record(Association on) {
        String names = Stream.of(grid.table.getColumns())
                .skip(2)
                .map(TableColumn::getText)
                .filter(name -> !name.isEmpty())
                .map(name -> name + " = \n")
                .collect(Collectors.joining());
        TopicMap after = EditDialog.askFor(
                edits.shell(),
                edits.document(),
                "Record Transaction",
                "Write each value on a line, as amount = 12.50.",
                dialog -> {
                    Text time = dialog.required(
                            "&Time:",
                            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                            "");
                    Text id =
                            dialog.required("&Id:", UUID.randomUUID().toString().substring(0, 8), "");
                    Text values = dialog.text("&Values:", names, "", SWT.MULTI | SWT.V_SCROLL);
                    return () -> edits.document()
                            .store()
                            .record(
                                    on,
                                    new Transaction(
                                            id.getText().strip(),
                                            Transaction.timeOf(time.getText()),
                                            parsed(values.getText())));
                });
        Optional.ofNullable(after).ifPresent(map -> edits.document().apply("Record Transaction", map));
    }

    private static Map<String, String> parsed(String text) {
        Map<String, String> values = new HashMap<>();
        for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
            String[] parts = line.split("=", 2);
            if (parts.length < 2 || !parts[1].isBlank() && values.put(parts[0].strip(), parts[1].strip()) != null) {
                throw new RefusedException(
                        FailureReason.MALFORMED, "each line needs a name of its own, an equals sign and a value");
            }
        }
        return values;
    }
}
