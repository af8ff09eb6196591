package org.triptych.ui.internal.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.triptych.core.tools.Counts;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Icons;
import org.triptych.ui.PagedLabels;
import org.triptych.ui.PagedNode;
import org.triptych.ui.RowToolTips;
import org.triptych.ui.SearchBox;
import org.triptych.ui.SelectedItem;

/** The entities of a file by type, with a search box. Choosing one moves the editor to it. */
final class EntityOutline extends ContentOutlinePage {

    private static final int TYPING_PAUSE_MILLIS = 150;
    private static final int MOST_UNFOLDED = 60;

    private final IEditorPart editor;
    private final IntConsumer reveal;
    private List<ParsedText.Group> groups = List.of();
    private Composite control;
    private Text searchBox;
    private BackgroundRunner searching;

    EntityOutline(IEditorPart editor, IntConsumer reveal) {
        this.editor = editor;
        this.reveal = reveal;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        searchBox = SearchBox.createBox(control, () -> refresh(TYPING_PAUSE_MILLIS));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(searchBox);
        super.createControl(control);
        TreeViewer tree = getTreeViewer();
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getControl());
        tree.setUseHashlookup(true);
        tree.setContentProvider(new PagedNode.Content());
        tree.setLabelProvider(new Labels(new Icons(EntityOutline.class, control)));
        RowToolTips.install(tree);
        tree.addPostSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof PagedNode node
                    && node.value() instanceof ParsedText.Entity entity) {
                reveal.accept(entity.line());
            }
        });
        MenuManager menu = new MenuManager();
        menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                getSite(), null, CommandScope.COPY_IRI, CommandContributionItem.STYLE_PUSH)));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        getSite().registerContextMenu("org.triptych.ui.entities", menu, this);
        searching = new BackgroundRunner(control, "Searching the outline", false);
        refresh(0);
    }

    @Override
    public Control getControl() {
        return control;
    }

    /** Other plug-ins see the entity and its file, and not the tree's node. */
    @Override
    public ISelection getSelection() {
        if (super.getSelection() instanceof IStructuredSelection rows
                && rows.getFirstElement() instanceof PagedNode node
                && node.value() instanceof ParsedText.Entity entity) {
            return new StructuredSelection(new SelectedItem(entity, entity.iri(), editor.getEditorInput()));
        }
        return StructuredSelection.EMPTY;
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        fireSelectionChanged(getSelection());
    }

    void show(List<ParsedText.Group> all) {
        groups = all;
        if (control != null && !control.isDisposed()) {
            refresh(0);
        }
    }

    private void refresh(int delay) {
        SearchBox search = new SearchBox(searchBox.getText());
        List<ParsedText.Group> all = groups;
        searching.start(
                delay,
                progress -> all.stream()
                        .map(group -> matching(group, search))
                        .filter(group -> !group.entities().isEmpty())
                        .toList(),
                this::fill,
                getSite().getActionBars().getStatusLineManager()::setErrorMessage);
    }

    private static ParsedText.Group matching(ParsedText.Group group, SearchBox search) {
        return new ParsedText.Group(
                group.type(),
                group.entities().stream()
                        .filter(entity -> search.isEmpty()
                                || search.matches(entity.label() + " " + entity.shortName() + " "
                                        + entity.iri().value()))
                        .toList());
    }

    private void fill(List<ParsedText.Group> shown) {
        TreeViewer tree = getTreeViewer();
        Set<String> unfolded = new HashSet<>();
        for (Object node : tree.getExpandedElements()) {
            if (((PagedNode) node).value() instanceof ParsedText.Group group) {
                unfolded.add(group.type());
            }
        }
        PagedNode root = new PagedNode(shown, EntityOutline::itemsOf);
        tree.setInput(root);
        boolean few = shown.stream().mapToInt(group -> group.entities().size()).sum() <= MOST_UNFOLDED;
        for (int i = 0; i < shown.size(); i++) {
            if (few || unfolded.contains(shown.get(i).type())) {
                tree.setExpandedState(root.item(i), true);
            }
        }
    }

    private static List<?> itemsOf(Object value) {
        if (value instanceof ParsedText.Group group) {
            return group.entities();
        }
        return value instanceof List<?> all ? all : List.of();
    }

    private static final class Labels extends PagedLabels {

        private final Icons icons;

        Labels(Icons icons) {
            this.icons = icons;
        }

        @Override
        protected String name(Object value) {
            return value instanceof ParsedText.Entity entity ? entity.label() : ((ParsedText.Group) value).type();
        }

        @Override
        protected String detail(Object value) {
            if (value instanceof ParsedText.Entity entity) {
                return entity.label().equals(entity.shortName()) ? "" : entity.shortName();
            }
            return Counts.of(((ParsedText.Group) value).entities().size());
        }

        @Override
        protected Image image(Object value) {
            return icons.get(value instanceof ParsedText.Entity ? "entity" : "group");
        }

        @Override
        protected String toolTip(Object value) {
            return value instanceof ParsedText.Entity entity ? entity.iri().value() : null;
        }
    }
}
