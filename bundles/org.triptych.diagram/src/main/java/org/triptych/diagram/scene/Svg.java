package org.triptych.diagram.scene;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.triptych.core.tools.XmlText;
import org.triptych.diagram.Node;

/** A scene as a picture in SVG, on white. Labels stay text. */
public final class Svg implements Pen {
    public static final int MARGIN = 12;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Scene scene, String title) {
        Svg svg = new Svg();
        Box page = scene.bounds().grown(MARGIN);
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + number(page.width()) + "\" height=\""
                + number(page.height())
                + "\" viewBox=\"" + number(page.x()) + " " + number(page.y()) + " " + number(page.width()) + " "
                + number(page.height())
                + "\" font-family=\"'DejaVu Sans', Verdana, sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\">\n<title>"
                + escaped(title) + "</title>\n");
        svg.box(page, 0, Palette.PAPER.background(), Stroke.NONE);
        new Painter(svg, Palette.PAPER, 1).paint(scene);
        return svg.out.append("</svg>\n").toString();
    }

    private static String escaped(String text) {
        return XmlText.escaped(XmlText.printable(text), false);
    }

    private static String number(double value) {
        long tenths = Math.round(value * 10);
        String sign = tenths < 0 ? "-" : "";
        String fraction = tenths % 10 == 0 ? "" : "." + Math.abs(tenths % 10);
        return sign + Math.abs(tenths / 10) + fraction;
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(rgb | 1 << 24).substring(1);
    }

    private Svg attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private Svg open(String element) {
        out.append('<').append(element);
        return this;
    }

    private Svg points(double[] points) {
        return attribute("points", DoubleStream.of(points).mapToObj(Svg::number).collect(Collectors.joining(" ")));
    }

    private void close(Stroke stroke) {
        if (stroke.width() > 0) {
            attribute("stroke", colour(stroke.colour()));
        }
        if (stroke.width() > 1) {
            attribute("stroke-width", number(stroke.width()));
        }
        if (stroke.dash() != Dash.SOLID) {
            attribute("stroke-dasharray", stroke.dash() == Dash.DASHED ? "6 3" : "2 3");
        }
        out.append("/>\n");
    }

    @Override
    public void line(double[] points, Stroke stroke) {
        open("polyline").points(points).attribute("fill", "none").close(stroke);
    }

    @Override
    public void polygon(double[] points, int fill, Stroke stroke) {
        open("polygon").points(points).attribute("fill", colour(fill)).close(stroke);
    }

    @Override
    public void box(Box box, double radius, int fill, Stroke stroke) {
        open("rect")
                .attribute("x", number(box.x()))
                .attribute("y", number(box.y()))
                .attribute("width", number(box.width()))
                .attribute("height", number(box.height()))
                .attribute("rx", number(radius))
                .attribute("fill", colour(fill))
                .close(stroke);
    }

    @Override
    public void text(String text, double centreX, double centreY, int size, int colour) {
        // Not every viewer knows dominant-baseline.
        open("text")
                .attribute("x", number(centreX))
                .attribute("y", number(centreY + 0.35 * size))
                .attribute("font-size", number(size))
                .attribute("fill", colour(colour));
        out.append('>').append(escaped(text)).append("</text>\n");
    }

    @Override
    public void group(Node node, Runnable drawing) {
        out.append("<g class=\"node\"><title>").append(escaped(node.id())).append("</title>\n");
        drawing.run();
        out.append("</g>\n");
    }
}
