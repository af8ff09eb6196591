package org.triptych.sources.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.linked.LinkedIndex;
import org.triptych.rdb.Database;
import org.triptych.rdb.Model;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;
import org.triptych.topics.store.TopicStore;

/**
 * The sources that the contracts run on. A kind joins them by a constant here. Each source says, in its own way, that the
 * sawmill supplies the workshop.
 */
enum Specimen {
    RDF_FILE("rdf-file", Terms.RDF, place -> turtle(place, 0).toString()),
    ONTOLOGY_FOLDER(
            "ontology-folder", Terms.RDF, place -> turtle(place, 0).getParent().toString()),
    RDF_STORE("rdf-store", Terms.RDF, place -> {
        load(Store.folder(place.folder()), turtle(place, 0));
        return place.folder().toString();
    }),
    ENDPOINT("endpoint", Terms.RDF, place -> endpoint(place, 0)),
    /** This and the other large ones are too large to be drawn from memory. */
    LARGE_ENDPOINT("endpoint", Terms.RDF, place -> endpoint(place, 20_001)),
    INDEX("index", Terms.RDF, place -> index(place, turtle(place, 0))),
    LARGE_INDEX("index", Terms.RDF, place -> index(place, place.write("a.ttl", filler(20_001)), turtle(place, 0))),
    TOPIC_MAP("topic-map", Terms.TOPICS, place -> topicMap(place, 0).toString()),
    TOPIC_STORE("topic-store", Terms.TOPICS, place -> topicStore(place, 0)),
    LARGE_TOPIC_STORE("topic-store", Terms.TOPICS, place -> topicStore(place, 2_001)),
    GRAPH_FILE("graph-file", Terms.GRAPH, place -> dot(place).toString()),
    STORED_GRAPH("stored-graph", Terms.GRAPH, place -> {
        try (GraphDatabase database = GraphDatabase.embedded(place.folder(), true)) {
            database.importing(TextFile.read(dot(place))).into(GraphInfo.of("wood", "Wood"), Progress.NONE);
            database.commit();
        }
        return place.folder().toString();
    }),
    DATABASE("database", Terms.TABLES, Specimen::sqlite),
    DATABASE_MODEL("database", Terms.TABLES, place -> {
        Model.Access access = Model.Access.to(sqlite(place));
        try (Database database = new Database(access, wasRefused -> null)) {
            Model model = Model.of(access, Model.DEFAULT_BASE, database.schema(Progress.NONE));
            return place.write("wood.dbmodel", model.text()).toString();
        }
    });

    /**
     * How a model of data puts it.
     *
     * @param pattern has one match, and binds {@code ?supplier} and {@code ?customer}
     * @param supplierLabel what the source calls {@code ?supplier}
     */
    record Terms(String pattern, String supplierLabel) {
        static final Terms RDF = new Terms("?supplier <urn:wood:supplies> ?customer", "Sawmill");
        static final Terms TOPICS = new Terms("?supplier :supplies ?customer", "Sawmill");
        static final Terms GRAPH = new Terms("?supplier graph:linksTo ?customer", "Sawmill");
        static final Terms TABLES = new Terms(
                "?supplier a :Sawmill ; :op_Sawmill.supplies ?key . ?customer :op_Workshop.id ?key", "Sawmill 1");
    }

    /** Makes the source, and gives its address. */
    @FunctionalInterface
    interface Factory {
        String create(Specimens.Place place) throws IOException, SQLException;
    }

    final String kind;
    final Terms terms;
    final Factory factory;

    Specimen(String kind, Terms terms, Factory factory) {
        this.kind = kind;
        this.terms = terms;
        this.factory = factory;
    }

    boolean isLarge() {
        return name().startsWith("LARGE");
    }

    private static String filler(int statements) {
        return IntStream.range(0, statements)
                .mapToObj(each -> "<urn:log:" + each + "> <urn:wood:liesIn> <urn:stack:" + each / 20 + "> .\n")
                .collect(Collectors.joining());
    }

    private static Path turtle(Specimens.Place place, int furtherStatements) throws IOException {
        return place.write("wood.ttl", """
                @prefix : <urn:wood:> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                :sawmill rdfs:label "Sägewerk"@de, "Sawmill"@en ; :supplies :workshop ; a :Company .
                :workshop rdfs:label "Workshop" ; a :Company ; :employs :workshop .
                """ + filler(furtherStatements));
    }

    private static void load(Store store, Path file) throws IOException {
        new StoreUpdate(store, RdfDocument.open(file)).apply(Progress.NONE);
    }

    private static String endpoint(Specimens.Place place, int furtherStatements) throws IOException {
        String address = place.newEndpoint();
        load(Store.endpoint(address, null, null), turtle(place, furtherStatements));
        return address;
    }

    private static String index(Specimens.Place place, Path... documents) throws IOException {
        new LinkedIndex(place.folder())
                .build(Stream.of(documents).map(Path::toString).toList(), LinkedIndex.Following.NOT, Progress.NONE);
        return place.folder().toString();
    }

    private static Path topicMap(Specimens.Place place, int furtherTopics) throws IOException {
        String logs = IntStream.range(0, furtherTopics)
                .mapToObj(each -> "[log" + each + " : log]\n")
                .collect(Collectors.joining());
        return place.write("wood.ltm", """
                [sawmill : company = "Sawmill"] [workshop : company = "Workshop"]
                supplies(sawmill : subject, workshop : object)
                deal(sawmill : seller, workshop : buyer, spruce : goods)
                """ + logs);
    }

    private static String topicStore(Specimens.Place place, int furtherTopics) throws IOException {
        try (TopicStore store = TopicStore.open(place.folder().toString(), null, true)) {
            store.importMap(topicMap(place, furtherTopics), Progress.NONE);
        }
        return place.folder().toString();
    }

    private static Path dot(Specimens.Place place) throws IOException {
        return place.write("wood.gv", "digraph { s [label=Sawmill]; w [label=Workshop]; s -> w; s -> w; alone }");
    }

    private static String sqlite(Specimens.Place place) throws SQLException {
        String address = "jdbc:sqlite:" + place.file("wood.db");
        try (Connection connection = DriverManager.getConnection(address);
                java.sql.Statement statement = connection.createStatement()) {
            statement.executeUpdate("""
                    CREATE TABLE Workshop (id INTEGER PRIMARY KEY);
                    CREATE TABLE Sawmill (id INTEGER PRIMARY KEY, supplies INTEGER REFERENCES Workshop (id));
                    INSERT INTO Workshop VALUES (7); INSERT INTO Sawmill VALUES (1, 7)""");
        }
        return address;
    }
}
