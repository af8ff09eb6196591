package org.triptych.graph.ui.internal.gef;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.geometry.Translatable;
import org.eclipse.swt.widgets.Control;
import org.triptych.diagram.Place;
import org.triptych.diagram.scene.Box;

/** The layer that zooms and pans. The plane has no edge, so there are no scroll bars. */
public final class ZoomLayer extends Layer {
    private static final int FAR = 1 << 24;
    private static final double CLOSEST = 4;
    private static final double FARTHEST = 0.005;
    private static final int MARGIN = 16;

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private double zoom = 1;
    private int left;
    private int top;

    /** What it was last fitted to. Until the user moves it, it stays fitted through changes of size. */
    private Runnable refit;

    static Rectangle plane() {
        return new Rectangle(-FAR, -FAR, 2 * FAR, 2 * FAR);
    }

    public double zoom() {
        return zoom;
    }

    /** What is on screen. */
    public Box window() {
        return new Box(left / zoom, top / zoom, getBounds().width / zoom, getBounds().height / zoom);
    }

    public Place placeAt(int x, int y) {
        return Place.at((left + x) / zoom, (top + y) / zoom);
    }

    /** Hears each move while the control lives. */
    public void watch(Control control, Runnable listener) {
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    private void aim(double newZoom, double placeX, double placeY, double screenX, double screenY) {
        zoom = Math.max(FARTHEST, Math.min(CLOSEST, newZoom));
        left = (int) Math.round(placeX * zoom - screenX);
        top = (int) Math.round(placeY * zoom - screenY);
        refit = null;
        listeners.forEach(Runnable::run);
    }

    /** What lies under the point stays there. */
    public void zoomAt(double factor, int x, int y) {
        aim(zoom * factor, (left + x) / zoom, (top + y) / zoom, x, y);
    }

    public void zoomBy(double factor) {
        zoomAt(factor, getBounds().width / 2, getBounds().height / 2);
    }

    public void pan(int right, int down) {
        aim(zoom, left / zoom, top / zoom, right, down);
    }

    public void centre(double x, double y) {
        centre(zoom, x, y);
    }

    private void centre(double newZoom, double x, double y) {
        aim(newZoom, x, y, getBounds().width / 2.0, getBounds().height / 2.0);
    }

    private double zoomFor(Box box) {
        return Math.min(
                (getBounds().width - 2.0 * MARGIN) / Math.max(1, box.width()),
                (getBounds().height - 2.0 * MARGIN) / Math.max(1, box.height()));
    }

    /** Shows all of the box, at no more than its natural size. */
    public void fit(Box box) {
        centre(Math.min(1, zoomFor(box)), box.centreX(), box.centreY());
        refit = () -> fit(box);
    }

    /** Brings a box on screen with the least movement. It zooms in to {@code leastZoom} if the box still fits then, and shows as little as it can of the empty plane around {@code all}. */
    public void reveal(Box box, double leastZoom, Box all) {
        double wanted = Math.min(Math.max(zoom, leastZoom), zoomFor(box));
        Box window = window();
        if (getBounds().isEmpty()) {
            refit = () -> {
                fit(all);
                reveal(box, leastZoom, all);
            };
        } else if (wanted != zoom || !window.meets(box)) {
            centre(
                    wanted,
                    within(box.centreX(), all.centreX(), all.width() - (getBounds().width - 2 * MARGIN) / wanted),
                    within(box.centreY(), all.centreY(), all.height() - (getBounds().height - 2 * MARGIN) / wanted));
        } else if (!window.holds(box)) {
            Box roomy = box.grown(MARGIN / zoom);
            centre(
                    window.centreX()
                            + Math.max(0, roomy.right() - window.right())
                            - Math.max(0, window.x() - roomy.x()),
                    window.centreY()
                            + Math.max(0, roomy.bottom() - window.bottom())
                            - Math.max(0, window.y() - roomy.y()));
        }
    }

    private static double within(double wanted, double middle, double leeway) {
        return leeway <= 0 ? middle : Math.max(middle - leeway / 2, Math.min(middle + leeway / 2, wanted));
    }

    @Override
    public void setBounds(Rectangle area) {
        boolean resized = !area.equals(getBounds());
        super.setBounds(area);
        if (resized && refit != null) {
            refit.run();
        } else if (resized) {
            listeners.forEach(Runnable::run);
        }
    }

    @Override
    public boolean isCoordinateSystem() {
        return true;
    }

    @Override
    public Rectangle getClientArea(Rectangle area) {
        return area.setBounds(plane());
    }

    @Override
    public void translateToParent(Translatable shape) {
        shape.performScale(zoom);
        shape.performTranslate(-left, -top);
    }

    @Override
    public void translateFromParent(Translatable shape) {
        shape.performTranslate(left, top);
        shape.performScale(1 / zoom);
    }

    @Override
    public void paint(Graphics graphics) {
        // The viewer has painted the scene.
    }
}
