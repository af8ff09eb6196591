package org.triptych.cli.internal;

import io.trino.tpch.CustomerGenerator;
import io.trino.tpch.Distributions;
import io.trino.tpch.LineItem;
import io.trino.tpch.LineItemGenerator;
import io.trino.tpch.NationGenerator;
import io.trino.tpch.OrderGenerator;
import io.trino.tpch.PartGenerator;
import io.trino.tpch.PartSupplierGenerator;
import io.trino.tpch.RegionGenerator;
import io.trino.tpch.SupplierGenerator;
import io.trino.tpch.TextPool;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.triptych.core.Progress;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.Transaction;

/**
 * Generates the data of TPC-H as a topic map: lasting things such as suppliers are topics, and events such as orders
 * are transactions. docs/topic-stores.md describes its shape.
 */
final class TpchNetwork {
    private static final String OWNER = "owner";
    private static final int ORDERS_AT_SCALE_1 = 1_500_000;

    private final double scale;
    private final Loader loader;
    private final Progress progress;
    private final Distributions words = Distributions.getDefaultDistributions();
    /**
     * The generator draws only comments from this pool, and those are not loaded. Its default pool would take 300 MB.
     */
    private final TextPool text = new TextPool(1 << 16, words);

    TpchNetwork(double scale, Loader loader, Progress progress) {
        this.scale = scale;
        this.loader = loader;
        this.progress = progress;
    }

    void load() throws IOException {
        progress.begin("Loading places, companies, people and parts", 0);
        places();
        traders();
        parts();
        orders();
        loader.finish();
    }

    private void topic(String id, String name, String type, Map<String, String> values) throws IOException {
        loader.put(new Description(id, name, List.of(type), values));
    }

    private void link(String subject, String verb, String object) throws IOException {
        loader.associate(new Link(subject, verb, object));
    }

    private static String money(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    private static Instant day(int sinceEpoch) {
        return Instant.EPOCH.plus(Duration.ofDays(sinceEpoch));
    }

    private void places() throws IOException {
        for (var region : new RegionGenerator(words, text)) {
            topic("region-" + region.getRegionKey(), region.getName(), "region", Map.of());
        }
        for (var nation : new NationGenerator(words, text)) {
            topic("nation-" + nation.getNationKey(), nation.getName(), "nation", Map.of());
            link("nation-" + nation.getNationKey(), "belong-to", "region-" + nation.getRegionKey());
        }
    }

    private void traders() throws IOException {
        topic(OWNER, "The owner of the data", "company", Map.of());
        for (var supplier : new SupplierGenerator(scale, 1, 1, words, text)) {
            String id = "supplier-" + supplier.getSupplierKey();
            topic(id, supplier.getName(), "company", Map.of("acctbal", money(supplier.getAccountBalanceInCents())));
            link(id, "is-in", "nation-" + supplier.getNationKey());
            link(id, "supplier-of", OWNER);
        }
        for (var customer : new CustomerGenerator(scale, 1, 1, words, text)) {
            String id = "customer-" + customer.getCustomerKey();
            topic(
                    id,
                    customer.getName(),
                    "person",
                    Map.of(
                            "acctbal",
                            money(customer.getAccountBalanceInCents()),
                            "mktsegment",
                            customer.getMarketSegment()));
            link(id, "live-in", "nation-" + customer.getNationKey());
            link(id, "customer-of", OWNER);
        }
    }

    private void parts() throws IOException {
        var parts = new PartGenerator(scale, 1, 1, words, text).iterator();
        var part = parts.next();
        for (var offer : new PartSupplierGenerator(scale, 1, 1, text)) {
            part = part.getPartKey() == offer.getPartKey() ? part : parts.next();
            String id = "part-" + offer.getPartKey() + "-" + offer.getSupplierKey();
            topic(
                    id,
                    part.getName(),
                    "part",
                    Map.of("brand", part.getBrand(), "supplycost", money(offer.getSupplyCostInCents())));
            link(id, "manufactured-by", "supplier-" + offer.getSupplierKey());
        }
    }

    private void orders() throws IOException {
        progress.begin("Loading orders", Math.round(scale * ORDERS_AT_SCALE_1));
        for (String verb : List.of("order-to", "ordered-by")) {
            loader.put(new Description(verb, verb, List.of(), Map.of()));
        }
        link("ordered-by", Vocabulary.OWL + "inverseOf", "order-to");
        Iterator<LineItem> lines = new LineItemGenerator(scale, 1, 1, words, text).iterator();
        LineItem line = lines.next();
        for (var order : new OrderGenerator(scale, 1, 1, words, text)) {
            String customer = "customer-" + order.getCustomerKey();
            loader.record(
                    new Link(customer, "customer-of", OWNER),
                    new Transaction(
                            "order-" + order.getOrderKey(),
                            day(order.getOrderDate()),
                            Map.of(
                                    "totalprice",
                                    money(order.getTotalPriceInCents()),
                                    "orderpriority",
                                    order.getOrderPriority())));
            for (;
                    line != null && line.getOrderKey() == order.getOrderKey();
                    line = lines.hasNext() ? lines.next() : null) {
                String id = "line-" + line.getOrderKey() + "-" + line.getLineNumber();
                topic(id, "", "lineitem", Map.of());
                link(id, "consist-of", "part-" + line.getPartKey() + "-" + line.getSupplierKey());
                loader.record(
                        new Link(customer, "order-to", id),
                        new Transaction(
                                "order-" + order.getOrderKey(),
                                day(order.getOrderDate()),
                                Map.of(
                                        "extendedprice",
                                        money(line.getExtendedPriceInCents()),
                                        "quantity",
                                        String.valueOf(line.getQuantity()))));
            }
            progress.advance(1);
        }
    }
}
