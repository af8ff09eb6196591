package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How RDF 1.2 is compared and told. */
class Rdf12Test {

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            :s :p :o {| :q 1 |} .                  = :s :p :o . [] rdf:reifies <<( :s :p :o )>> ; :q 1 .
            << :s :p :o ~ :r >> :q 1 .             = :r :q 1 ; rdf:reifies <<( :s :p :o )>> .
            :s :p <<( _:a :q _:b )>> . _:a :v 1 .  = _:y :v 1 . :s :p <<( _:y :q _:x )>> .
            :s :p <<( :a :q <<( _:a :q 1 )>> )>> . = :s :p <<( :a :q <<( [] :q 1 )>> )>> .
            :s :p "x"@AR--rtl .                    = VERSION "1.2" :s :p "x"@ar--rtl .
            """)
    void theSameInOtherWords(String before, String after) throws IOException {
        assertThat(Compared.turtle(before, after).delta().isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            :s :p :o {| :q 1 |} .                  = << :s :p :o >> :q 1 .
            :s :p <<( _:a :q _:b )>> . _:a :v 1 .  = :s :p <<( _:b :q _:a )>> . _:a :v 1 .
            :s :p <<( _:a :q _:a )>> .             = :s :p <<( _:a :q _:b )>> .
            :s :p <<( _:a :q 1 )>> . :t :p _:a .   = :s :p <<( _:a :q 1 )>> . :t :p _:b .
            :s :p "x"@ar--rtl .                    = :s :p "x"@ar .
            :s :p "x"@ar--rtl .                    = :s :p "x"@ar--ltr .
            """)
    void whatDiffersShows(String before, String after) throws IOException {
        Comparison comparison = Compared.turtle(before, after);
        assertThat(comparison.delta().isEmpty()).isFalse();
        Jena.assertDeltaIsRight(comparison);
    }

    @Test
    void anEditedAnnotationIsOneChangedStatement() throws IOException {
        Comparison comparison = Compared.turtle(
                ":tea :from :assam {| :year 1823 |}, [ :hill :nilgiri ] {| :year 1835 |} .",
                ":tea :from [ :hill :nilgiri ] {| :year 1836 |}, :assam {| :year 1823 |} .");
        assertThat(comparison.delta().removed()).singleElement().asString().contains("1835");
        assertThat(comparison.delta().added()).singleElement().asString().contains("1836");
        assertThat(Compared.text(comparison))
                .contains("~ :tea", "Said of a triple:", "<< :tea :from [:hill :nilgiri] >> [:year {+1836+}]");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SUMMARY")
    void everyFormatShowsTripleTermsAndDirection(Report.Format format) throws IOException {
        Comparison comparison = Compared.turtle(
                ":tea :name 'chai'@fa .", ":tea :name 'chai'@fa--rtl ; :claim <<( :tea :cures :gout )>> .");
        assertThat(Compared.report(comparison, new Report(format))).contains("rtl", "cures", "gout");
    }
}
