package org.triptych.core.tools;

import java.sql.SQLException;
import java.util.Map;
import org.triptych.core.FailureReason;

/** Tells why a database failed, from the SQLState and the vendor's error code. */
public final class SqlFailures {
    /** By the state and the error code, for drivers whose state says too little. SQLite's has none. */
    private static final Map<String, FailureReason> BY_VENDOR_CODE = Map.of(
            "42000/1044", FailureReason.DENIED, // MariaDB: no access to the database
            "42000/1142", FailureReason.DENIED, // MariaDB: no access to the table
            "42000/1143", FailureReason.DENIED, // MariaDB: no access to the column
            "42000/1049", FailureReason.NOT_FOUND, // MariaDB: no such database
            "72000/1017", FailureReason.DENIED, // Oracle: a wrong login
            "null/5", FailureReason.BUSY, // SQLite: the file is locked
            "null/11", FailureReason.DAMAGED, // SQLite: the file is corrupt
            "null/14", FailureReason.NOT_FOUND, // SQLite: the file cannot be opened
            "null/26", FailureReason.MALFORMED); // SQLite: the file is no database

    private SqlFailures() {}

    public static FailureReason reasonOf(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return BY_VENDOR_CODE.getOrDefault(state + "/" + failure.getErrorCode(), ofState(state));
    }

    private static FailureReason ofState(String state) {
        return switch (state) {
            // PostgreSQL's driver gives 08004 if the server wants a password and has been given none.
            case "08004", "25006", "42501", "90050" -> FailureReason.DENIED;
            case "3D000", "42P01", "42S02", "90146" -> FailureReason.NOT_FOUND;
            case "53300", "90020" -> FailureReason.BUSY;
            default -> ofClass(state.substring(0, Math.min(2, state.length())));
        };
    }

    private static FailureReason ofClass(String stateClass) {
        return switch (stateClass) {
            case "08" -> FailureReason.UNREACHABLE;
            case "28" -> FailureReason.DENIED;
            case "22", "42" -> FailureReason.INVALID_REQUEST;
            default -> FailureReason.ENVIRONMENT;
        };
    }
}
