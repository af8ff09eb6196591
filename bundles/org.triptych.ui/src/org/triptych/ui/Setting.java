package org.triptych.ui;

import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.triptych.core.RefusedException;
import org.triptych.owl.WebImports;
import org.triptych.rdf.tools.LabelLanguages;

/** The choices on the preference page "Triptych". Read one each time it is needed, so that a change takes effect at once. */
public enum Setting {
    /** How many rows the Query Console fetches before the user scrolls. */
    QUERY_ROWS("queryRows", "1000"),
    /** After how many seconds the Query Console stops a query; 0 for never. */
    QUERY_SECONDS("querySeconds", "60"),
    /** How many rows the database editor fetches before the user scrolls. */
    DATABASE_ROWS("databaseRows", "200"),
    /** The layout that a diagram opens in and that Lay Out applies: AUTOMATIC, or the name of one. */
    DIAGRAM_LAYOUT("diagramLayout", "AUTOMATIC"),
    /** A source of up to so many nodes opens whole. */
    DIAGRAM_WHOLE_NODES("diagramWholeNodes", "60"),
    /** A larger source opens on so many nodes. */
    DIAGRAM_FIRST_NODES("diagramFirstNodes", "20"),
    /** Whether a comparison starts with the filter that leaves out what was only rewritten. */
    COMPARE_HIDES_REWRITTEN("compareHidesRewritten", "false"),
    /** The languages in which labels are preferred, such as "ko, de". */
    LABEL_LANGUAGES("labelLanguages", ""),
    /** Whether an import that no local file has is fetched from the web. */
    FETCHES_IMPORTS("fetchesImports", "false");

    public static final String PAGE_ID = "org.triptych.ui.preferences";

    private static final IPreferenceStore STORE = createStore();

    private final String key;
    private final String defaultValue;

    Setting(String key, String defaultValue) {
        this.key = key;
        this.defaultValue = defaultValue;
    }

    private static IPreferenceStore createStore() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.triptych.ui");
        for (Setting setting : values()) {
            // A product's preference customization may have given another default.
            if (store.getDefaultString(setting.key).isEmpty()) {
                store.setDefault(setting.key, setting.defaultValue);
            }
        }
        return store;
    }

    /** Tells the engines of the settings that hold for all of them, now and after each change. */
    static void applyToEngines() {
        Runnable apply = () -> {
            WebImports.allowFetching(FETCHES_IMPORTS.isOn(), System.getenv());
            try {
                LabelLanguages.prefer(LabelLanguages.parse(LABEL_LANGUAGES.text()));
            } catch (RefusedException editedByHand) {
                LabelLanguages.prefer(List.of());
            }
        };
        apply.run();
        STORE.addPropertyChangeListener(change -> apply.run());
    }

    public static IPreferenceStore store() {
        return STORE;
    }

    public String key() {
        return key;
    }

    public String text() {
        return STORE.getString(key);
    }

    /** The default stands in for a stored value that is no number, or too small. */
    public int number() {
        int least = this == QUERY_SECONDS ? 0 : 1;
        boolean isValid = text().matches("\\d{1,9}") && Integer.parseInt(text()) >= least;
        return Integer.parseInt(isValid ? text() : defaultValue);
    }

    public boolean isOn() {
        return STORE.getBoolean(key);
    }

    public void set(Object value) {
        STORE.setValue(key, value.toString());
    }
}
