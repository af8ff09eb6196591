package org.triptych.rdf.internal.pieces;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.tools.XmlInput;

/**
 * The start of an XML document, up to the end of its root's start tag. Together with some of the root's children, it
 * makes a smaller document that can be parsed alone.
 */
public final class XmlProlog {

    private static final int MAX_EXPANSION_LENGTH = 4096;
    private static final int MAX_ENTITY_DEPTH = 3;
    private static final Map<String, String> PREDEFINED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    private final TextFile file;
    private final byte[] bytes;
    private final int rootStart;
    private final int end;
    private final String closingTag;
    private final Map<String, String> entities;
    private final Map<String, String> entityAbbreviations = new HashMap<>();

    public XmlProlog(TextFile file) throws UncertainScanException, InputException {
        this.file = file;
        bytes = file.bytes();
        int first = skipMisc(bytes, 0);
        rootStart = Bytes.startsWith(bytes, first, "<!DOCTYPE") ? skipMisc(bytes, skipDoctype(first)) : first;
        end = skipTag(rootStart);
        UncertainScanException.unless(bytes[end - 2] != '/');
        int name = rootStart + 1;
        while (bytes[name] != '>' && (bytes[name] & 0xFF) > ' ') {
            name++;
        }
        closingTag = "</" + file.text(rootStart + 1, name);
        entities = input().read(xml -> {
            xml.toRoot();
            return xml.entities();
        });
        for (Map.Entry<String, String> entity : entities.entrySet()) {
            UncertainScanException.unless(entity.getValue().indexOf('<') < 0);
            entityAbbreviations.put(
                    "&" + entity.getKey() + ";", expand(entity.getValue(), 1) + "<" + entity.getValue());
        }
    }

    /** Returns just the prolog, which can be read up to the root and no further. */
    public XmlInput input() {
        return new XmlInput(file.name(), Arrays.copyOf(bytes, end), line -> line, Progress.NONE);
    }

    public int rootStart() {
        return rootStart;
    }

    public int end() {
        return end;
    }

    /** Whether the root's end tag stands at this offset, with nothing but comments and space after it. */
    public boolean endsDocumentAt(int offset) throws UncertainScanException {
        int tagEnd = after(bytes, ">", offset);
        return file.text(offset, tagEnd - 1).strip().equals(closingTag) && skipMisc(bytes, tagEnd) == bytes.length;
    }

    /** The root's end tag, without its last bracket. */
    public String closingTag() {
        return closingTag;
    }

    /** What each entity stands for, by the text that uses it. */
    public Map<String, String> entityAbbreviations() {
        return entityAbbreviations;
    }

    /** Returns a document of the prolog and the chosen spans. It reports the lines that they have in the whole file. */
    public XmlInput inputOf(Spans spans, BitSet chosen, Progress progress) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        text.write(bytes, 0, end);
        int[] lineInText = new int[chosen.cardinality()];
        int[] lineInFile = new int[lineInText.length];
        int line = file.lineAt(end);
        int count = 0;
        for (int span = chosen.nextSetBit(0); span >= 0; span = chosen.nextSetBit(span + 1)) {
            int from = Math.max(end, spans.starts.get(span));
            int to = spans.ends.get(span);
            text.write('\n');
            text.write(bytes, from, to - from);
            lineInText[count] = ++line;
            lineInFile[count] = file.lineAt(from);
            line += file.lineAt(to) - lineInFile[count++];
        }
        text.writeBytes((closingTag + ">").getBytes(UTF_8));
        IntUnaryOperator lines = seen -> {
            int found = Arrays.binarySearch(lineInText, seen);
            int index = found >= 0 ? found : -found - 2;
            return index < 0 ? seen : lineInFile[index] + seen - lineInText[index];
        };
        return new XmlInput(file.name(), text.toByteArray(), lines, progress);
    }

    /** An attribute's value with its references replaced. */
    public String expand(String value) throws UncertainScanException {
        return expand(value, 0);
    }

    private String expand(String value, int depth) throws UncertainScanException {
        StringBuilder text = new StringBuilder();
        int plain = 0;
        for (int at = value.indexOf('&'); at >= 0; at = value.indexOf('&', plain)) {
            int semicolon = value.indexOf(';', at);
            UncertainScanException.unless(semicolon > at + 1 && depth <= MAX_ENTITY_DEPTH);
            text.append(value, plain, at).append(replacement(value.substring(at + 1, semicolon), depth));
            UncertainScanException.unless(text.length() <= MAX_EXPANSION_LENGTH);
            plain = semicolon + 1;
        }
        return text.append(value, plain, value.length()).toString();
    }

    private String replacement(String name, int depth) throws UncertainScanException {
        if (PREDEFINED.containsKey(name)) {
            return PREDEFINED.get(name);
        }
        if (name.charAt(0) != '#') {
            UncertainScanException.unless(entities.containsKey(name));
            return expand(entities.get(name), depth + 1);
        }
        try {
            return Character.toString(
                    name.startsWith("#x")
                            ? Integer.parseInt(name.substring(2), 16)
                            : Integer.parseInt(name.substring(1)));
        } catch (IllegalArgumentException e) {
            throw new UncertainScanException();
        }
    }

    /** Skips space, comments and processing instructions. */
    public static int skipMisc(byte[] bytes, int from) throws UncertainScanException {
        int at = from;
        while (at < bytes.length) {
            byte c = bytes[at];
            if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
                at++;
            } else if (Bytes.startsWith(bytes, at, "<!--")) {
                at = after(bytes, "--", at + 4);
                UncertainScanException.unless(Bytes.startsWith(bytes, at++, ">"));
            } else if (Bytes.startsWith(bytes, at, "<?")) {
                UncertainScanException.unless(at == 0 || !Bytes.startsWith(bytes, at, "<?xml "));
                at = after(bytes, "?>", at + 2);
            } else {
                break;
            }
        }
        return at;
    }

    public static int after(byte[] bytes, String closing, int from) throws UncertainScanException {
        int at = Bytes.indexOf(bytes, closing, from);
        UncertainScanException.unless(at < bytes.length);
        return at + closing.length();
    }

    /** Only general entities are understood. Default attributes, above all, would change what a tag says. */
    private int skipDoctype(int from) throws UncertainScanException {
        int at = skipTo(from, "[>");
        if (bytes[at] == '[') {
            for (at = skipMisc(bytes, at + 1); !Bytes.startsWith(bytes, at, "]"); at = skipMisc(bytes, skipTag(at))) {
                UncertainScanException.unless(Bytes.startsWith(bytes, at, "<!ENTITY"));
            }
        }
        return skipTag(at);
    }

    private int skipTag(int from) throws UncertainScanException {
        return skipTo(from, ">") + 1;
    }

    private int skipTo(int from, String stops) throws UncertainScanException {
        for (int at = from; at < bytes.length; at++) {
            if (stops.indexOf(bytes[at]) >= 0) {
                return at;
            }
            if (bytes[at] == '"' || bytes[at] == '\'') {
                at = Bytes.indexOf(bytes, (char) bytes[at], at + 1);
            }
        }
        throw new UncertainScanException();
    }
}
