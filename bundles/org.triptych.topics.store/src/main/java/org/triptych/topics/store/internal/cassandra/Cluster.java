package org.triptych.topics.store.internal.cassandra;

import com.datastax.oss.driver.api.core.AllNodesFailedException;
import com.datastax.oss.driver.api.core.CqlSession;
import com.datastax.oss.driver.api.core.CqlSessionBuilder;
import com.datastax.oss.driver.api.core.DriverException;
import com.datastax.oss.driver.api.core.auth.AuthenticationException;
import com.datastax.oss.driver.api.core.config.DefaultDriverOption;
import com.datastax.oss.driver.api.core.config.DriverConfigLoader;
import com.datastax.oss.driver.api.core.config.ProgrammaticDriverConfigLoaderBuilder;
import com.datastax.oss.driver.api.core.cql.AsyncResultSet;
import com.datastax.oss.driver.api.core.cql.PreparedStatement;
import com.datastax.oss.driver.api.core.cql.Row;
import com.datastax.oss.driver.api.core.cql.SimpleStatement;
import com.datastax.oss.driver.api.core.cql.Statement;
import com.datastax.oss.driver.api.core.servererrors.QueryValidationException;
import com.datastax.oss.driver.api.core.servererrors.UnavailableException;
import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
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
import org.triptych.core.InputException;
import org.triptych.core.Progress;

/** The session with a cluster. Every request is idempotent, so it may be sent again; failures get words that a user can act on. */
final class Cluster implements AutoCloseable {
    private static final Duration CONNECTING = Duration.ofSeconds(3);
    private static final Duration ANSWERING = Duration.ofSeconds(12);
    private static final int IN_FLIGHT = 128;
    private static final int TRIES = 3;

    final ClusterAddress address;
    private final CqlSession session;
    private final Map<String, PreparedStatement> prepared = new ConcurrentHashMap<>();

    Cluster(ClusterAddress address, PasswordAuthentication login) {
        this.address = address;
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
                .withDuration(DefaultDriverOption.REQUEST_TIMEOUT, ANSWERING)
                .withString(DefaultDriverOption.LOAD_BALANCING_POLICY_CLASS, "DcInferringLoadBalancingPolicy")
                .withDuration(DefaultDriverOption.CONNECTION_CONNECT_TIMEOUT, CONNECTING)
                .withDuration(DefaultDriverOption.CONNECTION_INIT_QUERY_TIMEOUT, CONNECTING.plusSeconds(2))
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

    /** @param cql with $ for the keyspace, whose name has been checked */
    void define(String cql) {
        try {
            session.execute(SimpleStatement.newInstance(inKeyspace(cql)).setTimeout(ANSWERING.multipliedBy(5)));
        } catch (DriverException e) {
            throw failure(e);
        }
    }

    private String inKeyspace(String cql) {
        return cql.replace("$", "\"" + address.keyspace() + "\"");
    }

    com.datastax.oss.driver.api.core.cql.BoundStatement bind(String cql, Object... values) {
        try {
            return prepared.computeIfAbsent(cql, first -> session.prepare(inKeyspace(cql)))
                    .bind(values);
        } catch (DriverException e) {
            throw failure(e);
        }
    }

    List<Row> one(Statement<?> statement) {
        return all(List.of(statement), Progress.NONE).get(0);
    }

    /** Keeps many in flight at once. */
    List<List<Row>> all(List<? extends Statement<?>> statements, Progress progress) {
        List<List<Row>> answers = new ArrayList<>();
        Deque<CompletableFuture<AsyncResultSet>> flying = new ArrayDeque<>();
        try {
            while (answers.size() < statements.size()) {
                while (flying.size() < IN_FLIGHT && answers.size() + flying.size() < statements.size()) {
                    flying.add(session.executeAsync(statements.get(answers.size() + flying.size()))
                            .toCompletableFuture());
                }
                answers.add(rows(statements.get(answers.size()), flying.element(), progress));
                flying.remove();
            }
            return answers;
        } finally {
            flying.forEach(request -> request.cancel(true));
        }
    }

    private List<Row> rows(Statement<?> statement, CompletableFuture<AsyncResultSet> first, Progress progress) {
        CompletableFuture<AsyncResultSet> request = first;
        for (int tries = 1; ; tries++) {
            try {
                List<Row> rows = new ArrayList<>();
                for (AsyncResultSet page = await(request, progress);
                        ;
                        page = await(page.fetchNextPage().toCompletableFuture(), progress)) {
                    page.currentPage().forEach(rows::add);
                    if (!page.hasMorePages()) {
                        return rows;
                    }
                }
            } catch (ExecutionException e) {
                // A node that has just gone down costs a time-out; the next try goes round it.
                if (tries == TRIES
                        || e.getCause() instanceof QueryValidationException
                        || e.getCause() instanceof com.datastax.oss.driver.api.core.DriverTimeoutException) {
                    throw failure(e.getCause());
                }
                request = session.executeAsync(statement).toCompletableFuture();
            }
        }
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

    UncheckedIOException failure(String message) {
        return new UncheckedIOException(new InputException(address.shown(), message));
    }

    private UncheckedIOException failure(Throwable thrown) {
        Throwable cause = thrown instanceof AllNodesFailedException all
                ? all.getAllErrors().values().stream()
                        .flatMap(List::stream)
                        .findFirst()
                        .orElse(all)
                : thrown;
        List<Throwable> chain = Throwables.getCausalChain(cause);
        String said = String.valueOf(Throwables.getRootCause(cause).getMessage());
        UncheckedIOException failure = failure(
                cause instanceof AuthenticationException
                        ? said.contains("no authenticator")
                                ? "it needs a user and a password"
                                : "it does not accept this user and password"
                        : cause instanceof UnavailableException few
                                ? "too few nodes are up: " + few.getConsistencyLevel() + " needs " + few.getRequired()
                                        + ", and " + few.getAlive() + " can be reached"
                                : chain.stream()
                                                .anyMatch(each -> each instanceof javax.net.ssl.SSLException
                                                        || each instanceof java.security.GeneralSecurityException)
                                        ? "TLS failed: " + said
                                        : thrown instanceof AllNodesFailedException
                                                ? "no node answers. Is Cassandra running there"
                                                        + (address.settings().containsKey("tls")
                                                                ? "?"
                                                                : ", and without TLS?")
                                                : "Cassandra could not do this: " + said);
        failure.addSuppressed(thrown);
        return failure;
    }

    @Override
    public void close() {
        session.close();
    }
}
