package org.triptych.graph.ui.internal.gef;

import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.triptych.diagram.Link;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.Colour;

/** Makes new links, and moves their ends. */
final class ConnectPolicy extends GraphicalNodeEditPolicy {
    private final DiagramSession session;

    ConnectPolicy(DiagramSession session) {
        this.session = session;
    }

    static PolylineConnection feedbackLine() {
        PolylineConnection line = new PolylineConnection();
        line.setForegroundColor(Colour.IRI.get());
        line.setLineWidth(2);
        return line;
    }

    private static String id(EditPart node) {
        return ((NodePart) node).id();
    }

    @Override
    protected Connection createDummyConnection(Request request) {
        return feedbackLine();
    }

    /** Any node may be the start, and nothing happens before the end is known. */
    @Override
    protected Command getConnectionCreateCommand(CreateConnectionRequest request) {
        return new CommandWithoutEffect();
    }

    @Override
    protected Command getConnectionCompleteCommand(CreateConnectionRequest request) {
        return session.attempting("Connect", source -> source.connect(id(request.getSourceEditPart()), id(getHost())));
    }

    @Override
    protected Command getReconnectSourceCommand(ReconnectRequest request) {
        Link link = ((LinkPart) request.getConnectionEditPart()).shape().link();
        return reconnecting(link, id(getHost()), link.to());
    }

    @Override
    protected Command getReconnectTargetCommand(ReconnectRequest request) {
        Link link = ((LinkPart) request.getConnectionEditPart()).shape().link();
        return reconnecting(link, link.from(), id(getHost()));
    }

    private Command reconnecting(Link link, String from, String to) {
        return from.equals(link.from()) && to.equals(link.to())
                ? null
                : session.attempting("Reconnect", source -> source.reconnect(link, from, to, link.directed()));
    }

    private static final class CommandWithoutEffect extends Command {}
}
