package org.triptych.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;

/** What graph tools write, beyond the plain cases. In the tables a tilde stands for a line break, and an arrow for a tab. */
class GraphFormatsTest {
    @TempDir
    static Path folder;

    private static TextFile text(String name, String text) throws InputException {
        return TextFile.of(text.replace('~', '\n').replace('→', '\t'), name, null);
    }

    private static GraphFile read(String name, String text) throws InputException {
        return GraphFile.read(text(name, text), Progress.NONE);
    }

    /** The vertices, then the edges. A value's type is named unless it is text. */
    private static String words(GraphFile graph) {
        return Stream.concat(
                        graph.vertices().stream().map(vertex -> vertex.id() + words(vertex.attributes())),
                        graph.edges().stream()
                                .map(edge -> edge.from()
                                        + (edge.directed() ? ">" : "-")
                                        + edge.to()
                                        + words(edge.attributes())))
                .collect(Collectors.joining(" "))
                .replace('\n', '~');
    }

    private static String words(Map<String, Value> attributes) {
        StringBuilder words = new StringBuilder();
        new TreeMap<>(attributes).forEach((name, value) -> {
            String type =
                    value.type() == Value.Type.STRING ? "" : ":" + value.type().word();
            words.append("[" + name + type + " " + value.text() + "]");
        });
        return words.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        a.gml ¦ graph [ directed 1 node [ id 7 label "M&uuml;hle &#38; {Co}" ] edge [ source 7 target 8 w 1 ] node [ id 8 ] edge [ source 8 target 7 w -2.5E-1 ] ] ¦ 7[label Mühle & {Co}] 8 7>8[w:double 1] 8>7[w:double -2.5E-1]
        a.txt ¦ # by hand~Creator "x [y]"~Version 1~graph~[~node [ id "a" zip 01234 v NAN ]~edge [ source "a" target "a" ] edge [ source "a" target "a" directed 1 ] ] ¦ a[v:double NaN][zip 01234] a-a a>a
        a.gml ¦ graph [ node [ id 0 tag "a" tag "b" graphics [ p [ x 1 ] p [ x 2 ] ] LabelGraphics [ text "two~lines" ] ] ] ¦ 0[LabelGraphics.text two~lines][graphics.p.2.x:int 2][graphics.p.x:int 1][label two~lines][tag a][tag.2 b]
        a.tgf ¦ 1 Saw mill~2~~#~1 2 sends planks~2 1 ¦ 1[label Saw mill] 2 1>2[label sends planks] 2>1
        a.txt ¦ x→First~y→Second~#~x→y ¦ x[label First] y[label Second] x>y
        a.net ¦ % note~*Network n~*Vertices 3~1 "Saw mill" 0.1 0.2 0.5 box ic Red~2 yard~*Arcs~1 2 2 l "logs"~*Edges~2 3 ¦ 1[ic Red][label Saw mill][shape box][x:float 0.1][y:float 0.2][z:float 0.5] 2[label yard] 3 1>2[label logs][weight:double 2] 2-3
        a.txt ¦ *vertices 3~*arcslist~1 2 3~*edgeslist~2 3 ¦ 1 2 3 1>2 1>3 2-3
        a.net ¦ *Vertices 2~*Matrix~0 1.5~0~0 ¦ 1 2 1>2[weight:double 1.5]
        a.net ¦ *Vertices 3 1~*Matrix~0 1 ¦ 1[mode:int 1] 2[mode:int 2] 3[mode:int 2] 1-3[weight:double 1]
        a.net ¦ *Vertices 2~*Arcs :1 "likes"~1 2 1 [1-5, 7]~*Arcs~1: 2 1~2: 2 2 ¦ 1 2 1>2[relation likes][time [1-5, 7]][weight:double 1] 2>1[relation likes] 2>2[relation 2]
        a.paj ¦ *Network n~*Vertices 2~*Edges~1 2~*Partition team~*Vertices 2~4~5~*Vector size~*Vertices 2~1~0.5 ¦ 1[size:double 1][team:int 4] 2[size:double 0.5][team:int 5] 1-2
        a.net ¦ *Vertices 2~1 "a \\"b\\" c" ic "red"~2 "C:\\" ic "red" ¦ 1[ic red][label a "b" c] 2[ic red][label C:\\]
        a.gv  ¦ graph { subgraph s { a } subgraph s { b } [k=1] } ¦ a b
        a.net ¦ 1 2~2 3 ¦ 1 2 3 1>2 2>3
        a.edgelist ¦ a b {'weight': 2}~# note~b c {'weight': 1e-05, 'by': "O'Neil, {J}", 'ok': True, 'no': None}~c a {}~a c ¦ a b c a>b[weight:double 2] b>c[by O'Neil, {J}][ok:boolean True][weight:double 1e-05] c>a a>c
        a.txt ¦ (0, 0) (0, 1) {'w': np.float64(0.5), 'via': ['x', (1, 2)], 3: 'caf\\xe9\\n', 'n': '7'} ¦ (0, 0) (0, 1) (0, 0)>(0, 1)[3 café~][n 7][via ['x', (1, 2)]][w:double 0.5]
        a.csv ¦ Saw mill,yard,{'w': 1, 'c': 'red'} ¦ Saw mill yard Saw mill>yard[c red][w:int 1]
        a.txt ¦ Saw mill→yard→{'w': inf} ¦ Saw mill yard Saw mill>yard[w:double INF]
        a.csv ¦ source,target,data~a,b,{} ¦ a b a>b[data {}]
        a.txt ¦ % asym weighted~% 2 3~  1   2→5 ~# half way~2 3→7 ¦ 1 2 3 1>2[column3:int 5] 2>3[column3:int 7]
        a.txt ¦ # Made today~# source target weight~a  b 0.125 ~#tag b 1.250 ¦ a b #tag a>b[weight:double 0.125] #tag>b[weight:double 1.250]
        a.edgelist ¦ # two words~a b~c d ¦ a b c d a>b c>d
        a.edgelist ¦ target source~a b ¦ b a b>a
        a.txt ¦ source→target~New York→Los Angeles ¦ New York Los Angeles New York>Los Angeles
        a.gv  ¦ digraph { subgraph s { a; b } x -> subgraph s { c } -> y } ¦ a b x c y x>a x>b x>c a>y b>y c>y
        a.gv  ¦ digraph { subgraph s { node [k=1]; a } node [m=2]; subgraph s { b } c } ¦ a[k:int 1] b[k:int 1][m:int 2] c[m:int 2]
        a.gv  ¦ digraph { subgraph p { subgraph s { a } } subgraph q { subgraph s { b } } x -> subgraph p {} y -> subgraph s {} } ¦ a b x y x>a
        a.gv  ¦ digraph G { node [label=<x>]; a; b [label="in \\G"]; c [label="C:\\\\Temp"] } ¦ a[dot:label html][label <x>] b[label in G] c[label C:\\Temp]
        """)
    void reads(String name, String text, String expected) throws InputException {
        assertThat(words(read(name, text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        a.gml ¦ graph [~node [ id 1 ]~edge [ source 1 ] ] ¦ a.gml:3:1: this edge needs exactly one 'target'
        a.gml ¦ graph [~node [ id 1 ]~edge [ source 1 target 2 ] ] ¦ a.gml:3: this edge ends at the vertex '2'
        a.gml ¦ graph [ node [ id 1 ]~node [ id 1 ] ] ¦ a.gml:2:1: the vertex '1' is given twice
        a.gml ¦ graph [~node [ label id 1 ] ] ¦ a.gml:2:14: expected a number, a quoted text or a list as the value of 'label'
        a.gml ¦ graph [~node [ id 1 ¦ the file ends early
        a.gml ¦ graph [ node [ id 1 label "a ] ] ¦ a.gml:1:27: the file ends inside this text
        a.gml ¦ graph [ ]~graph [ ] ¦ a.gml:2:1: the file holds more than one graph
        a.tgf ¦ 1 a~#~1 2 ¦ a.tgf:3: this edge ends at the vertex '2'
        a.tgf ¦ 1 a~2 b~1 2 ¦ a.tgf:3: the vertex '1' is given twice; a line '#'
        a.net ¦ *Vertices 2~*Arcs~1 3 ¦ a.net:3: expected the number of a vertex, from 1 to 2, but found '3'
        a.net ¦ *Vertices 2~1 Saw mill ¦ a.net:2: 'mill' is not followed by a value
        a.net ¦ *Vertices 2~*Arcs~1 2 0,5 ¦ a.net:3: '0,5' is not followed by a value
        a.net ¦ *Vertices 2~*Matrix~0 1 1 ¦ the matrix ends after 3 of its 4 numbers
        a.net ¦ *Vertices 2~*Events ¦ a.net:2: '*Events' is no section
        a.net ¦ *Vertices 999999999 ¦ a.net:1: expected the number of vertices, from 0 to 10,000,000
        a.paj ¦ *Vertices 1~*Network b ¦ a.paj:2: the file holds more than one network
        a.txt ¦ a b {'w': 1}~b c {'w': 1 ¦ a.txt:2: in this edge's dictionary, expected '}', but the line ends
        a.txt ¦ a b {'w': 1 'v': 2} ¦ a.txt:1: in this edge's dictionary, expected ',' or '}'
        a.txt ¦ Saw mill yard {'w': 1} ¦ a.txt:1: expected two ends and a dictionary
        a.mtx ¦ %%MatrixMarket matrix coordinate pattern general~2 2 1~1 2 ¦ this is Matrix Market, which is not read
        a.txt ¦ c graph~p edge 2 1~e 1 2 ¦ this is DIMACS
        a.txt ¦ {"nodes": [], "links": []} ¦ this is JSON
        """)
    void refusesWithThePlaceAndTheCause(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        a.gml ¦ graph [ directed 1 node [ id 1 label "é&#38;" g [ x 1.5 ] ] edge [ id 1 source 1 target 1 ] ]
        a.net ¦ *Vertices 3 1~1 "a b" 0.1 0.2 box ic Red~*Arcs :1 "r"~1: 1 2 1 [1-2] l "x"~*Edgeslist~1 2~*Matrix~0 1~*Vector v~1 2 3
        a.tgf ¦ 1 a~2 b~#~1 2 c
        a.edgelist ¦ (0, 1) b {'w': np.int64(1), "k": ['\\x41', None]}~b c {}
        a.txt ¦ % c~# source target w~1 2→3~2 3 4
        a.gv ¦ digraph g { subgraph s { a [label=<<b>x</b>>] } a -> subgraph s [label="\\G\\\\"] }
        """)
    void aDamagedFileIsReadOrRefusedByName(String name, String text) {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1_000; round++) {
            StringBuilder damaged = new StringBuilder(text);
            for (int change = 0; change < 2; change++) {
                int at = random.nextInt(damaged.length());
                int from = random.nextInt(text.length());
                damaged.replace(at, at + random.nextInt(4), text.substring(from, from + random.nextInt(2)));
            }
            try {
                read(name, damaged.substring(0, round % 4 == 0 ? random.nextInt(damaged.length()) : damaged.length()));
            } catch (InputException e) {
                assertThat(e.problem().source()).isEqualTo(name);
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 999);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        a.gml ¦ graph [~name "n" node [ id 1 ] ] ¦ a.gml:2: the attributes of the graph are not kept
        a.gv  ¦ graph {~{ a b } [k=1] } ¦ a.gv:2: attributes after a subgraph are left out
        a.tgf ¦ 1 2~2 3 ¦ a.tgf:2: no line '#' leads to the edges
        a.paj ¦ *Vertices 1~*Permutation p~*Vertices 1~1 ¦ a.paj:2: *Permutation is not kept
        """)
    void namesWhatItLeavesOut(String name, String text, String warning) throws InputException {
        assertThat(read(name, text).warnings()).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        <y:ShapeNode><y:NodeLabel>Saw<y:LabelModel> </y:LabelModel> </y:NodeLabel><y:NodeLabel/><y:NodeLabel>2 kW</y:NodeLabel></y:ShapeNode> ¦ n[label Saw][label2 2 kW]
        <y:P><y:Realizers active='1'><y:G><y:NodeLabel>Open</y:NodeLabel></y:G><y:G><y:NodeLabel>Shut</y:NodeLabel></y:G></y:Realizers></y:P> ¦ n[label Shut]
        <List><y:Label><y:Label.Text><![CDATA[Live]]></y:Label.Text></y:Label><y:Label Text='More'/></List> ¦ n[label Live][label2 More]
        <y:N><y:NodeLabel>Drawn</y:NodeLabel></y:N></data><data key='l'>Own ¦ n[label Own][label2 Drawn]
        <y:N><y:NodeLabel>Same</y:NodeLabel></y:N></data><data key='l'>Same ¦ n[label Same]
        """)
    void takesYedsLabels(String drawing, String expected) throws InputException {
        GraphFile graph = read(
                "a.graphml",
                "<graphml xmlns:y='http://www.yworks.com/xml/graphml'><key id='g'/><key id='l' attr.name='label'/><graph>"
                        + "<node id='n'><data key='g'>" + drawing
                        + "</data></node><edge source='n' target='n'><data key='g'>"
                        + "<y:PolyLineEdge><y:EdgeLabel>feeds</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>");
        assertThat(words(graph)).isEqualTo(expected + " n>n[label feeds]");
    }

    private static GraphFile overTime(String format, String first, String second) throws InputException {
        return read(
                "a.gexf",
                "<gexf><graph timeformat='" + format
                        + "'><attributes><attribute id='v'/></attributes><nodes><node id='n'>"
                        + "<attvalues><attvalue for='v' " + first + "/>~<attvalue for='v' " + second + "/></attvalues>"
                        + "<size " + first.replaceAll("new|old", "1") + "/></node></nodes></graph></gexf>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        date     ¦ start='2012-03-01'                ¦ start='2009-01-01' end='2012-02-29'
        date     ¦ start='2012'                      ¦ start='2011-12-31'
        double   ¦ start='9' end='10'                ¦ start='2' end='9'
        double   ¦ start='1'                         ¦ start='5' end='6'
        double   ¦ start='1' end='5'                 ¦ start='2' endopen='5'
        double   ¦ start='3' end='Infinity'          ¦ start='-Infinity'
        integer  ¦ timestamp='9007199254740993'      ¦ timestamp='9007199254740992'
        dateTime ¦ timestamp='2012-03-01T09:00:00.5Z' ¦ timestamp='2012-03-01T17:00:00+09:00'
        """)
    void keepsTheValueThatHoldsLastWhereverItStands(String format, String later, String earlier) throws InputException {
        String latest = "value='new' " + later;
        String other = "value='old' " + earlier;
        for (GraphFile graph : List.of(overTime(format, latest, other), overTime(format, other, latest))) {
            assertThat(graph.vertices().get(0).attributes()).containsEntry("v", Value.of("new"));
            assertThat(graph.warnings()).singleElement().asString().contains("only the latest");
        }
    }

    @Test
    void aTimeThatCannotBeComparedIsRefused() {
        assertThatThrownBy(() -> overTime("date", "value='old' end='01/02/2012'", "value='new'"))
                .hasMessageContaining("a.gexf:2")
                .hasMessageContaining("'01/02/2012' is neither");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        ISO-8859-1 ¦ digraph { "forêt"; charset=latin1 } ¦ forêt
        ISO-8859-1 ¦ /* é */ graph g { graph [rankdir=LR, charset = "Latin-1"]; forêt } ¦ forêt
        EUC-KR     ¦ graph { charset="EUC-KR"; 숲 } ¦ 숲
        UTF-8      ¦ graph { forêt [charset=latin1] /* charset=latin1 */ } ¦ forêt
        UTF-8      ¦ graph { label="charset=latin1"; xlabel=<a" charset=latin1>; forêt } ¦ forêt
        """)
    void dotNamesItsEncoding(String charset, String text, String vertex) throws InputException {
        TextFile file = TextFile.read(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))), "a", null);
        assertThat(GraphFile.read(file, Progress.NONE).vertices())
                .extracting(Vertex::id)
                .containsExactly(vertex);
    }

    private static String exported(TextFile file, GraphFormat format) throws IOException {
        try (GraphDatabase database = GraphDatabase.embedded(folder, true)) {
            StringWriter out = new StringWriter();
            database.importing(file)
                    .into(GraphInfo.of("g", ""), Progress.NONE)
                    .graph()
                    .export(format, out, Progress.NONE);
            return out.toString();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "label=<<I>Saw</I><BR/>\"2\" kW>",
                "label=<plain \\\\ words>",
                "label=\"<<I>not HTML</I>>\"",
                "label=\"<init>\"",
                "label=\"{<in> a\\|b|\\N}\", shape=\"record\"",
                "label=\"C:\\\\new\\l\\\"x\\\"\"",
                "tooltip=<<B>x</B>>, xlabel=\"\\Nx\""
            })
    void aLabelOfDotComesOutAsItWentIn(String attributes) throws IOException {
        TextFile dot = text("a.gv", "graph { a [" + attributes + "] }");
        assertThat(exported(dot, GraphFormat.DOT)).contains("\"a\" [" + attributes + "];");
        TextFile graphMl = text("a.graphml", exported(dot, GraphFormat.GRAPHML));
        assertThat(exported(graphMl, GraphFormat.DOT)).contains("\"a\" [" + attributes + "];");
    }

    @Test
    void anyLabelSurvivesDot() throws IOException {
        Random random = new Random(1);
        List<String> pieces = List.of("\\", "\\", "n", "N", "G", "T", "\"", "\n", "<", ">", "<b>", "</b>", "|", " ");
        List<Vertex> vertices = new ArrayList<>();
        for (int number = 1000; number < 3000; number++) {
            String label = random.ints(random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Value text = Value.of(random.nextInt(4) == 0 ? "<" + label + ">" : label);
            Value shape = Value.of(random.nextBoolean() ? "record" : "box");
            vertices.add(new Vertex("v" + number, Map.of("label", text, "note", text, "shape", shape)));
        }
        try (GraphDatabase database = GraphDatabase.embedded(folder, true)) {
            StoredGraph graph = database.create(GraphInfo.of("g", ""));
            vertices.forEach(graph::add);
            StringWriter dot = new StringWriter();
            graph.export(GraphFormat.DOT, dot, Progress.NONE);
            TextFile file =
                    TextFile.read(new ByteArrayInputStream(dot.toString().getBytes(UTF_8)), "a.gv", null);
            assertThat(GraphFile.read(file, Progress.NONE).vertices())
                    .zipSatisfy(vertices, (back, first) -> assertThat(back).isEqualTo(first));
        }
    }
}
