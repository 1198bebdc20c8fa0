package dev.judgecall.magic.object;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An attacking or blocking creature's part in combat. */
public final class Combatant {
    private final boolean attacker;
    private final Set<Permanent> foes = new LinkedHashSet<>();
    private @Nullable Entity attacked;
    private @Nullable Player defendingPlayer;
    private boolean blocked;
    private boolean struckFirst;

    public Combatant(boolean attacker, @Nullable Entity attacked) {
        this.attacker = attacker;
        this.attacked = attacked;
        if (attacked != null) {
            defendingPlayer = attacked instanceof Permanent permanent ? permanent.defender() : attacked.controller();
        }
    }

    public boolean attacker() {
        return attacker;
    }

    /** Returns an attacker's blockers, or the attackers that a blocker blocks. */
    public Set<Permanent> foes() {
        return foes;
    }

    public @Nullable Entity attacked() {
        return attacked;
    }

    /** It stays an attacking creature, but attacks nothing (506.4c). */
    public void loseAttacked() {
        attacked = null;
    }

    public @Nullable Player defendingPlayer() {
        return defendingPlayer;
    }

    public boolean blocked() {
        return blocked;
    }

    public void block() {
        blocked = true;
    }

    public boolean struckFirst() {
        return struckFirst;
    }

    public void strikeFirst() {
        struckFirst = true;
    }
}
