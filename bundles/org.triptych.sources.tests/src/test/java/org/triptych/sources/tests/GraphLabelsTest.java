package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.Examples;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;

/** The words that a picture shows for a graph file. In the tables a tilde stands for a line break. */
class GraphLabelsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        a.gv ¦ digraph { a [label=<<I>Saw</I><BR ALIGN="LEFT"/>2 &lt;kW&gt; &mu;>]; a -> b } ¦ Saw~2 <kW> μ > b
        a.gv ¦ digraph { a [label=<~<TABLE><TR><TD>\\N</TD><TD>x</TD></TR>~<!-- <B> --><TR><TD>y</TD></TR></TABLE>>]; b [label=<bare>]; a -> b } ¦ a x~y > bare
        a.gv ¦ digraph { node [shape=Mrecord]; a [label="{<in> logs|{Saw\\|2|<out>}}"]; b [label="<p> \\N"]; a:out -> b } ¦ logs~Saw|2 > b
        a.gv ¦ digraph { a [label="<in> x|y"]; b [label="<<B>x</B>>"]; a -> b } ¦ <in> x|y > <<B>x</B>>
        a.gv ¦ digraph G { a [label="\\N of \\G\\lC:\\\\new"]; a -> b [label="\\T to \\H, \\E"] } ¦ a of G~C:\\new > b: a to b, a->b
        a.tgf ¦ 1 SHOP\\Tom~2 <html><b>Saw</b><br>mill~#~1 2 AT\\Home ¦ SHOP\\Tom > Saw~mill: AT\\Home
        a.gml ¦ graph [ node [ id 1 label "Saw" ] node [ id 2 ] edge [ source 1 target 2 label "x" ] ] ¦ Saw - 2: x
        a.net ¦ *Vertices 2~1 "Saw"~*Arcs~1 2 ¦ Saw > 2
        a.edgelist ¦ a b {'label': 'x'} ¦ a > b: x
        """)
    void showsWordsAndNoMarkup(String name, String text, String expected) throws IOException {
        Drawable opened = SourceRegistry.installed()
                .draw(SourceAddress.of(TextFile.of(text.replace('~', '\n'), name, null)), Progress.NONE);
        assertThat(Examples.links(Examples.whole(opened.source())))
                .containsExactly(expected.replace('~', '\n') + " (Edge)");
    }
}
