package org.triptych.core.tools.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.AmbiguousTableException;
import org.triptych.core.TableOptions;

/** One datatype and one form to a column. In the tables a tilde parts the cells of the column, which start on line 2. */
class ColumnSurveyTest {
    private static byte[] table(char delimiter, String cells) {
        return Stream.of(cells.split("~", -1))
                .map(cell -> "x" + delimiter + '"' + cell + "\"\n")
                .collect(Collectors.joining("", "id" + delimiter + "v\n", ""))
                .getBytes(UTF_8);
    }

    private static ReadTable read(char delimiter, String cells, String decimal, String dateFormat) throws IOException {
        return ReadTable.of(table(delimiter, cells), TableOptions.parse(null, decimal, dateFormat, null, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        7~-12~0 ¦ INTEGER 7~-12~0
        7~~1.50 ¦ DECIMAL 7~~1.50
        1.250~900 ¦ DECIMAL 1.250~900
        +5~.5 ¦ DECIMAL 5~0.5
        1.5~1.25E+03~12.5e3 ¦ DOUBLE 1.5~1.25E+03~1.25E+4
        94110~02139 ¦ TEXT 94110~02139
        +4915112345678~+33612345678 ¦ TEXT +4915112345678~+33612345678
        red~green~7 ¦ TEXT red~green~7
        NA~EU ¦ TEXT NA~EU
        (1)~1950-~12E4 ¦ TEXT (1)~1950-~12E4
        1.2.10~10-11-12 ¦ TEXT 1.2.10~10-11-12
        2026-03-02~1999-12-31 ¦ DATE 2026-03-02~1999-12-31
        2026-03-02~2026-03-02 14:30 ¦ TIME 2026-03-02~2026-03-02 14:30
        http://a~http://b ¦ ADDRESS http://a~http://b
        """)
    void plainColumnsNeedNoWord(String cells, String expected) throws IOException {
        ReadTable table = read(',', cells, null, null);
        assertThat(table.summary()).isEqualTo(expected);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        4~2.500~7,25 ¦ DECIMAL 4~2500~7.25 ¦ t:4: the column 'v' is read with a decimal comma: '7,25' is 7.25
        1.234.567~2.500 ¦ INTEGER 1234567~2500 ¦ t:2: the column 'v' is read with a decimal comma
        2,500~1,234.5 ¦ DECIMAL 2500~1234.5 ¦ t:2: the column 'v' is read with a decimal point: '2,500' is 2500
        1 234,5~−3 ¦ DECIMAL 1234.5~-3 ¦ t:2: the column 'v' is read with a decimal comma
        1'234.50~12,34,567 ¦ DECIMAL 1234.50~1234567 ¦ t:2: the column 'v' is read with a decimal point
        １２．５~3 ¦ DECIMAL 12.5~3 ¦ '１２．５' is 12.5
        (3.50)~4.25-~1 ¦ DECIMAL -3.50~-4.25~1 ¦ '(3.50)' is -3.50
        -$3.50~4 ¦ DECIMAL -3.50~4 ¦ t:2: in the column 'v', the sign $ is left out
        3,50 €~4 ¦ DECIMAL 3.50~4 ¦ the sign € is left out
        1~n/a~2~#DIV/0! ¦ INTEGER 1~~2~ ¦ t:3: in the column 'v', 'n/a' is taken as no value (likewise line 5)
        1~12a~2~about 3~4 ¦ TEXT 1~12a~2~about 3~4 ¦ t:3: the column 'v' is kept as text, since '12a' is not a number (likewise line 5)
        $3~$4~£5 ¦ TEXT $3~$4~£5 ¦ t:4: the column 'v' is kept as text, since '£5' is in another currency
        3 kg~4.5 kg ¦ TEXT 3 kg~4.5 kg ¦ '3 kg' has a unit
        612 345 678~699 000 111 ¦ TEXT 612 345 678~699 000 111 ¦ looks like a code
        01/02/2026~25/02/2026 ¦ DATE 2026-02-01~2026-02-25 ¦ t:2: the column 'v' is read as dates: '01/02/2026' is 2026-02-01
        1/2/2026~2/25/2026 ¦ DATE 2026-01-02~2026-02-25 ¦ '1/2/2026' is 2026-01-02
        01.02.2026 ¦ DATE 2026-02-01 ¦ is 2026-02-01
        2026/1/31~2026. 3. 2.~2026년 4월 5일 ¦ DATE 2026-01-31~2026-03-02~2026-04-05 ¦ is 2026-01-31
        31 Jan 2026~March 2, 2026~2026-04-05 ¦ DATE 2026-01-31~2026-03-02~2026-04-05 ¦ is 2026-01-31
        5/25/2026 12:05 AM~5/25/2026 2:30:10 pm ¦ TIME 2026-05-25T00:05:00~2026-05-25T14:30:10 ¦ is read as dates
        2026-02-28~2026-02-30 ¦ TEXT 2026-02-28~2026-02-30 ¦ t:3: the column 'v' is kept as text, since '2026-02-30' is not a date
        http://a~see there ¦ TEXT http://a~see there ¦ 'see there' is not an address
        """)
    void whatIsAssumedOrDoesNotFitIsReported(String cells, String expected, String warning) throws IOException {
        ReadTable table = read(';', cells, null, null);
        assertThat(table.summary()).isEqualTo(expected);
        assertThat(table.warnings()).anyMatch(each -> each.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        ; ¦ 800~2.500 ¦ t:3: in the column 'v', '2.500' is ambiguous: --decimal point reads it as 2.5, and --decimal comma as 2500
        , ¦ 2,500~800 ¦ t:2: in the column 'v', '2,500' is ambiguous: --decimal point reads it as 2500
        ; ¦ 1.5~2,5 ¦ t:3: in the column 'v', '2,5' needs a decimal comma, but '1.5' on line 2 a point
        , ¦ 01/01/2026~01/02/2026 ¦ t:3: in the column 'v', '01/02/2026' is ambiguous: --date-format dd/MM/yyyy reads it as 2026-02-01
        , ¦ 25/01/2026~01/25/2026 ¦ t:3: in the column 'v', '01/25/2026' has the month first
        , ¦ 12/24/26 ¦ t:2: in the column 'v', '12/24/26' has a year of two digits
        """)
    void anOpenFormStopsAndNamesItsOption(char delimiter, String cells, String message) {
        assertThatThrownBy(() -> read(delimiter, cells, null, null))
                .isInstanceOf(AmbiguousTableException.class)
                .hasMessageStartingWith(message)
                .hasMessageMatching(".*--(decimal|date-format).*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        800~2.500 ¦ comma ¦ ¦ INTEGER 800~2500 ¦ 0
        800~2.500 ¦ . ¦ ¦ DECIMAL 800~2.500 ¦ 0
        2,500 ¦ point ¦ ¦ INTEGER 2500 ¦ 0
        2.500~48.1 ¦ comma ¦ ¦ DECIMAL 2.500~48.1 ¦ 1
        1.5~2,5 ¦ comma ¦ ¦ TEXT 1.5~2,5 ¦ 1
        01/02/2026 ¦ ¦ dd/MM/yyyy HH:mm ¦ DATE 2026-02-01 ¦ 0
        01.02.2026 ¦ ¦ %m.%d.%Y ¦ DATE 2026-01-02 ¦ 0
        01/25/2026 ¦ ¦ dmy ¦ DATE 2026-01-25 ¦ 1
        12/24/26~1/2/75 ¦ ¦ M/d/yy ¦ DATE 2026-12-24~1975-01-02 ¦ 1
        26.12.24 ¦ ¦ yy.MM.dd ¦ DATE 2026-12-24 ¦ 1
        """)
    void anOptionSettlesWhatIsOpen(String cells, String decimal, String dateFormat, String expected, int warnings)
            throws IOException {
        ReadTable table = read(';', cells, decimal, dateFormat);
        assertThat(table.summary()).isEqualTo(expected);
        assertThat(table.warnings()).hasSize(warnings);
    }

    @Test
    void aPointBetweenTabsIsDecimalWithAWord() throws IOException {
        ReadTable table = read('\t', "2.500~800", null, null);
        assertThat(table.summary()).isEqualTo("DECIMAL 2.500~800");
        assertThat(table.warnings()).singleElement().asString().endsWith("give --decimal comma");
    }

    @Test
    void aColumnCanBeKeptAsText() throws IOException {
        assertThat(ReadTable.of(table(';', "2.500~n/a"), TableOptions.parse(null, null, null, null, List.of("V"))))
                .isEqualTo(new ReadTable(TableColumn.Kind.TEXT, List.of("2.500", "n/a"), List.of()));
    }

    @Test
    void theLastCellOfALongColumnSettlesTheFirst() throws IOException {
        assertThat(read(';', "2.500~".repeat(30_000) + "0,5", null, null).values())
                .startsWith("2500")
                .endsWith("0.5");
    }

    @Test
    void numbersComeBackFromEveryLocalForm() throws IOException {
        Random random = new Random(14);
        List<BigDecimal> numbers = Stream.generate(() -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 2))
                .limit(200)
                .toList();
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))) {
            String cells = numbers.stream()
                    .map(number -> String.format(locale, "%,.2f", number))
                    .collect(Collectors.joining("~"));
            assertThat(read(';', cells, null, null).values())
                    .as("%s", locale)
                    .isEqualTo(numbers.stream().map(BigDecimal::toPlainString).toList());
        }
    }

    @Test
    void aColumnOfTimesMustBeOne() {
        assertThatThrownBy(() -> ReadTable.of(
                        TableFile.of(table(',', "24.12.2026~soon"), "t", TableOptions.AUTOMATIC),
                        ColumnSurvey.Role.TIME))
                .hasMessageStartingWith("t:3: 'soon' is not a time");
    }

    @Test
    void anOptionWithoutAMeaningIsRefused() {
        assertThatThrownBy(() -> TableOptions.parse("klingon", null, null, null, null))
                .hasMessageStartingWith("--encoding takes");
        assertThatThrownBy(() -> TableOptions.parse(null, ";", null, null, null))
                .hasMessageStartingWith("--decimal takes");
        assertThatThrownBy(() -> TableOptions.parse(null, null, "dd/MM", null, null))
                .hasMessageStartingWith("--date-format takes");
    }
}
