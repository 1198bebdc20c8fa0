package dev.judgecall.magic.card;

import dev.judgecall.magic.ability.Face;
import org.jspecify.annotations.Nullable;

/**
 * A card with its text read.
 *
 * @param name the name that finds it again
 * @param front what it is unless its other face is up; for a split card, both halves together
 * @param back the other face, the flipped half or the adventure
 */
public record Card(
        String name, Layout layout, Face front, @Nullable Face back) {
    /** How the faces relate. */
    public enum Layout {
        NORMAL,
        TRANSFORMING,
        MODAL,
        FLIP,
        SPLIT,
        ADVENTURE
    }
}
