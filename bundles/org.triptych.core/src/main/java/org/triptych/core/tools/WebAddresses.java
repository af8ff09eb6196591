package org.triptych.core.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;

/** Encodes addresses, as people and servers write them, for an HTTP request in the way that browsers do. */
public final class WebAddresses {
    private static final Pattern PARTS = Pattern.compile("(?s)(?:([^/?#]*//)([^/?#]*))?([^#]*).*");
    private static final Pattern UNFIT = Pattern.compile("[^\\w!$&'()*+,./:;=?@~%-]+|%(?!\\p{XDigit}{2})");
    private static final HexFormat ESCAPES = HexFormat.of().withUpperCase().withPrefix("%");

    private WebAddresses() {}

    /**
     * The address in ASCII, and without its fragment.
     *
     * @throws RefusedException if its host name has no form in ASCII
     */
    public static String encoded(String address) {
        return encoded(address, UTF_8);
    }

    /**
     * As {@link #encoded(String)}, for a header's value, in which Java gives each byte as one character. It may be
     * relative.
     */
    public static String inHeader(String value) {
        return encoded(value.strip(), ISO_8859_1);
    }

    private static String encoded(String address, Charset charset) {
        Matcher parts = PARTS.matcher(address);
        parts.find();
        String server = "";
        if (parts.group(1) != null) {
            server = parts.group(1) + asciiHost(new String(parts.group(2).getBytes(charset), UTF_8));
        }
        return server
                + UNFIT.matcher(parts.group(3))
                        .replaceAll(unfit -> ESCAPES.formatHex(unfit.group().getBytes(charset)));
    }

    private static String asciiHost(String authority) {
        if (authority.chars().allMatch(c -> c < 128)) {
            return authority;
        }
        String host = authority.replaceFirst(":[0-9]*$", "");
        try {
            return IDN.toASCII(host) + authority.substring(host.length());
        } catch (IllegalArgumentException e) {
            throw new RefusedException(FailureReason.MALFORMED, "the address has a malformed host name", e);
        }
    }
}
