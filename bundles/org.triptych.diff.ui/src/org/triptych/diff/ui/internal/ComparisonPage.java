package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.compare.INavigatable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.Progress;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeFilter;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.SearchBox;
import org.triptych.ui.Tabs;

/** A finished comparison: the summary and filters on top, the tree on the left, the chosen entity on the right. */
final class ComparisonPage {

    private static final int TYPING_PAUSE_MILLIS = 150;
    private static final int GRAPH = 1;

    private record Filtered(Comparison comparison, List<EntityChange> found) {}

    private final Composite control;
    private final SummaryBar summary;
    private final FilterBar filters;
    private final Composite body;
    private final StackLayout bodyPages = new StackLayout();
    private final Notice empty;
    private final SashForm split;
    private final Tabs pages;
    private final SashForm details;
    private final ChangeTree tree;
    private final DescriptionPane description;
    private final SourcePane source;
    private final GraphPage graph;
    private final BackgroundRunner filtering;
    private final BackgroundRunner describing;
    private final ReportExport export;
    private Comparison whole;
    private Comparison filtered;
    private String oldTitle;
    private String newTitle;

    ComparisonPage(Composite parent, Consumer<Boolean> setIgnoreGraphs) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(control);
        summary = new SummaryBar(control, setIgnoreGraphs, this::reveal, this::showBreaking);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(summary.control());
        filters = new FilterBar(control, () -> filter(TYPING_PAUSE_MILLIS));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filters.control());
        body = new Composite(control, SWT.NONE);
        body.setLayout(bodyPages);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 200).applyTo(body);
        empty = new Notice(body);
        split = new SashForm(body, SWT.HORIZONTAL);
        tree = new ChangeTree(split, this::choose);
        pages = new Tabs(split, SWT.BOTTOM);
        details = new SashForm(pages.folder, SWT.VERTICAL);
        description = new DescriptionPane(details);
        source = new SourcePane(details);
        graph = new GraphPage(pages.folder, tree::select);
        pages.add("Description", details);
        pages.add("Graph", graph.control());

        pages.watch(() -> graph.setOpen(pages.shown() == GRAPH));
        split.setWeights(30, 70);
        details.setWeights(62, 38);
        filtering = new BackgroundRunner(control, "Filtering changes", false);
        describing = new BackgroundRunner(control, "Describing an entity", false);
        export = new ReportExport(control);
    }

    Control control() {
        return control;
    }

    INavigatable navigator() {
        return tree;
    }

    void setFocus() {
        tree.control().setFocus();
    }

    void startSearch() {
        filters.startSearch();
    }

    void showGraph() {
        pages.turnTo(GRAPH);
        graph.setOpen(true);
    }

    /** Lets go of the comparison, so that the next one has its memory. */
    void clear() {
        filtering.abandon();
        describing.abandon();
        whole = null;
        filtered = null;
        tree.show(List.of());
        description.clear();
        graph.show(null, List.of());
        source.setDocuments(null, null);
    }

    void show(ComparisonDigest digest, String oldName, String newName, boolean graphsIgnored) {
        oldTitle = oldName;
        newTitle = newName;
        whole = digest.comparison();
        filtered = whole;
        summary.show(digest, graphsIgnored);
        filters.offer(digest);
        Notice.setShown(filters.control(), !whole.entities().isEmpty());
        description.setTitles(oldTitle, newTitle);
        showTextsIfAny(whole.oldVersion(), whole.newVersion());
        bodyPages.topControl = split;
        control.layout(true, true);
        filter(0);
    }

    /** Only documents have a text to show below the description. */
    private void showTextsIfAny(StatementSet oldVersion, StatementSet newVersion) {
        if (oldVersion instanceof RdfDocument older && newVersion instanceof RdfDocument newer) {
            source.setDocuments(older, newer);
            details.setMaximizedControl(null);
        } else {
            source.setDocuments(null, null);
            details.setMaximizedControl(details.getChildren()[0]);
        }
    }

    StatementSet newVersion() {
        return whole.newVersion();
    }

    private void reveal(EntityChange entity) {
        tree.select(entity.iri().value());
        tree.control().setFocus();
    }

    private void showBreaking() {
        filters.chooseBreaking();
        filter(0);
    }

    void export() {
        export.run(filtered);
    }

    private void filter(int delay) {
        if (whole == null) {
            return;
        }
        Comparison all = whole;
        ChangeFilter filter = filters.filter();
        SearchBox search = filters.search();
        Optional<Predicate<EntityChange>> entityFilter = filters.entityFilter();
        filtering.start(
                delay,
                progress -> {
                    Comparison kept = entityFilter.map(all::only).orElse(all).filter(filter);
                    return new Filtered(
                            kept,
                            kept.entities().stream()
                                    .filter(entity -> matches(entity, search, progress))
                                    .toList());
                },
                this::list,
                message -> showNothing("The changes could not be filtered", message));
    }

    private static boolean matches(EntityChange entity, SearchBox search, Progress progress) {
        if (search.isEmpty()) {
            return true;
        }
        progress.checkCancelled();
        StringJoiner text = new StringJoiner(" ")
                .add(entity.label())
                .add(entity.qualifier())
                .add(entity.place());
        Stream.of(entity.iri(), entity.oldIri()).filter(Objects::nonNull).forEach(iri -> text.add(iri.value()));
        entity.changes().forEach(change -> addWords(change, text));
        return search.matches(text.toString());
    }

    private static void addWords(Change change, StringJoiner text) {
        Stream.of(change.propertyName(), change.before(), change.after())
                .filter(Objects::nonNull)
                .forEach(text::add);
        change.annotations().forEach(annotation -> addWords(annotation, text));
    }

    private void list(Filtered result) {
        filtered = result.comparison;
        graph.show(whole, result.found);
        tree.show(result.found);
        if (whole.entities().isEmpty() && whole.isIncomplete()) {
            showNothing(
                    "Not all files could be compared", "The warnings above say why. The other files state the same.");
        } else if (whole.entities().isEmpty()) {
            showNothing(
                    "Both versions state the same",
                    "Order, prefixes, layout and the labels of blank nodes are not changes.");
        } else if (result.found.isEmpty()) {
            showNothing("No change matches", "Try other words, or set the filters back to All.");
        } else {
            Panes.raise(split);
        }
    }

    private void showNothing(String what, String hint) {
        empty.showHint(what, hint);
        Panes.raise(empty.control());
    }

    private void choose(EntityChange entity, Change change) {
        showTextsIfAny(whole.oldVersionOf(entity), whole.newVersionOf(entity));
        description.setTitles(titleOf(oldTitle, entity.oldFile()), titleOf(newTitle, entity.newFile()));
        Change first = change != null ? change : entity.changes().get(0);
        if (ChangeTree.isOneChange(entity)) {
            source.reveal(entity.oldLine(), entity.oldLine(), entity.newLine(), entity.newLine());
        } else {
            source.reveal(first.oldLine(), entity.oldLine(), first.newLine(), entity.newLine());
        }
        graph.select(entity);
        Comparison comparison = whole;
        describing.start(
                0,
                progress -> DescriptionRows.of(entity, comparison.describe(entity), change),
                description::show,
                message -> description.show(DescriptionRows.failure(message)));
    }

    private static String titleOf(String version, String file) {
        return file == null || version.endsWith(file) ? version : version + ", " + file;
    }
}
