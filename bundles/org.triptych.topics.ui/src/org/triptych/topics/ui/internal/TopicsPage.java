package org.triptych.topics.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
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
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.ui.CommandScope;
import org.triptych.ui.NavigationHistory;

/** The tree of types, and the form of the chosen topic, with Back and Forward. */
final class TopicsPage {
    private final TopicDocument document;
    private final TopicEditActions edits;
    private final SashForm control;
    private final CommandScope scope;
    private final NavigationHistory<Identifier> history;
    private final TypeTree types;
    private final CLabel title;
    private final SashForm right;
    private final TopicForm form;
    private final AssociationPane transactions;
    private TopicId shown;
    /** Finds the topic again after a merge or a reload. */
    private Identifier shownAs;

    /** @param mapFile gives the map's file; null for a store */
    TopicsPage(Composite parent, TopicDocument document, Supplier<Path> mapFile) {
        this.document = document;
        edits = new TopicEditActions(parent.getShell(), document, this::go);
        control = new SashForm(parent, SWT.HORIZONTAL);
        scope = CommandScope.whileVisible(control);
        history = new NavigationHistory<>(
                scope,
                () -> shown == null ? null : shownAs,
                topic -> document.map().find(topic) != null,
                topic -> show(document.map().find(topic)));
        types = new TypeTree(control, document, this::go);
        Composite side = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 2).applyTo(side);
        CommandScope.toolBar(side, history.buttons());
        title = new CLabel(side, SWT.NONE);
        title.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(title);
        CommandScope.toolBar(
                side, handleCommands(mapFile).stream().map(scope::button).toList());
        right = new SashForm(side, SWT.VERTICAL);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(50, 50).applyTo(right);
        form = new TopicForm(right, this::showTransactions);
        transactions = document.store() == null
                ? new ReifierOccurrencesPane(right, edits)
                : new StoredTransactionsPane(right, edits);
        right.setWeights(70, 30);
        control.setWeights(30, 70);
        scope.contextMenu(TopicCommandIds.TREE_MENU, types.tree(), menu -> {
            Stream.of(TopicCommandIds.NEW_TOPIC, TopicCommandIds.MERGE_TOPICS, TopicCommandIds.DELETE_TOPIC)
                    .map(scope::menuItem)
                    .forEach(menu::add);
            scope.addIfEnabled(menu, CommandScope.COPY_IRI, null);
        });
        CommandScope.whileFocused(types.tree())
                .handle(IWorkbenchCommandConstants.EDIT_DELETE, () -> edits.delete(shown))
                .enabledWhen(() -> shown != null && shown.equals(types.selected()));
        document.watch(() -> {
            types.refresh();
            show(shownAfterChange());
        });
    }

    /** Gives the ids of the commands, in the order of the tool bar. */
    private List<String> handleCommands(Supplier<Path> mapFile) {
        scope.handle(TopicCommandIds.NEW_TOPIC, () -> edits.createTopic(types.selectedType()));
        scope.handle(TopicCommandIds.MERGE_TOPICS, () -> edits.mergeWithAnother(shown))
                .enabledWhen(() -> shown != null);
        scope.handle(TopicCommandIds.DELETE_TOPIC, () -> edits.delete(shown)).enabledWhen(() -> shown != null);
        scope.handle(TopicCommandIds.ABOUT_MAP, edits::showOwnTopic);
        List<String> ids = new ArrayList<>(
                List.of(TopicCommandIds.NEW_TOPIC, TopicCommandIds.MERGE_TOPICS, TopicCommandIds.DELETE_TOPIC));
        if (mapFile != null) {
            scope.handle(TopicCommandIds.MERGE_MAP, () -> mergeAnotherMap(mapFile.get()));
            ids.add(TopicCommandIds.MERGE_MAP);
        }
        ids.add(TopicCommandIds.ABOUT_MAP);
        return ids;
    }

    private void mergeAnotherMap(Path mapFile) {
        FileDialog dialog = new FileDialog(control.getShell(), SWT.OPEN);
        dialog.setText("Merge Map");
        dialog.setFilterPath(mapFile.getParent().toString());
        Optional.ofNullable(dialog.open()).ifPresent(other -> edits.mergeMap(mapFile, Path.of(other)));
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

    /**
     * Handles Undo, Redo and Find for all pages of the editor, and publishes their selection.
     *
     * @param turnToThisPage runs before Find
     */
    void handleEditorCommands(CommandScope editor, Runnable turnToThisPage) {
        editor.handleUndo(document.context());
        editor.handle(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, () -> {
            turnToThisPage.run();
            types.startSearch();
        });
        editor.publishSelection();
    }

    /** May be null. */
    Identifier lastShown() {
        return shownAs;
    }

    /** Call it when the map has been read again, since that gives topics new ids. */
    void forgetIds() {
        shown = null;
    }

    void go(TopicId topic) {
        if (!topic.equals(shown)) {
            history.leave();
            show(topic);
        }
    }

    /** The topic that was shown, or the one that it has become; null if it is gone. */
    private TopicId shownAfterChange() {
        if (document.map().topic(shown) != null) {
            return shown;
        }
        return shownAs == null ? null : document.map().find(shownAs);
    }

    private void show(TopicId id) {
        Topic topic = id == null ? null : document.map().topic(id);
        if (topic == null) {
            shown = null;
            title.setText(document.map().topics().isEmpty() ? "Start with New Topic" : "Choose a topic");
            scope.select(List.of());
            form.show(null, List.of());
        } else {
            shown = id;
            shownAs = topic.reference();
            title.setText(LegacyActionTools.escapeMnemonics(document.index().label(id)));
            scope.select(topic, entityOf(topic));
            form.show(id, new FormRows(document.index(), topic, edits).sections());
        }
        types.follow(shown);
        if (topic != null && document.store() != null) {
            document.store().readAround(shownAs, false, () -> {});
        }
    }

    /** Null for a topic whose identifiers all depend on where the map lies. */
    private static Iri entityOf(Topic topic) {
        return topic.identifiers().stream()
                .map(Identifier::iri)
                .filter(Iris::isAbsolute)
                .findFirst()
                .map(Iri::new)
                .orElse(null);
    }

    private void showTransactions(Association association) {
        transactions.show(association);
        right.setMaximizedControl(association == null ? form.control() : null);
    }
}
