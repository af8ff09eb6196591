package org.triptych.store.ui.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.ui.Background;
import org.triptych.ui.Sources;

/** Adds a store to the list, or edits one. What is typed as its place tells whether it is a folder or an endpoint. */
final class StoreDialog extends TitleAreaDialog {
    private static final int TEST = IDialogConstants.CLIENT_ID;
    private static final String HINT =
            "Choose a folder for an embedded store, or enter the address of a SPARQL 1.1 endpoint. A new folder becomes a store at its first update.";

    private final SavedStore edited;
    private final String id;
    private Text address;
    private Text name;
    private Text updateAddress;
    private Text user;
    private Text password;
    private Background testing;
    private SavedStore saved;

    /** @param edited null for a new one */
    StoreDialog(Shell shell, SavedStore edited) {
        super(shell);
        this.edited = edited;
        this.id = edited != null ? edited.id() : UUID.randomUUID().toString();
        setHelpAvailable(false);
    }

    /** Null unless the dialog was confirmed. */
    SavedStore saved() {
        return saved;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(edited == null ? "Add RDF Store" : "Edit RDF Store");
        setTitle("RDF store");
        Composite area = (Composite) super.createDialogArea(parent);
        Form form = new Form(area);
        address = form.text("&Folder or endpoint:", 1, SWT.NONE, "A folder, or https://example.org/sparql");
        form.button(
                "&Browse...",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(address::setText));
        name = form.text("&Name:", 2, SWT.NONE, "Optional");
        updateAddress = form.text("Address for up&dates:", 2, SWT.NONE, "If it is another");
        user = form.text("&User:", 2, SWT.NONE, "If the endpoint needs a login");
        password = form.text(
                "&Password:",
                2,
                SWT.PASSWORD,
                Passwords.canSave() ? "Kept in secure storage" : "Kept until the workbench closes");
        if (edited != null) {
            Map.of(
                            address,
                            edited.address(),
                            name,
                            edited.name(),
                            updateAddress,
                            edited.updateAddress(),
                            user,
                            edited.user())
                    .forEach(Text::setText);
        }
        Stream.of(address, updateAddress, user, password)
                .forEach(field -> field.addModifyListener(event -> validate()));
        testing = new Background(area, "Testing a store", false);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, TEST, "&Test Connection", false);
        super.createButtonsForButtonBar(parent);
        validate();
    }

    private SavedStore entered() {
        String place = address.getText().strip();
        String title = name.getText().isBlank()
                ? place.replaceFirst("[/\\\\]+(sparql|query)?[/\\\\]*$", "").replaceFirst(".*[/\\\\]", "")
                : name.getText().strip();
        SavedStore store = new SavedStore(
                id,
                title,
                place,
                updateAddress.getText().strip(),
                user.getText().strip());
        return store.isEndpoint() ? store : new SavedStore(id, title, place, "", "");
    }

    private void validate() {
        SavedStore store = entered();
        testing.abandon();
        Stream.of(updateAddress, user, password).forEach(field -> field.setEnabled(store.isEndpoint()));
        String fault = null;
        try {
            store.open("");
            fault = store.isEndpoint()
                            || store.address().isEmpty()
                            || Path.of(store.address()).isAbsolute()
                    ? null
                    : "Enter a folder's whole path, or an address that starts with http:// or https://.";
        } catch (IllegalArgumentException e) {
            fault = Texts.asSentence(e.getMessage());
        }
        setMessage(HINT);
        setErrorMessage(fault);
        getButton(OK).setEnabled(fault == null && !store.address().isEmpty());
        getButton(TEST).setEnabled(getButton(OK).isEnabled());
    }

    @Override
    protected void buttonPressed(int button) {
        if (button != TEST) {
            super.buttonPressed(button);
            return;
        }
        SavedStore store = entered();
        String typed = password.getText();
        setErrorMessage(null);
        setMessage("Connecting...");
        testing.start(
                0,
                progress -> SavedStore.documentsIn(store.open(typed.isEmpty() ? Passwords.of(store) : typed), progress),
                documents -> setMessage(
                        (store.isEndpoint() ? "The endpoint answers queries" : "The folder can be used")
                                + ", and holds " + Counts.of(documents.size(), "document", "documents") + ".",
                        IMessageProvider.INFORMATION),
                this::setErrorMessage);
    }

    @Override
    protected void okPressed() {
        try {
            entered().save();
        } catch (BackingStoreException e) {
            setErrorMessage(e.getMessage());
            return;
        }
        saved = entered();
        if (!saved.user().isEmpty() && !password.getText().isEmpty()) {
            Passwords.put(saved, password.getText());
        }
        Sources.changed();
        super.okPressed();
    }
}
