package org.triptych.rdb.tools;

import java.net.MalformedURLException;
import java.net.PasswordAuthentication;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.SqlFailures;

/** Opens connections that only read. No message repeats a password. */
public final class Jdbc {
    private static final int CONNECT_SECONDS = 10;

    private static final Map<String, ClassLoader> JARS = new ConcurrentHashMap<>();

    private Jdbc() {}

    /** An address without the parts that may hold a password, for messages. */
    public static String shown(String address) {
        return address.replaceFirst("(?s)[?;].*", "")
                .replaceFirst("//.*@", "//")
                .replaceFirst("(?<=:)[^:/]*/[^@/]*@", "@");
    }

    /** @throws RefusedException if the address holds a password, and so must not be saved */
    public static void refusePassword(String address) {
        if (address.matches("(?is).*([?&;](password\\w*|pwd)=|//[^/?]*:[^/?]*@|^jdbc:oracle:[^@/]*/[^@]+@).*")) {
            throw new RefusedException(
                    "an address that is saved must not hold a password; give the user and the password apart");
        }
    }

    /** The first line of a driver's message, without its technical prefix. */
    public static String reason(SQLException failure) {
        return String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^(ERROR: |FATAL: |\\(conn=\\d+\\) |\\[SQLITE_\\w+] )", "");
    }

    /** Each jar is loaded once, and stays loaded. */
    private static java.sql.Driver driverIn(String jar, String address) throws InputException, SQLException {
        if (!Files.isRegularFile(Path.of(jar))) {
            throw new InputException(FailureReason.NOT_FOUND, jar, "no such file");
        }
        try {
            URL place = Path.of(jar).toUri().toURL();
            for (java.sql.Driver driver : ServiceLoader.load(
                    java.sql.Driver.class,
                    JARS.computeIfAbsent(
                            jar,
                            first -> new URLClassLoader(new URL[] {place}, ClassLoader.getPlatformClassLoader())))) {
                if (driver.acceptsURL(address)) {
                    return driver;
                }
            }
        } catch (MalformedURLException | ServiceConfigurationError e) {
            throw new InputException(FailureReason.ENVIRONMENT, jar, "its driver cannot be loaded: " + e.getMessage());
        }
        throw new InputException(FailureReason.UNSUPPORTED, jar, "it has no driver for " + shown(address));
    }

    /** The login may be null, and the path of a driver's jar empty. Nothing is committed. */
    public static Connection connect(String address, PasswordAuthentication login, String jar) throws InputException {
        Properties settings = new Properties();
        if (login != null) {
            settings.putAll(Map.of("user", login.getUserName(), "password", new String(login.getPassword())));
        }
        java.sql.Driver driver;
        if (!jar.isEmpty()) {
            driver = null;
        } else if (address.startsWith("jdbc:postgresql:")) {
            driver = new org.postgresql.Driver();
            settings.putAll(Map.of(
                    "ApplicationName",
                    "Triptych",
                    "loginTimeout",
                    String.valueOf(CONNECT_SECONDS),
                    "readOnlyMode",
                    "always",
                    "binaryTransfer",
                    "false"));
        } else if (address.startsWith("jdbc:mariadb:") || address.startsWith("jdbc:mysql:")) {
            driver = new org.mariadb.jdbc.Driver();
            settings.putAll(Map.of(
                    "connectTimeout",
                    String.valueOf(1_000 * CONNECT_SECONDS),
                    "allowLocalInfile",
                    "false",
                    "tinyInt1isBit",
                    "false",
                    "yearIsDateType",
                    "false",
                    "initSql",
                    "SET SESSION TRANSACTION READ ONLY"));
        } else if (address.startsWith("jdbc:sqlite:")) {
            driver = new org.sqlite.JDBC();
            settings.put("open_mode", "1");
        } else if (address.startsWith("jdbc:h2:")) {
            driver = new org.h2.Driver();
            settings.putAll(Map.of("IFEXISTS", "TRUE", "ACCESS_MODE_DATA", "r", "TRACE_LEVEL_FILE", "0"));
        } else {
            throw new InputException(
                    FailureReason.UNSUPPORTED,
                    shown(address),
                    "the address must start with jdbc:postgresql:, jdbc:mariadb:, jdbc:mysql:, jdbc:sqlite: or jdbc:h2:; any other needs its driver's jar");
        }
        try {
            Connection connection = driver == null
                    ? driverIn(jar, address).connect(address, settings)
                    : driver.connect(address.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"), settings);
            if (connection == null) {
                throw new InputException(shown(address), "this address is malformed");
            }
            connection.setReadOnly(true);
            connection.setAutoCommit(false);
            // A dump reads many tables, and must see them all in one state.
            if (address.startsWith("jdbc:postgresql:")) {
                connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            }
            return connection;
        } catch (SQLException e) {
            throw new InputException(
                    SqlFailures.reasonOf(e), shown(address), reason(e).replace(address, shown(address)));
        }
    }
}
