package org.triptych.ui;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/** Adds a source to a list, or edits one. What is typed as its place tells whether it is a folder or a server. */
public abstract class SourceDialog extends TitleAreaDialog {
    private static final int TEST = IDialogConstants.CLIENT_ID;

    /**
     * @param kind such as "RDF Store"
     * @param server what a server of this kind is called
     * @param addressStart how a server's address starts
     * @param isEndpoint whether a server may have an address for updates, and a token for its login
     */
    public record Wording(
            String kind, String server, String addressStart, String example, String hint, boolean isEndpoint) {}

    private final SourceList list;
    private final Wording wording;
    private final SavedSource edited;
    private final String id;
    private Text address;
    private Text name;
    private Text updateAddress;
    private Text user;
    private Text password;
    private Button token;
    private BackgroundRunner testing;
    private SavedSource saved;

    /** @param edited null for a new one */
    protected SourceDialog(Shell shell, SourceList list, Wording wording, SavedSource edited) {
        super(shell);
        this.list = list;
        this.wording = wording;
        this.edited = edited;
        this.id = edited != null ? edited.id() : UUID.randomUUID().toString();
        setHelpAvailable(false);
    }

    /** @throws RefusedException if its address is malformed */
    protected abstract boolean isServer(SavedSource source);

    /** Runs off the UI thread, and says what it found. */
    protected abstract String test(SavedSource source, PasswordAuthentication login, Progress progress)
            throws IOException;

    /** Null unless the dialog was confirmed. */
    public SavedSource saved() {
        return saved;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText((edited == null ? "Add " : "Edit ") + wording.kind);
        setTitle(wording.kind);
        Composite area = (Composite) super.createDialogArea(parent);
        Form form = new Form(area);
        address = form.text("&Folder or " + wording.server + ":", 1, SWT.NONE, "A folder, or " + wording.example);
        form.button(
                "&Browse...",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(address::setText));
        name = form.text("&Name:", 2, SWT.NONE, "Optional");
        updateAddress = wording.isEndpoint ? form.text("Address for up&dates:", 2, SWT.NONE, "If it is another") : null;
        user = form.text("&User:", 2, SWT.NONE, "If the " + wording.server + " needs a login");
        password = form.text(
                "&Password:",
                2,
                SWT.PASSWORD,
                Passwords.canSave() ? "Kept in secure storage" : "Kept until the workbench closes");
        if (wording.isEndpoint) {
            token = form.field("", 2, row -> new Button(row, SWT.CHECK));
            token.setText("The password is a Bearer to&ken, with no user");
            token.setSelection(edited != null && edited.usesToken());
            token.addListener(SWT.Selection, event -> validate());
        }
        if (edited != null) {
            Map.of(address, edited.address(), name, edited.name(), user, edited.user())
                    .forEach(Text::setText);
            Optional.ofNullable(updateAddress).ifPresent(field -> field.setText(edited.updateAddress()));
        }
        Stream.concat(Stream.of(address), serverFields())
                .forEach(field -> field.addModifyListener(event -> validate()));
        testing = new BackgroundRunner(area, "Testing a source", false);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, TEST, "&Test Connection", false);
        super.createButtonsForButtonBar(parent);
        validate();
    }

    private Stream<Text> serverFields() {
        return Stream.of(updateAddress, user, password).filter(Objects::nonNull);
    }

    private boolean usesToken() {
        return token != null && token.getSelection();
    }

    private SavedSource entered() {
        String place = address.getText().strip();
        String title = name.getText().isBlank()
                ? place.replaceFirst("\\?.*", "")
                        .replaceFirst("[/\\\\]+(sparql|query)?[/\\\\]*$", "")
                        .replaceFirst(".*[/\\\\]", "")
                : name.getText().strip();
        String updates = updateAddress == null ? "" : updateAddress.getText().strip();
        String userName = usesToken() ? "" : user.getText().strip();
        SavedSource source = new SavedSource(id, title, place, updates, userName, usesToken());
        return isServer(source) ? source : new SavedSource(id, title, place, "", "");
    }

    private void validate() {
        String place = address.getText().strip();
        testing.abandon();
        String fault = null;
        try {
            boolean isServer = isServer(entered());
            serverFields().forEach(field -> field.setEnabled(isServer));
            user.setEnabled(isServer && !usesToken());
            Optional.ofNullable(token).ifPresent(box -> box.setEnabled(isServer));
            if (!isServer && !place.isEmpty() && !Path.of(place).isAbsolute()) {
                fault = "Enter a folder's whole path, or an address that starts with " + wording.addressStart + ".";
            }
        } catch (RefusedException | InvalidPathException e) {
            fault = Texts.asSentence(UserFailures.describe("Checking an address", e));
        }
        setMessage(wording.hint);
        setErrorMessage(fault);
        getButton(OK).setEnabled(fault == null && !place.isEmpty());
        getButton(TEST).setEnabled(getButton(OK).isEnabled());
    }

    @Override
    protected void buttonPressed(int button) {
        if (button != TEST) {
            super.buttonPressed(button);
            return;
        }
        SavedSource source = entered();
        String typed = password.getText();
        boolean switchesLogin = edited != null && edited.usesToken() != source.usesToken();
        if (typed.isEmpty() && source.needsSecret() && switchesLogin) {
            setErrorMessage(source.usesToken() ? "Enter the token." : "Enter the password.");
            return;
        }
        setErrorMessage(null);
        setMessage("Connecting...");
        testing.start(
                0,
                progress -> test(source, typed.isEmpty() ? source.login() : source.login(typed), progress),
                found -> setMessage(found, IMessageProvider.INFORMATION),
                this::setErrorMessage);
    }

    @Override
    protected void okPressed() {
        try {
            list.save(entered(), password.getText());
        } catch (BackingStoreException e) {
            setErrorMessage(UserFailures.describe("Saving a source", e));
            return;
        }
        saved = entered();

        super.okPressed();
    }
}
