package org.triptych.graph.internal.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.triptych.core.InputException;

/** The content of a GraphML {@code <data>}: plain text, or markup in which yEd or yEd Live may have put labels. */
final class YedLabels {
    /** The last two are the compartments of a UML class. */
    private static final Set<String> LABELS =
            Set.of("NodeLabel", "EdgeLabel", "Label.Text", "AttributeLabel", "MethodLabel");

    /** An element that has been entered. */
    private static final class OpenElement {
        final StringBuilder text = new StringBuilder();
        /** Where its text goes in the labels, so that they keep their order; -1 if it is no label. */
        int label = -1;
        /** A group has a drawing for its open and one for its closed state. This is the number of the one in use. */
        String activeChild;

        int children;
        boolean isUnused;
    }

    private final List<String> labels = new ArrayList<>();
    private final OpenElement data = new OpenElement();

    /** Reads the current element to its end. */
    YedLabels(XmlElements in) throws XMLStreamException, InputException {
        Deque<OpenElement> path = new ArrayDeque<>(List.of(data));
        while (!path.isEmpty()) {
            switch (in.xml().next()) {
                case XMLStreamConstants.START_ELEMENT -> path.push(enter(in, path.peek()));
                case XMLStreamConstants.END_ELEMENT -> leave(path.pop());
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    path.peek().text.append(in.xml().reader().getText());
                default -> {}
            }
        }
        labels.replaceAll(String::strip);
        labels.removeIf(String::isEmpty);
    }

    private OpenElement enter(XmlElements in, OpenElement parent) {
        OpenElement open = new OpenElement();
        String position = Integer.toString(parent.children++);
        open.isUnused = parent.isUnused || parent.activeChild != null && !parent.activeChild.equals(position);
        boolean isYeds = String.valueOf(in.xml().reader().getNamespaceURI()).contains("yworks.com");
        if (open.isUnused || !isYeds) {
            return open;
        }
        if (in.name().equals("Realizers")) {
            open.activeChild = in.attribute("active", "0");
        } else if (in.name().equals("Label")) {
            labels.add(in.attribute("Text", ""));
        } else if (LABELS.contains(in.name())) {
            open.label = labels.size();
            labels.add("");
        }
        return open;
    }

    private void leave(OpenElement open) {
        if (open.label >= 0) {
            labels.set(open.label, open.text.toString());
        }
    }

    /** Null if it holds elements. */
    String plainText() {
        return data.children == 0 ? data.text.toString() : null;
    }

    /** The labels that are not blank. */
    List<String> labels() {
        return labels;
    }
}
