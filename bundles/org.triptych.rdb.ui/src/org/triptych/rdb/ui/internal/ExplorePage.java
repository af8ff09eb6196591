package org.triptych.rdb.ui.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.triptych.core.tools.Texts;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandButton;
import org.triptych.ui.CommandScope;
import org.triptych.ui.NavigationHistory;
import org.triptych.ui.Panes;
import org.triptych.ui.SearchBox;
import org.triptych.ui.Tabs;

/** The two trees, and below them what is known of the thing that is shown: a part of the database, an entity, an individual or a literal. */
final class ExplorePage {
    private static final int DEFINITION = 0;
    private static final int INDIVIDUALS = 1;

    final Composite control;
    private final CommandScope scope;
    private final NavigationHistory<Object> history;
    private final ModelDocument document;
    private final Text search;
    private final SchemaAndOntologyTrees trees;
    private final Tabs tabs;
    private final CLabel title;
    private final StyledText definition;
    private final ScrollingResults individuals;
    private final ScrollingResults rows;

    private Object shown;
    private Ontology shownIn;
    private SchemaAndOntologyTrees.Part part;
    private Entity entity;

    ExplorePage(Composite parent, ModelDocument document, List<CommandButton> modelButtons) {
        this.document = document;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 2).applyTo(control);
        search = SearchBox.createBox(control, this::refresh);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        scope = CommandScope.whileVisible(control);
        history = new NavigationHistory<>(scope, () -> shown, thing -> true, thing -> show(thing, true));
        CommandScope.toolBar(
                control,
                Stream.concat(history.buttons().stream(), modelButtons.stream()).toList());
        scope.handle(DatabaseCommandIds.EDIT_NOTE, () -> new NoteDialog(control.getShell(), document, entity).open())
                .enabledWhen(() -> entity != null);
        scope.handle(DatabaseCommandIds.EXCLUDE, this::toggleExcluded).enabledWhen(() -> part != null);
        SashForm halves = new SashForm(control, SWT.VERTICAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(50, 50).applyTo(halves);
        trees = new SchemaAndOntologyTrees(
                halves,
                document,
                () -> new SearchBox(search.getText()),
                this::go,
                tree -> scope.contextMenu(DatabaseCommandIds.TREES_MENU, tree, this::fillMenu));
        tabs = new Tabs(halves, SWT.TOP);
        title = new CLabel(tabs.folder, SWT.RIGHT);
        title.setFont(JFaceResources.getBannerFont());
        tabs.folder.setTopRight(title, SWT.FILL);
        definition = Panes.plainText(tabs.folder, SWT.V_SCROLL);
        definition.setMargins(8, 6, 8, 6);
        individuals = new ScrollingResults(tabs.folder, this::go);
        rows = new ScrollingResults(tabs.folder, this::go);
        tabs.add("Definition", definition);
        tabs.add("Individuals", individuals.control);
        tabs.add("Rows", rows.control);

        tabs.watch(() -> list());
        halves.setWeights(48, 52);
        document.watch(this::refresh);
    }

    void setFocus() {
        trees.setFocus();
    }

    void startSearch() {
        search.setFocus();
    }

    private void refresh() {
        if (document.ontology() != null) {
            trees.refresh();
            show(shown, shownIn != document.ontology());
        }
    }

    /** @param next a part, an entity or a term */
    void go(Object next) {
        Object thing = next instanceof Term term && document.ontology().entity(term) != null
                ? document.ontology().entity(term)
                : next;
        if (!thing.equals(shown)) {
            history.leave();
            show(thing, true);
        }
    }

    /** @param thing a part, an entity, a term or null */
    private void show(Object thing, boolean readsLists) {
        shown = thing;
        shownIn = document.ontology();
        part = null;
        entity = null;
        if (thing instanceof SchemaAndOntologyTrees.Part chosen) {
            part = trees.part(chosen.id());
            entity = part == null ? null : trees.entity(part);
            trees.select(chosen.constraint() != null ? chosen : part, entity);
        } else if (thing instanceof Entity chosen) {
            part = trees.part(chosen.origin());
            entity = shownIn.entity(chosen.name());
            trees.select(part, entity);
        } else if (thing == null) {
            trees.select(null, null);
        }
        title.setText(LegacyActionTools.escapeMnemonics(Texts.shortened(shownTitle(), 60)));
        boolean isProperty = entity != null && entity.sort() != Entity.Sort.CLASS;
        tabs.folder.getItem(INDIVIDUALS).setText(thing instanceof Term || isProperty ? "Assertions" : "Individuals");
        if (thing instanceof Term && readsLists) {
            tabs.turnTo(INDIVIDUALS);
        }
        scope.select(thing, shownTerm() instanceof Iri iri ? iri : null);
        showDefinition();
        if (readsLists) {
            list();
        }
    }

    private String shownTitle() {
        if (shownTerm() != null) {
            return shownIn.shown(shownTerm());
        }
        return part == null ? "" : part.title();
    }

    private void showDefinition() {
        StyledString text = new StyledString();
        if (entity != null) {
            section(
                    text,
                    "Unsatisfiable, because of",
                    Colour.REMOVED,
                    document.hierarchy().unsatisfiable().getOrDefault(entity, List.of()));
            section(
                    text,
                    "Comment",
                    Colour.QUIET,
                    document.model()
                            .notes()
                            .getOrDefault(entity.name(), Model.Note.NONE)
                            .comment()
                            .lines()
                            .toList());
        }
        section(
                text,
                "Constraints",
                Colour.QUIET,
                part == null || !(shown instanceof SchemaAndOntologyTrees.Part)
                        ? List.of()
                        : part.table().constraints(part.column()));
        section(text, "Axioms", Colour.QUIET, entity == null ? List.of() : shownIn.axiomsOf(entity));
        section(
                text,
                "In full",
                Colour.QUIET,
                Stream.ofNullable(shownTerm()).map(Term::toString).toList());
        definition.setText(text.length() == 0 ? "Choose a table, a column, a class or a property." : text.getString());
        definition.setStyleRanges(text.getStyleRanges());
    }

    /** Null for a part that is excluded from the ontology. */
    private Term shownTerm() {
        if (shown instanceof Term term) {
            return term;
        }
        return entity == null ? null : shownIn.iri(entity);
    }

    private static void section(StyledString text, String heading, Colour colour, List<String> lines) {
        if (!lines.isEmpty()) {
            text.append(heading + "\n", colour.styler())
                    .append(lines.stream().collect(Collectors.joining("\n    ", "    ", "\n")));
        }
    }

    /** Only the list that is on view is read. */
    private void list() {
        if (shownIn == null || tabs.shown() == DEFINITION) {
            return;
        }
        EntityLookups lookups = new EntityLookups(document.individuals());
        SchemaAndOntologyTrees.Part listed = part;
        if (tabs.shown() != INDIVIDUALS) {
            if (listed == null) {
                rows.hint("Choose a table", "");
            } else {
                rows.show((most, progress) ->
                        ScrollingResults.plain(lookups.individuals().database().rows(listed.table(), most, progress)));
            }
        } else if (shown instanceof Term || entity != null) {
            individuals.show(shown instanceof Term term ? lookups.about(term) : lookups.of(entity));
        } else {
            individuals.hint(
                    listed == null ? "Choose a class or a property" : "This is excluded from the ontology", "");
        }
    }

    private boolean isExcluded() {
        return document.model().excluded().contains(part.id());
    }

    private void toggleExcluded() {
        document.apply(isExcluded() ? "Include" : "Exclude", document.model().excluding(part.id(), !isExcluded()));
    }

    private void fillMenu(IMenuManager menu) {
        scope.addIfEnabled(menu, DatabaseCommandIds.EDIT_NOTE, "&Label and Comment...");
        scope.addIfEnabled(menu, CommandScope.COPY_IRI, "&Copy IRI");
        if (part != null) {
            menu.add(scope.menuItem(
                    DatabaseCommandIds.EXCLUDE,
                    (isExcluded() ? "&Include " : "E&xclude ") + LegacyActionTools.escapeMnemonics(part.title())));
        }
    }
}
