package org.triptych.rdb.ui.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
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
import org.triptych.rdf.Term;
import org.triptych.ui.Actions;
import org.triptych.ui.Colour;
import org.triptych.ui.ContextMenus;
import org.triptych.ui.Panes;
import org.triptych.ui.SearchBox;
import org.triptych.ui.Tabs;

/** The two trees, and below them what is known of the thing that is shown: a part of the database, an entity, an individual or a literal. */
final class ExplorePage {
    private static final int DEFINITION = 0;
    private static final int INDIVIDUALS = 1;

    final Composite control;
    final IAction back = action("Back", "back", () -> step(true));
    final IAction forward = action("Forward", "forward", () -> step(false));
    private final ModelDocument document;
    private final Text search;
    private final SchemaAndOntologyTrees trees;
    private final Tabs tabs;
    private final CLabel title;
    private final StyledText definition;
    private final ScrollingResults individuals;
    private final ScrollingResults rows;
    private final Deque<Object> earlier = new ArrayDeque<>();
    private final Deque<Object> later = new ArrayDeque<>();
    private Object shown;
    private Ontology shownIn;
    private SchemaAndOntologyTrees.Part part;
    private Entity entity;

    ExplorePage(Composite parent, ModelDocument document, List<IAction> onModel) {
        this.document = document;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 2).applyTo(control);
        search = SearchBox.createBox(control, this::refresh);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        ToolBarManager bar = new ToolBarManager(SWT.FLAT);
        Stream.concat(Stream.of(back, forward), onModel.stream()).forEach(bar::add);
        bar.createControl(control).addDisposeListener(event -> bar.dispose());
        SashForm halves = new SashForm(control, SWT.VERTICAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(50, 50).applyTo(halves);
        trees = new SchemaAndOntologyTrees(
                halves, document, () -> new SearchBox(search.getText()), this::go, this::fill);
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

    static IAction action(String name, String icon, Runnable run) {
        return Actions.of(name, DatabaseSources.icon(icon), run);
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
            Optional.ofNullable(shown).ifPresent(earlier::push);
            later.clear();
            show(thing, true);
        }
    }

    private void step(boolean backwards) {
        if (!(backwards ? earlier : later).isEmpty()) {
            (backwards ? later : earlier).push(shown);
            show((backwards ? earlier : later).pop(), true);
        }
    }

    private void show(Object thing, boolean lists) {
        shown = thing;
        shownIn = document.ontology();
        part = thing instanceof SchemaAndOntologyTrees.Part chosen
                ? trees.part(chosen.id())
                : thing instanceof Entity chosen ? trees.part(chosen.origin()) : null;
        entity = thing instanceof Entity chosen
                ? shownIn.entity(chosen.name())
                : part == null ? null : trees.entity(part);
        if (!(thing instanceof Term)) {
            trees.select(
                    thing instanceof SchemaAndOntologyTrees.Part chosen && chosen.constraint() != null ? chosen : part,
                    entity);
        }
        title.setText(LegacyActionTools.escapeMnemonics(Texts.shortened(
                thing instanceof Term term
                        ? shownIn.shown(term)
                        : entity != null ? shownIn.shown(shownIn.iri(entity)) : part != null ? part.title() : "",
                60)));
        tabs.folder
                .getItem(INDIVIDUALS)
                .setText(
                        thing instanceof Term || entity != null && entity.sort() != Entity.Sort.CLASS
                                ? "Assertions"
                                : "Individuals");
        if (thing instanceof Term && lists) {
            tabs.turnTo(INDIVIDUALS);
        }
        back.setEnabled(!earlier.isEmpty());
        forward.setEnabled(!later.isEmpty());
        define();
        if (lists) {
            list();
        }
    }

    private void define() {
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
                Stream.ofNullable(shown instanceof Term term ? term : entity == null ? null : shownIn.iri(entity))
                        .map(Term::toString)
                        .toList());
        definition.setText(text.length() == 0 ? "Choose a table, a column, a class or a property." : text.getString());
        definition.setStyleRanges(text.getStyleRanges());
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

    private void fill(IMenuManager menu) {
        Entity named = entity;
        SchemaAndOntologyTrees.Part from = part;
        if (named != null) {
            menu.add(Actions.of(
                    "&Label and Comment...", null, () -> new NoteDialog(control.getShell(), document, named).open()));
            menu.add(Actions.of(
                    "&Copy IRI",
                    null,
                    () -> ContextMenus.copy(control, shownIn.iri(named).value())));
        }
        if (from != null) {
            boolean excludes = !document.model().excluded().contains(from.id());
            menu.add(Actions.of(
                    (excludes ? "E&xclude " : "&Include ") + LegacyActionTools.escapeMnemonics(from.title()),
                    null,
                    () -> document.apply(
                            excludes ? "Exclude" : "Include", document.model().excluding(from.id(), excludes))));
        }
    }
}
