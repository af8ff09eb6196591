package org.triptych.rdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;

class H2DatabaseTest extends DatabaseContract {
    @Override
    String create(String script) throws SQLException {
        String at = "jdbc:h2:" + folder.resolve("db");
        try (var connection = DriverManager.getConnection(at)) {
            connection.createStatement().execute(withBinary(script, "VARBINARY", "X'CAFE'"));
        }
        return at;
    }

    @Test
    void aUsersOwnDriverIsLoaded() throws Exception {
        String jar = Path.of(org.h2.Driver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(open(Model.Access.to(create(shop())).withDriver(jar), NS, "")
                        .ontology()
                        .axiomCount())
                .isEqualTo(287);
        assertThatThrownBy(() -> open(Model.Access.to("jdbc:other:x").withDriver(jar), NS, ""))
                .hasMessageContaining("has no driver for jdbc:other:x")
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.UNSUPPORTED);
    }

    @Test
    void everySyntaxHoldsTheSameRows() throws Exception {
        Individuals odd = open(ODD.replace("x'; --\"\"y.z", "x"), "");
        Predicate<Statement> isAssertion = each -> each.subject().toString().contains("#t=")
                && !each.object().toString().contains("NamedIndividual");
        List<Statement> expected = statements(dump(odd, Syntax.N_TRIPLES), "d.nt").stream()
                .filter(isAssertion)
                .toList();
        for (Syntax syntax : EnumSet.complementOf(EnumSet.of(Syntax.OBO, Syntax.OBO_GRAPHS, Syntax.TRIX))) {
            assertThat(statements(dump(odd, syntax), "d").stream().filter(isAssertion))
                    .as(syntax.title())
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void anUnsatisfiableClassHasItsCauses() throws Exception {
        Ontology ontology = open(
                        shop(),
                        "Class: Odd SubClassOf: customer, product\nClass: Calm EquivalentTo: not product\nClass: Broken\n  SubClassOf: nothing\nClass: Member EquivalentTo: dp_customer.category some xsd:string")
                .ontology();
        Hierarchy hierarchy = ontology.classify(QUIET);
        assertThat(hierarchy.unsatisfiable()).containsOnlyKeys(ontology.entity("Odd"));
        assertThat(hierarchy.unsatisfiable().get(ontology.entity("Odd")))
                .containsExactlyInAnyOrder(
                        "Odd SubClassOf customer",
                        "Odd SubClassOf product",
                        "customer SubClassOf user",
                        "product DisjointWith user");
        assertThat(hierarchy.parents().get(ontology.entity("Member"))).containsExactly(ontology.entity("customer"));
        assertThat(ontology.faults())
                .singleElement()
                .asString()
                .startsWith("axioms:4:")
                .contains("'nothing' is unknown");
        assertThat(ontology.warnings())
                .singleElement()
                .asString()
                .startsWith("axioms:2:")
                .contains("SQL cannot list what is 'not (product)'");
    }

    @Test
    void aModelFileKeepsEverythingButAPassword() throws Exception {
        Model model = open(ODD, "Class: X\naxioms\n")
                .ontology()
                .model()
                .with("a", new Model.Note("tab\t\\t", "two\nlines "))
                .excluding("log", true);
        assertThat(Model.read(TextFile.of(model.text().replace("\n", "\r\n"), "m", null)))
                .isEqualTo(model);
        assertThat(Model.read(TextFile.of(model.withAxioms("").text().replace("\n", "  \n"), "m", null)))
                .isEqualTo(model.withAxioms(""));
        assertThat(new Ontology(model).entity("log")).isNull();
        assertThatThrownBy(() -> Model.of(Model.Access.to("jdbc:x://h/d?password=1"), NS, model.schema())
                        .text())
                .hasMessageContaining("must not hold a password");
        assertThatThrownBy(() -> Model.read(TextFile.of(model.text().replace("model 1", "model 2"), "m", null)))
                .hasMessageContaining("newer Triptych")
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.NEWER_FORMAT);
        assertThatThrownBy(() -> Model.read(TextFile.of(model.text().substring(0, 200), "m", null)))
                .hasMessageContaining("truncated");
    }

    @Test
    void formatOneOpensAndACycleIsSatisfiable() throws Exception {
        Model model = Model.read(TextFile.read(getClass().getResourceAsStream("/format-1.dbmodel"), "fixture", null));
        Ontology ontology = new Ontology(model);
        assertThat(ontology.entities())
                .extracting(Entity::name)
                .containsExactly(
                        "Big",
                        "dp_egg.id",
                        "dp_egg.size",
                        "dp_farm~hen.id",
                        "egg",
                        "egg.id",
                        "farm~hen",
                        "farm~hen.id",
                        "op_egg.id",
                        "op_farm~hen.id");
        assertThat(ontology.shown(new Iri(NS + "egg"))).isEqualTo("Egg");
        assertThat(ontology.warnings())
                .extracting(Problem::message)
                .anyMatch(each -> each.contains("close a cycle"))
                .anyMatch(each -> each.contains("is read as xsd:integer"));
        assertThat(ontology.classify(QUIET).unsatisfiable()).isEmpty();
    }
}
