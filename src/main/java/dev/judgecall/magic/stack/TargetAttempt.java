package dev.judgecall.magic.stack;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;

/** An attempt to target one object or player. */
public final class TargetAttempt extends Attempt {
    private final StackObject entry;
    private final Entity target;

    TargetAttempt(StackObject entry, Entity target) {
        super(entry.controller());
        this.entry = entry;
        this.target = target;
    }

    /** Returns the spell, or the ability's source. */
    public GameObject source() {
        return entry.source();
    }

    /** Returns the spell or ability that would have the target. */
    public StackObject entry() {
        return entry;
    }

    public Entity target() {
        return target;
    }

    /** Returns whether the target is where abilities such as hexproof work: in play, and not a card or spell. */
    public boolean inPlay() {
        return target instanceof Permanent || target instanceof Player;
    }
}
