package org.triptych.topics.store.internal.cassandra;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.RefusedException;

/** What an address such as {@code cassandra://host:9042,other/keyspace?replication=3} says. */
public record ClusterAddress(
        String shown, List<InetSocketAddress> nodes, String keyspace, Map<String, String> settings) {
    private static final int PORT = 9042;
    private static final Pattern WHOLE = Pattern.compile("(?i)(cassandra://([^/?]+)/([a-z]\\w{0,47}))/?(?:\\?(.*))?");
    private static final Pattern NODE = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(\\d{1,5}))?");
    private static final Map<String, String> VALUES = new TreeMap<>(Map.of(
            "replication",
            "[1-9]\\d?",
            "consistency",
            "(?i)(LOCAL_)?(ONE|QUORUM)|TWO|THREE|ALL",
            "datacenter",
            ".+",
            "tls",
            "true|false",
            "truststore",
            ".+",
            "partition-cells",
            "[1-9]\\d{1,6}"));

    public static boolean isOne(String text) {
        return text.matches("(?is)cassandra:.*");
    }

    /** No message repeats the text, since it may hold a password. */
    public static ClusterAddress of(String text) {
        if (text.matches("(?is)[^?]*@.*|.*[?&](user|password)=.*")) {
            throw new RefusedException("a cluster's address must not hold a user or password; give those apart");
        }
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()) {
            throw new RefusedException(
                    "a cluster's address is like cassandra://host:9042/keyspace, with up to 48 letters, digits and underscores in the keyspace");
        }
        List<InetSocketAddress> nodes = new ArrayList<>();
        for (String each : whole.group(2).split(",", -1)) {
            Matcher node = NODE.matcher(each);
            if (!node.matches()) {
                throw new RefusedException("a node is a host, or host:port");
            }
            nodes.add(InetSocketAddress.createUnresolved(
                    node.group(1), node.group(2) == null ? PORT : Integer.parseInt(node.group(2))));
        }
        Map<String, String> settings = new HashMap<>();
        for (String setting :
                whole.group(4) == null ? new String[0] : whole.group(4).split("&")) {
            String[] parts = setting.split("=", 2);
            if (!VALUES.containsKey(parts[0])) {
                throw new RefusedException(
                        "the settings of a cluster's address are " + String.join(", ", VALUES.keySet()));
            } else if (parts.length < 2 || !parts[1].matches(VALUES.get(parts[0]))) {
                throw new RefusedException("the value of the setting '" + parts[0] + "' is not valid");
            }
            settings.put(parts[0], parts[1]);
        }
        return new ClusterAddress(whole.group(1), nodes, whole.group(3).toLowerCase(Locale.ROOT), settings);
    }
}
