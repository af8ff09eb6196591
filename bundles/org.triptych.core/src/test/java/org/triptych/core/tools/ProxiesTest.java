package org.triptych.core.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the choice is tested here: no connection is made, and no name is looked up. */
class ProxiesTest {
    private static final URI TARGET = URI.create("http://data.example/");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        http_proxy=http://p:3128/                          | http://a.example/       | p:3128
        http_proxy=p:1                                     | https://a.example/      | direct
        http_proxy=p:1 HTTPS_PROXY=web_cache               | https://a.example/      | web_cache:80
        HTTP_PROXY=q:2 http_proxy=p:1 all_proxy=r:3        | http://a.example/       | p:1
        http_proxy= ALL_PROXY=http://me:a@b@r:3            | http://a.example/       | r:3
        http_proxy=p:1 no_proxy=*                          | http://a.example/       | direct
        http_proxy=p:1 NO_PROXY=x,A.example                | http://b.a.example/     | direct
        http_proxy=p:1 no_proxy=.a.example                 | http://a.example/       | direct
        http_proxy=p:1 no_proxy=*.a.example                | http://b.a.example/     | direct
        http_proxy=p:1 no_proxy=a.example,                 | http://data.example/    | p:1
        all_proxy=p:1 no_proxy=a.example:443               | https://a.example/      | direct
        all_proxy=p:1 no_proxy=a.example:443               | http://a.example/       | p:1
        http_proxy=p:1 no_proxy=192.0.2.0/25               | http://192.0.2.127/     | direct
        http_proxy=p:1 no_proxy=192.0.2.0/25,2.128         | http://192.0.2.128/     | p:1
        http_proxy=p:1 no_proxy=2001:db8:0::1              | http://[2001:db8::1]/   | direct
        http_proxy=p:1                                     | http://localhost:3030/  | direct
        all_proxy=socks5://p:1                             | http://127.0.0.1:3030/  | direct
        http_proxy=localhost:1                             | http://127.0.0.1:3030/  | localhost:1
        """)
    void choosesByTheEnvironment(String variables, URI target, String expected) {
        Map<String, String> environment = Stream.of(variables.split(" "))
                .map(variable -> variable.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        String chosen = new Proxies(environment).select(target).get(0).address() instanceof InetSocketAddress proxy
                ? proxy.getHostString() + ":" + proxy.getPort()
                : "direct";
        assertThat(chosen).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"socks5://me:secret@p:1", "https://me:secret@p:1", "http://me:secret@p:port", "p:99999"})
    void aProxyThatCannotBeUsedIsNotGoneRound(String value) {
        assertThatThrownBy(() -> new Proxies(Map.of("http_proxy", value)).select(TARGET))
                .hasMessageContaining("http_proxy must have the form")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aLoginIsDecoded() {
        assertThat(new Proxies(Map.of("http_proxy", "http://me:a%40b+@p:1")).login(TARGET))
                .hasValueSatisfying(login -> {
                    assertThat(login.getUserName()).isEqualTo("me");
                    assertThat(new String(login.getPassword())).isEqualTo("a@b+");
                });
    }
}
