package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.tools.CharsetNames;

/** Tables as spreadsheets save them, through each command that reads one. */
class TableCommandsTest {
    private static final String SALES = "subject;verb;object;time;id;amount\n";
    private static final String SUM = "SELECT (SUM(?n) AS ?s) { ?t :amount ?n }";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path store() {
        return folder.resolve("store");
    }

    private Run run(String group, String command, Object... arguments) {
        Path place = group.equals("topics") ? store() : folder.resolve("graphs");
        return Run.of(Stream.concat(Stream.of(group, command, place), Stream.of(arguments))
                .toArray());
    }

    private Run loadSales(String text, String... options) throws IOException {
        Stream<Object> files =
                Stream.of("--topics", file("who.csv", "id\nbo\nshop\n"), "--transactions", file("sales.csv", text));
        return run("topics", "load", Stream.concat(files, Stream.of(options)).toArray());
    }

    private List<String> answers(String query) {
        return answers(store(), query);
    }

    private static List<String> answers(Path source, String query) {
        Run run = Run.of("query", source, "-e", query, "--format", "csv");
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().lines().skip(1).toList();
    }

    @Test
    void aColumnOfTopicsHasOneDatatypeAndOneForm() throws IOException {
        Run run = run(
                "topics",
                "load",
                "--topics",
                file("t.csv", "id;price;code;since\na;7,25;10115;13.01.2026\nb;4;01067;01.02.2026\nc;2.500;;\n"));
        assertThat(run.err()).contains("t.csv:2: the column 'price' is read with a decimal comma: '7,25' is 7.25");
        assertThat(answers("SELECT ?p { ?s :price ?p FILTER(?p > 2 && DATATYPE(?p) = xsd:decimal) } ORDER BY ?p"))
                .containsExactly("4", "7.25", "2500");
        assertThat(answers("SELECT ?s { ?s :code '10115' ; :since '2026-01-13'^^xsd:date }"))
                .containsExactly("urn:topics:#a");
    }

    @Test
    void loadingAgainMendsTheDatatype() throws IOException {
        Path table = file("t.csv", "id,code\na,10115\n");
        run("topics", "load", "--topics", table);
        assertThat(answers("SELECT ?s { ?s :code 10115 }")).hasSize(1);
        run("topics", "load", "--topics", table, "--text", "code");
        assertThat(answers("SELECT ?s { ?s :code '10115' }")).hasSize(1);
    }

    @Test
    void aTransactionsTextStaysTextThroughAnExport() throws IOException {
        loadSales(
                SALES.replace("amount", "code") + "bo;buys;shop;2026-03-02;1;01067\nbo;buys;shop;2026-03-02;2;10115\n");
        String query = "SELECT ?id { ?t :code '10115' ; tm:id ?id }";
        assertThat(answers(query)).containsExactly("2");
        run("topics", "export", "-o", folder.resolve("all.xtm"));
        Run.of("topics", "import", folder.resolve("copy"), folder.resolve("all.xtm"));
        assertThat(answers(folder.resolve("copy"), query)).containsExactly("2");
    }

    @Test
    void aThousandsPointStopsALoadUntilItIsSettled() throws IOException {
        String sales = SALES + "bo;buys;shop;2026-03-02;1;700\nbo;buys;shop;2026-03-03;2;2.500\n";
        Run stopped = loadSales(sales);
        assertThat(stopped.status()).isEqualTo(ExitStatus.TROUBLE);
        assertThat(stopped.err()).contains("sales.csv:3: in the column 'amount', '2.500' is ambiguous: --decimal");
        assertThat(answers("SELECT ?t { ?t tm:id ?id }")).isEmpty();
        assertThat(loadSales(sales, "--decimal", "comma").err()).isEmpty();
        assertThat(answers(SUM)).containsExactly("3200");
    }

    @Test
    void moneyAndLocalDatesAreRead() throws IOException {
        Run run = loadSales(SALES + "bo;buys;shop;3/4/2026;1;£7.25\nbo;buys;shop;3/14/2026 2:30 PM;2;3\n");
        assertThat(run.err()).contains("the sign £ is left out", "'3/4/2026' is 2026-03-04");
        assertThat(answers(SUM)).containsExactly("10.25");
        assertThat(answers("SELECT ?w { ?t tm:time ?w } ORDER BY ?w"))
                .containsExactly("2026-03-04T00:00:00Z", "2026-03-14T14:30:00Z");
    }

    @Test
    void anOpenDateNeedsItsForm() throws IOException {
        String sales = SALES + "bo;buys;shop;03/04/2026;1;1\n";
        assertThat(loadSales(sales).err()).contains("--date-format dd/MM/yyyy reads it as 2026-04-03");
        loadSales(sales, "--date-format", "dd/MM/yyyy");
        assertThat(answers("SELECT ?w { ?t tm:time ?w }")).containsExactly("2026-04-03T00:00:00Z");
    }

    @Test
    void weightsAreSettledLikewise() throws IOException {
        Path roads = file("roads.csv", "sep=;\r\nsource;target;km\r\na;b;2.500\r\nb;c;700\r\na;c;800\r\n");
        assertThat(List.of(run("graph", "import", roads), Run.of("draw", roads)))
                .allMatch(run ->
                        run.status() == ExitStatus.TROUBLE && run.err().contains("roads.csv:3: in the column 'km'"));
        assertThat(Run.of("draw", roads, "--decimal", "comma").out()).contains("<svg");
        assertThat(run("graph", "import", roads, "--decimal", "comma").err()).isEmpty();
        assertThat(run("graph", "path", "a", "c", "--weight", "km").out()).isEqualTo("800\ta\tc\n");
    }

    @ParameterizedTest
    @CsvSource({"Jürgen,windows-1252,", "박영희,CP949,", "東京都,Shift_JIS,--encoding=Shift_JIS"})
    void codePagesAreReadByEveryCommand(String word, String encoding, String option) throws IOException {
        Path table = Files.write(
                folder.resolve("t.csv"),
                ("id,name,source,target\r\na," + word + "," + word + ",b\r\n")
                        .getBytes(CharsetNames.forName(encoding)));
        String given = option == null ? "--sheet=" : option;
        List<Run> runs = List.of(
                run("topics", "load", "--topics", table, given),
                run("graph", "import", table, given),
                Run.of("draw", table, given));
        assertThat(runs).allMatch(run -> run.err().contains("which gives '" + word + "'") == (option == null));
        assertThat(runs.get(2).out()).contains(word);
        assertThat(answers("SELECT ?n { :a rdfs:label ?n }")).containsExactly(word);
        assertThat(run("graph", "neighbours", "b").out()).startsWith(word);
    }

    /** The workbook was written by openpyxl. It has the sheets Notes, Sales, Topics and Roads. */
    @Test
    void oneWorkbookServesEveryCommand() throws IOException {
        Path book = folder.resolve("shop.xlsx");
        try (InputStream saved = getClass().getResourceAsStream("/shop.xlsx")) {
            Files.copy(saved, book);
        }
        assertThat(run("topics", "load", "--topics", book, "--transactions", book)
                        .err())
                .contains("the sheet 'Topics' is read", "the sheet 'Sales' is read");
        assertThat(answers(SUM)).containsExactly("702.125");
        assertThat(answers("SELECT ?w { ?t tm:time ?w } ORDER BY ?w"))
                .containsExactly("2026-03-04T00:00:00Z", "2026-03-05T14:30:00Z");
        assertThat(answers("SELECT ?n { ?s rdfs:label ?n ; :born '1961-11-02'^^xsd:date ; :code '01067' }"))
                .containsExactly("Bö");
        assertThat(run("graph", "import", book).err()).contains("the sheet 'Roads' is read");
        assertThat(run("graph", "path", "a", "c", "--weight", "km").out()).isEqualTo("9.125\ta\tb\tc\n");
        assertThat(Run.of("draw", book, "--sheet", "Roads").out()).contains("<svg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        query ¦ a.rdf ¦ <r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><r:Bag r:about='urn:a' r:value='WORD'/></r:RDF>
        query ¦ a.xtm ¦ <topicMap xmlns='http://www.topicmaps.org/xtm/' version='2.0'><topic id='a'><name><value>WORD</value></name></topic></topicMap>
        draw ¦ a.graphml ¦ <graphml><graph><node id='WORD'/></graph></graphml>
        """)
    void xmlThatDeclaresCp949IsWindowsKorean(String command, String name, String xml) throws IOException {
        // The first syllable is one of those that only Microsoft's code page has.
        String word = "똠양꿍";
        Path file = Files.write(
                folder.resolve(name),
                ("<?xml version='1.0' encoding='CP949'?>" + xml.replace("WORD", word)).getBytes("x-windows-949"));
        Run run = command.equals("draw") ? Run.of("draw", file) : Run.of("query", file, "-e", "SELECT ?o { ?s ?p ?o }");
        assertThat(run.out()).as(run.err()).contains(word);
    }
}
