package org.triptych.topics.ui.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.ui.Actions;
import org.triptych.ui.ContextMenus;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;

/** The tree of types, and the form of the chosen topic, with back and forward. */
final class TopicsPage {
    private final TopicDocument document;
    private final TopicEditActions edits;
    private final SashForm control;
    private final TypeTree types;
    private final CLabel title;
    private final SashForm right;
    private final TopicForm form;
    private final AssociationPane transactions;
    private final Deque<Identifier> earlier = new ArrayDeque<>();
    private final Deque<Identifier> later = new ArrayDeque<>();
    private final IAction back = action("Back", "back", () -> step(earlier, later));
    private final IAction forward = action("Forward", "forward", () -> step(later, earlier));
    private final List<IAction> onTopic;
    private TopicId shown;

    /** Finds the topic again after a merge or a reload. */
    private Identifier shownAs;

    /** @param home gives where the map lies; null for a store */
    TopicsPage(Composite parent, TopicDocument document, Supplier<Path> home) {
        this.document = document;
        edits = new TopicEditActions(parent.getShell(), document, this::go);
        control = new SashForm(parent, SWT.HORIZONTAL);
        types = new TypeTree(control, document, this::go);
        Composite side = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 2).applyTo(side);
        bar(side, List.of(back, forward));
        title = new CLabel(side, SWT.NONE);
        title.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(title);
        onTopic = List.of(
                action("Merge with Another Topic...", "merge", () -> edits.mergeWithAnother(shown)),
                action("Delete Topic...", "delete", () -> edits.delete(shown)));
        IAction creating = action("New Topic...", "new-topic", () -> edits.createTopic(types.selectedType()));
        bar(
                side,
                Stream.of(
                                creating,
                                onTopic.get(0),
                                onTopic.get(1),
                                home == null
                                        ? null
                                        : action("Merge Another Map into This One...", "merge-map", () -> {
                                            FileDialog dialog = new FileDialog(control.getShell(), SWT.OPEN);
                                            dialog.setText("Merge Map");
                                            dialog.setFilterPath(
                                                    home.get().getParent().toString());
                                            Optional.ofNullable(dialog.open())
                                                    .ifPresent(other -> edits.mergeMap(home.get(), Path.of(other)));
                                        }),
                                action("About This Map", "topic-map", edits::showOwnTopic))
                        .filter(Objects::nonNull)
                        .toList());
        right = new SashForm(side, SWT.VERTICAL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(50, 50).applyTo(right);
        form = new TopicForm(right, this::showTransactions);
        transactions = document.store() == null
                ? new ReifierOccurrencesPane(right, edits)
                : new StoredTransactionsPane(right, edits);
        right.setWeights(70, 30);
        control.setWeights(30, 70);
        ContextMenus.offer(
                types.tree(),
                menu -> Stream.concat(Stream.of(creating), onTopic.stream()).forEach(menu::add));
        types.tree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL && shown != null && shown.equals(types.selected())) {
                edits.delete(shown);
            }
        });
        document.watch(() -> {
            types.refresh();
            show(
                    document.map().topic(shown) != null
                            ? shown
                            : shownAs == null ? null : document.map().find(shownAs));
        });
    }

    private static IAction action(String text, String icon, Runnable run) {
        return Actions.of(text, Icons.descriptor(TopicsPage.class, icon), run);
    }

    private static void bar(Composite parent, List<IAction> actions) {
        ToolBarManager bar = new ToolBarManager(SWT.FLAT);
        actions.forEach(bar::add);
        bar.createControl(parent).addDisposeListener(event -> bar.dispose());
    }

    Control control() {
        return control;
    }

    TopicEditActions edits() {
        return edits;
    }

    /** May be null. */
    TopicId shown() {
        return shown;
    }

    void setFocus() {
        types.tree().setFocus();
    }

    /** Undo, redo, back, forward, find and refresh. */
    void handleCommands(IWorkbenchPartSite site, Runnable raising, Runnable reloading) {
        Parts.handle(
                site,
                Map.of(
                        IWorkbenchCommandConstants.EDIT_UNDO,
                        new UndoActionHandler(site, document.context()),
                        IWorkbenchCommandConstants.EDIT_REDO,
                        new RedoActionHandler(site, document.context()),
                        IWorkbenchCommandConstants.FILE_REFRESH,
                        Actions.of("Refresh", null, reloading),
                        IWorkbenchCommandConstants.FILE_REVERT,
                        Actions.of("Revert", null, reloading),
                        IWorkbenchCommandConstants.NAVIGATE_BACKWARD_HISTORY,
                        back,
                        IWorkbenchCommandConstants.NAVIGATE_FORWARD_HISTORY,
                        forward,
                        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                        Actions.of("Find", null, () -> {
                            raising.run();
                            types.startSearch();
                        })));
    }

    /** May be null. */
    Identifier lastShown() {
        return shownAs;
    }

    /** After the file was read anew, in which a topic's id means nothing. */
    void forgetIds() {
        shown = null;
    }

    void go(TopicId topic) {
        if (!topic.equals(shown)) {
            Optional.ofNullable(shown == null ? null : shownAs).ifPresent(earlier::push);
            later.clear();
            show(topic);
        }
    }

    private void step(Deque<Identifier> from, Deque<Identifier> to) {
        from.removeIf(each -> document.map().find(each) == null);
        if (!from.isEmpty() && shown != null) {
            to.push(shownAs);
        }
        show(from.isEmpty() ? shown : document.map().find(from.pop()));
    }

    private void show(TopicId id) {
        Topic topic = id == null ? null : document.map().topic(id);
        shown = topic == null ? null : id;
        shownAs = topic == null ? shownAs : topic.reference();
        title.setText(
                topic == null
                        ? document.map().topics().isEmpty() ? "Start with New Topic" : "Choose a topic"
                        : LegacyActionTools.escapeMnemonics(document.catalogue().label(id)));
        form.show(shown, topic == null ? List.of() : new FormRows(document.catalogue(), topic, edits).sections());
        types.follow(shown);
        if (topic != null && document.store() != null) {
            document.store().readAround(shownAs, false, () -> {});
        }
        onTopic.forEach(action -> action.setEnabled(topic != null));
        back.setEnabled(!earlier.isEmpty());
        forward.setEnabled(!later.isEmpty());
    }

    private void showTransactions(Association association) {
        transactions.show(association);
        right.setMaximizedControl(association == null ? form.control() : null);
    }
}
