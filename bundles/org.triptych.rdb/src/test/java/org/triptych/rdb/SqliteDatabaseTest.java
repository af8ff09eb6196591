package org.triptych.rdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.rdf.Syntax;

class SqliteDatabaseTest extends DatabaseContract {
    @Override
    String create(String script) throws SQLException, IOException {
        String at = "jdbc:sqlite:" + Files.createTempFile(folder, "db", ".db");
        try (var connection = DriverManager.getConnection(at + "?synchronous=OFF&journal_mode=MEMORY")) {
            connection.createStatement().executeUpdate(withBinary(script, "BLOB", "X'CAFE'"));
        }
        return at;
    }

    @ParameterizedTest
    @CsvSource({
        "chinook/Chinook_Sqlite.sql,11",
        "northwind/sqlite/create.sql,13",
        "sakila/sqlite/sqlite-sakila-schema.sql,16"
    })
    void realDatabases(String script, int tables) throws Exception {
        assertSound(create(Files.readString(corpus(script)).replace("\uFEFF", "")), tables);
    }

    @Test
    void aValueOfAnotherTypeIsKeptAndTold() throws Exception {
        StringWriter text = new StringWriter();
        assertThat(open(
                                "CREATE TABLE t (id INTEGER PRIMARY KEY, n INTEGER, any); INSERT INTO t VALUES (1, 'many', 2.5)",
                                "")
                        .dump(Syntax.TURTLE, text, QUIET))
                .containsExactly("t.n has values such as 'many' that are no INTEGER; they are given as strings");
        assertThat(text.toString()).contains("\"many\"", "\"2.5\"");
    }

    @Test
    void aMissingFileIsNotMade() {
        assertThatThrownBy(() -> open(Model.Access.to("jdbc:sqlite:" + folder.resolve("none.db")), NS, ""))
                .isInstanceOf(InputException.class)
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.NOT_FOUND);
        assertThat(folder).isEmptyDirectory();
    }
}
