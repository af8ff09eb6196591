package org.triptych.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;

/** Colours what a pattern finds: each of its groups is named after a {@link Colour}. */
final class PatternScanner implements ITokenScanner {

    private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?<([A-Z]+)>");
    private static final IToken PLAIN = new Token(null);

    private final Supplier<Pattern> pattern;
    private final Map<Pattern, List<Colour>> coloursOf = new HashMap<>();
    private Matcher matcher;
    private int base;
    private int length;
    private int start;
    private int end;
    private Colour pending;

    PatternScanner(Supplier<Pattern> pattern) {
        this.pattern = pattern;
    }

    static PatternScanner allIn(Colour colour) {
        Pattern everything = Pattern.compile("(?<" + colour + ">.++)", Pattern.DOTALL);
        return new PatternScanner(() -> everything);
    }

    @Override
    public void setRange(IDocument document, int offset, int rangeLength) {
        String text;
        try {
            text = document.get(offset, rangeLength);
        } catch (BadLocationException e) {
            // The document changed meanwhile, and another repair follows.
            text = "";
        }
        matcher = pattern.get().matcher(text);
        base = offset;
        length = text.length();
        end = 0;
        pending = null;
    }

    @Override
    public IToken nextToken() {
        start = end;
        if (start >= length) {
            return Token.EOF;
        }
        if (pending == null && matcher.find()) {
            pending = colours().stream()
                    .filter(colour -> matcher.start(colour.name()) >= 0)
                    .findFirst()
                    .orElseThrow();
        }
        end = pending == null ? length : matcher.start(pending.name());
        if (end > start) {
            return PLAIN;
        }
        end = matcher.end(pending.name());
        IToken token = new Token(new TextAttribute(pending.get()));
        pending = null;
        return token;
    }

    private List<Colour> colours() {
        return coloursOf.computeIfAbsent(
                matcher.pattern(),
                used -> GROUP_NAME
                        .matcher(used.pattern())
                        .results()
                        .map(name -> Colour.valueOf(name.group(1)))
                        .toList());
    }

    @Override
    public int getTokenOffset() {
        return base + start;
    }

    @Override
    public int getTokenLength() {
        return end - start;
    }
}
