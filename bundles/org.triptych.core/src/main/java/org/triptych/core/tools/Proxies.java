package org.triptych.core.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;

/**
 * The proxy that the environment names in {@code http_proxy}, {@code https_proxy} or {@code all_proxy}, but for the hosts
 * in {@code no_proxy}. Java's own settings, such as {@code -Dhttps.proxyHost} or those of an IDE, come first.
 *
 * <p>A variable that cannot be used is a {@link RefusedException} at the first request that it applies to, since a
 * request must not go round a proxy in silence.
 */
public final class Proxies extends ProxySelector {
    private static final Pattern PROXY =
            Pattern.compile("(?i)(?:http://)?(?:(?<user>[^:/]*)(?::(?!//)(?<password>.*))?@)?"
                    + "(?<host>[\\w.-]+|\\[[0-9a-f:.]+])(?::(?<port>[0-9]{1,5}))?/?");
    private static final Pattern WITH_PORT = Pattern.compile("([^:]+|\\[.*]):([0-9]{1,5})");
    private static final Pattern IP_ADDRESS =
            Pattern.compile("((25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])(\\.(?!$)|$)){4}|[0-9a-f]*:[0-9a-f:.]*");

    private static final int HIGHEST_PORT = 65_535;

    private final Map<String, String> environment;

    public Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public List<Proxy> select(URI target) {
        Optional<Matcher> proxy = proxyFor(target);
        if (proxy.isEmpty()) {
            ProxySelector own = ProxySelector.getDefault();
            return own == null || own instanceof Proxies ? List.of(Proxy.NO_PROXY) : own.select(target);
        }
        int port = portOf(proxy.get());
        return List.of(new Proxy(
                Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.get().group("host"), port)));
    }

    private static int portOf(Matcher proxy) {
        return Integer.parseInt(Objects.requireNonNullElse(proxy.group("port"), "80"));
    }

    @Override
    public void connectFailed(URI target, SocketAddress proxy, IOException failure) {
        // There is no second proxy to turn to, and the caller reports the failure.
    }

    /** The user and password in the address of the proxy for a target. */
    public Optional<PasswordAuthentication> login(URI target) {
        return proxyFor(target)
                .filter(proxy -> proxy.group("user") != null)
                .map(proxy -> new PasswordAuthentication(
                        decoded(proxy.group("user")),
                        decoded(Objects.requireNonNullElse(proxy.group("password"), ""))
                                .toCharArray()));
    }

    /** That login as the value of a {@code Proxy-Authorization} header, which Java's HttpClient shows to the proxy alone. */
    public Optional<String> authorization(URI target) {
        return login(target)
                .map(login -> login.getUserName() + ":" + new String(login.getPassword()))
                .map(pair -> "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }

    /**
     * The message for a connection that failed. It names the proxy if there is one, since that is what could not be
     * reached.
     */
    public String unreachable(URI target) {
        return select(target).get(0).address() instanceof InetSocketAddress proxy
                ? "the proxy " + proxy.getHostString() + ":" + proxy.getPort() + " cannot be reached"
                : "the server cannot be reached";
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    private Optional<Matcher> proxyFor(URI target) {
        String scheme = String.valueOf(target.getScheme()).toLowerCase(Locale.ROOT);
        if (!scheme.matches("https?")
                || target.getHost() == null
                || !System.getProperty(scheme + ".proxyHost", "").isEmpty()) {
            return Optional.empty();
        }
        Optional<String> variable = nameOfSet(scheme + "_proxy").or(() -> nameOfSet("all_proxy"));
        String host = normalisedHost(target.getHost());
        int usualPort = scheme.equals("https") ? 443 : 80;
        if (variable.isEmpty() || isInNoProxy(host, target.getPort() < 0 ? usualPort : target.getPort())) {
            return Optional.empty();
        }
        Matcher proxy = PROXY.matcher(environment.get(variable.get()).strip());
        boolean isUsable = proxy.matches() && portOf(proxy) <= HIGHEST_PORT;
        // To a proxy elsewhere, "localhost" would mean its own machine.
        if (isLoopback(host) && !(isUsable && isLoopback(normalisedHost(proxy.group("host"))))) {
            return Optional.empty();
        }
        if (!isUsable) {
            // The value may hold a password.
            throw new RefusedException("the variable " + variable.get()
                    + " must have the form http://HOST:PORT; a proxy that speaks SOCKS or TLS cannot be used");
        }
        return Optional.of(proxy);
    }

    /** The spelling under which a variable is set. Lower case comes first, as in curl and Python. */
    private Optional<String> nameOfSet(String variable) {
        return Stream.of(variable, variable.toUpperCase(Locale.ROOT))
                .filter(name -> !environment.getOrDefault(name, "").isBlank())
                .findFirst();
    }

    private boolean isInNoProxy(String host, int port) {
        String entries = nameOfSet("no_proxy").map(environment::get).orElse("");
        return Stream.of(entries.split("[,\\s]+")).anyMatch(entry -> covers(entry, host, port));
    }

    /**
     * Whether an entry of {@code no_proxy} covers a host. An entry is {@code *}, a domain with all below it, an IP
     * address or a block of them; a port may follow a host.
     */
    private static boolean covers(String entry, String host, int port) {
        Matcher withPort = WITH_PORT.matcher(entry);
        if (withPort.matches()) {
            return Integer.parseInt(withPort.group(2)) == port && covers(withPort.group(1), host, port);
        }
        if (entry.equals("*")) {
            return true;
        }
        Optional<InetAddress> address = ipAddress(host);
        if (address.isPresent()) {
            return isInBlock(address.get().getAddress(), entry);
        }
        String domain = normalisedHost(entry).replaceFirst("^\\*?\\.", "");
        return host.equals(domain) || host.endsWith("." + domain);
    }

    private static boolean isInBlock(byte[] address, String block) {
        String[] parts = block.split("/(?=[0-9]{1,3}$)");
        int freeBits = parts.length > 1 ? Math.max(0, Byte.SIZE * address.length - Integer.parseInt(parts[1])) : 0;
        return ipAddress(normalisedHost(parts[0]))
                .map(InetAddress::getAddress)
                .filter(first -> first.length == address.length)
                .map(first -> new BigInteger(1, first).xor(new BigInteger(1, address)))
                .filter(difference -> difference.bitLength() <= freeBits)
                .isPresent();
    }

    private static String normalisedHost(String host) {
        return host.toLowerCase(Locale.ROOT).replaceAll("^\\[|]$|\\.$", "");
    }

    private static boolean isLoopback(String host) {
        return host.equals("localhost")
                || ipAddress(host).filter(InetAddress::isLoopbackAddress).isPresent();
    }

    /** The host as an IP address; empty for a host name, which is never looked up. */
    private static Optional<InetAddress> ipAddress(String host) {
        if (!IP_ADDRESS.matcher(host).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(InetAddress.getByName(host.contains(":") ? "[" + host + "]" : host));
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }
}
