package dev.judgecall.magic.play;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.position.Zone;
import org.jspecify.annotations.Nullable;

/**
 * An alternative or additional cost that is announced for a spell.
 *
 * @param name as the spell remembers it
 * @param holds its condition is met
 */
public record UsedWay(String name, Ability.Way way, long times, boolean holds) {

    public String keyword() {
        return way.name();
    }

    /** Returns the only zone in which it can be used, or null. */
    public @Nullable Zone zone() {
        return way.from();
    }

    public boolean alternative() {
        return way.kind() == Ability.WayKind.ALTERNATIVE;
    }

    public boolean repeatable() {
        return way.kind() == Ability.WayKind.REPEATABLE;
    }
}
