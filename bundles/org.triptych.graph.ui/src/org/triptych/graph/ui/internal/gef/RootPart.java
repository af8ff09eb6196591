package org.triptych.graph.ui.internal.gef;

import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.ConnectionLayer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;

/** The layers: links and nodes under the camera, and handles and feedback over it at their own size. */
final class RootPart extends SimpleRootEditPart implements LayerManager, LayerConstants {
    private final ZoomLayer camera;
    private final Map<Object, IFigure> layers = Map.of(
            CONNECTION_LAYER,
            new ConnectionLayer(),
            PRIMARY_LAYER,
            new Layer(),
            HANDLE_LAYER,
            new Layer(),
            FEEDBACK_LAYER,
            new Layer());

    RootPart(ZoomLayer camera) {
        this.camera = camera;
    }

    @Override
    protected IFigure createFigure() {
        for (String key : List.of(CONNECTION_LAYER, PRIMARY_LAYER)) {
            camera.add(getLayer(key));
            getLayer(key).setBounds(ZoomLayer.plane());
        }
        getLayer(FEEDBACK_LAYER).setEnabled(false);
        Layer stack = new Layer();
        stack.setLayoutManager(new org.eclipse.draw2d.StackLayout());
        List.of(camera, getLayer(HANDLE_LAYER), getLayer(FEEDBACK_LAYER)).forEach(stack::add);
        return stack;
    }

    @Override
    public IFigure getContentPane() {
        return getLayer(PRIMARY_LAYER);
    }

    @Override
    public IFigure getLayer(Object key) {
        return layers.get(key);
    }

    /** GEF finds the layers under this key. */
    @Override
    public Object getModel() {
        return LayerManager.ID;
    }
}
