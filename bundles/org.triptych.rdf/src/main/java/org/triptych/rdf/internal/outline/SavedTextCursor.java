package org.triptych.rdf.internal.outline;

/** Cuts a file's text by offsets into its bytes, which have only line feeds, and gives each cut its saved line ends. */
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
