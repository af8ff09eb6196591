package org.triptych.rdf.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import org.codehaus.stax2.XMLStreamLocation2;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.TextWindows;

/**
 * Reads XML events within Triptych's limits, and words the parser's errors for users. It never opens an external entity
 * or DTD.
 */
public final class XmlInput {

    private static final int EVENTS_PER_REPORT = 1 << 13;
    private static final int ENTITY_ALLOWANCE = 100_000;
    private static final String ENTITY_BOMB =
            "entities expand to far more text than the file holds, past the limit: this looks like an entity bomb";

    /** Work on the events. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(XmlInput input) throws XMLStreamException, InputException;
    }

    private final String name;

    /** Null unless the file is too large to hold, and is read in windows. */
    private final TextFile streamed;

    private final IntUnaryOperator lineInFile;
    private final Progress progress;
    private final ByteArrayInputStream stream;
    private final Map<String, String> entities = new HashMap<>();
    private XMLStreamReader reader;
    /** How many more characters the document may yield once its entities are expanded. */
    private long textAllowance;

    private int unreported;
    private int events;
    private int elements;
    private boolean numbersElements;

    public XmlInput(TextFile file, Progress progress) {
        this(file.name(), file.isStreamed() ? new byte[0] : file.bytes(), line -> line, progress, file);
    }

    /** For a text put together from parts of a file. */
    public XmlInput(String name, byte[] bytes, IntUnaryOperator lineInFile, Progress progress) {
        this(name, bytes, lineInFile, progress, null);
    }

    private XmlInput(String name, byte[] bytes, IntUnaryOperator lineInFile, Progress progress, TextFile file) {
        this.name = name;
        this.streamed = file != null && file.isStreamed() ? file : null;
        this.lineInFile = lineInFile;
        this.progress = progress;
        this.stream = new ByteArrayInputStream(bytes);
        this.unreported = bytes.length;
    }

    /** Makes {@link #line} give the current element's number instead, counted from 1 in the order of the text. */
    public XmlInput numberingElements() {
        numbersElements = true;
        return this;
    }

    public <T> T read(Reading<T> reading) throws InputException {
        if (streamed == null) {
            return read(stream, unreported, reading);
        }
        try (TextWindows windows = streamed.windows(progress)) {
            return read(
                    windows.asStream(), TextWindows.leastSize(streamed.path().orElseThrow()), reading);
        }
    }

    private <T> T read(InputStream text, long length, Reading<T> reading) throws InputException {
        textAllowance = Limits.EXPANSION_ALLOWANCE + Limits.ENTITY_RATIO * length;
        try {
            reader = factory(length).createXMLStreamReader(new InputStreamReader(text, UTF_8));
            T result = reading.from(this);
            progress.advance(unreported);
            return result;
        } catch (XMLStreamException e) {
            throw translated(e);
        }
    }

    private XMLInputFactory factory(long length) {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
        factory.setProperty(WstxInputProperties.P_DTD_RESOLVER, (XMLResolver)
                (publicId, systemId, base, entity) -> InputStream.nullInputStream());
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.TOKEN_LENGTH);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Limits.TOKEN_LENGTH);
        // A reference takes at least three bytes, so only entities inside entities can pass this count.
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, ENTITY_ALLOWANCE + length / 3);
        return factory;
    }

    /** Whether the file is too large to hold, so that a reader must not remember all that it has seen. */
    public boolean isStreamed() {
        return streamed != null;
    }

    public XMLStreamReader reader() {
        return reader;
    }

    /** The internal entities that the DTD declares, with references in their text left as they are. */
    public Map<String, String> entities() {
        return entities;
    }

    public void toRoot() throws XMLStreamException, InputException {
        for (int event = next(); event != XMLStreamConstants.START_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.DTD
                    && reader.getProperty("javax.xml.stream.entities") instanceof List<?> all) {
                for (Object declared : all) {
                    if (declared instanceof EntityDeclaration entity && entity.getReplacementText() != null) {
                        entities.put(entity.getName(), entity.getReplacementText());
                    }
                }
            }
        }
    }

    public int next() throws XMLStreamException, InputException {
        int event = reader.next();
        elements += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
        if (!entities.isEmpty()) {
            chargeAgainstAllowance(event);
        }
        if (++events % EVENTS_PER_REPORT == 0) {
            progress.checkCancelled();
            progress.advance(unreported - stream.available());
            unreported = stream.available();
        }
        return event;
    }

    private void chargeAgainstAllowance(int event) throws InputException {
        if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.COMMENT) {
            textAllowance -= reader.getTextLength();
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            textAllowance -= reader.getLocalName().length();
            for (int i = 0; i < reader.getAttributeCount(); i++) {
                textAllowance -= reader.getAttributeValue(i).length();
            }
        }
        if (textAllowance < 0) {
            throw error(FailureReason.TOO_LARGE, ENTITY_BOMB);
        }
    }

    /** The line on which the current event starts. */
    public int line() {
        if (numbersElements) {
            return elements;
        }
        return lineInFile.applyAsInt(inDocument(reader.getLocation()).getLineNumber());
    }

    public Problem warning(String message) {
        return new Problem(name, line(), 0, message);
    }

    public InputException error(String message) {
        return error(FailureReason.MALFORMED, message);
    }

    public InputException error(FailureReason reason, String message) {
        return errorAt(reader.getLocation(), reason, message);
    }

    private InputException errorAt(Location location, FailureReason reason, String message) {
        Location place = inDocument(location);
        return new InputException(
                reason,
                new Problem(
                        name,
                        lineInFile.applyAsInt(Math.max(1, place.getLineNumber())),
                        Math.max(1, place.getColumnNumber()),
                        message));
    }

    /** Inside an entity's text, the place that counts is that of the reference. */
    private static Location inDocument(Location location) {
        Location place = location;
        while (place instanceof XMLStreamLocation2 nested && nested.getContext() != null) {
            place = nested.getContext();
        }
        return place;
    }

    private InputException translated(XMLStreamException failure) {
        if (failure.getCause() instanceof InputException unreadable) {
            return unreadable;
        }
        // Woodstox reports faults in the text by its own subclasses, and exceeded limits by the plain class.
        boolean isLimit = failure.getClass() == XMLStreamException.class;
        FailureReason reason = isLimit ? FailureReason.TOO_LARGE : FailureReason.MALFORMED;
        String message = reworded(failure);
        Location place = failure.getLocation() == null && reader != null ? reader.getLocation() : failure.getLocation();
        return place == null
                ? new InputException(reason, new Problem(name, 1, 1, message))
                : errorAt(place, reason, message);
    }

    /**
     * Woodstox tells these cases apart only in its messages. Nothing but the wording depends on this, and an unknown
     * message is quoted.
     */
    private static String reworded(XMLStreamException failure) {
        String original =
                String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        if (failure instanceof WstxEOFException || original.startsWith("Unexpected EOF")) {
            return "the file ends early, before its XML is closed: it may be truncated";
        }
        if (original.startsWith("Maximum entity")) {
            return ENTITY_BOMB;
        }
        if (original.startsWith("Maximum Element Depth")) {
            return DeepStack.tooDeep();
        }
        if (original.startsWith("Maximum attribute size") || original.startsWith("Text size limit")) {
            return "this value is longer than the limit of " + (Limits.TOKEN_LENGTH >> 20) + " MB";
        }
        if (original.contains("external entity")) {
            return "this refers to an external entity, which is never fetched: put its text into the file";
        }
        if (original.startsWith("Illegal processing instruction target (\"xml\")")) {
            return "the XML declaration must be the very first thing in the file";
        }
        return "malformed XML: " + Quotation.of(original);
    }
}
