package org.triptych.diff.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Conflict;
import org.triptych.diff.Wording;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.Colour;
import org.triptych.ui.Panes;

/** One conflict as a triptych: ours, the base and theirs in words, then its resolution, then the three source texts. */
final class ConflictPane {
    private static final int LONGEST_CONTEXT = 1_200;
    private static final int LONGEST_CHANGE = 5_000;
    private static final int MOST_VALUES = 200;
    private static final int INDENT = 18;
    private static final List<String> TITLES = List.of("Ours", "Base", "Theirs");
    /** For each pane, its place among base, ours and theirs. */
    private static final int[] VERSIONS = {1, 0, 2};

    private final Composite top;
    private final StyledText heading;
    private final List<Panes.Pane> panes;
    private final List<StyledText> values = new ArrayList<>();
    private final ResolutionPane resolution;
    private final List<SourceWindow> sources = new ArrayList<>();

    ConflictPane(Composite parent, ResolutionPane.Listener listener) {
        SashForm split = new SashForm(parent, SWT.VERTICAL);
        top = new Composite(split, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(top);
        heading = Panes.plainText(top, SWT.NONE);
        heading.setMargins(9, 6, 8, 6);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(heading);
        panes = Panes.row(top, TITLES.size());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .applyTo(panes.get(0).body().getParent());
        for (Panes.Pane pane : panes) {
            StyledText text = Panes.plainText(pane.body(), SWT.V_SCROLL);
            text.setAlwaysShowScrollBars(false);
            text.setMargins(8, 6, 8, 6);
            text.setLineSpacing(3);
            text.setWrapIndent(INDENT);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
            values.add(text);
        }
        resolution = new ResolutionPane(split, listener);
        Panes.row(split, TITLES.size()).forEach(pane -> sources.add(new SourceWindow(pane)));
        split.setWeights(40, 32, 28);
    }

    ResolutionPane resolution() {
        return resolution;
    }

    /** Both lists have the base, ours and theirs. */
    void setDocuments(List<RdfDocument> documents, List<String> titles) {
        for (int i = 0; i < panes.size(); i++) {
            RdfDocument document = documents.get(VERSIONS[i]);
            sources.get(i).setDocument(document);
            panes.get(i)
                    .title()
                    .setText(LegacyActionTools.escapeMnemonics(TITLES.get(i) + ": " + titles.get(VERSIONS[i])));
        }
    }

    void show(Conflict conflict, ConflictChoices choices) {
        heading.setText(conflict.title() + ": " + conflict.reason());
        heading.setStyleRange(new StyleRange(0, conflict.label().length(), null, null, SWT.BOLD));
        List<Conflict.Version> versions = List.of(conflict.ours(), conflict.base(), conflict.theirs());
        for (int i = 0; i < versions.size(); i++) {
            fill(values.get(i), conflict, versions.get(i));
            sources.get(i).reveal(versions.get(i).line(), 0);
        }
        resolution.show(conflict, choices);
        top.layout(true, true);
    }

    private static void fill(StyledText pane, Conflict conflict, Conflict.Version version) {
        if (version.values().isEmpty()) {
            boolean isRemoved = !conflict.base().values().isEmpty();
            pane.setText(isRemoved ? "(removed)" : "(nothing)");
            pane.setStyleRange(
                    new StyleRange(0, pane.getCharCount(), (isRemoved ? Colour.REMOVED : Colour.QUIET).get(), null));
            return;
        }
        boolean isBase = version == conflict.base();
        StringBuilder content = new StringBuilder();
        List<StyleRange> marks = new ArrayList<>();
        List<List<Wording.Run>> all = conflict.wording(version);
        for (List<Wording.Run> value : all.subList(0, Math.min(all.size(), MOST_VALUES))) {
            content.append(content.isEmpty() ? "" : "\n");
            for (Wording.Run run : value) {
                String words = MarkedWords.printable(
                        Texts.shortened(run.text(), run.changed() ? LONGEST_CHANGE : LONGEST_CONTEXT));
                if (run.changed()) {
                    marks.add(MarkedWords.mark(new StyleRange(content.length(), words.length(), null, null), isBase));
                }
                content.append(words);
            }
        }
        if (all.size() > MOST_VALUES) {
            content.append("\n… and ").append(Counts.of(all.size() - MOST_VALUES, "more value", "more values"));
        }
        pane.setText(content.toString());
        pane.setStyleRanges(marks.toArray(StyleRange[]::new));
    }
}
