package org.triptych.rdb.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.triptych.core.RefusedException;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.rdb.Database;
import org.triptych.rdb.Model;
import org.triptych.rdb.Schema;
import org.triptych.rdb.tools.Jdbc;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Form;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.UserFailures;

/** Connects to a database, and writes a model file with its schema. */
public final class ConnectionWizard extends Wizard implements INewWizard {
    private final Page page = new Page();
    private Path folder = ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();

    public ConnectionWizard() {
        setWindowTitle("New Database Model");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        IResource chosen = Adapters.adapt(selection.getFirstElement(), IResource.class);
        if (chosen != null && chosen.getLocation() != null) {
            folder = (chosen instanceof IFile ? chosen.getParent() : chosen)
                    .getLocation()
                    .toPath();
        }
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Model.Access access = page.access();
        LocalFile file = new LocalFile(Path.of(page.file.getText().strip()));
        String base = page.base.getText().strip();
        BackgroundRunner.Work<Schema> reading = page.reading();
        try {
            BackgroundRunner.await("Reading the schema", progress -> {
                SafeFile.write(
                        file.path(),
                        Model.of(access, base, reading.run(progress)).text().getBytes(UTF_8));
                file.refresh();
                return file;
            });
        } catch (IOException | CancellationException e) {
            page.setErrorMessage(e instanceof IOException ? UserFailures.describe(getWindowTitle(), e) : null);
            return false;
        }
        DatabaseSources.remember(file, access, page.password.getText());
        Parts.open(active -> DatabaseSources.open(active, file));
        return true;
    }

    private final class Page extends WizardPage {
        private Text address;
        private Text user;
        private Text password;
        private Text driver;
        private Text schemas;
        private Text tables;
        private Text base;
        private Text file;
        private String proposed = "";
        private BackgroundRunner testing;

        Page() {
            super("connection", "Relational Database", null);
            setDescription(
                    "The database is only read. Its model file holds no password, and can go into version control.");
        }

        private void browse(Form form, String label, int style, Consumer<String> chosen) {
            form.button(
                    label,
                    () -> Optional.ofNullable(new FileDialog(getShell(), style).open())
                            .ifPresent(chosen));
        }

        @Override
        public void createControl(Composite parent) {
            Form form = new Form(parent);
            address = form.text(
                    "&Address:", 1, SWT.NONE, "jdbc:postgresql://host/name, jdbc:mariadb:, jdbc:sqlite: or jdbc:h2:");
            browse(form, "S&QLite File...", SWT.OPEN, name -> address.setText("jdbc:sqlite:" + name));
            user = form.text("&User:", 2, SWT.NONE, "If it needs a login");
            password = form.text("&Password:", 2, SWT.PASSWORD, "");
            driver = form.text("&Driver:", 1, SWT.NONE, "A jar, for any other database");
            browse(form, "Browse...", SWT.OPEN, driver::setText);
            schemas = form.text("&Schemas:", 2, SWT.NONE, "Its own; or such as sales, hr_*");
            tables = form.text("Ta&bles:", 2, SWT.NONE, "All; or such as order*, customer");
            base = form.text("Base &IRI:", 2, SWT.NONE, "");
            base.setText(Model.DEFAULT_BASE);
            file = form.text("&Model file:", 1, SWT.NONE, "");
            browse(form, "Browse...", SWT.SAVE, file::setText);
            testing = new BackgroundRunner(form.control, "Testing a database", false);
            GridDataFactory.swtDefaults().span(3, 1).applyTo(form.button("&Test Connection", this::test));
            address.addModifyListener(event -> propose());
            Stream.of(address, file).forEach(field -> field.addModifyListener(event -> validate()));
            setControl(form.control);
            setPageComplete(false);
        }

        private void propose() {
            if (file.getText().equals(proposed)) {
                String name = Texts.stem(Jdbc.shown(address.getText()).replaceFirst(".*[/\\\\:]", ""))
                        .replaceAll("[^\\p{L}\\w-]", "");
                proposed = folder.resolve((name.isEmpty() ? "database" : name) + "." + Model.EXTENSION)
                        .toString();
                file.setText(proposed);
            }
        }

        /** Null if a model file can be made there. */
        private static String faultOf(Path path) {
            if (!path.isAbsolute() || !Model.isFileName(path.toString())) {
                return "The model file needs a whole path that ends in ." + Model.EXTENSION + ".";
            }
            return Files.exists(path) ? "This model file is there already." : null;
        }

        private void validate() {
            String fault;
            try {
                Jdbc.refusePassword(address.getText());
                fault = faultOf(Path.of(file.getText().strip()));
            } catch (RefusedException | InvalidPathException e) {
                fault = Texts.asSentence(UserFailures.describe(getWindowTitle(), e));
            }
            testing.abandon();
            setMessage(null);
            setErrorMessage(fault);
            setPageComplete(fault == null && !address.getText().isBlank());
        }

        private Model.Access access() {
            return new Model.Access(
                    address.getText().strip(),
                    user.getText().strip(),
                    driver.getText().strip(),
                    schemas.getText().strip(),
                    tables.getText().strip());
        }

        private BackgroundRunner.Work<Schema> reading() {
            Model.Access access = access();
            PasswordAuthentication login =
                    access.user().isEmpty() ? null : new PasswordAuthentication(access.user(), password.getTextChars());
            return progress -> {
                try (Database database = new Database(access, wasRefused -> login)) {
                    return database.schema(progress);
                }
            };
        }

        private void test() {
            setErrorMessage(null);
            setMessage("Connecting...");
            testing.start(
                    0,
                    reading(),
                    schema -> setMessage(
                            "The database answers, and has "
                                    + Counts.of(schema.tables().size(), "table or view", "tables and views") + ".",
                            IMessageProvider.INFORMATION),
                    this::setErrorMessage);
        }
    }
}
