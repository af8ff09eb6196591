package org.triptych.topics.store.internal.cassandra;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;

/**
 * A parsed address such as {@code cassandra://host:9042,other/keyspace?replication=3}.
 *
 * @param shown the address without its settings, for messages
 */
public record ClusterAddress(
        String shown, List<InetSocketAddress> nodes, String keyspace, Map<String, String> settings) {
    private static final int DEFAULT_PORT = 9042;
    private static final int MAX_PORT = 65_535;
    private static final Pattern ADDRESS = Pattern.compile("(?i)(cassandra://([^/?]+)/([a-z]\\w{0,47}))/?(?:\\?(.*))?");
    private static final Pattern NODE = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(\\d{1,5}))?");
    /** The pattern that each setting's value must match. */
    private static final Map<String, String> VALID_SETTINGS = new TreeMap<>(Map.ofEntries(
            Map.entry("replication", "[1-9]\\d?"),
            Map.entry("consistency", "(?i)(LOCAL_)?(ONE|QUORUM)|TWO|THREE|ALL"),
            Map.entry("datacenter", ".+"),
            Map.entry("tls", "true|false"),
            Map.entry("truststore", ".+"),
            Map.entry("partition-cells", "[1-9]\\d{1,6}")));

    /** Whether the text is meant as a cluster's address. It may still be malformed. */
    public static boolean isOne(String text) {
        return text.matches("(?is)cassandra:.*");
    }

    /** Parses an address. No error message repeats the text, since it may hold a password. */
    public static ClusterAddress of(String text) {
        if (text.matches("(?is)[^?]*@.*|.*[?&](user|password)=.*")) {
            throw new RefusedException("a cluster's address must not hold a user or password; give those apart");
        }
        Matcher address = ADDRESS.matcher(text);
        if (!address.matches()) {
            throw new RefusedException(
                    "a cluster's address is like cassandra://host:9042/keyspace, with up to 48 letters, digits and underscores in the keyspace");
        }
        List<InetSocketAddress> nodes = Stream.of(address.group(2).split(",", -1))
                .map(ClusterAddress::parseNode)
                .toList();
        Map<String, String> settings = address.group(4) == null ? Map.of() : parseSettings(address.group(4));
        return new ClusterAddress(address.group(1), nodes, address.group(3).toLowerCase(Locale.ROOT), settings);
    }

    private static InetSocketAddress parseNode(String text) {
        Matcher node = NODE.matcher(text);
        if (!node.matches()) {
            throw new RefusedException("a node is a host, or host:port");
        }
        int port = node.group(2) == null ? DEFAULT_PORT : Integer.parseInt(node.group(2));
        if (port > MAX_PORT) {
            throw new RefusedException("a node's port must be at most " + MAX_PORT);
        }
        return InetSocketAddress.createUnresolved(node.group(1), port);
    }

    private static Map<String, String> parseSettings(String query) {
        Map<String, String> settings = new HashMap<>();
        for (String setting : query.split("&")) {
            String[] parts = setting.split("=", 2);
            if (!VALID_SETTINGS.containsKey(parts[0])) {
                throw new RefusedException(
                        "the settings of a cluster's address are " + String.join(", ", VALID_SETTINGS.keySet()));
            }
            if (parts.length < 2 || !parts[1].matches(VALID_SETTINGS.get(parts[0]))) {
                throw new RefusedException("the value of the setting '" + parts[0] + "' is not valid");
            }
            settings.put(parts[0], parts[1]);
        }
        return settings;
    }
}
