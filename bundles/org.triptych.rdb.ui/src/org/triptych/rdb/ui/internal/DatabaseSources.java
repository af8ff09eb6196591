package org.triptych.rdb.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.rdb.Database;
import org.triptych.rdb.Model;
import org.triptych.rdb.tools.Jdbc;
import org.triptych.ui.AddSourceHandler;
import org.triptych.ui.Icons;
import org.triptych.ui.JdbcSource;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.SampleProvider;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.SourceProvider;

/** Database models in the Sources view, and as sources of queries. An entry there also says that the user trusts the model's address. */
public final class DatabaseSources implements SourceProvider, SampleProvider {
    private static final SourceList LIST = new SourceList("org.triptych.rdb.ui", "databases");

    static ImageDescriptor icon(String name) {
        return Icons.descriptor(DatabaseSources.class, name);
    }

    /** Its id changes with whatever decides where a password goes, and which code runs. */
    private static SavedSource entry(LocalFile file, Model.Access access) {
        return new SavedSource(
                UUID.nameUUIDFromBytes(String.join(
                                        "\n", file.path().toString(), access.address(), access.user(), access.driver())
                                .getBytes(UTF_8))
                        .toString(),
                Texts.stem(file.name()),
                file.path().toString(),
                "",
                access.user());
    }

    /** @param password empty to keep what is known, if anything is */
    static void remember(LocalFile file, Model.Access access, String password) {
        SavedSource entry = entry(file, access);
        try {
            for (SavedSource former : LIST.all()) {
                if (former.address().equals(entry.address()) && !former.id().equals(entry.id())) {
                    LIST.remove(former);
                }
            }
            if (password.isEmpty() && !entry.canLogIn()) {
                entry.useEmptyPassword();
            }
            LIST.save(entry, password);
        } catch (BackingStoreException e) {
            ILog.of(DatabaseSources.class).warn("The list of databases cannot be saved", e);
        }
    }

    static Database database(LocalFile file, Model.Access access) {
        return new Database(access.from(file.path()), wasRefused -> login(file, access, wasRefused));
    }

    /** It asks before it first connects to an address that came in a file, and for a password that is missing or was refused. */
    private static PasswordAuthentication login(LocalFile file, Model.Access access, boolean wasRefused) {
        SavedSource entry = entry(file, access);
        if (wasRefused || !entry.canLogIn() || !LIST.all().contains(entry)) {
            PlatformUI.getWorkbench().getDisplay().syncCall(() -> ask(file, access));
        }
        return entry.login();
    }

    private static SourceHandle handleOf(LocalFile file) {
        return SourceHandle.ofFile(file.path())
                .withCredentials(request -> login(
                        file,
                        new Model.Access(request.address(), request.user(), request.driver(), "", ""),
                        request.wasRefused()))
                .withRevealer((page, thing) -> open(page, file).reveal(thing));
    }

    private static boolean ask(LocalFile file, Model.Access access) {
        String question = LegacyActionTools.escapeMnemonics("Connect to " + Jdbc.shown(access.address())
                + (access.driver().isEmpty() ? "" : ", running the driver " + access.driver()) + "?");
        InputDialog asking =
                new InputDialog(null, file.name(), question + "\nThe password of " + access.user() + ":", "", null) {
                    @Override
                    protected int getInputTextStyle() {
                        return super.getInputTextStyle() | SWT.PASSWORD;
                    }
                };
        boolean agrees = access.user().isEmpty()
                ? MessageDialog.openConfirm(null, file.name(), question)
                : asking.open() == InputDialog.OK;
        if (!agrees) {
            throw new RefusedException(FailureReason.DENIED, "The database was not connected.");
        }
        remember(file, access, access.user().isEmpty() ? "" : asking.getValue());
        return true;
    }

    static Model read(LocalFile file) throws InputException {
        return Model.read(TextFile.read(file.path(), file.name()));
    }

    static ModelEditor open(IWorkbenchPage page, LocalFile file) throws PartInitException {
        return (ModelEditor) page.openEditor(
                file.input(), ModelEditor.ID, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    }

    @Override
    public List<SourceNode> sources() {
        return LIST.all().stream()
                .<SourceNode>map(entry -> new DatabaseNode(entry, new LocalFile(Path.of(entry.address()))))
                .toList();
    }

    /** The command that adds one. */
    public static final class Add extends AddSourceHandler {
        @Override
        protected Window createDialog(Shell shell) {
            return new WizardDialog(shell, new ConnectionWizard());
        }
    }

    @Override
    public Optional<SourceHandle> ofFile(Path file) {
        return Optional.of(new LocalFile(file))
                .filter(model -> Model.isFileName(model.name()))
                .map(DatabaseSources::handleOf);
    }

    @Override
    public Parts.Opening sample(Path samples, Progress progress) throws IOException {
        LocalFile file = new LocalFile(samples.resolve("shop.dbmodel"));
        Model.Access access = read(file).access();
        return page -> {
            // The user's copy may have come to name another database, which is asked about like any other.
            if (access.equals(Model.Access.to("jdbc:sqlite:shop.db"))) {
                remember(file, access, "");
            }
            open(page, file);
        };
    }

    private record DatabaseNode(SavedSource entry, LocalFile file) implements SourceNode, JdbcSource {
        @Override
        public String label() {
            return entry.name();
        }

        @Override
        public String detail() {
            return entry.address();
        }

        @Override
        public ImageDescriptor icon() {
            return DatabaseSources.icon("database");
        }

        @Override
        public Optional<SourceHandle> source() {
            return Optional.of(handleOf(file));
        }

        @Override
        public java.sql.Connection connect() throws IOException {
            return database(file, read(file).access()).connect();
        }

        @Override
        public List<SourceCommand> commands(Shell shell) {
            return List.of(
                    new SourceCommand(SourceCommand.OPEN, () -> Parts.open(page -> open(page, file))),
                    LIST.removing(entry, shell));
        }
    }
}
