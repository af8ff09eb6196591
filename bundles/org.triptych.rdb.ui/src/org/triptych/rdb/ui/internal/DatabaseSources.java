package org.triptych.rdb.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.rdb.Database;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdb.tools.Jdbc;
import org.triptych.ui.Actions;
import org.triptych.ui.Icons;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryTarget;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;
import org.triptych.ui.SourceNode;
import org.triptych.ui.SourceProvider;

/** Database models in the Sources view, and as sources of queries. An entry there also says that the user trusts the model's address. */
public final class DatabaseSources implements SourceProvider {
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

    /** It asks before it first connects to an address that came in a file, and for a password that is missing or was refused. */
    static Database database(LocalFile file, Model.Access access) {
        SavedSource entry = entry(file, access);
        return new Database(access.from(file.path()), wasRefused -> {
            if (wasRefused || !entry.canLogIn() || !LIST.all().contains(entry)) {
                PlatformUI.getWorkbench().getDisplay().syncCall(() -> ask(file, access));
            }
            return entry.login();
        });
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
        if (access.user().isEmpty()
                ? !MessageDialog.openConfirm(null, file.name(), question)
                : asking.open() != InputDialog.OK) {
            throw new RefusedException("The database was not connected.");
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

    @Override
    public IAction adding(Shell shell) {
        return Actions.of(
                "Add Relational Database...",
                icon("add-database"),
                () -> new WizardDialog(shell, new ConnectionWizard()).open());
    }

    @Override
    public QueryTarget queryable(LocalFile file) {
        return !Model.isFileName(file.name())
                ? null
                : new QueryTarget(
                        file.path().toString(),
                        file.name(),
                        progress -> {
                            Model model = read(file);
                            return new Individuals(new Ontology(model), database(file, model.access())).source();
                        },
                        file::stamp,
                        (page, thing) -> open(page, file).reveal(thing));
    }

    @Override
    public Parts.Opening sample(Path samples, Path place, Progress progress) throws IOException {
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

    private record DatabaseNode(SavedSource entry, LocalFile file) implements SourceNode {
        @Override
        public String label() {
            return entry.name();
        }

        @Override
        public String detail() {
            return entry.address();
        }

        @Override
        public String toolTip() {
            return entry.address();
        }

        @Override
        public ImageDescriptor icon() {
            return DatabaseSources.icon("database");
        }

        @Override
        public QueryTarget queryable() {
            return new DatabaseSources().queryable(file);
        }

        @Override
        public java.sql.Connection connect() throws IOException {
            return database(file, read(file).access()).connect();
        }

        @Override
        public List<IAction> actions(Shell shell) {
            return List.of(
                    Actions.of("&Open", null, () -> Parts.open(page -> open(page, file))),
                    queryable().querying(),
                    LIST.removing(entry, shell));
        }
    }
}
