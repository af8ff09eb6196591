package org.triptych.ui;

import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Image;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;

/** Labels for a tree of {@link PagedNode}s: a name, then a quieter detail. Ranges are labelled here. */
public abstract class PagedLabels extends StyledCellLabelProvider {

    private static final int LONGEST = 160;
    private static final int LONGEST_IN_RANGE = 30;

    protected abstract String name(Object value);

    protected abstract String detail(Object value);

    protected abstract Image image(Object value);

    /** Null for none. */
    protected abstract String toolTip(Object value);

    @Override
    public void update(ViewerCell cell) {
        Object value = ((PagedNode) cell.getElement()).value();
        String name;
        String detail;
        if (value instanceof PagedNode.Range range) {
            name = Counts.of(range.from() + 1L) + " to " + Counts.of(range.to());
            detail = oneLine(name(range.first()), LONGEST_IN_RANGE) + " – "
                    + oneLine(name(range.last()), LONGEST_IN_RANGE);
            cell.setImage(null);
        } else {
            name = oneLine(name(value), LONGEST);
            detail = oneLine(detail(value), LONGEST);
            cell.setImage(image(value));
        }
        StyledString text = new StyledString(name).append(detail.isEmpty() ? "" : "  " + detail, Colour.QUIET.styler());
        cell.setText(text.getString());
        cell.setStyleRanges(text.getStyleRanges());
    }

    @Override
    public String getToolTipText(Object node) {
        Object value = ((PagedNode) node).value();
        return value instanceof PagedNode.Range ? null : toolTip(value);
    }

    private static String oneLine(String text, int longest) {
        return Texts.shortened(text, longest).replaceAll("\\p{Cc}+", " ");
    }
}
