package org.triptych.core.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebAddressesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        http://[::1]:80/a%20b?c=d&e=/f    ¦ http://[::1]:80/a%20b?c=d&e=/f
        /my data/100%|[1].ttl#it is       ¦ /my%20data/100%25%7C%5B1%5D.ttl
        https://bücher.example:8/é?q=한   ¦ https://xn--bcher-kva.example:8/%C3%A9?q=%ED%95%9C
        ../a b//c d                       ¦ ../a%20b//c%20d
        """)
    void encodesWhatARequestCannotHold(String written, String expected) {
        assertThat(WebAddresses.encoded(written)).isEqualTo(expected);
        assertThat(WebAddresses.inHeader(new String(written.getBytes(UTF_8), ISO_8859_1)))
                .isEqualTo(expected);
    }
}
