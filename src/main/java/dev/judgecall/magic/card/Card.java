package dev.judgecall.magic.card;

import dev.judgecall.magic.ability.Face;
import org.jspecify.annotations.Nullable;

/**
 * A card with its text read.
 *
 * @param name the name that finds it again
 * @param front what it is unless its other face is up; for a split card, both halves together
 * @param back the other face, the flipped half or the adventure
 * @param costStated an empty mana cost means that it has none, and not that a definition left it out
 */
public record Card(
        String name, Layout layout, Face front, @Nullable Face back, boolean costStated) {
    public Card(String name, Layout layout, Face front, @Nullable Face back) {
        this(name, layout, front, back, false);
    }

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
