package org.triptych.graph.ui.internal.paint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.Caption;
import org.triptych.diagram.scene.Palette;
import org.triptych.diagram.scene.Pen;
import org.triptych.ui.Colour;

/** Draws with SWT. That takes whole numbers, so the pen counts in quarters and lets the native transform scale. */
public final class GcPen implements Pen, AutoCloseable {
    private static final int FINE = 4;
    private static final int[] DASHES = {6 * FINE, 3 * FINE};
    private static final int[] DOTS = {2 * FINE, 3 * FINE};

    private final GC gc;
    private final Box window;
    private final float scale;
    private final Transform transform;
    private final Map<Integer, Font> fonts = new HashMap<>();
    private final Font usual;
    private Stroke stroke;

    /** @param window its corner comes to lie on that of the GC */
    public GcPen(GC gc, Box window, double zoom) {
        this.gc = gc;
        this.window = window;
        scale = (float) zoom / FINE;
        usual = gc.getFont();
        transform = new Transform(gc.getDevice());
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        squeeze(1, 0);
    }

    /** The workbench's present colours. */
    public static Palette theme() {
        return new Palette(
                rgb(Colour.PAGE),
                rgb(Colour.TEXT),
                rgb(Colour.QUIET),
                rgb(Colour.IRI),
                rgb(Colour.ADDED),
                rgb(Colour.REMOVED),
                rgb(Colour.CHANGED));
    }

    private static int rgb(Colour colour) {
        Color color = colour.get();
        return color.getRed() << 16 | color.getGreen() << 8 | color.getBlue();
    }

    public static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Narrows what is drawn next to a share of its width, so that a label fits its box in any font. */
    private void squeeze(float share, int aroundX) {
        transform.setElements(scale * share, 0, 0, scale, scale * (1 - share) * aroundX, 0);
        gc.setTransform(transform);
    }

    private static int fine(double length) {
        return (int) Math.round(length * FINE);
    }

    private int[] fine(double[] points) {
        int[] whole = new int[points.length];
        Arrays.setAll(whole, i -> fine(points[i] - (i % 2 == 0 ? window.x() : window.y())));
        return whole;
    }

    /** False for a stroke without a width, which draws nothing. */
    private boolean applyStroke(Stroke wanted) {
        if (wanted.width() > 0 && !wanted.equals(stroke)) {
            stroke = wanted;
            gc.setForeground(color(wanted.colour()));
            gc.setLineWidth(wanted.width() * FINE);
            gc.setLineDash(
                    switch (wanted.dash()) {
                        case SOLID -> null;
                        case DASHED -> DASHES;
                        case DOTTED -> DOTS;
                    });
        }
        return wanted.width() > 0;
    }

    @Override
    public void line(double[] points, Stroke wanted) {
        if (applyStroke(wanted)) {
            gc.drawPolyline(fine(points));
        }
    }

    @Override
    public void polygon(double[] points, int fill, Stroke wanted) {
        int[] corners = fine(points);
        gc.setBackground(color(fill));
        gc.fillPolygon(corners);
        if (applyStroke(wanted)) {
            gc.drawPolygon(corners);
        }
    }

    @Override
    public void box(Box box, double radius, int fill, Stroke wanted) {
        int x = fine(box.x() - window.x());
        int y = fine(box.y() - window.y());
        int arc = fine(2 * radius);
        gc.setBackground(color(fill));
        gc.fillRoundRectangle(x, y, fine(box.width()), fine(box.height()), arc, arc);
        if (applyStroke(wanted)) {
            gc.drawRoundRectangle(x, y, fine(box.width()), fine(box.height()), arc, arc);
        }
    }

    @Override
    public void text(String text, double centreX, double centreY, int size, int colour) {
        gc.setFont(fonts.computeIfAbsent(size, this::font));
        gc.setForeground(color(colour));
        stroke = null;
        org.eclipse.swt.graphics.Point extent = gc.stringExtent(text);
        int middle = fine(centreX - window.x());
        float share = (float) fine(Caption.widthOf(text, size) + 2) / extent.x;
        if (share < 1) {
            squeeze(share, middle);
        }
        gc.drawString(text, middle - extent.x / 2, fine(centreY - window.y()) - extent.y / 2, true);
        if (share < 1) {
            squeeze(1, 0);
        }
    }

    private Font font(int pixels) {
        float pointsPerPixel = Util.isMac() ? 1 : 0.75f;
        return new Font(
                gc.getDevice(),
                JFaceResources.getDefaultFont().getFontData()[0].getName(),
                Math.round(pixels * FINE * pointsPerPixel),
                SWT.NORMAL);
    }

    /** Resets the GC for its next user. */
    @Override
    public void close() {
        gc.setTransform(null);
        gc.setFont(usual);
        gc.setLineDash(null);
        gc.setLineWidth(0);
        transform.dispose();
        fonts.values().forEach(Font::dispose);
    }
}
