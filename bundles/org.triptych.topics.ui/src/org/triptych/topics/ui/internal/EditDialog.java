package org.triptych.topics.ui.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triptych.core.tools.Texts;
import org.triptych.topics.Draft;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.ui.Form;
import org.triptych.ui.UserFailures;

/** Asks for one edit. It stays open while the edit would break the data model. */
final class EditDialog extends TitleAreaDialog {
    /** Adds the fields, and gives the edit that reads them. */
    @FunctionalInterface
    interface Content {
        Consumer<Draft> createIn(EditDialog dialog);
    }

    private final TopicDocument document;
    private final String title;
    private final String hint;
    private final Function<EditDialog, Supplier<TopicMap>> content;
    private final List<TopicField> topicFields = new ArrayList<>();
    private final List<Text> required = new ArrayList<>();
    private final Map<String, TopicId> created = new HashMap<>();
    private Form form;
    private Supplier<TopicMap> edit;
    private TopicMap result;

    private EditDialog(
            Shell shell,
            TopicDocument document,
            String title,
            String hint,
            Function<EditDialog, Supplier<TopicMap>> content) {
        super(shell);
        this.document = document;
        this.title = title;
        this.hint = hint;
        this.content = content;
        setHelpAvailable(false);
    }

    /** The map after the edit; null if the user cancels. */
    static TopicMap ask(Shell shell, TopicDocument document, String title, String hint, Content content) {
        return askFor(shell, document, title, hint, dialog -> {
            Consumer<Draft> change = content.createIn(dialog);
            return () -> document.edited(draft -> {
                dialog.created.clear();
                change.accept(draft);
            });
        });
    }

    /** Like {@link #ask}, for fields that give the new map themselves. */
    static TopicMap askFor(
            Shell shell,
            TopicDocument document,
            String title,
            String hint,
            Function<EditDialog, Supplier<TopicMap>> content) {
        EditDialog dialog = new EditDialog(shell, document, title, hint, content);
        dialog.open();
        return dialog.result;
    }

    Form form() {
        return form;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle(title);
        Composite area = (Composite) super.createDialogArea(parent);
        form = new Form(area);
        edit = content.apply(this);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        validate();
    }

    Text text(String label, String value, String message, int style) {
        Text text = form.text(label, 2, style, message);
        text.setText(value);
        ((GridData) text.getLayoutData()).widthHint = 420;
        if ((style & SWT.MULTI) != 0) {
            ((GridData) text.getLayoutData()).heightHint = 4 * text.getLineHeight();
            text.addTraverseListener(event ->
                    event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        }
        return text;
    }

    Text required(String label, String value, String message) {
        Text text = text(label, value, message, value.contains("\n") ? SWT.MULTI : SWT.NONE);
        required.add(text);
        text.addModifyListener(event -> validate());
        return text;
    }

    TopicField topics(String label, TopicField.Count count, String message, List<TopicId> topics) {
        return topicsIn(text(label, "", message, SWT.NONE), label.replaceAll("[&:]", ""), count, topics);
    }

    TopicField topicsIn(Text text, String name, TopicField.Count count, List<TopicId> topics) {
        TopicField field = new TopicField(text, name, count, document, topics);
        topicFields.add(field);
        if (document.store() != null) {
            text.addModifyListener(event -> document.store().readMatches(field.names(), () -> {
                if (!text.isDisposed()) {
                    field.refreshProposals();
                    validate();
                }
            }));
        }
        text.addModifyListener(event -> validate());
        return field;
    }

    List<TopicId> all(TopicField field, Draft draft) {
        return field.topics(draft, created);
    }

    /** Null if the field is empty. */
    TopicId one(TopicField field, Draft draft) {
        return all(field, draft).stream().findFirst().orElse(null);
    }

    private void validate() {
        if (getButton(OK) == null) {
            return;
        }
        List<String> faults = topicFields.stream()
                .map(TopicField::fault)
                .filter(Objects::nonNull)
                .toList();
        List<String> fresh =
                topicFields.stream().flatMap(TopicField::newNames).distinct().toList();
        setErrorMessage(
                faults.stream().filter(fault -> !fault.isEmpty()).findFirst().orElse(null));
        if (fresh.isEmpty()) {
            setMessage(hint);
        } else {
            setMessage(
                    (fresh.size() == 1 ? "This makes a new topic: " : "This makes new topics: ")
                            + String.join("; ", fresh),
                    IMessageProvider.INFORMATION);
        }
        getButton(OK)
                .setEnabled(faults.isEmpty()
                        && required.stream().noneMatch(text -> text.getText().isBlank()));
    }

    @Override
    protected void okPressed() {
        try {
            if (document.store() != null) {
                // A name that the store has must not make a new topic, only because it has not been read yet.
                document.store()
                        .awaitMatches(topicFields.stream()
                                .flatMap(field -> field.names().stream())
                                .toList());
                validate();
            }
            if (getButton(OK).isEnabled()) {
                result = edit.get();
                super.okPressed();
            }
        } catch (IllegalArgumentException e) {
            setErrorMessage(Texts.asSentence(UserFailures.describe(title, e)));
        }
    }
}
