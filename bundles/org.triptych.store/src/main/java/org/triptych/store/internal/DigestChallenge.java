package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server's challenge for HTTP Digest authentication (RFC 7616), which Java's HTTP client does not answer. */
final class DigestChallenge {
    /** A parameter, or without a value the name of a scheme. One header may hold several challenges. */
    private static final Pattern ITEM =
            Pattern.compile("([\\w*-]++)(?:\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,]*+)))?");

    private static final String SESSION = "-SESS";
    private static final Map<String, String> HASHES =
            Map.of("MD5", "MD5", "SHA-256", "SHA-256", "SHA-512-256", "SHA-512/256");

    private final Map<String, String> parameters = new HashMap<>();
    private int uses;

    /** The first challenge in a response's WWW-Authenticate headers that can be answered. */
    static Optional<DigestChallenge> in(List<String> headers) {
        List<DigestChallenge> offered = new ArrayList<>();
        DigestChallenge current = null;
        for (Matcher item = ITEM.matcher(String.join(", ", headers)); item.find(); ) {
            String name = item.group(1).toLowerCase(Locale.ROOT);
            String value = item.group(2) != null ? item.group(2).replaceAll("\\\\(.)", "$1") : item.group(3);
            if (value == null) {
                current = new DigestChallenge();
                if (name.equals("digest")) {
                    offered.add(current);
                }
            } else if (current != null) {
                current.parameters.put(name, value);
            }
        }
        return offered.stream().filter(DigestChallenge::canBeAnswered).findFirst();
    }

    private boolean canBeAnswered() {
        List<String> protections =
                List.of(parameters.getOrDefault("qop", "auth").strip().split("\\s*,\\s*"));
        return parameters.containsKey("nonce") && protections.contains("auth") && hashName() != null;
    }

    private String algorithm() {
        return parameters.getOrDefault("algorithm", "MD5");
    }

    private String hashName() {
        return HASHES.get(algorithm().toUpperCase(Locale.ROOT).replace(SESSION, ""));
    }

    /** The Authorization header for one POST. */
    String answer(EndpointLogin login, URI address) {
        URI ascii = URI.create(address.toASCIIString());
        String path = ascii.getRawPath().isEmpty() ? "/" : ascii.getRawPath();
        String target = ascii.getRawQuery() == null ? path : path + "?" + ascii.getRawQuery();
        String realm = parameters.getOrDefault("realm", "");
        String nonce = parameters.get("nonce");
        String clientNonce = UUID.randomUUID().toString().replace("-", "");
        String count = HexFormat.of().toHexDigits(++uses);
        String secret = hash(login.user, realm, login.secret);
        if (algorithm().toUpperCase(Locale.ROOT).endsWith(SESSION)) {
            secret = hash(secret, nonce, clientNonce);
        }
        List<String> fields = new ArrayList<>(List.of(
                userField(login.user),
                quoted("realm", realm),
                quoted("nonce", nonce),
                quoted("uri", target),
                "algorithm=" + algorithm()));
        if (parameters.containsKey("qop")) {
            fields.add(quoted("response", hash(secret, nonce, count, clientNonce, "auth", hash("POST", target))));
            fields.addAll(List.of("qop=auth", "nc=" + count, quoted("cnonce", clientNonce)));
        } else {
            fields.add(quoted("response", hash(secret, nonce, hash("POST", target))));
        }
        if (parameters.containsKey("opaque")) {
            fields.add(quoted("opaque", parameters.get("opaque")));
        }
        return "Digest " + String.join(", ", fields);
    }

    private static String userField(String user) {
        if (user.matches("[ -~]*")) {
            return quoted("username", user);
        }
        return "username*=UTF-8''" + URLEncoder.encode(user, UTF_8).replace("+", "%20");
    }

    private static String quoted(String name, String value) {
        return name + "=\"" + value.replaceAll("[\"\\\\]", "\\\\$0") + "\"";
    }

    private String hash(String... parts) {
        try {
            byte[] text = String.join(":", parts).getBytes(UTF_8);
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance(hashName()).digest(text));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
