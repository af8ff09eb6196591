package org.triptych.rdb;

import java.net.PasswordAuthentication;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.triptych.core.InputException;

/** Opens connections that only read. No message repeats a password. */
public final class Jdbc {
    private static final int CONNECT_SECONDS = 10;

    private Jdbc() {}

    /** An address without what may be a password. */
    public static String shown(String address) {
        return address.replaceFirst("(?s)[?;].*", "").replaceFirst("//.*@", "//");
    }

    /** @param login may be null */
    public static Connection connect(String address, PasswordAuthentication login) throws InputException {
        Properties settings = new Properties();
        if (login != null) {
            settings.putAll(Map.of("user", login.getUserName(), "password", new String(login.getPassword())));
        }
        java.sql.Driver driver;
        if (address.startsWith("jdbc:postgresql:")) {
            driver = new org.postgresql.Driver();
            settings.putAll(Map.of(
                    "ApplicationName",
                    "Triptych",
                    "loginTimeout",
                    String.valueOf(CONNECT_SECONDS),
                    "readOnlyMode",
                    "always"));
        } else if (address.startsWith("jdbc:mariadb:") || address.startsWith("jdbc:mysql:")) {
            driver = new org.mariadb.jdbc.Driver();
            settings.putAll(Map.of(
                    "connectTimeout",
                    String.valueOf(1_000 * CONNECT_SECONDS),
                    "allowLocalInfile",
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
                    shown(address),
                    "the address must start with jdbc:postgresql:, jdbc:mariadb:, jdbc:mysql:, jdbc:sqlite: or jdbc:h2:");
        }
        try {
            Connection connection = driver.connect(address.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"), settings);
            if (connection == null) {
                throw new InputException(shown(address), "this address is malformed");
            }
            connection.setReadOnly(true);
            return connection;
        } catch (SQLException e) {
            throw new InputException(
                    shown(address),
                    String.valueOf(e.getMessage())
                            .replace(address, shown(address))
                            .lines()
                            .findFirst()
                            .orElse(""));
        }
    }
}
