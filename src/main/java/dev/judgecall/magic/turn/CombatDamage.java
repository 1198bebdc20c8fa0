package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickAssignment;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Has combat damage assigned (510.1), and deals all of it at once (510.2). */
public final class CombatDamage {
    private final Session session;
    private final Board board;
    private final Events events;
    private final UnreadWatch unreadWatch;

    public CombatDamage(Session session, Board board, Events events, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.unreadWatch = unreadWatch;
    }

    public void dealFirst(List<Permanent> strikers) {
        strikers.forEach(striker -> Objects.requireNonNull(striker.combat()).strikeFirst());
        deal(strikers);
    }

    public void deal(List<Permanent> strikers) {
        unreadWatch.ariseForAll(UnreadTopic.COMBAT);
        List<Permanent> inOrder = strikers.stream()
                .sorted(Comparator.comparingInt(
                                (Permanent striker) -> board.turn().rank(striker.controller()))
                        .thenComparingLong(Permanent::order))
                .toList();
        session.attempt(() -> {
            List<ProposedEvent> damage = new ArrayList<>();
            Map<Entity, Long> stillLethal = new HashMap<>();
            for (Permanent striker : inOrder) {
                assign(striker, stillLethal).forEach((recipient, amount) -> {
                    damage.add(ProposedEvent.damage(striker, recipient, amount, true)
                            .citing("510.2"));
                    if (recipient instanceof Permanent creature) {
                        stillLethal.put(
                                creature,
                                striker.has("deathtouch") ? 0 : Math.max(0, lethal(creature, stillLethal) - amount));
                    }
                });
            }
            events.proposeAll(damage);
        });
    }

    private Map<Entity, Long> assign(Permanent striker, Map<Entity, Long> stillLethal) {
        Combatant part = Objects.requireNonNull(striker.combat());
        long total = striker.under(RuleChange.ASSIGNS_BY_TOUGHNESS) ? striker.toughness() : striker.power();
        Entity beyond = !part.blocked() || striker.has("trample") ? part.attacked() : null;
        if (total <= 0 || part.foes().isEmpty()) {
            return total <= 0 || beyond == null ? Map.of() : Map.of(beyond, total);
        }
        Map<Entity, Long> lethal = new LinkedHashMap<>();
        part.foes().stream().sorted(Comparator.comparingLong(Permanent::order)).forEach(foe -> {
            long needed = lethal(foe, stillLethal);
            // 702.2c
            lethal.put(foe, striker.has("deathtouch") ? Math.min(1, needed) : needed);
        });
        return session.ask(new PickAssignment(striker, total, lethal, beyond));
    }

    /** Marked damage counts, and so does what other creatures are assigning in this step (702.19b). */
    private static long lethal(Permanent creature, Map<Entity, Long> stillLethal) {
        return stillLethal.getOrDefault(
                creature, Math.max(0, Math.max(1, creature.lethalDamage()) - creature.damage()));
    }

    /** Everything leaves combat, and with it goes the record of first strike. */
    public void endCombat(List<Permanent> combatants) {
        if (!combatants.isEmpty()) {
            session.log()
                    .add(
                            "combat",
                            "511.3",
                            "",
                            "Combat is over: " + Prose.labels(combatants) + (combatants.size() == 1 ? " is" : " are")
                                    + " removed from it.");
        }
        combatants.forEach(board.combat()::withdraw);
        board.turn().attacked(false);
    }
}
