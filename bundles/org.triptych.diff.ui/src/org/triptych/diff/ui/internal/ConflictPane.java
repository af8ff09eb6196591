package org.triptych.diff.ui.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Conflict;
import org.triptych.diff.Resolution;
import org.triptych.diff.Wording;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.Colour;
import org.triptych.ui.Panes;

/** One conflict as a triptych: ours, the base and theirs, in words and below in the source text. */
final class ConflictPane {
    private static final int LONGEST_TEXT = 20_000;
    private static final List<String> TITLES = List.of("Ours", "Base", "Theirs");
    /** For each pane, its place among base, ours and theirs. */
    private static final int[] VERSIONS = {1, 0, 2};

    private final Composite top;
    private final StyledText heading;
    private final List<Panes.Pane> panes;
    private final List<StyledText> values = new ArrayList<>();
    private final List<SourceWindow> sources = new ArrayList<>();
    private final Map<Resolution, Button> buttons = new EnumMap<>(Resolution.class);

    /** @param choose hears null when a choice is taken back */
    ConflictPane(Composite parent, Consumer<Resolution> choose) {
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
        List<Resolution> choices = List.of(Resolution.OURS, Resolution.BOTH, Resolution.THEIRS);
        for (int i = 0; i < panes.size(); i++) {
            StyledText text = Panes.plainText(panes.get(i).body(), SWT.V_SCROLL);
            text.setAlwaysShowScrollBars(false);
            text.setMargins(8, 6, 8, 6);
            text.setLineSpacing(3);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
            values.add(text);
            Resolution choice = choices.get(i);
            Composite place = new Composite(panes.get(i).body(), SWT.NONE);
            GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(place);
            GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(place);
            Button button = new Button(place, SWT.TOGGLE);
            button.setText(List.of("Take &Ours", "Take &Both", "Take &Theirs").get(i));
            button.setToolTipText("For the selected conflicts. Press it again to leave them open.");
            button.addListener(SWT.Selection, event -> choose.accept(button.getSelection() ? choice : null));
            buttons.put(choice, button);
        }
        Panes.row(split, TITLES.size()).forEach(pane -> sources.add(new SourceWindow(pane)));
        split.setWeights(58, 42);
    }

    /** @param documents base, ours and theirs */
    void setDocuments(List<RdfDocument> documents) {
        for (int i = 0; i < panes.size(); i++) {
            RdfDocument document = documents.get(VERSIONS[i]);
            sources.get(i).setDocument(document);
            panes.get(i)
                    .title()
                    .setText(LegacyActionTools.escapeMnemonics(
                            TITLES.get(i) + ": " + document.text().name()));
        }
    }

    /** @param choice null while it is open */
    void show(Conflict conflict, Resolution choice) {
        heading.setText(conflict.title() + ": " + conflict.reason());
        heading.setStyleRange(new StyleRange(0, conflict.label().length(), null, null, SWT.BOLD));
        List<Conflict.Version> versions = List.of(conflict.ours(), conflict.base(), conflict.theirs());
        String former = text(conflict.base());
        for (int i = 0; i < versions.size(); i++) {
            mark(values.get(i), former, text(versions.get(i)));
            sources.get(i).reveal(versions.get(i).line(), 0);
        }
        buttons.forEach((resolution, button) -> button.setSelection(resolution == choice));
        buttons.get(Resolution.BOTH).setEnabled(conflict.allowsBoth());
        top.layout(true, true);
    }

    private static String text(Conflict.Version version) {
        return Texts.shortened(String.join("\n", version.values()), LONGEST_TEXT);
    }

    private static void mark(StyledText pane, String former, String text) {
        pane.setText(!text.isEmpty() ? text : former.isEmpty() ? "(nothing)" : "(removed)");
        if (text.isEmpty()) {
            pane.setStyleRange(new StyleRange(
                    0, pane.getCharCount(), (former.isEmpty() ? Colour.QUIET : Colour.REMOVED).get(), null));
            return;
        }
        int at = 0;
        for (Wording.Run run : Wording.compare(former, text).after()) {
            if (run.changed()) {
                pane.setStyleRange(new StyleRange(at, run.text().length(), null, Colour.ADDED_WORD.get()));
            }
            at += run.text().length();
        }
    }
}
