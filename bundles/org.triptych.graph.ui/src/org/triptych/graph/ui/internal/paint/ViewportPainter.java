package org.triptych.graph.ui.internal.paint;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.FarView;
import org.triptych.diagram.scene.Highlight;
import org.triptych.diagram.scene.Painter;
import org.triptych.diagram.scene.Palette;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;

/**
 * Paints the visible part of a scene. Where so many elements are on screen that none could be read, it draws them as plain
 * pixels into one image, which is much faster than a native call for each.
 */
public final class ViewportPainter {
    private static final int MOST_DRAWN_NODES = 600;
    private static final int MOST_DRAWN_FROM_AFAR = 2_000;
    private static final double AFAR = 0.3;
    private static final double EXPORT_ZOOM = 2;
    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 16_000;

    private ViewportPainter() {}

    public static void paint(GC gc, Scene scene, Box window, double zoom, Palette palette, Highlight highlight) {
        int width = (int) Math.round(window.width() * zoom);
        int height = (int) Math.round(window.height() * zoom);
        boolean crowded = zoom < AFAR
                ? scene.nodes().size() + scene.links().size() > MOST_DRAWN_FROM_AFAR
                : zoom < 2 * AFAR
                        && scene.nodes().stream()
                                        .filter(node -> node.box().meets(window))
                                        .count()
                                > MOST_DRAWN_NODES;
        if (crowded) {
            paintFromAfar(gc, scene, window, width, height, palette);
            try (GcPen pen = new GcPen(gc, window, zoom)) {
                new Painter(pen, palette, zoom).comparing(scene.hasMarks()).paint(highlight);
            }
        } else {
            gc.setBackground(GcPen.color(palette.background()));
            gc.fillRectangle(0, 0, width, height);
            try (GcPen pen = new GcPen(gc, window, zoom)) {
                new Painter(pen, palette, zoom).paint(scene, window, highlight);
            }
        }
    }

    private static void paintFromAfar(GC gc, Scene scene, Box window, int width, int height, Palette palette) {
        ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        data.setPixels(0, 0, width * height, FarView.render(scene, window, width, height, palette), 0);
        Image image = new Image(gc.getDevice(), data);
        gc.drawImage(image, 0, 0);
        image.dispose();
    }

    /** The whole scene in the colours for print, at twice its size or as large as a picture may be. */
    public static ImageData pixels(Display display, Scene scene) {
        Box all = scene.bounds().grown(Svg.MARGIN);
        double zoom = Math.min(
                Math.min(EXPORT_ZOOM, LONGEST_SIDE / Math.max(all.width(), all.height())),
                Math.sqrt(MOST_PIXELS / all.width() / all.height()));
        Image image =
                new Image(display, Math.max(1, (int) (all.width() * zoom)), Math.max(1, (int) (all.height() * zoom)));
        GC gc = new GC(image);
        try {
            gc.setBackground(GcPen.color(Palette.PAPER.background()));
            gc.fillRectangle(image.getBounds());
            try (GcPen pen = new GcPen(gc, all, zoom)) {
                new Painter(pen, Palette.PAPER, zoom).paint(scene);
            }
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    public static byte[] png(ImageData pixels) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {pixels};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
