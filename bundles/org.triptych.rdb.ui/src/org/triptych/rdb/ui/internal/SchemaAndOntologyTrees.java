package org.triptych.rdb.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Schema;
import org.triptych.ui.Colour;
import org.triptych.ui.Icons;
import org.triptych.ui.Panes;
import org.triptych.ui.SearchBox;

/** The database and the ontology side by side. Selecting in one highlights the counterpart in the other. */
final class SchemaAndOntologyTrees {
    /** A table, a column or a constraint. Its id is that of its table or column. */
    record Part(Schema.Table table, Schema.Column column, String constraint) {
        String id() {
            return column == null ? table.id() : table.idOf(column);
        }

        String title() {
            if (constraint != null) {
                return constraint;
            }
            return column == null ? table.title() : column.name();
        }
    }

    final Control control;
    private final ModelDocument document;
    private final Supplier<SearchBox> search;
    private final TreeViewer database;
    private final TreeViewer ontology;
    private final CLabel state;
    private final Icons icons;
    private Map<Object, List<Entity>> children = Map.of();
    private boolean isQuiet;

    /** @param chosen hears of a part or an entity */
    SchemaAndOntologyTrees(
            Composite parent,
            ModelDocument document,
            Supplier<SearchBox> search,
            Consumer<Object> chosen,
            Consumer<Control> addMenu) {
        this.document = document;
        this.search = search;
        List<Panes.Pane> panes = Panes.row(parent, 2);
        control = panes.get(0).body().getParent();
        icons = new Icons(SchemaAndOntologyTrees.class, control);
        panes.get(0).title().setText("Database");
        state = panes.get(1).title();
        database = tree(panes.get(0));
        ontology = tree(panes.get(1));
        for (TreeViewer viewer : List.of(database, ontology)) {
            viewer.addSelectionChangedListener(event -> {
                Object value = event.getStructuredSelection().getFirstElement();
                if (!isQuiet && (value instanceof Part || value instanceof Entity)) {
                    chosen.accept(value);
                }
            });
            addMenu.accept(viewer.getTree());
        }
    }

    private TreeViewer tree(Panes.Pane pane) {
        TreeViewer viewer = new TreeViewer(pane.body(), SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new Labels());
        return viewer;
    }

    void refresh() {
        isQuiet = true;
        children = document.hierarchy().children();
        state.setText(LegacyActionTools.escapeMnemonics("Ontology: " + document.state()));
        for (TreeViewer viewer : List.of(database, ontology)) {
            if (viewer.getInput() == null) {
                viewer.setInput(viewer);
                viewer.setExpandedState(Entity.Sort.CLASS, true);
            } else {
                viewer.refresh();
            }
        }
        isQuiet = false;
    }

    /** Null if there is none with this id. */
    Part part(String id) {
        return document.model().schema().tables().stream()
                .filter(table -> (id + ".").startsWith(table.id() + "."))
                .flatMap(table -> Stream.concat(
                        Stream.of(new Part(table, null, null)),
                        table.columns().stream().map(column -> new Part(table, column, null))))
                .filter(part -> part.id().equals(id))
                .findFirst()
                .orElse(null);
    }

    /** A part's class, or for a plain column its data property; null if it is excluded. */
    Entity entity(Part part) {
        return Optional.ofNullable(document.ontology().entity(part.id()))
                .orElseGet(() -> document.ontology().entity("dp_" + part.id()));
    }

    /** Either may be null. */
    void select(Part part, Entity entity) {
        isQuiet = true;
        database.setSelection(part == null ? StructuredSelection.EMPTY : new StructuredSelection(part), true);
        ontology.setSelection(entity == null ? StructuredSelection.EMPTY : new StructuredSelection(entity), true);
        isQuiet = false;
    }

    void setFocus() {
        database.getTree().setFocus();
    }

    private String title(Entity entity) {
        return document.ontology().shown(document.ontology().iri(entity));
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            SearchBox words = search.get();
            if (input == database) {
                return document.model().schema().tables().stream()
                        .filter(table -> table.columns().stream()
                                .anyMatch(column -> words.matches(table.title() + "." + column.name())))
                        .map(table -> new Part(table, null, null))
                        .toArray();
            }
            return words.isEmpty()
                    ? Entity.Sort.values()
                    : document.ontology().entities().stream()
                            .filter(entity -> words.matches(entity.title() + " " + title(entity)))
                            .limit(1_000)
                            .toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof Part part
                    ? Stream.concat(
                                    part.table.columns().stream().map(column -> new Part(part.table, column, null)),
                                    part.table.constraints(null).stream().map(each -> new Part(part.table, null, each)))
                            .filter(each -> hasChildren(part))
                            .toArray()
                    // Tables and the modeler's own come before the classes of key columns.
                    : children.getOrDefault(parent, List.of()).stream()
                            .sorted(Comparator.comparing(
                                    entity -> entity.origin().contains(".")))
                            .toArray();
        }

        @Override
        public Object getParent(Object child) {
            if (child instanceof Part part) {
                return hasChildren(part) ? null : new Part(part.table, null, null);
            }
            return child instanceof Entity entity && search.get().isEmpty()
                    ? document.hierarchy().parents().getOrDefault(entity, Set.of()).stream()
                            .<Object>map(each -> each)
                            .findFirst()
                            .orElse(entity.sort())
                    : null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return parent instanceof Part part
                    ? part.column == null && part.constraint == null
                    : children.containsKey(parent);
        }
    }

    private static String detail(Part part) {
        if (part.column != null) {
            return part.column.type();
        }
        return part.table.isView() ? "view" : "";
    }

    private static String iconName(Part part) {
        boolean isKeyColumn = part.column != null && part.table.key().contains(part.column.name());
        if (part.constraint != null || isKeyColumn) {
            return "key";
        }
        return part.column == null ? "table" : "column";
    }

    private final class Labels extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            StyledString text = new StyledString();
            if (cell.getElement() instanceof Part part) {
                boolean isExcluded = entity(part) == null;
                text.append(part.title(), isExcluded || part.constraint != null ? Colour.QUIET.styler() : null);
                text.append("  " + (isExcluded ? "excluded" : detail(part)), Colour.QUIET.styler());
                cell.setImage(icons.get(iconName(part)));
            } else if (cell.getElement() instanceof Entity entity) {
                text.append(title(entity))
                        .append(
                                document.hierarchy().unsatisfiable().containsKey(entity) ? "  unsatisfiable" : "",
                                Colour.REMOVED.styler());
                cell.setImage(icons.get(List.of("class", "object-property", "data-property")
                        .get(entity.sort().ordinal())));
            } else {
                text.append(List.of("Classes", "Object properties", "Data properties")
                        .get(((Entity.Sort) cell.getElement()).ordinal()));
            }
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
        }
    }
}
