package org.triptych.graph.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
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
import org.triptych.ui.UserFailures;

/** One session on screen: the tool bar, the canvas between the search results and the overview, and the status line. */
public final class DiagramPane {
    private static final int SIDE = 230;

    private final Composite control;
    private final Composite middle;
    private final DiagramViewer viewer;
    private final DiagramNavigation navigation;
    private final String title;
    private Path sourceFile;
    private final Text search;
    private final DiagramCommands commands;
    private Control overview;

    /** @param sourceFile null if the source is no file */
    DiagramPane(
            Composite parent,
            Function<Control, DiagramSession> session,
            String title,
            Path sourceFile,
            boolean hasOverview) {
        this.title = title;
        this.sourceFile = sourceFile;
        control = new Composite(parent, SWT.NONE);
        int border = hasOverview ? 1 : 0;
        GridLayoutFactory.fillDefaults()
                .extendedMargins(border, 0, border, 0)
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
        search = createSearch(top);
        commands = new DiagramCommands(this);
        commands.createToolBar(top);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        wide.applyTo(top);
        wide.applyTo(new StatusLine(control, viewer).control());
        for (Composite ruled : List.of(control, middle)) {
            ruled.addPaintListener(event -> {
                event.gc.setBackground(Colour.RULE.get());
                event.gc.fillRectangle(ruled.getClientArea());
            });
        }
        if (hasOverview) {
            toggleOverview();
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

    void startSearch() {
        search.setFocus();
    }

    void fillContextMenu(IMenuManager menu) {
        commands.fillContextMenu(menu);
    }

    boolean showsOverview() {
        return overview != null;
    }

    void toggleOverview() {
        if (overview == null) {
            overview = createOverview(middle);
            GridDataFactory.fillDefaults().hint(SIDE, 20).applyTo(overview);
        } else {
            overview.dispose();
            overview = null;
        }
        middle.layout();
        commands.update();
    }

    /** The overview above the legend. */
    public Control createOverview(Composite parent) {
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

    /** Call it when the source's file has been moved. */
    public void setSourceFile(Path moved) {
        sourceFile = moved;
    }

    /** Shows this node with its neighbours, and nothing else. */
    public void startAt(String node) {
        navigation.startAt(List.of(node));
    }

    /** Selects a node on screen. One that is not on view comes with its neighbours. */
    public void reveal(String node) {
        navigation.reveal(node);
    }

    void export() {
        Path file = PictureExport.ask(control.getShell(), title);
        if (file != null) {
            new BackgroundRunner(control, "Exporting a diagram", true)
                    .startReporting(
                            0,
                            PictureExport.writing(session().scene(), sourceFile, title, file),
                            written -> session().say("Wrote " + written + "."),
                            report -> UserFailures.show(control.getShell(), "Export Diagram", report));
        }
    }
}
