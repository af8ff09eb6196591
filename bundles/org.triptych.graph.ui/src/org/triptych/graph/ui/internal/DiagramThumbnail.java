package org.triptych.graph.ui.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.Highlight;
import org.triptych.diagram.scene.Palette;
import org.triptych.diagram.scene.Scene;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.paint.GcPen;
import org.triptych.graph.ui.internal.paint.ViewportPainter;

/** A thumbnail of the whole diagram, with a frame around what is on screen. A click or a drag moves the frame. */
final class DiagramThumbnail {
    private final DiagramViewer viewer;
    private final Canvas canvas;
    private Image thumbnail;
    private List<Object> thumbnailOf;

    DiagramThumbnail(Composite parent, DiagramViewer viewer) {
        this.viewer = viewer;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addDisposeListener(event -> forget());
        Listener steering = event -> {
            if (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0) {
                viewer.camera().centre(area().x() + event.x / zoom(), area().y() + event.y / zoom());
            }
        };
        canvas.addListener(SWT.MouseDown, steering);
        canvas.addListener(SWT.MouseMove, steering);
        viewer.camera().watch(canvas, canvas::redraw);
        viewer.session().watch(canvas, canvas::redraw);
    }

    private double zoom() {
        Box all = viewer.session().scene().bounds().grown(40);
        return Math.min(0.25, Math.min(canvas.getSize().x / all.width(), canvas.getSize().y / all.height()));
    }

    private Box area() {
        Box all = viewer.session().scene().bounds();
        return Box.around(all.centreX(), all.centreY(), canvas.getSize().x / zoom(), canvas.getSize().y / zoom());
    }

    private void forget() {
        if (thumbnail != null) {
            thumbnail.dispose();
        }
    }

    private void paint(GC gc) {
        Scene scene = viewer.session().scene();
        Palette palette = GcPen.theme();
        Box area = area();
        double zoom = zoom();
        if (!List.of(scene, area, palette).equals(thumbnailOf)) {
            forget();
            thumbnailOf = List.of(scene, area, palette);
            thumbnail = new Image(gc.getDevice(), canvas.getSize().x, canvas.getSize().y);
            GC onto = new GC(thumbnail);
            ViewportPainter.paint(onto, scene, area, zoom, palette, Highlight.NONE);
            onto.dispose();
        }
        gc.drawImage(thumbnail, 0, 0);
        Box window = viewer.camera().window();
        if (!window.holds(scene.bounds())) {
            org.eclipse.swt.graphics.Rectangle frame = new org.eclipse.swt.graphics.Rectangle(
                    (int) ((window.x() - area.x()) * zoom),
                    (int) ((window.y() - area.y()) * zoom),
                    1 + (int) (window.width() * zoom),
                    1 + (int) (window.height() * zoom));
            gc.setForeground(GcPen.color(palette.accent()));
            gc.drawRectangle(frame);
            gc.setBackground(GcPen.color(palette.accent()));
            gc.setAlpha(30);
            gc.fillRectangle(frame);
        }
    }
}
