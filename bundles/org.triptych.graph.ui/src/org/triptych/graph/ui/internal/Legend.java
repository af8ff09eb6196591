package org.triptych.graph.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Element;
import org.triptych.diagram.ElementType;
import org.triptych.diagram.Link;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.Painter;
import org.triptych.diagram.scene.Palette;
import org.triptych.diagram.scene.Scene;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.graph.ui.internal.paint.GcPen;
import org.triptych.ui.Notice;

/** The types in the diagram as they look, each with a box that hides it; and the marks of a comparison. */
final class Legend {
    private static final int WIDTH = 30;
    private static final int HEIGHT = 18;

    private record Row(String text, Element sample) {}

    private final DiagramSession session;
    private final Composite control;
    private final Table marks;
    private final Table types;
    private Scene listed;

    Legend(Composite parent, DiagramSession session) {
        this.session = session;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        marks = table(SWT.NONE);
        types = table(SWT.CHECK | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(20, SWT.DEFAULT).applyTo(marks);
        GridDataFactory.fillDefaults().grab(true, true).hint(20, 20).applyTo(types);
        types.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                ElementType type = (ElementType) item.getData();
                boolean hidden = !item.getChecked();
                session.view((hidden ? "Hide " : "Show ") + type.name(), diagram -> diagram.hiding(type, hidden));
            }
        });
        session.watch(control, this::update);
        update();
    }

    private Table table(int style) {
        Table table = new Table(control, style | SWT.FULL_SELECTION | SWT.NO_SCROLL);
        table.addDisposeListener(event -> forgetImages(table));
        return table;
    }

    private static void forgetImages(Table table) {
        Stream.of(table.getItems())
                .map(TableItem::getImage)
                .filter(Objects::nonNull)
                .forEach(Image::dispose);
    }

    private void update() {
        if (listed != session.scene()) {
            listed = session.scene();
            Diagram diagram = listed.diagram();
            fill(marks, marks(diagram).toList());
            fill(
                    types,
                    Stream.concat(types(diagram.allNodes()), types(diagram.allLinks()))
                            .toList());
            Notice.setShown(marks, marks.getItemCount() > 0);
            control.layout();
        }
    }

    private void fill(Table table, List<Row> rows) {
        forgetImages(table);
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            TableItem item = table.getItem(i);
            item.setData(row.sample.type());
            item.setText(row.text);
            item.setImage(sample(row.sample));
            item.setChecked(!listed.diagram().hides(row.sample.type()));
        }
    }

    private static Stream<Row> marks(Diagram diagram) {
        NodeType plain = new NodeType("", NodeType.Shape.ROUNDED, 0);
        return diagram.allNodes().stream()
                .filter(node -> node.mark() != Mark.NONE)
                .collect(Collectors.groupingBy(Node::mark, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(mark -> new Row(
                        text(
                                mark.getKey().name().charAt(0)
                                        + mark.getKey().name().substring(1).toLowerCase(Locale.ROOT),
                                mark.getValue()),
                        new Node("", "", plain, mark.getKey())));
    }

    private static Stream<Row> types(List<? extends Element> elements) {
        Map<String, List<Element>> byType = new TreeMap<>();
        elements.forEach(element -> byType.computeIfAbsent(element.type().key(), first -> new ArrayList<>())
                .add(element));
        return byType.values().stream()
                .map(same -> new Row(
                        text(same.get(0).type().name(), same.size()),
                        same.get(0) instanceof Link link
                                ? link.marked(Mark.NONE)
                                : ((Node) same.get(0)).marked(Mark.NONE)));
    }

    private static String text(String name, long count) {
        return name + " (" + Counts.of(count) + ")";
    }

    private Image sample(Element element) {
        Palette palette = GcPen.theme();
        boolean hasMarks = listed.hasMarks();
        return new Image(
                control.getDisplay(),
                (ImageGcDrawer) (gc, width, height) -> {
                    gc.setBackground(GcPen.color(palette.background()));
                    gc.fillRectangle(0, 0, width, height);
                    Box all = new Box(0, 0, width, height);
                    try (GcPen pen = new GcPen(gc, all, 1)) {
                        new Painter(pen, palette, 1).comparing(hasMarks).sample(element, all.grown(-2));
                    }
                },
                WIDTH,
                HEIGHT);
    }
}
