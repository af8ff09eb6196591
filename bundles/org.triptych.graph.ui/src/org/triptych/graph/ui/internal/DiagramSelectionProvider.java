package org.triptych.graph.ui.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Element;
import org.triptych.diagram.Node;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.SelectedItem;
import org.triptych.ui.SelectionHolder;

/** Tells the workbench what is selected, with the details for the Properties view. They are read off the UI thread. */
public final class DiagramSelectionProvider extends SelectionHolder {
    public void follow(DiagramHost host) {
        DiagramViewer viewer = host.pane().viewer();
        BackgroundRunner reading = new BackgroundRunner(viewer.getControl(), "Reading properties", false);
        DiagramSession session = viewer.session();
        setSelection(StructuredSelection.EMPTY);
        viewer.addSelectionChangedListener(event -> {
            List<Element> selected = viewer.selected();
            List<SelectedItem> items = selected.stream().map(host::itemOf).toList();
            reading.start(
                    0,
                    progress -> {
                        if (selected.size() != 1) {
                            return new StructuredSelection(items);
                        }
                        Element element = selected.get(0);
                        return new StructuredSelection(new ElementProperties(
                                session, element, session.source().details(element), items.get(0)));
                    },
                    this::setSelection,
                    session::say);
        });
    }

    /** A page that keeps the source's order. */
    public static IPropertySheetPage createPage() {
        return new PropertySheetPage() {
            {
                setSorter(new PropertySheetSorter() {
                    @Override
                    public void sort(IPropertySheetEntry[] entries) {
                        // They are in order.
                    }
                });
            }
        };
    }

    /** A row's id is its index, since names may repeat. */
    private record ElementProperties(DiagramSession session, Element element, List<Detail> details, SelectedItem item)
            implements IPropertySource, IAdaptable {
        @Override
        public <T> T getAdapter(Class<T> type) {
            return item.getAdapter(type);
        }

        @Override
        public Object getEditableValue() {
            return element.label();
        }

        @Override
        public IPropertyDescriptor[] getPropertyDescriptors() {
            return IntStream.range(0, details.size())
                    .mapToObj(row -> isPropertySet(row)
                            ? new TextPropertyDescriptor(row, details.get(row).name())
                            : new PropertyDescriptor(row, details.get(row).name()))
                    .toArray(IPropertyDescriptor[]::new);
        }

        @Override
        public Object getPropertyValue(Object row) {
            return details.get((Integer) row).value();
        }

        @Override
        public boolean isPropertySet(Object row) {
            return session.isEditable() && details.get((Integer) row).isAttribute();
        }

        @Override
        public void resetPropertyValue(Object row) {
            setPropertyValue(row, "");
        }

        @Override
        public void setPropertyValue(Object row, Object value) {
            boolean isThere = element instanceof Node
                    ? session.scene().node(element.id()) != null
                    : session.scene().link(element.id()) != null;
            if (isThere && isPropertySet(row)) {
                session.edit(
                        "Set Attribute",
                        source -> source.set(
                                element, details.get((Integer) row).name(), value.equals("") ? null : (String) value));
            }
        }
    }
}
