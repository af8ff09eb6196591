package org.triptych.diff.ui.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.triptych.core.Problem;
import org.triptych.diff.Choice;
import org.triptych.diff.Conflict;
import org.triptych.diff.Resolution;
import org.triptych.diff.ResolutionDraft;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Panes;

/** The buttons that settle a conflict, and the text in which the user can type its resolution. */
final class ResolutionPane {
    private static final int UNDO_STEPS = 200;

    /** Hears what the user decides. */
    interface Listener {
        void take(Resolution side);

        void takeText(String text);

        void reopen();

        /** After each edit of the text. */
        void type(String text);
    }

    private final Composite bar;
    private final Map<Resolution, Button> sides = new EnumMap<>(Resolution.class);
    private final Button takeText;
    private final StyledText hint;
    private final TextViewer editor;
    private boolean isFilling;

    ResolutionPane(Composite parent, Listener listener) {
        Panes.Pane pane = Panes.row(parent, 1).get(0);
        pane.title().setText("Resolution");
        bar = new Composite(pane.body(), SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(5).margins(8, 6).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        addSide(Resolution.OURS, "Take &Ours", listener);
        addSide(Resolution.THEIRS, "Take &Theirs", listener);
        addSide(Resolution.BOTH, "Take &Both", listener);
        takeText = toggle(() -> listener.takeText(text()), listener);
        takeText.setToolTipText("For the conflict on view. Press it again to leave it open.");
        hint = Panes.plainText(bar, SWT.NONE);
        hint.setLeftMargin(6);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(hint);

        Composite frame = new Composite(pane.body(), SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 0, 8).applyTo(frame);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        editor = new TextViewer(frame, SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
        editor.setDocument(new Document());
        editor.setUndoManager(new TextViewerUndoManager(UNDO_STEPS));
        editor.activatePlugins();
        StyledText box = editor.getTextWidget();
        CommandScope.whileFocused(box).handleTextOperations(editor);
        box.setAlwaysShowScrollBars(false);
        box.setMargins(6, 4, 6, 4);
        box.addTraverseListener(event -> event.doit |= event.keyCode == SWT.TAB);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 20).applyTo(box);
        editor.addTextListener(event -> {
            if (!isFilling && event.getDocumentEvent() != null) {
                listener.type(text());
            }
        });
    }

    private void addSide(Resolution side, String label, Listener listener) {
        Button button = toggle(() -> listener.take(side), listener);
        button.setText(label);
        button.setToolTipText("For the selected conflicts. Press it again to leave them open.");
        sides.put(side, button);
    }

    private Button toggle(Runnable pressed, Listener listener) {
        Button button = new Button(bar, SWT.TOGGLE);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                pressed.run();
            } else {
                listener.reopen();
            }
        });
        return button;
    }

    /** The typed text with LF line ends, also on Windows. */
    String text() {
        return editor.getDocument().get().replace(System.lineSeparator(), "\n");
    }

    void show(Conflict conflict, ConflictChoices choices) {
        ResolutionDraft draft = choices.draft(conflict);
        isFilling = true;
        editor.getDocument().set(draft.text());
        editor.getUndoManager().reset();
        isFilling = false;
        editor.getTextWidget().setFont(draft.isLiteral() ? hint.getFont() : JFaceResources.getTextFont());
        showState(conflict, choices);
    }

    /** All but the text, in which the user may be typing. */
    void showState(Conflict conflict, ConflictChoices choices) {
        Choice choice = choices.choice(conflict);
        Optional<Problem> fault = choices.fault(conflict);
        sides.forEach((side, button) -> button.setSelection(side == choice));
        sides.get(Resolution.BOTH).setEnabled(conflict.allowsBoth());
        takeText.setText(choices.draftsMergedWords(conflict) ? "Take Merged &Words" : "Take This Te&xt");
        takeText.setSelection(choice instanceof Choice.Replacement);
        takeText.setEnabled(fault.isEmpty());
        hint.setText(fault.map(ResolutionPane::describe).orElseGet(() -> advice(conflict, choices)));
        Colour colour = fault.isPresent() ? Colour.REMOVED : Colour.QUIET;
        hint.setStyleRange(new StyleRange(0, hint.getCharCount(), colour.get(), null));
        bar.getParent().layout(true, true);
    }

    private static String describe(Problem fault) {
        return "Line " + fault.line() + (fault.column() > 0 ? ", column " + fault.column() : "") + ": "
                + fault.message();
    }

    private static String advice(Conflict conflict, ConflictChoices choices) {
        boolean isLiteral = choices.draft(conflict).isLiteral();
        Choice choice = choices.choice(conflict);
        if (choices.draftsMergedWords(conflict)) {
            return "The edits do not touch. Check that they make sense together.";
        }
        if (choice instanceof Choice.Replacement) {
            return isLiteral ? "The value becomes this text." : "These statements take the place of both sides.";
        }
        if (choice == Resolution.BOTH && isLiteral) {
            return "Both values stay. Edit the text to make them one.";
        }
        return isLiteral ? "Or edit the text below." : "Or edit the statements below, in Turtle.";
    }
}
