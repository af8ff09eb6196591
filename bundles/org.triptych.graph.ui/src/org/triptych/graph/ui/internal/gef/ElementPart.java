package org.triptych.graph.ui.internal.gef;

import org.eclipse.gef.GraphicalEditPart;
import org.triptych.diagram.Element;
import org.triptych.diagram.scene.Box;

/** The part of a node or of a link. */
sealed interface ElementPart extends GraphicalEditPart permits NodePart, LinkPart {
    /** Null once it has left the scene. */
    Element element();

    /** Where its label stands. */
    Box labelBox();
}
