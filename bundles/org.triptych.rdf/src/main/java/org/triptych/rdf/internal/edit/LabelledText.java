package org.triptych.rdf.internal.edit;

import java.util.List;
import java.util.function.Function;
import org.triptych.rdf.Blank;

/** A piece of text that knows where its blank node labels stand, so that they can be replaced when it is printed. */
public record LabelledText(String text, List<Label> labels) {
    static final LabelledText EMPTY = of("");

    /** The range leaves out {@code _:} and quotes. */
    public record Label(int start, int end, Blank node) {}

    public static LabelledText of(String text) {
        return new LabelledText(text, List.of());
    }

    String print(Function<Blank, String> naming) {
        if (labels.isEmpty()) {
            return text;
        }
        StringBuilder printed = new StringBuilder();
        int from = 0;
        for (Label label : labels) {
            printed.append(text, from, label.start).append(naming.apply(label.node));
            from = label.end;
        }
        return printed.append(text, from, text.length()).toString();
    }
}
