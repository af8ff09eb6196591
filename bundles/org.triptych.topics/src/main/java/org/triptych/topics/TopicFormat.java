package org.triptych.topics;

import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.core.tools.Texts;

/** The syntaxes of topic maps. */
public enum TopicFormat {
    XTM("XTM 2.1", "xtm"),
    XTM_2_0("XTM 2.0", "xtm"),
    XTM_1_0("XTM 1.0", null),
    LTM("LTM", "ltm"),
    CTM("CTM", null),
    JTM("JTM 1.1", "jtm"),
    JTM_1_0("JTM 1.0", "jtm"),
    CANONICAL("canonical XTM", "cxtm");

    private final String title;
    private final String ending;

    TopicFormat(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    public String title() {
        return title;
    }

    public boolean isWritable() {
        return ending != null;
    }

    /** Returns the format in which to write a file of this name. The name may end in {@code .gz} too. */
    public static Optional<TopicFormat> forFileName(String name) {
        String wanted = Texts.ending(name);
        return Stream.of(values())
                .filter(format -> wanted.equals(format.ending))
                .findFirst();
    }
}
