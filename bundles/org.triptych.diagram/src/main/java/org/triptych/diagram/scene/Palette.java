package org.triptych.diagram.scene;

import org.triptych.diagram.Mark;
import org.triptych.diagram.NodeType;

/** A theme's colours, as 0xRRGGBB. Those of node types are mixed from them, so they suit light and dark alike. */
public record Palette(int background, int text, int quiet, int accent, int added, int removed, int changed) {
    /** For files, which are printed and published. */
    public static final Palette PAPER =
            new Palette(0xffffff, 0x1c2128, 0x687281, 0x2458be, 0x17753a, 0xbb2532, 0x946200);

    private static final int[] HUES = {
        0x4a82e4, 0xa061d6, 0x1fa39a, 0x3fa34d, 0xe08a2e, 0x8791a0, 0xd9589a, 0xb0a02c, 0xd9604c
    };

    /** So much of the second colour, the rest of the first. */
    public static int mix(int one, int other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = one >> shift & 0xff;
            mixed |= (int) (from + share * ((other >> shift & 0xff) - from) + 0.5) << shift;
        }
        return mixed;
    }

    int hue(NodeType type) {
        return HUES[Math.floorMod(type.hue(), HUES.length)];
    }

    int of(Mark mark) {
        return switch (mark) {
            case NONE -> quiet;
            case ADDED -> added;
            case REMOVED -> removed;
            case CHANGED -> changed;
        };
    }

    int tint(int colour, double share) {
        return mix(background, colour, share);
    }
}
