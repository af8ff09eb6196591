package org.triptych.graph.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.triptych.diagram.Node;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Colour;
import org.triptych.ui.Notice;
import org.triptych.ui.SearchBox;

/** One session on screen: the tool bar, the canvas between search results and guide, and the status line. */
public final class DiagramPane {
    private static final int SIDE = 230;

    private final Composite control;
    private final Composite middle;
    private final DiagramViewer viewer;
    private final DiagramNavigation navigation;
    private final String title;
    private final Path sourceFile;
    private Control guide;

    /** @param sourceFile may be null */
    DiagramPane(
            Composite parent,
            Function<Control, DiagramSession> session,
            String title,
            Path sourceFile,
            boolean guided) {
        this.title = title;
        this.sourceFile = sourceFile;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(guided ? 1 : 0, 0, guided ? 1 : 0, 0)
                .spacing(0, 1)
                .applyTo(control);
        Composite top = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 2)
                .spacing(4, 0)
                .applyTo(top);
        middle = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(1, 0).applyTo(middle);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(middle);
        viewer = new DiagramViewer(middle, session.apply(control), this::toggle);
        navigation = new DiagramNavigation(viewer);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        Text search = createSearch(top);
        ToolBarManager bar = new ToolBarManager(SWT.FLAT);
        new DiagramActions(
                        viewer,
                        search::setFocus,
                        () -> Optional.ofNullable(PictureExport.ask(control.getShell(), title))
                                .ifPresent(this::export))
                .fillToolBar(bar);
        DiagramAction guiding =
                new DiagramAction("Overview and Legend", "guide", this::switchGuide).checked(() -> guide != null);
        bar.add(guiding);
        bar.createControl(top);
        control.addDisposeListener(event -> bar.dispose());
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        wide.applyTo(top);
        wide.applyTo(new StatusLine(control, viewer).control());
        for (Composite ruled : List.of(control, middle)) {
            ruled.addPaintListener(event -> {
                event.gc.setBackground(Colour.RULE.get());
                event.gc.fillRectangle(ruled.getClientArea());
            });
        }
        if (guided) {
            switchGuide();
            guiding.update();
        }
    }

    private void toggle(Node node) {
        navigation.toggle(node);
    }

    private Text createSearch(Composite top) {
        SearchResults results = new SearchResults(middle, viewer);
        results.control().moveAbove(null);
        GridDataFactory.fillDefaults().hint(SIDE, 20).applyTo(results.control());
        Notice.setShown(results.control(), false);
        Text box = SearchBox.createBox(top, () -> {});
        box.setMessage("Find a node");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(box);
        box.addModifyListener(event -> {
            Notice.setShown(results.control(), !box.getText().isBlank());
            middle.layout();
            results.search(box.getText(), false);
        });
        box.addListener(SWT.DefaultSelection, event -> results.search(box.getText(), true));
        box.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                results.setFocus();
            }
        });
        return box;
    }

    private void switchGuide() {
        if (guide == null) {
            guide = createGuide(middle);
            GridDataFactory.fillDefaults().hint(SIDE, 20).applyTo(guide);
        } else {
            guide.dispose();
            guide = null;
        }
        middle.layout();
    }

    /** The overview above the legend. */
    public Control createGuide(Composite parent) {
        SashForm both = new SashForm(parent, SWT.VERTICAL);
        new DiagramThumbnail(both, viewer);
        new Legend(both, session());
        both.setWeights(2, 3);
        return both;
    }

    Control control() {
        return control;
    }

    public DiagramViewer viewer() {
        return viewer;
    }

    public DiagramSession session() {
        return viewer.session();
    }

    /** Null if the source is no file. */
    public Path sourceFile() {
        return sourceFile;
    }

    /** Shows this node with its neighbours, and nothing else. */
    public void startAt(String node) {
        navigation.startAt(List.of(node));
    }

    /** Selects a node on screen. One that is not on view comes with its neighbours. */
    public void reveal(String node) {
        navigation.reveal(node);
    }

    private void export(Path file) {
        new BackgroundRunner(control, "Exporting a diagram", true)
                .start(
                        0,
                        PictureExport.writing(session().scene(), sourceFile, title, file),
                        written -> session().say("Wrote " + written + "."),
                        reason -> MessageDialog.openError(control.getShell(), "Export Diagram", reason));
    }
}
