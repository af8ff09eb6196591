package org.triptych.rdb.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;
import org.triptych.rdb.Jdbc;
import org.triptych.ui.Actions;
import org.triptych.ui.Icons;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceDialog;
import org.triptych.ui.SourceKind;
import org.triptych.ui.SourceList;
import org.triptych.ui.SourceNode;

/** Relational databases in the Sources view. */
public final class Databases implements SourceKind {
    static final SourceList LIST = new SourceList("org.triptych.rdb.ui", "databases");

    static ImageDescriptor icon(String name) {
        return Icons.descriptor(Databases.class, name);
    }

    @Override
    public List<SourceNode> sources() {
        return LIST.all().stream().<SourceNode>map(DatabaseNode::new).toList();
    }

    @Override
    public IAction adding(Shell shell) {
        return Actions.of("Add Relational Database...", icon("add-database"), () -> new Dialog(shell, null).open());
    }

    private static final class Dialog extends SourceDialog {
        Dialog(Shell shell, SavedSource edited) {
            super(
                    shell,
                    LIST,
                    new SourceDialog.Wording(
                            "Relational Database",
                            "database",
                            "jdbc:",
                            "jdbc:postgresql://host/database",
                            "Enter a JDBC address. The database is only read.",
                            false),
                    edited);
        }

        @Override
        protected boolean isServer(SavedSource source) {
            if (!source.address().isEmpty() && !source.address().startsWith("jdbc:")) {
                throw new IllegalArgumentException("the address must start with jdbc:");
            }
            return true;
        }

        @Override
        protected String test(SavedSource source, PasswordAuthentication login, Progress progress) throws IOException {
            try (java.sql.Connection connection = Jdbc.connect(source.address(), login)) {
                return connection.getMetaData().getDatabaseProductName() + " answers.";
            } catch (java.sql.SQLException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    private record DatabaseNode(SavedSource source) implements SourceNode {
        @Override
        public String label() {
            return source.name();
        }

        @Override
        public String detail() {
            return Jdbc.shown(source.address());
        }

        @Override
        public String toolTip() {
            return detail();
        }

        @Override
        public ImageDescriptor icon() {
            return Databases.icon("database");
        }

        @Override
        public java.sql.Connection connect() throws IOException {
            return Jdbc.connect(source.address(), source.login());
        }

        @Override
        public List<IAction> actions(Shell shell) {
            return List.of(
                    Actions.of("&Edit Database...", null, () -> new Dialog(shell, source).open()),
                    LIST.removing(source, shell));
        }
    }
}
