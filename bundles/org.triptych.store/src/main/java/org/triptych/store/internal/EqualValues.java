package org.triptych.store.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;
import javax.xml.datatype.XMLGregorianCalendar;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.datatypes.XMLDatatypeUtil;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;

/**
 * Finds the literals that a store may hold as one.
 *
 * <p>Many stores keep a value and not its spelling, so {@code 1.0} and {@code 1.00} are one statement there, and
 * deleting either deletes both. Virtuoso also takes {@code true} for {@code 1}, and keeps only some 15 digits.
 */
final class EqualValues {
    private static final MathContext DIGITS = new MathContext(14);
    private static final MathContext FLOAT_DIGITS = new MathContext(6);
    private static final Iri NUMBER = new Iri(GraphNames.OURS + "number");
    private static final Iri TIME = new Iri(GraphNames.OURS + "time");
    private static final Iri DURATION = new Iri(GraphNames.OURS + "duration");
    private static final DatatypeFactory CALENDARS = DatatypeFactory.newDefaultInstance();

    private EqualValues() {}

    /** The same for all statements that some store may hold as one. It is only for comparing. */
    static Statement key(Statement statement) {
        Literal value = statement.object() instanceof Literal literal ? value(literal) : null;
        return value == null
                ? statement
                : new Statement(statement.subject(), statement.predicate(), value, statement.graph(), 0);
    }

    static Set<Statement> keys(Collection<Statement> statements) {
        return statements.stream().map(EqualValues::key).collect(Collectors.toSet());
    }

    /** The keys of the statements that a delta removes or adds, and that have other spellings. */
    static Set<Statement> atRisk(PortableDelta delta) {
        return Stream.concat(delta.outgoing().stream(), delta.incoming().stream())
                .filter(each -> !each.hasBlank() && each.object() instanceof Literal literal && value(literal) != null)
                .map(EqualValues::key)
                .collect(Collectors.toSet());
    }

    /**
     * Makes each statement that stays, and equals one that changes, go out and come in again.
     *
     * @param version all statements after the delta
     */
    static PortableDelta protect(PortableDelta delta, Collection<Statement> version) {
        Set<Statement> atRisk = atRisk(delta);
        Set<Statement> incoming = new HashSet<>(delta.incoming());
        List<Statement> staying = version.stream()
                .filter(each -> !incoming.contains(each) && atRisk.contains(key(each)))
                .toList();
        return new PortableDelta(
                Stream.concat(delta.outgoing().stream(), staying.stream()).toList(),
                Stream.concat(delta.incoming().stream(), staying.stream()).toList());
    }

    /** Null if the literal has only one spelling. */
    private static Literal value(Literal literal) {
        String name = literal.datatype().value();
        if (name.equals(RDF.XMLLITERAL.stringValue())) {
            return Literal.typed(literal.text().replaceAll("[\\s\"']+", ""), literal.datatype());
        }
        if (!name.startsWith(XSD.NAMESPACE) || name.equals(XSD.STRING.stringValue())) {
            return null;
        }
        try {
            return value(
                    literal.text().strip(), SimpleValueFactory.getInstance().createIRI(name));
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException malformed) {
            return null;
        }
    }

    private static Literal value(String text, IRI type) {
        if (type.equals(XSD.BOOLEAN)) {
            return Literal.typed(XMLDatatypeUtil.parseBoolean(text) ? "1" : "0", NUMBER);
        }
        if (XMLDatatypeUtil.isNumericDatatype(type)) {
            return Literal.typed(number(text, type), NUMBER);
        }
        if (XMLDatatypeUtil.isCalendarDatatype(type)) {
            return Literal.typed(time(CALENDARS.newXMLGregorianCalendar(text)), TIME);
        }
        if (XMLDatatypeUtil.isDurationDatatype(type)) {
            return Literal.typed(duration(CALENDARS.newDuration(text)), DURATION);
        }
        return type.equals(XSD.HEXBINARY)
                ? Literal.typed(text.toUpperCase(Locale.ROOT), new Iri(type.toString()))
                : null;
    }

    private static String number(String text, IRI type) {
        if (text.matches("[+-]?INF")) {
            return text.replace("+", "");
        }
        BigDecimal number = new BigDecimal(text).stripTrailingZeros();
        if (type.equals(XSD.FLOAT)) {
            number = new BigDecimal(number.floatValue()).round(FLOAT_DIGITS);
        } else if (number.scale() > 0 || type.equals(XSD.DOUBLE)) {
            number = number.round(DIGITS);
        }
        return number.stripTrailingZeros().toString();
    }

    private static String time(XMLGregorianCalendar written) {
        boolean isInstant = written.getHour() != DatatypeConstants.FIELD_UNDEFINED
                && written.getTimezone() != DatatypeConstants.FIELD_UNDEFINED;
        XMLGregorianCalendar time = isInstant ? written.normalize() : written;
        // Some stores keep only milliseconds.
        time.setMillisecond(time.getMillisecond() == 0 ? DatatypeConstants.FIELD_UNDEFINED : time.getMillisecond());
        return time.toXMLFormat();
    }

    private static String duration(Duration duration) {
        long months = duration.getYears() * 12L + duration.getMonths();
        long minutes = (duration.getDays() * 24L + duration.getHours()) * 60 + duration.getMinutes();
        return duration.getSign() + " " + months + " " + (minutes * 60 + duration.getSeconds());
    }
}
