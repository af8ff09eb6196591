package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.triptych.topics.TopicMap;
import org.triptych.topics.TopicMapDifference;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Colour;
import org.triptych.ui.UserFailures;

/** Shows what an edit would remove and add, before it is made. */
final class PreviewDialog extends TitleAreaDialog {
    private final String title;
    private final String summary;
    private final String verb;
    private final List<TopicMapDifference.Change> changes;

    private PreviewDialog(
            Shell shell, String title, String summary, String verb, List<TopicMapDifference.Change> changes) {
        super(shell);
        this.title = title;
        this.summary = summary;
        this.verb = verb;
        this.changes = changes;
        setHelpAvailable(false);
    }

    /** @param verb for the button */
    static boolean confirm(Shell shell, String title, String summary, String verb, TopicMap before, TopicMap after) {
        try {
            List<TopicMapDifference.Change> changes =
                    BackgroundRunner.await(title, progress -> new TopicMapDifference(before, after).changes());
            return new PreviewDialog(shell, title, summary, verb, changes).open() == OK;
        } catch (IOException e) {
            UserFailures.show(shell, title, e);
            return false;
        } catch (CancellationException e) {
            return false;
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(verb);
        setTitle(LegacyActionTools.escapeMnemonics(title));

        setMessage(summary);
        Composite area = (Composite) super.createDialogArea(parent);
        Table table = new Table(area, SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 300).applyTo(table);
        table.setHeaderVisible(true);
        for (String name : List.of("Topic", "What", "Value")) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(name);
            column.setWidth(250);
        }
        table.addListener(SWT.SetData, event -> {
            TopicMapDifference.Change change = changes.get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(new String[] {
                (change.isAdded() ? "+ " : "− ") + change.topic(), change.heading(), FormRow.oneLine(change.value())
            });
            item.setForeground((change.isAdded() ? Colour.ADDED : Colour.REMOVED).get());
        });
        table.setItemCount(changes.size());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText(verb);
    }
}
