package org.triptych.rdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.owl.tools.Ontologies;
import org.triptych.query.Guide;
import org.triptych.query.MemorySource;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** What holds on every database. HermiT on the dump is the reference for lookups, and the dump in memory for SPARQL. */
abstract class DatabaseContract {
    static final Progress QUIET = Progress.NONE;
    static final String NS = "urn:db#";
    static final String SCHOOL = """
            CREATE TABLE "PERSON" ("ID" VARCHAR(5) PRIMARY KEY, "NAME" VARCHAR(20) NOT NULL, "MAIL" VARCHAR(20) UNIQUE);
            CREATE TABLE "STUDENT" ("SID" VARCHAR(5) PRIMARY KEY, "YEAR" INTEGER, FOREIGN KEY ("SID") REFERENCES "PERSON" ("ID"));
            CREATE TABLE "TUTOR" ("TID" VARCHAR(5) PRIMARY KEY, "FEE" DOUBLE PRECISION, FOREIGN KEY ("TID") REFERENCES "STUDENT" ("SID"));
            CREATE TABLE "COURSE" ("ID" VARCHAR(5) PRIMARY KEY, "NAME" VARCHAR(20));
            CREATE TABLE "TAKES" ("SID" VARCHAR(5), "CID" VARCHAR(5), "GRADE" INTEGER, PRIMARY KEY ("SID", "CID"), FOREIGN KEY ("SID") REFERENCES "STUDENT" ("SID"), FOREIGN KEY ("CID") REFERENCES "COURSE" ("ID"));
            INSERT INTO "PERSON" VALUES ('P0', 'Logic', 'a@b'), ('P1', 'logic', NULL), ('P2', 'Two', NULL);
            INSERT INTO "STUDENT" VALUES ('P1', 2), ('P2', NULL); INSERT INTO "TUTOR" VALUES ('P1', 0.1);
            INSERT INTO "COURSE" VALUES ('C0', 'Logic'), ('P1', NULL); INSERT INTO "TAKES" VALUES ('P1', 'C0', 2), ('P2', 'C0', NULL), ('P1', 'P1', 5)""";
    static final String ODD = """
            CREATE TABLE "log" ("at" TIME, "what" VARCHAR(20), "n" INTEGER); INSERT INTO "log" VALUES ('10:00:00', 'a&v=b', 1), ('10:00:00', 'a&v=b', 1), (NULL, NULL, NULL), (NULL, 'c', 1);
            CREATE VIEW "seen" AS SELECT "what" FROM "log";
            CREATE TABLE "a" ("id" INTEGER PRIMARY KEY, "b" INTEGER UNIQUE); CREATE TABLE "b" ("id" INTEGER PRIMARY KEY, FOREIGN KEY ("id") REFERENCES "a" ("b"));
            CREATE TABLE "both" ("id" INTEGER PRIMARY KEY, FOREIGN KEY ("id") REFERENCES "a" ("id"), FOREIGN KEY ("id") REFERENCES "b" ("id"));
            INSERT INTO "a" VALUES (1, 1), (2, NULL); INSERT INTO "b" VALUES (1); INSERT INTO "both" VALUES (1);
            CREATE TABLE "주문 내역" ("번호" INTEGER, "x'; --""y.z" VARCHAR(30), "data" BINARY_TYPE, PRIMARY KEY ("번호", "x'; --""y.z"));
            CREATE TABLE "Select" ("id" INTEGER PRIMARY KEY, "p" INTEGER, "q" VARCHAR(30), "day" DATE, FOREIGN KEY ("p", "q") REFERENCES "주문 내역" ("번호", "x'; --""y.z"));
            INSERT INTO "주문 내역" VALUES (1, '''); DROP TABLE a; -- %41<', BINARY_VALUE); INSERT INTO "Select" VALUES (1, 1, '''); DROP TABLE a; -- %41<', '2026-02-03'), (2, 9, NULL, NULL)""";

    @TempDir
    Path folder;

    String address;
    private final List<Database> opened = new ArrayList<>();

    /** Makes an empty database, runs the script in it, and gives its address. */
    abstract String create(String script) throws Exception;

    PasswordAuthentication login() {
        return null;
    }

    static String shop() throws IOException {
        return Files.readString(Path.of(System.getProperty("triptych.root"), "samples/shop.sql"));
    }

    static Path corpus(String name) {
        String root = System.getProperty("triptych.corpus", "");
        org.junit.jupiter.api.Assumptions.assumeFalse(
                root.isBlank(), "the system property triptych.corpus names no folder of test files");
        return Path.of(root, "databases", name);
    }

    static String withBinary(String script, String type, String value) {
        return script.replace("BINARY_TYPE", type).replace("BINARY_VALUE", value);
    }

    Individuals open(Model.Access access, String base, String axioms) throws IOException {
        Database database = new Database(access, wasRefused -> login());
        opened.add(database);
        return new Individuals(
                new Ontology(Model.of(access, base, database.schema(QUIET)).withAxioms(axioms)), database);
    }

    Individuals open(String script, String axioms) throws Exception {
        address = create(script);
        return open(Model.Access.to(address), NS, axioms);
    }

    @AfterEach
    void close() {
        opened.forEach(Database::close);
    }

    static String dump(Individuals database, Syntax syntax) throws IOException {
        StringWriter text = new StringWriter();
        assertThat(database.dump(syntax, text, QUIET)).isEmpty();
        return text.toString();
    }

    static List<Statement> statements(String text, String name) throws IOException {
        List<Statement> all = new ArrayList<>();
        new RdfDocument(TextFile.of(text, name, null), Model.DEFAULT_BASE).read(all::add, QUIET);
        return all;
    }

    /** All assertions that HermiT finds in the dump. */
    private static Set<List<Term>> entailed(Individuals database) throws Exception {
        OWLOntology ontology = Ontologies.of(new OWLOntologyID(), List.of());
        new OWLFunctionalSyntaxOWLParser()
                .parse(
                        new StringDocumentSource(dump(database, Syntax.OWL_FUNCTIONAL)),
                        ontology,
                        new OWLOntologyLoaderConfiguration());
        Reasoner hermit = new Reasoner(new org.semanticweb.HermiT.Configuration(), ontology);
        Set<List<Term>> all = new HashSet<>();
        Function<OWLEntity, Term> iri = entity -> new Iri(entity.toStringID());
        ontology.individualsInSignature().forEach(individual -> {
            hermit.getTypes(individual, false)
                    .entities()
                    .forEach(type -> all.add(List.of(iri.apply(individual), Vocabulary.TYPE, iri.apply(type))));
            ontology.objectPropertiesInSignature()
                    .forEach(property -> hermit.getObjectPropertyValues(individual, property)
                            .entities()
                            .forEach(value ->
                                    all.add(List.of(iri.apply(individual), iri.apply(property), iri.apply(value)))));
            ontology.dataPropertiesInSignature()
                    .forEach(property -> hermit.getDataPropertyValues(individual, property)
                            .forEach(value -> all.add(List.of(
                                    iri.apply(individual),
                                    iri.apply(property),
                                    Literal.typed(
                                            value.getDatatype().isDouble()
                                                    ? Kind.DOUBLE.canonical(value.getLiteral())
                                                    : value.getLiteral(),
                                            (Iri) iri.apply(value.getDatatype()))))));
        });
        return all;
    }

    private static void assertLookups(Individuals database) throws Exception {
        Ontology ontology = database.ontology();
        assertThat(ontology.faults()).isEmpty();
        assertThat(ontology.classify(QUIET).unsatisfiable()).isEmpty();
        Set<List<Term>> all = entailed(database);
        assertThat(all).hasSizeGreaterThan(50);
        for (Entity.Sort sort : Entity.Sort.values()) {
            List<List<Term>> ofSort = all.stream()
                    .filter(each -> sort
                            == (each.get(1).equals(Vocabulary.TYPE)
                                    ? Entity.Sort.CLASS
                                    : ontology.entity(each.get(1)).sort()))
                    .toList();
            for (int place : sort == Entity.Sort.CLASS ? List.of(0, 2) : List.of(0, 1, 2)) {
                for (Term given : all.stream()
                        .flatMap(each -> place == 1 ? Stream.of(each.get(1)) : Stream.of(each.get(0), each.get(2)))
                        .filter(term -> place != 1 || ofSort.stream().anyMatch(each -> each.contains(term)))
                        .distinct()
                        .toList()) {
                    Term[] pattern = new Term[3];
                    pattern[place] = given;
                    Database.Page<Term> page =
                            database.lookUp(sort, pattern[0], (Iri) pattern[1], pattern[2], 0, 1_000, QUIET);
                    assertThat(page.rows())
                            .as("%s by %s in %s", sort, given, page.sql())
                            .containsExactlyInAnyOrderElementsOf(ofSort.stream()
                                    .filter(each -> each.get(place).equals(given)
                                            && (place == 2 || !each.get(2).equals(Individuals.THING)))
                                    .toList());
                    assertThat(page.sql()).doesNotContain("\n;\n");
                }
            }
        }
    }

    @Test
    void theShopHas287AxiomsAndItsLookupsAreHermits() throws Exception {
        Individuals shop = open(shop(), "");
        assertThat(shop.ontology().axiomCount()).isEqualTo(287);
        assertLookups(shop);
    }

    @Test
    void subtablesAndAJunctionTable() throws Exception {
        Individuals school = open(SCHOOL, "");
        assertLookups(school);
        assertThat(dump(school, Syntax.N_TRIPLES))
                .contains("<urn:db#t=TAKES&k=CID&v=C0&k=SID&v=P1> <urn:db#op_TAKES.SID> <urn:db#t=PERSON&c=ID&v=P1> .");
        Iri tutor = new Iri(NS + "t=PERSON&k=ID&v=P1");
        assertThat(school.related(tutor, false, 9, QUIET).rows())
                .extracting(row -> school.ontology().shown(row.get(1)))
                .containsExactly("TAKES C0, P1", "TAKES P1, P1");
        assertThat(school.related(new Iri(NS + "t=TAKES&k=CID&v=C0&k=SID&v=P1"), true, 9, QUIET)
                        .rows())
                .extracting(row -> row.get(1))
                .containsExactlyInAnyOrder(tutor, new Iri(NS + "t=COURSE&k=ID&v=C0"));
        List<List<Term>> paged = new ArrayList<>();
        for (int from = 0; from < 30; from += 4) {
            paged.addAll(school.lookUp(Entity.Sort.CLASS, null, null, Individuals.THING, from, 4, QUIET)
                    .rows());
        }
        assertThat(paged).hasSize(14).doesNotHaveDuplicates();
    }

    @Test
    void whatThePaperLeavesOpen() throws Exception {
        Individuals odd = open(ODD, "");
        assertLookups(odd);
        assertThat(odd.ontology().warnings())
                .extracting(Problem::message)
                .anyMatch(each -> each.startsWith("log has no key"))
                .anyMatch(each -> each.contains("second supertable"))
                .anyMatch(each -> each.startsWith("Select.p is no subclass"));
        assertThat(odd.lookUp(Entity.Sort.CLASS, null, null, new Iri(NS + "log"), 0, 9, QUIET)
                        .rows())
                .hasSize(3);
        assertThat(dump(odd, Syntax.N_TRIPLES))
                .contains("\"CAFE\"^^", "\"2026-02-03T00:00:00\"^^", "<urn:db#dp_주문%20내역.번호>");
    }

    @Test
    void definedClassesHaveHermitsMembers() throws Exception {
        assertLookups(open(shop(), """
                Class: Dear EquivalentTo: product and (dp_product.price some xsd:decimal[>= 850])
                Class: Party EquivalentTo: 'user' or role
                Class: TradeOrder EquivalentTo: order and (op_order.customer_id some (inverse op_customer.id some (dp_customer.category value "trade")))
                Class: Early EquivalentTo: dp_order.created_at some xsd:dateTime[< "2026-04-01T00:00:00"^^xsd:dateTime]
                Class: Sold EquivalentTo: op_order_item.order_id value 't=order&c=id&v=1'
                Class: Goods
                Class: product SubClassOf: Goods
                DataProperty: called
                DataProperty: dp_product.name SubPropertyOf: called
                DataProperty: dp_user.name SubPropertyOf: called
                """));
    }

    private static List<String> answer(Source source, String query) throws IOException {
        org.triptych.query.Table table = new org.triptych.query.Table(10_000);
        source.sparql(query, table, QUIET);
        return table.rows().stream().map(Object::toString).sorted().toList();
    }

    @Test
    void sparqlAnswersAsOnTheDump() throws Exception {
        Individuals shop = open(shop(), "");
        try (Source copy = MemorySource.of(
                new RdfDocument(TextFile.of(dump(shop, Syntax.TURTLE), "d.ttl", null), NS), warning -> {}, QUIET)) {
            for (String where : List.of(
                    "?o :op_order.customer_id ?k . ?c :op_customer.id ?k ; :dp_user.name ?n",
                    "?p :dp_product.price ?x FILTER (?x > 6.5 && 2400 > ?x)",
                    "?p :dp_product.price ?x FILTER (?x < 1e3)",
                    "?p :dp_product.name ?n FILTER (?n != 'violin')",
                    "?p :dp_product.name ?n FILTER (?n = 'Cello' || ?n > 'T')",
                    "?u a :user OPTIONAL { ?u :dp_customer.birth_date ?d }",
                    "?o :dp_order.created_at ?t FILTER (?t >= '2026-05-11T09:00:00'^^xsd:dateTime)",
                    "?c (:op_category.parent_id/^:op_category.id)+ ?above",
                    "?u :dp_user.name 'quartet' ; ?p ?o",
                    "?s ?p 'Workshop'",
                    "?a :dp_order.total_price ?x . ?b :dp_order_item.total_price ?x",
                    "?x a ?c . ?c rdfs:subClassOf :user",
                    "?i :op_order_item.product_ean_code/:dp_product.ean_code '77'",
                    "?u a :user MINUS { ?u a :customer }",
                    "?i :dp_order_item.number_of_items ?n FILTER (?n > 1.5)")) {
                assertThat(answer(shop.source(), "SELECT * { " + where + " }"))
                        .as(where)
                        .isNotEmpty()
                        .isEqualTo(answer(copy, "SELECT * { " + where + " }"));
            }
            for (Guide.Example example : shop.source().guide(QUIET).examples()) {
                assertThat(answer(shop.source(), example.text()))
                        .as(example.text())
                        .isNotEmpty();
            }
        }
        Report report = shop.source()
                .sparql(
                        "SELECT ?n { ?p :dp_product.name ?n ; :dp_product.price ?x ; :op_product.category_id/^:op_category.id/:dp_category.name 'Strings' FILTER (?x > 7) } LIMIT 1",
                        Results.DROPPED,
                        QUIET);
        assertThat(report.plan().get(0).what())
                .startsWith("SELECT ")
                .contains("> ?", "LIMIT 1", "t2")
                .doesNotContain("t3", "UNION");
        assertThat(report.plan().stream().mapToLong(Report.Step::reads).sum()).isOne();
    }

    @Test
    void textsThatDifferInCaseStayApart() throws Exception {
        Individuals words =
                open("CREATE TABLE \"w\" (\"t\" VARCHAR(9)); INSERT INTO \"w\" VALUES ('Bob'), ('bob'), ('bob')", "");

        assertThat(dump(words, Syntax.N_TRIPLES)).contains("\"Bob\"", "\"bob\"");
        for (String where : List.of(
                "?a a :w", "?a :dp_w.t ?t", "?a :dp_w.t ?t . ?b :dp_w.t ?t", "?a a :w ; ?p ?t FILTER isLiteral(?t)")) {
            assertThat(answer(words.source(), "SELECT * { " + where + " }"))
                    .as(where)
                    .hasSize(2);
        }
    }

    @Test
    void nothingIsWritten() throws Exception {
        Database database = open(shop(), "").database();
        for (String sql : List.of(
                "DELETE FROM order_item",
                "SELECT 1; DELETE FROM order_item",
                "WITH gone AS (DELETE FROM order_item RETURNING id) SELECT * FROM gone")) {
            assertThatThrownBy(() -> database.select(sql, 9, QUIET))
                    .isInstanceOfAny(IllegalArgumentException.class, InputException.class);
        }
        assertThat(database.rows(database.schema(QUIET).byId().get("order_item"), 3, QUIET))
                .satisfies(page -> assertThat(page.hasMore()).isTrue());
    }

    /** Consistent, with no unsatisfiable class, and with a value in the dump for each column that has one. */
    void assertSound(String at, int tables) throws Exception {
        Individuals database = open(Model.Access.to(at), NS, "");
        Schema schema = database.ontology().model().schema();
        assertThat(schema.tables()).filteredOn(table -> !table.isView()).hasSize(tables);
        assertThat(database.ontology().classify(QUIET).unsatisfiable()).isEmpty();
        Set<String> used = dump(database, Syntax.N_TRIPLES)
                .lines()
                .map(line -> line.split(" ", 3)[1])
                .collect(Collectors.toSet());
        for (Schema.Table table : schema.tables()) {
            Database.Page<String> rows = database.database()
                    .select(
                            "SELECT * FROM "
                                    + database.database()
                                            .connection()
                                            .read(transaction -> transaction.quoted(table), QUIET),
                            20,
                            QUIET);
            assertThat(table.columns()).extracting(Schema.Column::name).containsExactlyElementsOf(rows.columns());
            IntStream.range(0, rows.columns().size())
                    .filter(place -> rows.rows().stream().anyMatch(row -> row.get(place) != null))
                    .forEach(place -> assertThat(used)
                            .contains("<" + NS + "dp_"
                                    + table.idOf(table.columns().get(place)) + ">"));
            for (List<Term> row : database.lookUp(
                            Entity.Sort.CLASS, null, null, new Iri(NS + table.id()), 0, table.isView() ? 0 : 1, QUIET)
                    .rows()) {
                assertThat(database.lookUp(null, row.get(0), null, null, 0, 999, QUIET)
                                .rows())
                        .as("%s", row)
                        .contains(row);
            }
        }
    }
}
