package dev.judgecall.magic.board;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import org.jspecify.annotations.Nullable;

/** Takes word of what players and objects do to the abilities that wait for it. */
public interface Deeds {
    String SHUFFLE = "shuffle";
    String FIGHT = "fight";
    String INVESTIGATE = "investigate";
    String PHASE_IN = "phase in";
    String PHASE_OUT = "phase out";
    Deeds UNHEARD = new Deeds() {};

    /** The player or object performs the action. */
    default void did(Entity subject, String action) {}

    /** The damage is being dealt, and its results have yet to follow (120.4). */
    default void dealing(@Nullable Entity source, Entity recipient, long amount, boolean combat) {}

    /** The ability has resolved. */
    default void resolved(StackObject ability) {}
}
