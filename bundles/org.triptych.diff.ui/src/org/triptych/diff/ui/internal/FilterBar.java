package org.triptych.diff.ui.internal;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.triptych.ui.SearchBox;
import org.triptych.ui.Setting;

/** The search box and the choices of kind, namespace and property. */
final class FilterBar {

    private static final int CHOICE_WIDTH = 165;
    private static final int LONGEST_CHOICE = 70;

    private final Composite control;
    private final Text searchBox;
    private final FilterCombo<Set<ChangeKind>> kind;
    private final FilterCombo<String> namespace;
    private final FilterCombo<String> property;
    private boolean isFirstOffer = true;

    FilterBar(Composite parent, Runnable changed) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).applyTo(control);
        searchBox = SearchBox.createBox(control, changed);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(searchBox);
        kind = new FilterCombo<>(control, "All kinds", changed);
        namespace = new FilterCombo<>(control, "All namespaces", changed);
        property = new FilterCombo<>(control, "All properties", changed);
    }

    Control control() {
        return control;
    }

    void offer(ComparisonDigest digest) {
        Map<String, Set<ChangeKind>> kinds = new LinkedHashMap<>();
        kinds.put("All but rewritten", EnumSet.complementOf(EnumSet.of(ChangeKind.REWRITTEN)));
        Stream.of(ChangeKind.values()).forEach(each -> kinds.put(each.heading(), Set.of(each)));
        kind.offer(kinds);
        if (isFirstOffer && Setting.COMPARE_HIDES_REWRITTEN.isOn()) {
            kind.combo.select(1);
        }
        isFirstOffer = false;
        namespace.offer(digest.namespaces());
        property.offer(digest.properties());
    }

    ChangeFilter filter() {
        return new ChangeFilter(
                namespace.chosen(),
                property.chosen(),
                kind.chosen().stream().findFirst().orElse(Set.of()));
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
