package org.triptych.topics.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.Statement;
import org.triptych.topics.StatementCopies;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.Variant;

/** The fields for each kind of statement. Each method adds them, and gives what reads them. A null statement is a new one. */
record StatementFields(EditDialog dialog, TopicIndex index) {
    private static final List<String> DATATYPES =
            List.of("string", "anyURI", "integer", "decimal", "boolean", "date", "dateTime");
    private static final Map<String, String> LEXICAL_FORMS = Map.of(
            "integer",
            "[+-]?\\d+",
            "decimal",
            "[+-]?(\\d+\\.?\\d*|\\.\\d+)",
            "boolean",
            "true|false|0|1",
            "date",
            "-?\\d{4,}-\\d\\d-\\d\\d(Z|[+-]\\d\\d:\\d\\d)?",
            "dateTime",
            "-?\\d{4,}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)?");

    private record Value(String text, String datatype) {}

    private record RoleRow(TopicField type, TopicField player, Identity identity) {}

    private static <S, T> T or(S statement, Function<S, T> part, T otherwise) {
        return statement == null ? otherwise : part.apply(statement);
    }

    private TopicField scope(List<TopicId> themes) {
        return dialog.topics("&Scope:", TopicField.Count.ANY, "Themes, between semicolons", themes);
    }

    private Function<Draft, Identity> identity(Statement statement) {
        Identity old = or(statement, Statement::identity, Identity.NONE);
        TopicField reifier = dialog.topics(
                "&Reifier:",
                TopicField.Count.OPTIONAL,
                "A topic that stands for this statement",
                Stream.ofNullable(old.reifier()).toList());
        String listed = String.join(" ", old.itemIdentifiers());
        Text identifiers = dialog.text("Item &identifiers:", listed, "Optional, between spaces", SWT.NONE);
        return draft -> new Identity(
                identifiers.getText().equals(listed)
                        ? old.itemIdentifiers()
                        : Stream.of(identifiers.getText().strip().split("\\s+"))
                                .filter(iri -> !iri.isEmpty())
                                .toList(),
                dialog.one(reifier, draft));
    }

    /** A value that was there is not checked, so that its scope can be changed whatever it holds. */
    private Supplier<Value> value(Value old) {
        Text text = dialog.text("&Value:", old.text, "", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        Combo datatype = dialog.form().field("&Datatype:", 2, parent -> new Combo(parent, SWT.DROP_DOWN));
        DATATYPES.forEach(name -> datatype.add("xsd:" + name));
        datatype.setText(old.datatype.replace(Psi.XSD, "xsd:"));
        String shown = text.getText();
        return () -> {
            String type = datatype.getText().isBlank()
                    ? Psi.STRING
                    : datatype.getText().strip().replaceFirst("^xsd:", Psi.XSD);
            String typed =
                    text.getText().equals(shown) ? old.text : text.getText().replace("\r\n", "\n");
            String lexicalForm = LEXICAL_FORMS.get(type.replace(Psi.XSD, ""));
            Value value = new Value(typed, type);
            if (value.equals(old)) {
                return old;
            } else if (!Iris.isAbsolute(type)
                    || lexicalForm != null && !typed.strip().matches(lexicalForm)) {
                throw new RefusedException(
                        FailureReason.MALFORMED,
                        lexicalForm == null
                                ? "a datatype is an IRI, such as xsd:string"
                                : "'" + Texts.shortened(typed, 40) + "' is no " + datatype.getText());
            }
            return lexicalForm != null || type.equals(Psi.IRI) ? new Value(typed.strip(), type) : value;
        };
    }

    /** @param player who plays the first role of a new association */
    Function<Draft, Statement> of(Class<? extends Statement> kind, Statement old, TopicId player) {
        if (kind == Name.class) {
            return name((Name) old);
        }
        if (kind == Variant.class) {
            return variant((Variant) old);
        }
        if (kind == Occurrence.class) {
            return occurrence((Occurrence) old, null);
        }
        return kind == Role.class ? role((Role) old) : association((Association) old, player);
    }

    Function<Draft, Statement> name(Name old) {
        Text value = dialog.required("&Name:", or(old, Name::value, ""), "");
        TopicField type = dialog.topics(
                "&Type:",
                TopicField.Count.OPTIONAL,
                "Optional, such as Nickname",
                old == null || old.type().equals(index.map().find(Psi.TOPIC_NAME)) ? List.of() : List.of(old.type()));
        TopicField scope = scope(or(old, Name::scope, List.of()));
        Function<Draft, Identity> identity = identity(old);
        return draft -> new Name(
                Objects.requireNonNullElseGet(dialog.one(type, draft), () -> draft.topic(Psi.TOPIC_NAME)),
                value.getText(),
                dialog.all(scope, draft),
                or(old, Name::variants, List.of()),
                identity.apply(draft));
    }

    Function<Draft, Statement> variant(Variant old) {
        Supplier<Value> value =
                value(or(old, each -> new Value(each.value(), each.datatype()), new Value("", Psi.STRING)));
        TopicField scope = scope(or(old, Variant::scope, List.of()));
        Function<Draft, Identity> identity = identity(old);
        return draft ->
                new Variant(value.get().text, value.get().datatype, dialog.all(scope, draft), identity.apply(draft));
    }

    /** @param like one whose type and datatype a new one starts with; may be null */
    Function<Draft, Statement> occurrence(Occurrence old, Occurrence like) {
        Occurrence start = old != null ? old : like;
        TopicField type = dialog.topics(
                "&Type:",
                TopicField.Count.ONE,
                "Such as Description",
                or(start, each -> List.of(each.type()), List.of()));
        Supplier<Value> value =
                value(new Value(or(old, Occurrence::value, ""), or(start, Occurrence::datatype, Psi.STRING)));
        TopicField scope = scope(or(old, Occurrence::scope, List.of()));
        Function<Draft, Identity> identity = identity(old);
        return draft -> new Occurrence(
                dialog.one(type, draft),
                value.get().text,
                value.get().datatype,
                dialog.all(scope, draft),
                identity.apply(draft));
    }

    Function<Draft, Statement> role(Role old) {
        TopicField type = dialog.topics("R&ole:", TopicField.Count.ONE, "", List.of(old.type()));
        TopicField player = dialog.topics("&Player:", TopicField.Count.ONE, "", List.of(old.player()));
        Function<Draft, Identity> identity = identity(old);
        return draft -> new Role(dialog.one(type, draft), dialog.one(player, draft), identity.apply(draft));
    }

    /** @param player who plays the first role of a new one */
    Function<Draft, Statement> association(Association old, TopicId player) {
        TopicField type = dialog.topics(
                "&Type:", TopicField.Count.ONE, "Such as made of", or(old, each -> List.of(each.type()), List.of()));
        Composite grid = dialog.form().field("Roles:", 2, parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(grid);
        List<RoleRow> rows = new ArrayList<>();
        or(old, Association::roles, List.of(new Role(null, player), new Role(null, null)))
                .forEach(role -> rows.add(roleRow(grid, role)));
        Button more = dialog.form().field("", 2, parent -> new Button(parent, SWT.PUSH));
        more.setText("&Add Role");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(more);
        more.addListener(SWT.Selection, event -> {
            rows.add(roleRow(grid, new Role(null, null)));
            Shell shell = grid.getShell();
            shell.layout(true, true);
            shell.setSize(shell.getSize().x, shell.computeSize(shell.getSize().x, SWT.DEFAULT).y);
            rows.get(rows.size() - 1).type.control().setFocus();
        });
        type.control().addModifyListener(event -> {
            if (type.known() != null
                    && rows.stream().allMatch(row -> row.type.names().isEmpty())) {
                List<TopicId> usual = StatementCopies.usualRoles(index.map(), type.known(), player, rows.size());
                IntStream.range(0, usual.size()).forEach(i -> rows.get(i).type.set(List.of(usual.get(i))));
            }
        });
        TopicField scope = scope(or(old, Association::scope, List.of()));
        Function<Draft, Identity> identity = identity(old);
        return draft -> new Association(
                dialog.one(type, draft),
                dialog.all(scope, draft),
                rows.stream()
                        .filter(row -> !row.type.names().isEmpty()
                                || !row.player.names().isEmpty())
                        .map(row -> {
                            if (row.type.names().isEmpty() || row.player.names().isEmpty()) {
                                throw new RefusedException(
                                        "each role needs a type and a player; clear both to leave it out");
                            }
                            return new Role(dialog.one(row.type, draft), dialog.one(row.player, draft), row.identity);
                        })
                        .toList(),
                identity.apply(draft));
    }

    private RoleRow roleRow(Composite grid, Role role) {
        BiFunction<String, TopicId, TopicField> field = (name, topic) -> {
            Text text = new Text(grid, SWT.BORDER);
            text.setMessage(name);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(text);
            return dialog.topicsIn(
                    text,
                    name,
                    TopicField.Count.OPTIONAL,
                    Stream.ofNullable(topic).toList());
        };
        return new RoleRow(field.apply("Role", role.type()), field.apply("Player", role.player()), role.identity());
    }
}
