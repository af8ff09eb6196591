package org.triptych.topics.store.internal.cassandra;

import com.datastax.oss.driver.api.core.AllNodesFailedException;
import com.datastax.oss.driver.api.core.CqlSession;
import com.datastax.oss.driver.api.core.CqlSessionBuilder;
import com.datastax.oss.driver.api.core.DriverException;
import com.datastax.oss.driver.api.core.DriverTimeoutException;
import com.datastax.oss.driver.api.core.auth.AuthenticationException;
import com.datastax.oss.driver.api.core.config.DefaultDriverOption;
import com.datastax.oss.driver.api.core.config.DriverConfigLoader;
import com.datastax.oss.driver.api.core.config.ProgrammaticDriverConfigLoaderBuilder;
import com.datastax.oss.driver.api.core.cql.AsyncResultSet;
import com.datastax.oss.driver.api.core.cql.BoundStatement;
import com.datastax.oss.driver.api.core.cql.PreparedStatement;
import com.datastax.oss.driver.api.core.cql.Row;
import com.datastax.oss.driver.api.core.cql.SimpleStatement;
import com.datastax.oss.driver.api.core.cql.Statement;
import com.datastax.oss.driver.api.core.servererrors.QueryValidationException;
import com.datastax.oss.driver.api.core.servererrors.UnauthorizedException;
import com.datastax.oss.driver.api.core.servererrors.UnavailableException;
import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;

/**
 * The session with a Cassandra cluster. Every request is idempotent, so one that fails may be sent again. The driver's
 * failures are translated into messages that a user can act on.
 */
final class Cluster implements AutoCloseable {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(12);
    private static final int MAX_IN_FLIGHT = 128;
    private static final int MAX_TRIES = 3;

    final ClusterAddress address;
    private final boolean hasLogin;
    private final CqlSession session;
    private final Map<String, PreparedStatement> prepared = new ConcurrentHashMap<>();

    Cluster(ClusterAddress address, PasswordAuthentication login) {
        this.address = address;
        hasLogin = login != null;
        ClassLoader libraries = CqlSession.class.getClassLoader();
        CqlSessionBuilder builder = CqlSession.builder()
                .withClassLoader(libraries)
                .withConfigLoader(configuration(libraries))
                .addContactPoints(address.nodes().stream()
                        .map(node -> new InetSocketAddress(node.getHostString(), node.getPort()))
                        .toList());
        if (login != null) {
            builder.withAuthCredentials(login.getUserName(), new String(login.getPassword()));
        }
        try {
            session = builder.build();
        } catch (DriverException | IllegalArgumentException | IllegalStateException e) {
            // The driver reports a bad setting, such as a missing truststore, by the latter two.
            throw failure(e);
        }
    }

    private DriverConfigLoader configuration(ClassLoader libraries) {
        Map<String, String> settings = address.settings();
        String consistency =
                settings.getOrDefault("consistency", "LOCAL_QUORUM").toUpperCase(Locale.ROOT);
        ProgrammaticDriverConfigLoaderBuilder options = DriverConfigLoader.programmaticBuilder(libraries)
                .withString(DefaultDriverOption.REQUEST_CONSISTENCY, consistency)
                .withBoolean(DefaultDriverOption.REQUEST_DEFAULT_IDEMPOTENCE, true)
                .withDuration(DefaultDriverOption.REQUEST_TIMEOUT, REQUEST_TIMEOUT)
                .withString(DefaultDriverOption.LOAD_BALANCING_POLICY_CLASS, "DcInferringLoadBalancingPolicy")
                .withDuration(DefaultDriverOption.CONNECTION_CONNECT_TIMEOUT, CONNECT_TIMEOUT)
                .withDuration(DefaultDriverOption.CONNECTION_INIT_QUERY_TIMEOUT, CONNECT_TIMEOUT.plusSeconds(2))
                .withDuration(DefaultDriverOption.RECONNECTION_MAX_DELAY, Duration.ofSeconds(2))
                .withDuration(DefaultDriverOption.METADATA_SCHEMA_WINDOW, Duration.ofMillis(10))
                .withStringList(DefaultDriverOption.METADATA_SCHEMA_REFRESHED_KEYSPACES, List.of(address.keyspace()))
                .withInt(DefaultDriverOption.NETTY_IO_SHUTDOWN_QUIET_PERIOD, 0)
                .withInt(DefaultDriverOption.NETTY_ADMIN_SHUTDOWN_QUIET_PERIOD, 0)
                .withBoolean(DefaultDriverOption.SSL_ALLOW_DNS_REVERSE_LOOKUP_SAN, false)
                .withBoolean(DefaultDriverOption.NETTY_DAEMON, true);
        if (settings.containsKey("datacenter")) {
            options.withString(DefaultDriverOption.LOAD_BALANCING_LOCAL_DATACENTER, settings.get("datacenter"));
        }
        if (settings.containsKey("truststore")) {
            options.withString(DefaultDriverOption.SSL_TRUSTSTORE_PATH, settings.get("truststore"));
        }
        if ("true".equals(settings.get("tls")) || settings.containsKey("truststore")) {
            options.withString(DefaultDriverOption.SSL_ENGINE_FACTORY_CLASS, "DefaultSslEngineFactory");
        }
        return options.build();
    }

    boolean hasTable(String table) {
        return session.getMetadata()
                .getKeyspace(address.keyspace())
                .flatMap(keyspace -> keyspace.getTable(table))
                .isPresent();
    }

    /**
     * Runs a statement that changes the schema.
     *
     * @param cql has {@code $} in place of the keyspace, whose name {@link ClusterAddress} has checked
     */
    void define(String cql) {
        try {
            session.execute(SimpleStatement.newInstance(inKeyspace(cql)).setTimeout(REQUEST_TIMEOUT.multipliedBy(5)));
        } catch (DriverException e) {
            throw failure(e);
        }
    }

    private String inKeyspace(String cql) {
        return cql.replace("$", "\"" + address.keyspace() + "\"");
    }

    BoundStatement bind(String cql, Object... values) {
        try {
            return prepared.computeIfAbsent(cql, first -> session.prepare(inKeyspace(cql)))
                    .bind(values);
        } catch (DriverException e) {
            throw failure(e);
        }
    }

    List<Row> execute(Statement<?> statement) {
        return executeAll(List.of(statement), Progress.NONE).get(0);
    }

    /** Returns the rows of each statement. Many requests are in flight at once. */
    List<List<Row>> executeAll(List<? extends Statement<?>> statements, Progress progress) {
        List<List<Row>> answers = new ArrayList<>();
        Deque<CompletableFuture<AsyncResultSet>> inFlight = new ArrayDeque<>();
        try {
            while (answers.size() < statements.size()) {
                while (inFlight.size() < MAX_IN_FLIGHT && answers.size() + inFlight.size() < statements.size()) {
                    inFlight.add(session.executeAsync(statements.get(answers.size() + inFlight.size()))
                            .toCompletableFuture());
                }
                answers.add(rows(statements.get(answers.size()), inFlight.element(), progress));
                inFlight.remove();
            }
            return answers;
        } finally {
            inFlight.forEach(request -> request.cancel(true));
        }
    }

    private List<Row> rows(Statement<?> statement, CompletableFuture<AsyncResultSet> first, Progress progress) {
        CompletableFuture<AsyncResultSet> request = first;
        for (int tries = 1; ; tries++) {
            try {
                return allPages(request, progress);
            } catch (ExecutionException e) {
                // A node that has just gone down fails one request, and the next try goes to another node.
                if (tries == MAX_TRIES
                        || e.getCause() instanceof QueryValidationException
                        || e.getCause() instanceof DriverTimeoutException) {
                    throw failure(e.getCause());
                }
                request = session.executeAsync(statement).toCompletableFuture();
            }
        }
    }

    private static List<Row> allPages(CompletableFuture<AsyncResultSet> request, Progress progress)
            throws ExecutionException {
        List<Row> rows = new ArrayList<>();
        AsyncResultSet page = await(request, progress);
        page.currentPage().forEach(rows::add);
        while (page.hasMorePages()) {
            page = await(page.fetchNextPage().toCompletableFuture(), progress);
            page.currentPage().forEach(rows::add);
        }
        return rows;
    }

    private static AsyncResultSet await(CompletableFuture<AsyncResultSet> request, Progress progress)
            throws ExecutionException {
        while (true) {
            try {
                return request.get(50, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                progress.checkCancelled();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    UncheckedIOException failure(FailureReason reason, String message) {
        return new UncheckedIOException(new InputException(reason, address.shown(), message));
    }

    private UncheckedIOException failure(Throwable thrown) {
        UncheckedIOException failure = translated(thrown);
        failure.addSuppressed(thrown);
        return failure;
    }

    private UncheckedIOException translated(Throwable thrown) {
        Throwable cause = firstNodeError(thrown);
        if (cause instanceof AuthenticationException) {
            return failure(
                    FailureReason.DENIED,
                    hasLogin ? "it does not accept this user and password" : "it needs a user and a password");
        }
        if (cause instanceof UnavailableException few) {
            return failure(
                    FailureReason.UNREACHABLE,
                    "too few nodes are up: " + few.getConsistencyLevel() + " needs " + few.getRequired() + ", and "
                            + few.getAlive() + " can be reached");
        }
        String detail = Throwables.getRootCause(cause).getMessage();
        boolean isTlsFailure = Throwables.getCausalChain(cause).stream()
                .anyMatch(each -> each instanceof SSLException || each instanceof GeneralSecurityException);
        if (isTlsFailure) {
            return failure(FailureReason.UNREACHABLE, "TLS failed: " + detail);
        }
        if (thrown instanceof AllNodesFailedException) {
            String hint = address.settings().containsKey("tls") ? "?" : ", and without TLS?";
            return failure(FailureReason.UNREACHABLE, "no node answers. Is Cassandra running there" + hint);
        }
        return failure(reasonOf(cause), "Cassandra could not do this: " + detail);
    }

    private static Throwable firstNodeError(Throwable thrown) {
        if (thrown instanceof AllNodesFailedException all) {
            return all.getAllErrors().values().stream()
                    .flatMap(List::stream)
                    .findFirst()
                    .orElse(all);
        }
        return thrown;
    }

    private static FailureReason reasonOf(Throwable cause) {
        if (cause instanceof UnauthorizedException) {
            return FailureReason.DENIED;
        }
        return cause instanceof DriverTimeoutException ? FailureReason.TIMED_OUT : FailureReason.ENVIRONMENT;
    }

    @Override
    public void close() {
        session.close();
    }
}
