package org.triptych.diff.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Asks for two files or folders. It starts from the selection, or else from the last two. */
final class CompareFilesDialog extends TitleAreaDialog {

    private static final String[] KEYS = {"old", "new"};

    private final IDialogSettings settings = DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                    .getDialogSettings(),
            "compareFiles");
    private final String[] paths = new String[2];

    CompareFilesDialog(Shell shell, List<Path> selected) {
        super(shell);
        setHelpAvailable(false);
        for (int side = 0; side < paths.length; side++) {
            paths[side] = side < selected.size()
                    ? selected.get(side).toString()
                    : Objects.requireNonNullElse(settings.get(KEYS[side]), "");
        }
    }

    Path oldFile() {
        return Path.of(paths[0]);
    }

    Path newFile() {
        return Path.of(paths[1]);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Compare RDF Files");
        setTitle("Compare two versions");
        setMessage("Any RDF or OWL syntax, gzipped or not; or two folders of such files.");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite fields = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).margins(12, 12).applyTo(fields);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(fields);
        createField(fields, "&Old version:", 0);
        createField(fields, "&New version:", 1);
        return area;
    }

    private void createField(Composite parent, String label, int side) {
        new Label(parent, SWT.NONE).setText(label);
        Text field = new Text(parent, SWT.BORDER);
        field.setText(paths[side]);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(360, SWT.DEFAULT)
                .applyTo(field);
        field.addModifyListener(event -> {
            paths[side] = field.getText().strip();
            validate();
        });
        Button browse = new Button(parent, SWT.PUSH);
        browse.setText("File...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterPath(new File(paths[side].isEmpty() ? paths[1 - side] : paths[side]).getParent());
            Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
        Button browseFolder = new Button(parent, SWT.PUSH);
        browseFolder.setText("Folder...");
        browseFolder.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(field::setText));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Compare");
        validate();
    }

    private void validate() {
        Optional<String> missing =
                Stream.of(paths).filter(path -> !new File(path).exists()).findFirst();
        setErrorMessage(missing.filter(path -> !path.isEmpty())
                .map(path -> path + " does not exist.")
                .orElse(null));
        getButton(OK).setEnabled(missing.isEmpty());
    }

    @Override
    protected void okPressed() {
        for (int side = 0; side < paths.length; side++) {
            settings.put(KEYS[side], paths[side]);
        }
        super.okPressed();
    }
}
