package dev.judgecall.magic.turn;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.stack.Attempt;

/** One creature of a declaration of attackers. */
public final class AttackAttempt extends Attempt {
    private final GameObject attacker;
    private final Entity defender;
    private final boolean omitted;

    AttackAttempt(Player player, GameObject attacker, Entity defender, boolean omitted) {
        super(player);
        this.attacker = attacker;
        this.defender = defender;
        this.omitted = omitted;
    }

    public GameObject attacker() {
        return attacker;
    }

    public Entity defender() {
        return defender;
    }

    public boolean creatureInPlay() {
        return attacker instanceof Permanent permanent
                && permanent.present()
                && permanent.creature()
                && !permanent.battle();
    }

    public boolean defenderAttackable() {
        return defender.present()
                && (defender instanceof Player opponent
                        ? opponent.opponentOf(player())
                        : defender instanceof Permanent permanent && permanent.attackableBy(player()));
    }

    /** Returns whether the creature was not declared, and is examined only to see whether it could have been. */
    public boolean omitted() {
        return omitted;
    }

    /** Returns whether it was omitted though no rule but the requirement to attack had anything to say. */
    boolean wasRequired() {
        return refusal() != null && refusal().rule().equals("508.1d");
    }
}
