package org.triptych.diagram.scene;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A scene from far off, as pixels: nodes are dots, and links darken what they cross. For tens of thousands of links
 * this takes milliseconds, where a graphics library takes a second.
 */
public final class FarView {
    private final int width;
    private final int height;
    private final Box area;
    private final double zoom;
    private final int[] pixels;

    private FarView(Box area, int width, int height) {
        this.width = width;
        this.height = height;
        this.area = area;
        zoom = width / area.width();
        pixels = new int[width * height];
    }

    /** Row by row, as 0xRRGGBB. */
    public static int[] render(Scene scene, Box area, int width, int height, Palette palette) {
        FarView view = new FarView(area, width, height);
        for (LinkShape link : scene.links()) {
            for (int i = 0; link.bounds().meets(area) && i + 2 < link.points().length; i += 2) {
                view.cross(link.points(), i);
            }
        }
        view.shade(palette, scene.links().size() < 1_000 ? 0.45 : Math.max(0.1, Math.min(0.3, view.zoom * 2)));
        for (NodeShape node : scene.nodes()) {
            view.fill(node.box(), Painter.colour(node.node(), palette, scene.hasMarks()));
        }
        return view.pixels;
    }

    /** Counts one more link in each pixel on the way. */
    private void cross(double[] points, int i) {
        double x = (points[i] - area.x()) * zoom;
        double y = (points[i + 1] - area.y()) * zoom;
        double right = (points[i + 2] - points[i]) * zoom;
        double down = (points[i + 3] - points[i + 1]) * zoom;
        double steps = Math.max(1, Math.max(Math.abs(right), Math.abs(down)));
        double enters = Math.max(
                0, Math.max(Math.min(-x / right, (width - x) / right), Math.min(-y / down, (height - y) / down)));
        double leaves = Math.min(
                1, Math.min(Math.max(-x / right, (width - x) / right), Math.max(-y / down, (height - y) / down)));
        double stepX = right / steps;
        double stepY = down / steps;
        for (int step = (int) Math.ceil(enters * steps); step < leaves * steps; step++) {
            int column = (int) (x + step * stepX);
            int row = (int) (y + step * stepY);
            if (column >= 0 && column < width && row >= 0 && row < height) {
                pixels[row * width + column]++;
            }
        }
    }

    private void shade(Palette palette, double perLink) {
        int[] shades = IntStream.range(0, 32)
                .map(links -> palette.tint(palette.quiet(), 0.8 * (1 - Math.pow(1 - perLink, links))))
                .toArray();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = shades[Math.min(shades.length - 1, pixels[i])];
        }
    }

    private void fill(Box box, int colour) {
        int left = (int) Math.floor((box.x() - area.x()) * zoom);
        int top = (int) Math.floor((box.y() - area.y()) * zoom);
        int least = zoom * box.width() < 0.6 ? 1 : 2;
        int right = Math.min(width, left + Math.max(least, (int) (box.width() * zoom)));
        int bottom = Math.min(height, top + Math.max(least, (int) (box.height() * zoom)));
        for (int row = Math.max(0, top); row < bottom && Math.max(0, left) < right; row++) {
            Arrays.fill(pixels, row * width + Math.max(0, left), row * width + right, colour);
        }
    }
}
