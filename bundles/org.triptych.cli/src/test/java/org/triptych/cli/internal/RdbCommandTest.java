package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.rdb.tools.Jdbc;

class RdbCommandTest {
    @TempDir
    Path folder;

    private String address;

    @BeforeEach
    void create() throws IOException, SQLException {
        address = "jdbc:sqlite:" + folder.resolve("shop.db");
        try (var connection = java.sql.DriverManager.getConnection(address)) {
            connection.createStatement().executeUpdate(Files.readString(Run.SAMPLES.resolve("shop.sql")));
        }
    }

    @Test
    void aDumpAnswersAsTheDatabaseDoes() {
        String query = "SELECT ?n { ?c a :customer ; :dp_user.name ?n } ORDER BY ?n";
        assertThat(Run.of("rdb", "dump", address, "-o", folder.resolve("all.owl.gz")))
                .isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("query", address, "-e", query))
                .isEqualTo(Run.of("query", folder.resolve("all.owl.gz"), "-e", query))
                .isEqualTo(new Run(0, "n\n-------\nquartet\nschool\n", ""));
        assertThat(Run.of("query", address, "-e", query, "--explain").out())
                .contains("FROM \"customer\" t1, \"user\" t2");
        assertThat(Run.of("rdb", "dump", address, "--mapping", "direct", "--base", "urn:b/")
                        .out())
                .contains("<urn:b/order#ref-customer_id> <urn:b/customer/id=1>");
        assertThat(Run.of("rdb", "tbox", address, "--tables", "role", "--base", "urn:b")
                        .out())
                .contains("@prefix : <urn:b#>", ":role.name")
                .doesNotContain("user");
    }

    @Test
    void aModelFindsItsFileButRunsNoDriverUnasked() throws IOException {
        String text = Run.of("rdb", "model", address).out().replace(address, "jdbc:sqlite:shop.db");
        Path model = Files.writeString(folder.resolve("shop.dbmodel"), text);
        assertThat(Run.of("query", model, "-e", "ASK { ?r a :role }").out()).contains("true");
        Files.writeString(model, text.replace("\nbase\t", "\ndriver\tother.jar\nbase\t"));
        assertThat(Run.of("query", model, "-e", "ASK { ?r a :role }").err()).contains("give it with --driver");
    }

    @Test
    void aModelIsCheckedWithoutItsDatabase() throws IOException {
        Path model = folder.resolve("shop.dbmodel");
        Run.of("rdb", "model", address, "-o", model);
        Files.delete(folder.resolve("shop.db"));
        assertThat(Run.of("rdb", "check", model)).isEqualTo(new Run(0, "287 axioms, 0 unsatisfiable classes\n", ""));
        Files.writeString(model, Files.readString(model) + "Class: Odd SubClassOf: role, product\n");
        assertThat(Run.of("rdb", "check", model))
                .satisfies(run -> assertThat(run.status()).isOne())
                .extracting(Run::out)
                .asString()
                .startsWith("Odd can have no member");
        assertThat(Run.of("rdb", "dump", model, "-o", folder.resolve("x.nt")).status())
                .isEqualTo(2);
        assertThat(folder.resolve("x.nt")).doesNotExist();
    }

    @Test
    void aModelThatIsWrittenElsewhereStillFindsItsFile() throws IOException {
        Path first = Files.createDirectories(folder.resolve("models/old")).resolve("shop.dbmodel");
        Path second = folder.resolve("shop.dbmodel");
        Run.of(
                "rdb",
                "model",
                "jdbc:sqlite:" + Path.of("").toAbsolutePath().relativize(folder.resolve("shop.db")),
                "-o",
                first);
        Run.of("rdb", "model", first, "-o", second);

        assertThat(first).content().contains("jdbc:sqlite:../../shop.db");
        assertThat(second).content().contains("jdbc:sqlite:shop.db");
        assertThat(Run.of("query", first, "-e", "ASK { ?r a :role }").out()).contains("true");
    }

    @Test
    void aResultIsPackedIfItsNameSaysSo() throws IOException {
        Path packed = folder.resolve("roles.csv.gz");
        Run.of("query", address, "-e", "SELECT ?n { ?r :dp_role.name ?n }", "--format", "csv", "-o", packed);

        try (InputStream text = new GZIPInputStream(Files.newInputStream(packed))) {
            assertThat(text).asString(StandardCharsets.UTF_8).contains("buyer");
        }
    }

    @Test
    void oraclesFormOfAPasswordIsNotSaved() {
        assertThatThrownBy(() -> Jdbc.refusePassword("jdbc:oracle:thin:modeler/sesame@host:1521:xe"))
                .hasMessageContaining("must not hold a password");
        assertThatCode(() -> Jdbc.refusePassword("jdbc:oracle:thin:@//host:1521/xe"))
                .doesNotThrowAnyException();
    }
}
