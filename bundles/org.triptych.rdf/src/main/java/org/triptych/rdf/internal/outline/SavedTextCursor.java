package org.triptych.rdf.internal.outline;

/**
 * Takes pieces out of a file's text with the line ends that it was saved with. Parsers give offsets into the file's
 * UTF-8 bytes, whose line ends are all line feeds, so this walks through both texts in step.
 */
final class SavedTextCursor {

    private final byte[] bytes;
    private final String saved;
    private int byteOffset;
    private int charOffset;

    /** @param saved the same text as the bytes, with any line ends */
    SavedTextCursor(byte[] bytes, String saved) {
        this.bytes = bytes;
        this.saved = saved;
    }

    /** The text from the last cut to this offset. */
    String upTo(int end) {
        int start = charOffset;
        for (; byteOffset < end; byteOffset++) {
            int next = bytes[byteOffset] & 0xFF;
            boolean takesTwoChars = next >= 0xF0 || next == '\n' && saved.startsWith("\r\n", charOffset);
            if (takesTwoChars) {
                charOffset += 2;
            } else if ((next & 0xC0) != 0x80) {
                charOffset++;
            }
        }
        return saved.substring(start, charOffset);
    }
}
