package dev.judgecall.magic.card;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Face;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A card with its text read.
 *
 * @param name the name that finds it again
 * @param front what it is unless its other face is up; for a split card, both halves together
 * @param back the other face, the flipped half, or the spell in an inset frame
 * @param costStated an empty mana cost means that it has none, and not that a definition left it out
 */
public record Card(
        String name,
        Layout layout,
        Face front,
        @Nullable Face back,
        @Nullable Halves halves,
        boolean costStated) {
    public Card(String name, Layout layout, Face front, @Nullable Face back) {
        this(name, layout, front, back, null, false);
    }

    /** How the faces relate. */
    public enum Layout {
        NORMAL,
        TRANSFORMING,
        MODAL,
        FLIP,
        SPLIT,
        /** The inset frame is an Adventure or an Omen. */
        ADVENTURE,
        PREPARE
    }

    /** What a split card can be: one half, both at once (702.102b), or a Room with both doors locked (709.5). */
    public record Halves(Face left, Face right, Face both, Face neither) {
        public Face of(boolean hasLeft, boolean hasRight) {
            return hasLeft ? (hasRight ? both : left) : hasRight ? right : neither;
        }
    }

    /** Returns the faces or halves as they are printed. */
    public List<Face> faces() {
        return halves != null
                ? List.of(halves.left(), halves.right())
                : back == null ? List.of(front) : List.of(front, back);
    }

    /** Returns the half or second face of that name. */
    public @Nullable Face otherFace(String faceName) {
        for (Face face : halves != null ? faces() : back == null ? List.<Face>of() : List.of(back)) {
            if (Names.key(face.name()).equals(Names.key(faceName))
                    && !face.name().equals(front.name())) {
                return face;
            }
        }
        return null;
    }

    public Card withFaces(Face first, @Nullable Face second) {
        return new Card(name, layout, first, second, halves, false);
    }

    public Card withCostStated() {
        return back != null ? this : new Card(name, layout, front, null, halves, true);
    }
}
