package dev.judgecall.magic.turn;

import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.stack.Attempt;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One creature of a declaration of attackers. */
public final class AttackAttempt extends Attempt {
    private final GameObject attacker;
    private final Entity defender;

    private boolean alone;
    private @Nullable Collection<GameObject> company;

    AttackAttempt(Player player, GameObject attacker, Entity defender) {
        super(player);
        this.attacker = attacker;
        this.defender = defender;
    }

    AttackAttempt alone(boolean is) {
        alone = is;
        return this;
    }

    /** Returns whether no other creature attacks or, for one that was omitted, could. */
    public boolean alone() {
        return alone;
    }

    void company(Collection<GameObject> attackers) {
        company = attackers;
    }

    /** Returns all the creatures that are declared to attack, or null if it is only asked whether this one could. */
    public @Nullable Collection<GameObject> company() {
        return company;
    }

    /** Returns the player who would defend. */
    public Player defendingPlayer() {
        Player protector = defender instanceof Permanent permanent ? permanent.defender() : null;
        return protector == null ? defender.controller() : protector;
    }

    public boolean barredFromDefender() {
        return attacker.characteristics().rules(RuleChange.CANT_ATTACK_YOU).stream()
                .anyMatch(rule -> guards(rule, rule.rule().number() > 0));
    }

    private boolean guards(RuleInForce rule, boolean planeswalkers) {
        return rule.controller() == defender
                || (planeswalkers
                        && defender instanceof Permanent walker
                        && walker.planeswalker()
                        && walker.controller() == rule.controller());
    }

    /** Returns the effects that make this attack cost something (508.1h). */
    public List<RuleInForce> costs() {
        return attacker.characteristics().rules(RuleChange.ATTACK_COSTS).stream()
                .filter(rule ->
                        rule.rule().number() == 0 || guards(rule, rule.rule().number() > 1))
                .toList();
    }

    /** Returns how many requirements the attack obeys: to attack, and to attack a player who has not goaded it (701.15b). */
    long obeys() {
        List<RuleInForce> goads = attacker.characteristics().rules(RuleChange.GOADED);
        return (goads.isEmpty() && !attacker.under(RuleChange.MUST_ATTACK) ? 0 : 1)
                + attacker.characteristics().rules(RuleChange.MUST_ATTACK_YOU).stream()
                        .filter(rule -> rule.controller() == defender)
                        .count()
                + goads.stream()
                        .map(RuleInForce::controller)
                        .distinct()
                        .filter(goader -> defender instanceof Player && defender != goader)
                        .count();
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
}
