package org.triptych.store.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.diff.Comparison;
import org.triptych.diff.ui.ComparisonPreview;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.MisfitException;
import org.triptych.store.Outcome;
import org.triptych.store.StoreUpdate;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Form;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.SourceTasks;
import org.triptych.ui.sources.Sources;

/** Shows what an update would change as soon as the file and the store are known, and then makes it. It blocks nothing. */
final class UpdateStoreDialog extends TitleAreaDialog {
    private static final int TYPING_PAUSE_MILLIS = 400;

    /** The update holds the text as it was read, so that what is applied is what was shown. */
    private record Previewed(StoreUpdate update, StoreUpdate.Preview preview) {}

    private final IDialogSettings settings = DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                    .getDialogSettings(),
            "updateStore");
    private List<SavedStore> stores = List.of();
    private String firstStore = settings.get("store");
    private String firstDocument = "";
    private String firstFile = "";
    private RdfDocument given;

    private Form form;
    private Text file;
    private Combo store;
    private Text document;
    private Button reload;
    private Button ignoreGraphs;
    private Composite body;
    private Notice notice;
    private ComparisonPreview changes;
    private BackgroundRunner working;
    private StoreUpdate ready;

    UpdateStoreDialog(Shell shell) {
        super(shell);
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MAX | SWT.MODELESS);
        setBlockOnOpen(false);
        setHelpAvailable(false);
    }

    UpdateStoreDialog into(SavedStore chosen, String name) {
        firstStore = chosen.id();
        firstDocument = name;
        return this;
    }

    void from(Path path) {
        firstFile = path.toString();
    }

    void from(RdfDocument version) {
        given = version;
        firstFile = version.text().name();
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = getShell().getMonitor().getClientArea();
        return new Point(Math.min(1080, screen.width - 40), Math.min(820, screen.height - 40));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Update Store");
        setTitle("Update a store");
        Composite area = (Composite) super.createDialogArea(parent);
        form = new Form(area);
        file = form.text(
                "&File:", 1, given == null ? SWT.NONE : SWT.READ_ONLY, "The new version, in any RDF or OWL syntax");
        file.setText(firstFile);
        form.button(
                        "&Browse...",
                        () -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                                .ifPresent(file::setText))
                .setEnabled(given == null);
        store = form.field("&Store:", 1, row -> new Combo(row, SWT.READ_ONLY));
        form.button("&Add...", this::addStore);
        Composite row = form.field("&Document:", 2, fields -> new Composite(fields, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(12, 0).applyTo(row);
        document = new Text(row, SWT.BORDER);
        document.setMessage("The ontology's IRI, or else the file's name");
        document.setText(firstDocument);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(document);
        ignoreGraphs = option(row, "&Ignore graph names", "Put all of the file's statements into one graph");
        reload = option(
                row,
                "&Reload whole",
                "Clear the document's graph and load it anew, whatever others have changed there");
        listStores(firstStore);

        body = new Composite(area, SWT.BORDER);
        body.setLayout(new StackLayout());
        Panes.paintAsPage(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        notice = new Notice(body);
        changes = new ComparisonPreview(body);
        working = new BackgroundRunner(area, "Updating a store", true);
        Stream.of(file, document).forEach(field -> field.addModifyListener(event -> preview(TYPING_PAUSE_MILLIS)));
        Stream.of(store, reload, ignoreGraphs)
                .forEach(choice -> choice.addListener(SWT.Selection, event -> preview(0)));
        return area;
    }

    private static Button option(Composite parent, String text, String toolTip) {
        Button button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setToolTipText(toolTip);
        return button;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("&Update");
        preview(0);
    }

    private void listStores(String chosen) {
        stores = SavedStore.all();
        store.setItems(stores.stream()
                .map(each -> each.name() + "  (" + each.address() + ")")
                .toArray(String[]::new));
        store.select(Math.max(0, stores.stream().map(SavedStore::id).toList().indexOf(chosen)));
    }

    private void addStore() {
        StoreDialog dialog = new StoreDialog(getShell(), null);
        if (dialog.open() == OK) {
            listStores(dialog.saved().id());
            preview(0);
        }
    }

    private void turnTo(Control page, StoreUpdate applicable) {
        ready = applicable;
        getButton(OK).setEnabled(applicable != null);
        Panes.raise(page);
    }

    private void preview(int delay) {
        working.abandon();
        setMessage(
                "The first time, a document is loaded. Afterwards only what changed is applied, in one transaction.");
        turnTo(notice.control(), null);
        if (stores.isEmpty()) {
            notice.showHint("There is no store yet", "Press Add to choose a folder or an endpoint.");
            return;
        }
        if (file.getText().isBlank()) {
            notice.showHint("Choose a file", "What it would change in the store then appears here.");
            return;
        }
        SavedStore target = stores.get(store.getSelectionIndex());
        String path = file.getText().strip();
        String name = document.getText().isBlank() ? null : document.getText().strip();
        boolean whole = reload.getSelection();
        boolean flat = ignoreGraphs.getSelection();
        showBusy("Comparing with " + target.name());
        working.start(
                delay,
                progress -> {
                    StoreUpdate update = new StoreUpdate(
                                    target.open(), given != null ? given : RdfDocument.open(Path.of(path)))
                            .document(name)
                            .reload(whole)
                            .ignoreGraphs(flat);
                    return new Previewed(update, explained(update::preview, progress));
                },
                this::show,
                message -> fail("The store cannot be updated from this", message));
    }

    private static <T> T explained(BackgroundRunner.Work<T> step, Progress progress) throws IOException, CoreException {
        try {
            return step.run(progress);
        } catch (MisfitException e) {
            throw new TriptychException(
                    FailureReason.CONFLICT,
                    e.getMessage() + "\n\nNothing was changed. Reload whole replaces the graph with the file.",
                    e);
        }
    }

    private void showBusy(String what) {
        notice.showBusy(what, () -> {
            working.abandon();
            fail("Cancelled", "The store holds the old version or the new one, whole.");
        });
    }

    private void show(Previewed previewed) {
        Outcome outcome = previewed.preview.outcome();
        setMessage(LegacyActionTools.escapeMnemonics(outcome.describe(false) + "."), IMessageProvider.INFORMATION);
        boolean changesAnything = outcome.action() != Outcome.Action.NONE;
        Optional<Comparison> comparison = previewed.preview.comparison().filter(any -> changesAnything);
        comparison.ifPresent(found -> changes.show(
                found, "In the store", found.newDocument().text().name().replaceFirst(".*[/\\\\]", "")));
        String heading =
                switch (outcome.action()) {
                    case NONE -> "The store holds this version already";
                    case LOAD -> "This document is new to the store";
                    default -> "The document's graph will be replaced";
                };
        String advice = changesAnything ? "Press Update to load it." : "";
        notice.showHint(heading, advice + SourceTasks.listed(outcome.warnings()));
        Control page = comparison.isPresent() ? changes.control() : notice.control();
        turnTo(page, changesAnything ? previewed.update : null);
    }

    private void fail(String what, String why) {
        form.control.setEnabled(true);
        notice.showFailure(what, why, () -> preview(0));
        turnTo(notice.control(), null);
    }

    @Override
    protected void okPressed() {
        StoreUpdate update = ready;
        SavedStore target = stores.get(store.getSelectionIndex());
        settings.put("store", target.id());
        form.control.setEnabled(false);
        showBusy("Updating " + target.name());
        turnTo(notice.control(), null);
        working.start(
                0,
                progress -> explained(update::apply, progress),
                outcome -> {
                    form.control.setEnabled(true);
                    setMessage("Choose another file, or close this window.");
                    notice.showHint(target.name() + " is up to date", outcome.describe(true) + ".");
                    getButton(CANCEL).setText("Close");
                    getButton(CANCEL).setFocus();
                    Sources.changed();
                },
                message -> fail("The store was not updated", message));
    }
}
