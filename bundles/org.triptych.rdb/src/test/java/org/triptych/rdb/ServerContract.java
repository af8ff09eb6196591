package org.triptych.rdb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.query.tools.Deadline;
import org.triptych.servers.DatabaseServer;

/** What holds on a real server. */
abstract class ServerContract extends DatabaseContract {
    static int databases;
    PasswordAuthentication login = DatabaseServer.login();

    @Override
    PasswordAuthentication login() {
        return login;
    }

    /** Runs a script in the server's own client. */
    abstract void run(String database, String script) throws Exception;

    /** Lets the user guest, with that password, see the table role and read only its neighbour. */
    abstract String guestScript();

    abstract String killingScript(String connection);

    /** A query for the id of the connection, and one that sleeps for a minute. */
    abstract List<String> queries();

    void pipe(String script, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(
                        Files.writeString(folder.resolve("script.sql"), script).toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("PGPASSWORD", DatabaseServer.PASSWORD);
        Process client = builder.start();
        String errors = new String(client.getErrorStream().readAllBytes(), UTF_8);
        assertThat(client.waitFor()).as(errors).isZero();
    }

    @Test
    @Timeout(50)
    void failuresAreToldAndCancelReachesTheServer() throws Exception {
        Database database = open(shop(), "").database();
        long start = System.nanoTime();
        assertThatThrownBy(() -> database.select(queries().get(1), 1, new Deadline(QUIET, 1, start)))
                .isInstanceOf(CancellationException.class);
        run(
                "db" + databases,
                killingScript(database.select(queries().get(0), 1, QUIET)
                                .rows()
                                .get(0)
                                .get(0))
                        + guestScript());
        assertThatThrownBy(() -> database.select("SELECT 1", 1, QUIET))
                .hasMessageContaining("the connection was lost")
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.UNREACHABLE);
        Schema.Table role = database.schema(QUIET).byId().get("role");
        login = new PasswordAuthentication("guest", "wrong1".toCharArray());
        assertThatThrownBy(() -> open(Model.Access.to(address), NS, ""))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".*(password authentication failed|Access denied).*")
                .hasMessageNotContaining("wrong1")
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.DENIED);
        List<Boolean> refusals = new ArrayList<>();
        Iterator<PasswordAuthentication> logins =
                Arrays.asList(null, login, DatabaseServer.login()).iterator();
        try (Database asking = new Database(Model.Access.to(address), wasRefused -> {
            refusals.add(wasRefused);
            return logins.next();
        })) {
            assertThatThrownBy(asking::connect).isInstanceOf(InputException.class);
            assertThatThrownBy(asking::connect).isInstanceOf(InputException.class);
            asking.connect().close();
        }
        assertThat(refusals).containsExactly(false, true, true);
        login = new PasswordAuthentication("guest", "guest".toCharArray());
        assertThatThrownBy(
                        () -> open(Model.Access.to(address), NS, "").database().rows(role, 1, QUIET))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("denied", "role")
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.DENIED);
    }
}
