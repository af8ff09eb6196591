package org.triptych.linked.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.linked.LinkedIndex;
import org.triptych.ui.Form;
import org.triptych.ui.SavedSource;

/** Lists an index in the Sources view, and adds sources to it in the background. */
final class IndexWizard extends Wizard {
    private final Shell owner;
    private final SavedSource known;
    private final Page page = new Page();

    /** @param known null for one that is not listed yet */
    IndexWizard(Shell owner, SavedSource known) {
        this.owner = owner;
        this.known = known;
        setWindowTitle(known == null ? "Add Linked Data Index" : "Add Sources");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path folder = Path.of(page.folder.getText().strip());
        List<String> sources = page.named();
        LinkedIndex.Following following = page.following();
        try {
            IndexSources.LIST.save(
                    known != null
                            ? known
                            : new SavedSource(
                                    UUID.randomUUID().toString(),
                                    String.valueOf(folder.getFileName()),
                                    folder.toString(),
                                    "",
                                    ""),
                    "");
        } catch (BackingStoreException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
        if (!sources.isEmpty()) {
            IndexSources.change(
                    owner, "Build Index", progress -> new LinkedIndex(folder).add(sources, following, progress));
        }
        return true;
    }

    private final class Page extends WizardPage {
        private Text folder;
        private Text sources;
        private Text hosts;
        private Spinner depth;

        Page() {
            super("index", "Linked Data Index", null);
            setDescription("The index tells which documents a query needs, and only those are fetched.");
        }

        @Override
        public void createControl(Composite parent) {
            Form form = new Form(parent);
            folder = form.text("&Index folder:", 1, SWT.NONE, "A new folder, or an index that is there");
            Button browsing = form.button(
                    "Browse...",
                    () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                            .ifPresent(folder::setText));
            sources = form.text("&Sources, a line each:", 1, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL, "");
            ((GridData) sources.getLayoutData()).heightHint = 7 * sources.getLineHeight();
            form.button(
                    "Add F&older...",
                    () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                            .ifPresent(
                                    name -> sources.setText((sources.getText().strip() + "\n" + name).strip())));
            hosts = form.text("Follow links on &hosts:", 2, SWT.NONE, "None; or such as example.org, data.example.org");
            depth = form.field("To a &depth of:", 2, row -> new Spinner(row, SWT.BORDER));
            GridDataFactory.swtDefaults().span(2, 1).applyTo(depth);
            depth.setValues(1, 1, 9, 0, 1, 1);
            folder.setText(known == null ? "" : known.address());
            Stream.of(folder, browsing).forEach(control -> control.setEnabled(known == null));
            Stream.of(folder, sources, hosts).forEach(field -> field.addModifyListener(event -> validate()));
            setControl(form.control);
            validate();
        }

        private List<String> named() {
            return sources.getText()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }

        private LinkedIndex.Following following() {
            return hosts.getText().isBlank()
                    ? LinkedIndex.Following.NOT
                    : new LinkedIndex.Following(
                            depth.getSelection(),
                            Set.copyOf(List.of(hosts.getText().strip().split("[,\\s]+"))));
        }

        private void validate() {
            File place = new File(folder.getText().strip());
            String fault = !place.getPath().isEmpty() && !place.isAbsolute()
                    ? "Enter the folder's whole path."
                    : named().stream()
                            .filter(line -> !line.matches("(?i)https?://\\S+")
                                    && !(new File(line).isAbsolute() && new File(line).exists()))
                            .findFirst()
                            .map(line ->
                                    line + " is neither an http(s) address nor the whole path of a file or folder.")
                            .orElse(null);
            depth.setEnabled(!hosts.getText().isBlank());
            setErrorMessage(fault);
            setPageComplete(fault == null
                    && place.isAbsolute()
                    && (!named().isEmpty() || known == null && LinkedIndex.isIndex(place.toPath())));
        }
    }
}
