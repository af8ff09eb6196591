package org.triptych.diff.ui.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.triptych.core.tools.Texts;
import org.triptych.diff.ChangeFilter;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.EntityChange;
import org.triptych.diff.FileChange;
import org.triptych.ui.Notice;
import org.triptych.ui.SearchBox;
import org.triptych.ui.Setting;

/** The search box and the choices of kind, namespace, property and file. */
final class FilterBar {

    private static final int CHOICE_WIDTH = 165;
    private static final int LONGEST_CHOICE = 70;

    /** No kind of its own: it stands for the entities whose changes can break users. */
    private static final Set<ChangeKind> BREAKING = EnumSet.allOf(ChangeKind.class);

    private final Composite control;
    private final Text searchBox;
    private final FilterCombo<Set<ChangeKind>> kind;
    private final FilterCombo<String> namespace;
    private final FilterCombo<String> property;
    private final FilterCombo<FileChange> file;
    private Set<EntityChange> breaking = Set.of();
    private boolean isFirstOffer = true;

    FilterBar(Composite parent, Runnable changed) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 0).applyTo(control);
        searchBox = SearchBox.createBox(control, changed);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(searchBox);
        kind = new FilterCombo<>(control, "All kinds", changed);
        namespace = new FilterCombo<>(control, "All namespaces", changed);
        property = new FilterCombo<>(control, "All properties", changed);
        file = new FilterCombo<>(control, "All files", changed);
    }

    Control control() {
        return control;
    }

    void offer(ComparisonDigest digest) {
        Map<String, Set<ChangeKind>> kinds = new LinkedHashMap<>();
        kinds.put("All but rewritten", EnumSet.complementOf(EnumSet.of(ChangeKind.REWRITTEN)));
        Stream.of(ChangeKind.values()).forEach(each -> kinds.put(each.heading(), Set.of(each)));
        breaking = Collections.newSetFromMap(new IdentityHashMap<>());
        digest.breaking().forEach(change -> breaking.add(change.entity()));
        if (!breaking.isEmpty()) {
            kinds.put("May break users", BREAKING);
        }
        kind.offer(kinds);
        if (isFirstOffer && Setting.COMPARE_HIDES_REWRITTEN.isOn()) {
            kind.combo.select(1);
        }
        isFirstOffer = false;
        namespace.offer(digest.namespaces());
        property.offer(digest.properties());
        Map<String, FileChange> files = new LinkedHashMap<>();
        digest.comparison().files().forEach(each -> files.put(each.title(), each));
        file.offer(files);
        Notice.setShown(file.combo, !files.isEmpty());
    }

    void chooseBreaking() {
        kind.combo.select(kind.values.indexOf(BREAKING) + 1);
    }

    /** The choices that are about whole entities; empty if none is made. */
    Optional<Predicate<EntityChange>> entityFilter() {
        Set<EntityChange> broken = breaking;
        Stream<Predicate<EntityChange>> byKind =
                kind.chosen().contains(BREAKING) ? Stream.of(broken::contains) : Stream.empty();
        Stream<Predicate<EntityChange>> byFile = file.chosen().stream().map(chosen -> entity -> isIn(chosen, entity));
        return Stream.concat(byKind, byFile).reduce(Predicate::and);
    }

    private static boolean isIn(FileChange file, EntityChange entity) {
        return file.oldPath() != null && file.oldPath().equals(entity.oldFile())
                || file.newPath() != null && file.newPath().equals(entity.newFile());
    }

    ChangeFilter filter() {
        return new ChangeFilter(
                namespace.chosen(),
                property.chosen(),
                kind.chosen().stream()
                        .filter(kinds -> kinds != BREAKING)
                        .findFirst()
                        .orElse(Set.of()));
    }

    void startSearch() {
        searchBox.selectAll();
        searchBox.setFocus();
    }

    SearchBox search() {
        return new SearchBox(searchBox.getText());
    }

    private static final class FilterCombo<T> {

        private final Combo combo;
        private final String all;
        private List<T> values = List.of();

        FilterCombo(Composite parent, String all, Runnable changed) {
            this.all = all;
            combo = new Combo(parent, SWT.READ_ONLY);
            GridDataFactory.fillDefaults().hint(CHOICE_WIDTH, SWT.DEFAULT).applyTo(combo);
            combo.addListener(SWT.Selection, event -> changed.run());
        }

        /** What was chosen stays so, if it is still on offer. */
        void offer(Map<String, T> choices) {
            List<T> chosen = chosen();
            values = List.copyOf(choices.values());
            combo.setItems(Stream.concat(
                            Stream.of(all),
                            choices.keySet().stream().map(name -> Texts.shortened(name, LONGEST_CHOICE)))
                    .toArray(String[]::new));
            combo.select(chosen.isEmpty() ? 0 : values.indexOf(chosen.get(0)) + 1);
        }

        List<T> chosen() {
            return combo.getSelectionIndex() <= 0 ? List.of() : List.of(values.get(combo.getSelectionIndex() - 1));
        }
    }
}
