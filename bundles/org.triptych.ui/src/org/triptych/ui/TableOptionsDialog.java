package org.triptych.ui;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triptych.core.AmbiguousTableException;
import org.triptych.core.TableOptions;

/** Asks how a table is to be read. Its fields are the command line's options, which the reader's messages name. */
public final class TableOptionsDialog extends TitleAreaDialog {
    private static final String AUTOMATIC = "Automatic";

    private final String title;
    private final String ambiguity;
    private TableOptions options;
    private Combo encoding;
    private Combo decimal;
    private Combo dateFormat;
    private Text sheet;
    private Text textColumns;

    private TableOptionsDialog(Shell shell, String title, TableOptions options, String ambiguity) {
        super(shell);
        this.title = title;
        this.options = options;
        this.ambiguity = ambiguity;
        setHelpAvailable(false);
    }

    /**
     * Empty if the user cancels.
     *
     * @param ambiguity why the last try stopped; null before the first
     */
    public static Optional<TableOptions> ask(Shell shell, String title, TableOptions proposed, String ambiguity) {
        TableOptionsDialog dialog = new TableOptionsDialog(shell, title, proposed, ambiguity);
        return dialog.open() == OK ? Optional.of(dialog.options) : Optional.empty();
    }

    /** Changes a source as {@link SourceTasks#run} does. While the table is ambiguous, it asks for options and tries again. */
    public static <T> void importing(
            Shell shell,
            String title,
            TableOptions options,
            Function<TableOptions, BackgroundRunner.Work<T>> work,
            Consumer<T> done) {
        SourceTasks.<Runnable>run(
                shell,
                title,
                progress -> {
                    try {
                        T result = work.apply(options).run(progress);
                        return () -> done.accept(result);
                    } catch (AmbiguousTableException e) {
                        return () -> ask(shell, title, options, e.getMessage())
                                .ifPresent(chosen -> importing(shell, title, chosen, work, done));
                    }
                },
                Runnable::run);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle("Table Options");
        setMessage(
                ambiguity == null
                        ? "What is left automatic is worked out from the table."
                        : "The table can be read in more than one way. Nothing of it has been taken in.");
        Composite area = (Composite) super.createDialogArea(parent);
        Form form = new Form(area);
        if (ambiguity != null) {
            Label cause = new Label(form.control, SWT.WRAP);
            cause.setText(LegacyActionTools.escapeMnemonics(ambiguity));
            GridDataFactory.fillDefaults().span(3, 1).hint(480, SWT.DEFAULT).applyTo(cause);
        }
        encoding = choice(form, "&Encoding:", options.encoding(), "UTF-8", "windows-1252", "CP949", "Shift_JIS", "GBK");
        decimal = choice(form, "&Decimal mark:", decimalWord(), "point", "comma");
        dateFormat = choice(form, "Date &format:", dateForm(), "dd/MM/yyyy", "MM/dd/yyyy", "yy/MM/dd");
        sheet = form.text("&Sheet:", 2, SWT.NONE, "In a workbook, the first that fits");
        sheet.setText(Objects.toString(options.sheet(), ""));
        textColumns = form.text("Keep as &text:", 2, SWT.NONE, "Names of columns, between commas");
        textColumns.setText(String.join(", ", options.textColumns()));
        return area;
    }

    private String decimalWord() {
        return options.decimal() == null ? null : options.decimal().name().toLowerCase(Locale.ROOT);
    }

    private String dateForm() {
        if (options.dateOrder() == null) {
            return null;
        }
        return switch (options.dateOrder()) {
            case DMY -> "dd/MM/yyyy";
            case MDY -> "MM/dd/yyyy";
            case YMD -> "yy/MM/dd";
        };
    }

    private Combo choice(Form form, String label, Object chosen, String... items) {
        Combo combo = form.field(label, 2, parent -> new Combo(parent, SWT.DROP_DOWN));
        combo.setItems(items);
        combo.add(AUTOMATIC, 0);
        combo.setText(Objects.toString(chosen, AUTOMATIC));
        combo.addModifyListener(event -> setErrorMessage(null));
        return combo;
    }

    private static String typedIn(Combo combo) {
        return combo.getText().equals(AUTOMATIC) ? null : combo.getText();
    }

    @Override
    protected void buttonPressed(int button) {
        try {
            if (button == IDialogConstants.OK_ID) {
                List<String> names = Stream.of(textColumns.getText().split(","))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
                options = TableOptions.parse(
                        typedIn(encoding), typedIn(decimal), typedIn(dateFormat), sheet.getText(), names);
            }
            super.buttonPressed(button);
        } catch (IllegalArgumentException e) {
            setErrorMessage(UserFailures.describe(title, e));
        }
    }
}
