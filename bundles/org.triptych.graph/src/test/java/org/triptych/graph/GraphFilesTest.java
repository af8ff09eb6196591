package org.triptych.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;

/** Graph files as people and tools write them. In the tables a tilde stands for a line break. */
class GraphFilesTest {
    @TempDir
    static Path folder;

    private static String read(String name, String text) throws InputException {
        try (GraphDatabase database = GraphDatabase.embedded(folder, true)) {
            StoredGraph graph = database.importing(TextFile.of(text.replace('~', '\n'), name, null))
                    .into(GraphInfo.of("g", ""), Progress.NONE)
                    .graph();
            return Stream.concat(
                            GraphContract.all(graph.vertices()).stream()
                                    .filter(vertex -> !vertex.attributes().isEmpty())
                                    .map(vertex -> vertex.id() + words(vertex.attributes())),
                            GraphContract.all(graph.edges()).stream()
                                    .map(edge -> edge.from()
                                            + (edge.directed() ? ">" : "-")
                                            + edge.to()
                                            + words(edge.attributes())))
                    .collect(Collectors.joining(" "));
        }
    }

    private static String words(Map<String, Value> attributes) {
        return new TreeMap<>(attributes)
                .entrySet().stream()
                        .map(entry -> "[" + entry.getKey() + " "
                                + entry.getValue().type().word() + " "
                                + entry.getValue().text() + "]")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        a.csv ¦ Flights, 2008~~count;To;From~1;b;a~;;~2.5;"c;d";b~ ¦ a>b[count double 1] b>c;d[count double 2.5]
        a.csv ¦ node_1,node_2~0,1 ¦ 0-1
            a.csv ¦ node1,node2,start,end~a,b,2001,2005 ¦ a-b[end int 2005][start int 2001]
            a.csv ¦ start,end,source,target~2001,2005,a,b ¦ a>b[end int 2005][start int 2001]
            a.csv ¦ end,start~b,a ¦ a>b
            a.csv ¦ tail,head~a,b ¦ a>b
            a.csv ¦ head,relation,tail~Paris,in,France ¦ Paris>France[relation string in]
            a.xml ¦ <graphml><key id='w' attr.type='double'/><graph><node id='a'/><node id='b'/><edge id='0' source='a' target='b'><data key='w'>nan</data></edge><edge id='0' source='b' target='a'><data key='w'>-inf</data></edge></graph></graphml> ¦ a>b[w double NaN] b>a[w double -INF]
        a.csv ¦ a,b~b,c ¦ a>b b>c
        a.csv ¦ Rail network,2025~To city,From city~Bonn,Ulm ¦ Ulm>Bonn
        a.csv ¦ Rail network,2025~one,other~1,2~2,3 ¦ 1>2 2>3
        a.csv ¦ a,b,from_day,to_day~x,y,Mon,Tue ¦ x>y[from_day string Mon][to_day string Tue]
        a.csv ¦ a;b;0,5~c;d;2.500 ¦ a>b[column3 double 0.5] c>d[column3 double 2500]
        a.csv ¦ source;target;w:float;n~a;b;0,5;1.234.567 ¦ a>b[n int 1234567][w float 0.5]
        a.csv ¦ source,target,w,day,odd~a,b,1.250,01/02/2026,5. ¦ a>b[day string 01/02/2026][odd double 5.][w double 1.250]
        a.csv ¦ source,target~a,b~source,target~b,c ¦ a>b b>c
        a.txt ¦ # Nodes: 3~1 2~2 3 ¦ 1>2 2>3
        a.csv ¦ Source,Target,Type,zip,n:long~a,b,Undirected,01234,7 ¦ a-b[n long 7][zip string 01234]
        a.csv ¦ source,target,type~a,b,road ¦ a>b[type string road]
        a.txt ¦ digraph { node [shape=box]; a -> { b c } [w=2]; subgraph s { edge [dir=none]; b:p -> "c" + "" } } ¦ a[shape string box] b[shape string box] c[shape string box] a>b[w int 2] a>c[w int 2] b-c[tailport string p]
        a.gv  ¦ graph { triptych_types="edge long w  ~"; a -- b [w="1"] } ¦ a-b[w long 1]
        a.gv  ¦ /* x */ strict graph { a -- b; b -- a [label=<<b>x</b>>] } ¦ a-b[label string <<b>x</b>>]
        a.xml ¦ <graphml><key id='k' for='edge' attr.name='w' attr.type='int'><default>1</default></key><graph edgedefault='undirected'><edge source='a' target='b' directed='true'/><node id='a'/><node id='b'/></graph></graphml> ¦ a>b[w int 1]
        a.gexf ¦ <gexf><graph><nodes><node id='a' label='A'><color r='255' g='0' b='16'/></node></nodes><edges><edge source='a' target='a' weight='2'/></edges></graph></gexf> ¦ a[color string #ff0010][label string A] a-a[weight double 2]
        """)
    void reads(String name, String text, String expected) throws InputException {
        assertThat(read(name, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        a.csv ¦ source,target,w~a,b,1~b,c~c,d,1 ¦ a.csv:3: this row has 2 cells
        a.csv ¦ source,target~a,b~a,"b ¦ a.csv:3:3: this quote is not closed
        a.csv ¦ source,target,w:int~a,b,1.5 ¦ a.csv:2: in the column 'w', '1.5' is not of the type int
        a.csv ¦ source,target,id~a,b,e~b,c,e ¦ a.csv:3: the edge 'e' is given twice
        a.csv ¦ words ¦ a.csv:1: this is not GraphML, GEXF, DOT, GML, Pajek, TGF or an edge list
        a.gv  ¦ graph {~a -> b } ¦ a.gv:2:3: expected '--'
        a.gv  ¦ digraph {~a -> b; ¦ a.gv:2:8: the file ends early
        a.gv  ¦ digraph {~<<<<<<< ours~a~=======~b~} ¦ git conflict markers
        a.xml ¦ <graphml><graph><node id='a'/>~<edge source='a' target='b'/></graph></graphml> ¦ a.xml:2: this edge ends at the vertex 'b'
        a.xml ¦ <graphml><graph><node id='a'/>~<node id='a'/></graph></graphml> ¦ a.xml:2:1: the vertex 'a' is given twice
        a.xml ¦ <gexf><graph>~<nodes><node id='a'> ¦ the file ends early
        a.xml ¦ <svg/> ¦ not GraphML or GEXF
        """)
    void refusesWithThePlaceAndTheCause(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {"about 2", "n/a"})
    void numbersThatStayTextAreToldOf(String cell) throws InputException {
        assertThat(warnings("source;target;w\na;b;1\nb;c;" + cell + "\nc;d;2\n"))
                .singleElement()
                .asString()
                .startsWith("a.csv:3: the column 'w' is kept as text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Rail network,2025~Bonn,Ulm ¦ a.csv:1: this row is taken as an edge
            a,b~b,c,2~c,d,3 ¦ a.csv:1: this row is taken as a title
            init,start~start,end~end,done ¦ a.csv:1: this row is taken as a title
            Facts~# a, b~head,tail~a,b ¦ a.csv:3: edges lead from the head to the tail
            """)
    void whatIsInDoubtIsToldOf(String text, String warning) throws InputException {
        assertThat(warnings(text.replace('~', '\n'))).singleElement().asString().startsWith(warning);
    }

    private static List<Problem> warnings(String csv) throws InputException {
        try (GraphDatabase database = GraphDatabase.embedded(folder, true)) {
            return database.importing(TextFile.of(csv, "a.csv", null))
                    .into(GraphInfo.of("g", ""), Progress.NONE)
                    .warnings();
        }
    }
}
