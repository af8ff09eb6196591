package org.triptych.rdb.ui.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Model;
import org.triptych.ui.Form;

/** Edits the label and the comment of a class or property. */
final class NoteDialog extends TitleAreaDialog {
    private final ModelDocument document;
    private final Entity entity;
    private Text label;
    private Text comment;

    NoteDialog(Shell shell, ModelDocument document, Entity entity) {
        super(shell);
        this.document = document;
        this.entity = entity;
        setHelpAvailable(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Label and Comment");
        setTitle(LegacyActionTools.escapeMnemonics(entity.title()));
        setMessage("The label is shown in place of the name. Both go into an export.");
        Composite area = (Composite) super.createDialogArea(parent);
        Form form = new Form(area);
        Model.Note old = document.model().notes().getOrDefault(entity.name(), Model.Note.NONE);
        label = form.text("&Label:", 2, SWT.NONE, "");
        label.setText(old.label());
        comment = form.text("&Comment:", 2, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL, "");
        comment.setText(old.comment());
        ((GridData) comment.getLayoutData()).heightHint = 4 * comment.getLineHeight();
        return area;
    }

    @Override
    protected void okPressed() {
        document.apply(
                "Label and Comment",
                document.model()
                        .with(
                                entity.name(),
                                new Model.Note(
                                        label.getText().strip(),
                                        comment.getText().strip())));
        super.okPressed();
    }
}
