package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.triptych.ui.tests.WorkbenchCase.all;
import static org.triptych.ui.tests.WorkbenchCase.item;
import static org.triptych.ui.tests.WorkbenchCase.settle;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Node;

/** Works a diagram editor with the mouse, its menu and its keys. Nodes go by their labels. */
record DiagramDriver(IEditorPart editor) {
    static DiagramDriver active() {
        settle();
        return new DiagramDriver(WorkbenchCase.page().getActiveEditor());
    }

    GraphicalViewer viewer() {
        return editor.getAdapter(GraphicalViewer.class);
    }

    Control canvas() {
        return viewer().getControl();
    }

    Composite pane() {
        return canvas().getParent().getParent();
    }

    Diagram diagram() {
        return editor.getAdapter(Diagram.class);
    }

    Set<String> labels() {
        return diagram().nodes().stream().map(Node::label).collect(Collectors.toSet());
    }

    /** Such as "a>b" and "a>b label". */
    Set<String> links() {
        return diagram().links().stream()
                .map(link -> (diagram().node(link.from()).label() + ">"
                                + diagram().node(link.to()).label() + " " + link.label())
                        .strip())
                .collect(Collectors.toSet());
    }

    String id(String label) {
        return diagram().nodes().stream()
                .filter(node -> node.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not in " + labels()))
                .id();
    }

    GraphicalEditPart part(String id) {
        return (GraphicalEditPart) viewer().getEditPartRegistry().get(id);
    }

    Rectangle onScreen(String id) {
        Rectangle bounds = part(id).getFigure().getBounds().getCopy();
        part(id).getFigure().translateToAbsolute(bounds);
        return bounds;
    }

    Point at(String label) {
        return onScreen(id(label)).getCenter();
    }

    /** The start, the middle and the end of the node's first link. */
    List<Point> linkFrom(String label) {
        Connection line = (Connection)
                ((GraphicalEditPart) part(id(label)).getSourceConnections().get(0)).getFigure();
        List<Point> points = List.of(
                line.getPoints().getFirstPoint(),
                line.getPoints().getMidpoint(),
                line.getPoints().getLastPoint());
        points.forEach(line::translateToAbsolute);
        return points;
    }

    void send(int type, Point where, int button, int held) {
        Event event = new Event();
        event.x = where.x;
        event.y = where.y;
        event.button = button;
        event.stateMask = held;
        canvas().notifyListeners(type, event);
    }

    void click(Point where, int held) {
        send(SWT.MouseMove, where, 0, held);
        send(SWT.MouseDown, where, 1, held);
        send(SWT.MouseUp, where, 1, held | SWT.BUTTON1);
        settle();
    }

    void select(String... labels) {
        viewer().deselectAll();
        Stream.of(labels).forEach(label -> click(at(label), SWT.MOD1));
    }

    void drag(Point from, Point to, int held) {
        send(SWT.MouseMove, from, 0, held);
        send(SWT.MouseDown, from, 1, held);
        send(SWT.MouseMove, to, 0, held | SWT.BUTTON1);
        send(SWT.MouseMove, to, 0, held | SWT.BUTTON1);
        send(SWT.MouseUp, to, 1, held | SWT.BUTTON1);
        settle();
    }

    void wheel(Point where, int lines) {
        Event event = new Event();
        event.x = where.x;
        event.y = where.y;
        event.count = lines;
        canvas().notifyListeners(SWT.MouseVerticalWheel, event);
    }

    /** Types on the canvas, through the workbench's key bindings. */
    void key(char character) {
        WorkbenchCase.pressKey(canvas(), character);
    }

    /** @param path labels in the context menu and its submenus */
    void menu(String... path) {
        MenuItem chosen = null;
        for (String label : path) {
            chosen = item(chosen == null ? canvas().getMenu() : chosen.getMenu(), label);
        }
        assertTrue(chosen.isEnabled(), chosen.getText() + " is disabled");
        chosen.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Into the box that stands in place of a label. */
    void type(String label) {
        Text box = all(canvas(), Text.class).get(0);
        box.setText(label);
        box.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    void startFrom(String words) {
        Text box = all(pane(), Text.class).get(0);
        box.setText(words);
        box.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
        box.setText("");
    }
}
