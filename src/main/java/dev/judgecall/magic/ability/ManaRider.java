package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Until;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the source of some mana says of it (106.6).
 *
 * @param only the spells and abilities that it can be spent on; null for anything
 * @param otherCosts it can pay for what is neither, though it is restricted
 * @param gives what a spell that fits {@code givesTo} gets if the mana is spent on it
 * @param keptUntil how long it stays in the pool, if past the end of the step
 */
public record ManaRider(
        @Nullable Use only,
        boolean otherCosts,
        List<Instruction> gives,
        Filter givesTo,
        @Nullable Until keptUntil) {
    public static final ManaRider NONE = new ManaRider(null, true, List.of(), Filter.Quality.ANYTHING, null);

    /** The spells, and the sources of abilities; null for none. */
    public record Use(@Nullable Filter spells, @Nullable Filter sources) {}
}
