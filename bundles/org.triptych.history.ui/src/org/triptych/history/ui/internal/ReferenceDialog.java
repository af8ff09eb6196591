package org.triptych.history.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triptych.history.GitRepository;
import org.triptych.history.GitRepository.Reference;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Colour;
import org.triptych.ui.Icons;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.SearchBox;

/** Asks for a branch or a tag, from a list with a search box. */
final class ReferenceDialog extends Dialog {

    private final HistorySubject subject;
    private List<Reference> references;
    private Text searchBox;
    private Notice notice;
    private RowTable<Reference> list;
    private BackgroundRunner reading;
    private Reference chosen;

    ReferenceDialog(Shell parent, HistorySubject subject) {
        super(parent);
        this.subject = subject;
    }

    Optional<Reference> choose() {
        return open() == OK ? Optional.ofNullable(chosen) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Compare " + subject.name() + " With Branch or Tag");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        searchBox = SearchBox.createBox(area, this::filter);
        searchBox.setMessage("Search branches and tags");
        searchBox.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                list.table().setFocus();
            }
        });
        GridDataFactory.fillDefaults().grab(true, false).applyTo(searchBox);
        Composite pages = new Composite(area, SWT.BORDER);
        pages.setLayout(new StackLayout());
        Panes.paintAsPage(pages);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(20))
                .applyTo(pages);
        notice = new Notice(pages);
        list = new RowTable<>(pages, SWT.SINGLE);
        Icons icons = new Icons(ReferenceDialog.class, pages);
        list.setImages(reference -> icons.get(kindOf(reference).replace(' ', '-')));
        list.addWideColumn(
                "Name",
                45,
                reference -> RowTable.plain(reference.name()).append("  " + kindOf(reference), Colour.QUIET.styler()));
        list.addColumn("Date", CommitTexts.WIDE_DAY, reference -> RowTable.quiet(CommitTexts.day(reference.commit())));
        list.addWideColumn(
                "Last Commit",
                55,
                reference -> RowTable.plain(reference.commit().subject()));
        list.setToolTips(reference -> reference.name() + "\n" + CommitTexts.byline(reference.commit()));
        list.onSelection(this::updateButton);
        list.onOpen(this::okPressed);
        reading = new BackgroundRunner(pages, "Listing branches and tags", false);
        read();
        return area;
    }

    private static String kindOf(Reference reference) {
        return switch (reference.kind()) {
            case BRANCH -> "branch";
            case TAG -> "tag";
            case REMOTE_BRANCH -> "remote branch";
        };
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "&Compare", true).setEnabled(false);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    }

    private void read() {
        notice.showHint("Listing branches and tags", "");
        Panes.raise(notice.control());
        reading.start(
                0,
                progress -> {
                    try (GitRepository repository = GitRepository.holding(subject.path())) {
                        return repository.references();
                    }
                },
                all -> {
                    references = all;
                    filter();
                },
                message -> notice.showFailure("The branches and tags were not listed", message, this::read));
    }

    private void filter() {
        if (references == null) {
            return;
        }
        SearchBox search = new SearchBox(searchBox.getText());
        List<Reference> found = references.stream()
                .filter(reference -> search.matches(reference.name() + " " + kindOf(reference)))
                .toList();
        list.show(found);
        list.select(found.stream().limit(1).toList());
        if (references.isEmpty()) {
            notice.showHint("This repository has no branch or tag", "Its first commit will make a branch.");
        } else {
            notice.showHint(
                    "No branch or tag matches", "Try other words. 'git fetch' gets those that are new on the server.");
        }
        Panes.raise(found.isEmpty() ? notice.control() : list.control());
        updateButton();
    }

    private void updateButton() {
        getButton(OK).setEnabled(list.first().isPresent());
    }

    @Override
    protected void okPressed() {
        chosen = list.first().orElse(null);
        if (chosen != null) {
            super.okPressed();
        }
    }
}
