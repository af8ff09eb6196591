package org.triptych.topics.internal;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.topics.TopicFormat;

/**
 * Tells the syntax of a topic map from the start of its text. LTM and CTM can look alike, and then the file's ending
 * decides.
 */
public final class TopicSyntaxSniffer {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern XTM = Pattern.compile("<(\\w+:)?topicMap[\\s/>]");
    private static final Pattern TAG_OR_COMMENT = Pattern.compile("<(!--|\\w)");
    private static final Pattern JTM = Pattern.compile("\"item_type\"\\s*:");
    private static final Pattern XML = Pattern.compile("\\s*<([?!]|[\\w:.-]+(\\s|/?>\\s*(<|$)))");
    private static final Pattern JSON = Pattern.compile("\\s*\\{\\s*[\"}]");
    private static final Pattern CTM = Pattern.compile("(?m)^\\s*%(encoding|version|prefix|include|mergemap)\\s");
    private static final Pattern LTM = Pattern.compile(
            "\\A\\s*(@\"|/\\*)|(?m)^\\s*(#(VERSION|PREFIX|TOPICMAP|MERGEMAP|INCLUDE|BASEURI)\\s|\\[[\\w:.-]+\\s*[:=][^\"]*\")");
    private static final Pattern ONLY_LTM_OR_CTM =
            Pattern.compile("\\s*(@\"|\\[[\\w.-]+\\s*=\\s*\"|%(encoding|version|prefix|include|mergemap)\\s)");
    private static final Set<String> ENDINGS = Set.of("xtm", "xtmm", "ltm", "ctm", "jtm");

    private TopicSyntaxSniffer() {}

    private static String head(TextFile file) {
        return file.text(0, Math.min(HEAD_BYTES, file.bytes().length));
    }

    /** Whether it is a topic map, and not RDF or a graph. */
    public static boolean isTopicMap(TextFile file) {
        String head = head(file);
        return ENDINGS.contains(file.extension())
                || XML.matcher(head).lookingAt() && hasXtmRoot(head)
                || ONLY_LTM_OR_CTM.matcher(head).lookingAt()
                || isJtm(head, file.extension());
    }

    private static boolean isJtm(String head, String ending) {
        if (!JTM.matcher(head).find()) {
            return false;
        }
        boolean mayBeJsonLd = head.contains("\"@") || ending.equals("jsonld");
        return ending.equals("json") || JSON.matcher(head).lookingAt() && !mayBeJsonLd;
    }

    private static boolean hasXtmRoot(String head) {
        Matcher tag = TAG_OR_COMMENT.matcher(head);
        int from = 0;
        while (from >= 0 && tag.find(from)) {
            if (!tag.group().equals("<!--")) {
                return XTM.matcher(head).region(tag.start(), head.length()).lookingAt();
            }
            from = head.indexOf("-->", tag.end());
        }
        return false;
    }

    static TopicFormat formatOf(TextFile file) throws InputException {
        String head = head(file);
        String ending = file.extension();
        if (XML.matcher(head).lookingAt()
                && (!ending.equals("ctm") || XTM.matcher(head).find())) {
            return TopicFormat.XTM;
        } else if (JSON.matcher(head).lookingAt()) {
            return TopicFormat.JTM;
        } else if (ending.equals("ltm") || ending.equals("ctm")) {
            return ending.equals("ltm") ? TopicFormat.LTM : TopicFormat.CTM;
        } else if (CTM.matcher(head).find()) {
            return TopicFormat.CTM;
        } else if (LTM.matcher(head).find()) {
            return TopicFormat.LTM;
        }
        throw new InputException(
                file.name(),
                head.isBlank()
                        ? "the file is empty"
                        : "this is neither XTM nor JTM; if it is LTM or CTM, let its name end in .ltm or .ctm");
    }
}
