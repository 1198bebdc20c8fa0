package dev.judgecall.magic.turn;

import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.stack.Attempt;
import java.util.Collection;
import java.util.Collections;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One blocker and one attacker of a declaration of blockers. */
public final class BlockAttempt extends Attempt {
    private final GameObject blocker;
    private final GameObject attacker;
    private final long blockers;
    private final long attackers;
    private boolean alone;
    private @Nullable Collection<GameObject> company;

    BlockAttempt(GameObject blocker, GameObject attacker, long blockers, long attackers) {
        super(blocker.controller());
        this.blocker = blocker;
        this.attacker = attacker;
        this.blockers = blockers;
        this.attackers = attackers;
    }

    void alone(boolean is) {
        alone = is;
    }

    /** Returns whether no other creature blocks. */
    public boolean alone() {
        return alone;
    }

    void company(Collection<GameObject> blocking) {
        company = blocking;
    }

    /** Returns all the creatures that are declared to block, or null if it is only asked whether this one could. */
    public @Nullable Collection<GameObject> company() {
        return company;
    }

    /** Returns the fewest creatures that can block the attacker. */
    static long needed(GameObject attacker) {
        return Math.max(
                attacker.has("menace") ? 2 : 1,
                numbers(attacker, RuleChange.MINIMUM_BLOCKERS).max().orElse(1));
    }

    public GameObject blocker() {
        return blocker;
    }

    public GameObject attacker() {
        return attacker;
    }

    /** Returns how many creatures block the attacker in this declaration. */
    public long blockers() {
        return blockers;
    }

    /** Returns how many creatures the blocker blocks in this declaration. */
    public long attackers() {
        return attackers;
    }

    public boolean creatureInPlay() {
        return blocker instanceof Permanent permanent
                && permanent.present()
                && permanent.creature()
                && !permanent.battle();
    }

    /** Returns whether the attacker is attacking the blocker's controller, or something that they defend. */
    public boolean attacksThem() {
        Combatant part = attacker instanceof Permanent permanent && permanent.present() ? permanent.combat() : null;
        return part != null
                && part.attacker()
                && (part.defendingPlayer() == null
                        ? player().opponentOf(attacker.controller())
                        : player().sideOf(part.defendingPlayer()));
    }

    public boolean shareColor() {
        return !Collections.disjoint(
                blocker.characteristics().colors(), attacker.characteristics().colors());
    }

    public boolean blockerIs(Color color) {
        return blocker.characteristics().colors().contains(color);
    }

    public long fewestBlockers() {
        return numbers(attacker, RuleChange.MINIMUM_BLOCKERS).max().orElse(1);
    }

    public long mostBlockers() {
        return numbers(attacker, RuleChange.MAXIMUM_BLOCKERS).min().orElse(Long.MAX_VALUE);
    }

    public long mostAttackers() {
        return 1
                + numbers(blocker, RuleChange.EXTRA_BLOCKS)
                        .map(extra -> Math.min(extra, Integer.MAX_VALUE))
                        .sum();
    }

    private static LongStream numbers(Entity entity, RuleChange change) {
        return entity.characteristics().rules(change).stream().mapToLong(RuleInForce::number);
    }
}
