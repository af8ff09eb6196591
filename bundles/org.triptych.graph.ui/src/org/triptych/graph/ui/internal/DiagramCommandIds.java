package org.triptych.graph.ui.internal;

/** The ids that plugin.xml declares for diagrams. */
final class DiagramCommandIds {
    static final String CONTEXT_MENU = "org.triptych.graph.ui.diagram";
    static final String KEY_CONTEXT = "org.triptych.graph.ui.keys";

    static final String EXPAND = "org.triptych.graph.ui.expand";
    static final String COLLAPSE = "org.triptych.graph.ui.collapse";
    static final String HIDE = "org.triptych.graph.ui.hide";
    static final String PIN = "org.triptych.graph.ui.pin";
    static final String FIND_PATH = "org.triptych.graph.ui.findPath";
    static final String START_HERE = "org.triptych.graph.ui.startHere";
    static final String SHOW_ALL = "org.triptych.graph.ui.showAll";
    static final String NEW_NODE = "org.triptych.graph.ui.newNode";
    static final String NEW_LINK = "org.triptych.graph.ui.newLink";
    static final String SET_ATTRIBUTE = "org.triptych.graph.ui.setAttribute";
    static final String DIRECTED = "org.triptych.graph.ui.directed";
    static final String REVERSE = "org.triptych.graph.ui.reverse";
    static final String LAY_OUT = "org.triptych.graph.ui.layOut";
    static final String LAY_OUT_LAYERED = "org.triptych.graph.ui.layOutLayered";
    static final String LAY_OUT_FORCE = "org.triptych.graph.ui.layOutForce";
    static final String LAY_OUT_TREE = "org.triptych.graph.ui.layOutTree";
    static final String ZOOM_OUT = "org.triptych.graph.ui.zoomOut";
    static final String ZOOM_IN = "org.triptych.graph.ui.zoomIn";
    static final String FIT = "org.triptych.graph.ui.fit";
    static final String EXPORT = "org.triptych.graph.ui.export";
    static final String OVERVIEW = "org.triptych.graph.ui.overview";

    private DiagramCommandIds() {}
}
