package org.triptych.ui;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.ui.PlatformUI;

/** The colours that the theme defines, light or dark, and that users can change in the preferences. */
public enum Colour {
    ADDED("added"),
    REMOVED("removed"),
    CHANGED("changed"),
    QUIET("quiet"),
    PAGE("page"),
    TEXT("text"),
    ADDED_LINE("addedLine"),
    REMOVED_LINE("removedLine"),
    ADDED_WORD("addedWord"),
    REMOVED_WORD("removedWord"),
    CURRENT_LINE("currentLine"),
    RULE("rule"),
    KEYWORD("keyword"),
    NAME("name"),
    IRI("iri"),
    STRING("string"),
    COMMENT("comment");

    private final String key;

    Colour(String name) {
        this.key = "org.triptych.ui." + name;
    }

    public Color get() {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(key);
    }

    public StyledString.Styler styler() {
        return new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                style.foreground = get();
            }
        };
    }
}
