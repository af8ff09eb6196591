package org.triptych.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;

/** Tells OBO Graphs JSON from other {@code .json} files, which are not ours to open. */
public final class OboGraphsDescriber implements IContentDescriber {
    private static final int HEAD = 8_192;
    private static final Pattern GRAPHS =
            Pattern.compile("\"graphs\"\\s*:\\s*\\[\\s*\\{\\s*\"(id|lbl|meta|nodes|edges)\"");

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        // Without its zero bytes, UTF-16 reads the same.
        String head = new String(contents.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "");
        return GRAPHS.matcher(head).find() ? VALID : INVALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[0];
    }
}
