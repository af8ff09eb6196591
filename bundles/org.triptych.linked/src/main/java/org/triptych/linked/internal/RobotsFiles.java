package org.triptych.linked.internal;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.TriptychException;

/** Tells what each site's robots.txt allows, by RFC 9309. Each site's file is fetched once. */
final class RobotsFiles {
    /** The RFC lets a crawler stop after 500 KB. */
    private static final int MOST_BYTES = 1 << 20;

    /** One of the two is set, once the site has been asked. */
    private static final class Site {
        BaseRobotRules rules;
        IOException failure;
    }

    private final Map<URI, Site> sites = new ConcurrentHashMap<>();
    private final PoliteClient client;

    RobotsFiles(PoliteClient client) {
        this.client = client;
    }

    /**
     * Fails unless the address may be fetched. If a site's rules cannot be read, nothing on that site may be.
     *
     * @param mayRedirectTo where a redirect of robots.txt may lead
     */
    void require(URI address, Predicate<URI> mayRedirectTo) throws IOException, InterruptedException {
        URI file = URI.create(address.getScheme() + "://" + address.getRawAuthority() + "/robots.txt");
        Site site = sites.computeIfAbsent(file, first -> new Site());
        synchronized (site) {
            if (site.rules == null && site.failure == null) {
                try {
                    site.rules = read(file, mayRedirectTo);
                } catch (IOException e) {
                    site.failure = e;
                }
            }
        }
        if (site.failure != null) {
            FailureReason reason =
                    site.failure instanceof Failure known ? known.failureReason() : FailureReason.ENVIRONMENT;
            throw new TriptychException(
                    reason, "the rules in " + file + " cannot be kept: " + site.failure.getMessage());
        }
        if (!site.rules.isAllowed(address.toString())) {
            throw new PoliteClient.NotFollowedException(file + " disallows " + address.getRawPath());
        }
    }

    private BaseRobotRules read(URI file, Predicate<URI> mayRedirectTo) throws IOException, InterruptedException {
        try (ResponseBody body = new ResponseBody()) {
            PoliteClient.Reply reply =
                    client.get(file, mayRedirectTo, any -> {}, any -> Map.of("Accept", "text/plain"), body);
            if (reply.status() / 100 == 4 && reply.status() != 429 && reply.status() != 407) {
                return new SimpleRobotRules(SimpleRobotRules.RobotRulesMode.ALLOW_ALL);
            }
            if (reply.status() / 100 != 2) {
                throw reply.failure();
            }
            BaseRobotRules rules = new SimpleRobotRulesParser(Long.MAX_VALUE, 0)
                    .parseContent(
                            file.toString(),
                            body.firstBytes(MOST_BYTES),
                            reply.header("Content-Type"),
                            List.of(PoliteClient.AGENT.toLowerCase(Locale.ROOT)));
            Duration crawlDelay = Duration.ofMillis(Math.max(0, rules.getCrawlDelay()));
            if (crawlDelay.compareTo(PoliteClient.LONGEST_PAUSE) > 0) {
                throw new TriptychException(
                        FailureReason.UNSUPPORTED, "they ask for more than a minute between requests");
            }
            client.setCrawlDelay(file, crawlDelay);
            return rules;
        }
    }
}
