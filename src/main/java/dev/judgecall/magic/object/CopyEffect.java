package dev.judgecall.magic.object;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.Until;
import java.util.Optional;

/** A copy effect on a permanent, with the values that it gives (707.2). */
public record CopyEffect(Face face, Until until, Player controller) {
    /** Returns what a copy effect would lose of the original: it has one face, and a Room has two doors (709.5). */
    public static Optional<String> doubt(GameObject original) {
        return original.characteristics().is("Room")
                ? Optional.of("the doors of a Room that is copied")
                : Optional.empty();
    }
}
