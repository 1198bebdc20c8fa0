package dev.judgecall.magic.board;

import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who attacks and who blocks. */
public final class Combat {
    /** Begins the designation of the members of an attacking band, which ends in its number. */
    public static final String BAND = "band ";

    private final Staleness stale;
    private final Set<Permanent> combatants = new LinkedHashSet<>();

    Combat(Staleness stale) {
        this.stale = stale;
    }

    /** Returns the attacking and blocking creatures, oldest first. */
    public List<Permanent> combatants() {
        return combatants.stream()
                .sorted(Comparator.comparingLong(Permanent::order))
                .toList();
    }

    public Combatant attack(Permanent attacker, @Nullable Entity attacked) {
        return join(attacker, new Combatant(true, attacked));
    }

    public Combatant block(Permanent blocker, List<Permanent> attackers) {
        Combatant part = join(blocker, new Combatant(false, null));
        for (Permanent attacker : attackers) {
            Combatant theirs = attacker.combat();
            if (theirs != null) {
                part.foes().add(attacker);
                theirs.foes().add(blocker);
                theirs.block();
                stale.altered(attacker);
            }
        }
        return part;
    }

    private Combatant join(Permanent creature, Combatant part) {
        creature.combat(part);
        combatants.add(creature);
        stale.altered(creature);
        return part;
    }

    /** Removes a creature, or a player or permanent under attack, from combat (506.4). */
    public void remove(Entity entity) {
        if (entity instanceof Permanent creature) {
            withdraw(creature);
        }
        if (!(entity instanceof Permanent permanent)
                || !permanent.creature()
                || permanent.planeswalker()
                || permanent.battle()) {
            endAttacksOn(entity);
        }
    }

    public void withdraw(Permanent creature) {
        Combatant part = creature.combat();
        if (part == null) {
            return;
        }
        combatants.remove(creature);
        for (Permanent foe : part.foes()) {
            Combatant theirs = foe.combat();
            if (theirs != null && !foe.gone()) {
                theirs.foes().remove(creature);
            }
        }
        // One that has left the battlefield keeps its part, as last known information.
        if (!creature.gone()) {
            creature.combat(null);
            bands(creature).forEach(band -> creature.designate(band, false));
            stale.altered(creature);
        }
    }

    /** Returns the designation of the creature's band, if it is in one (702.22e, 702.22f). */
    public static List<String> bands(Entity creature) {
        return creature.designations().stream()
                .filter(designation -> designation.startsWith(BAND))
                .toList();
    }

    public void endAttacksOn(Entity attacked) {
        for (Permanent attacker : combatants) {
            Combatant part = attacker.combat();
            if (part != null && part.attacked() == attacked) {
                part.loseAttacked();
                stale.altered(attacker);
            }
        }
    }
}
