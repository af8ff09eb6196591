package org.triptych.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.IWorkbenchPreferenceContainer;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.tools.LabelLanguages;
import org.triptych.ui.Setting;

/** The preference page "Triptych". */
public final class SettingsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_ROWS = 1_000_000;
    private static final int MOST_SECONDS = 86_400;
    private static final int MOST_NODES = 2_000;
    private static final int NUMBER_WIDTH = 9;

    public SettingsPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Setting.store());
    }

    @Override
    protected void createFieldEditors() {
        addHeading("Ontologies");
        addField(new LanguagesEditor(getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                Setting.FETCHES_IMPORTS.key(),
                "&Fetch imports from the web where no local file has them",
                getFieldEditorParent()));

        addHeading("Diagrams");
        addField(new ComboFieldEditor(
                Setting.DIAGRAM_LAYOUT.key(),
                "&Layout:",
                new String[][] {{"Automatic", "AUTOMATIC"}, {"Layered", "LAYERED"}, {"Force", "FORCE"}, {"Tree", "TREE"}
                },
                getFieldEditorParent()));
        addNumber(Setting.DIAGRAM_WHOLE_NODES, "Most nodes of a source that opens &whole:", 1, MOST_NODES);
        addNumber(Setting.DIAGRAM_FIRST_NODES, "&Nodes that a larger source opens with:", 1, MOST_NODES);
        addHeading("Queries");
        addNumber(Setting.QUERY_SECONDS, "&Time limit in seconds, or 0 for none:", 0, MOST_SECONDS);
        addNumber(Setting.QUERY_ROWS, "&Rows that the console fetches at first:", 1, MOST_ROWS);
        addNumber(Setting.DATABASE_ROWS, "Rows that the data&base editor fetches at first:", 1, MOST_ROWS);
        addHeading("Comparing");
        addField(new BooleanFieldEditor(
                Setting.COMPARE_HIDES_REWRITTEN.key(), "Leave out what was &only rewritten", getFieldEditorParent()));
        addLinks();
    }

    private void addHeading(String text) {
        Composite parent = getFieldEditorParent();
        int gap = parent.getChildren().length == 0 ? 0 : 14;
        Label heading = new Label(parent, SWT.NONE);
        heading.setText(text);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.fillDefaults().span(2, 1).indent(0, gap).applyTo(heading);
    }

    private void addNumber(Setting setting, String label, int least, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(setting.key(), label, getFieldEditorParent(), NUMBER_WIDTH);
        field.setValidRange(least, most);
        addField(field);
    }

    private void addLinks() {
        Link links = new Link(getFieldEditorParent(), SWT.WRAP);
        links.setText(
                "See also <a href=\"org.eclipse.ui.preferencePages.ColorsAndFonts\">Colors and Fonts</a> and <a href=\"org.eclipse.ui.preferencePages.Keys\">Keys</a>.");
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 14).applyTo(links);
        links.addListener(SWT.Selection, event -> {
            Object shown = event.text.endsWith("Keys") ? null : "selectCategory:org.triptych.ui.colours";
            ((IWorkbenchPreferenceContainer) getContainer()).openPage(event.text, shown);
        });
    }

    private static final class LanguagesEditor extends StringFieldEditor {
        LanguagesEditor(Composite parent) {
            super(Setting.LABEL_LANGUAGES.key(), "Lan&guages of labels, such as ko, de:", NUMBER_WIDTH, parent);
        }

        @Override
        protected boolean doCheckState() {
            try {
                LabelLanguages.parse(getStringValue());
                return true;
            } catch (RefusedException e) {
                setErrorMessage(Texts.asSentence(e.getMessage()));
                return false;
            }
        }
    }
}
