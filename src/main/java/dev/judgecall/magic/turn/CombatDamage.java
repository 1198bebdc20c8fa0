package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickAssignment;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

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
            Set<Permanent> later = new HashSet<>(inOrder);
            Set<Permanent> trampledOver = new HashSet<>();
            for (Permanent striker : inOrder) {
                later.remove(striker);
                assign(striker, later, stillLethal, trampledOver).forEach((recipient, amount) -> {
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

    private Map<Entity, Long> assign(
            Permanent striker, Set<Permanent> later, Map<Entity, Long> stillLethal, Set<Permanent> trampledOver) {
        Combatant part = Objects.requireNonNull(striker.combat());
        long total = damageOf(striker);
        if (total > 0 && part.blocked() && part.attacked() != null && striker.under(RuleChange.ASSIGNS_AS_UNBLOCKED)) {
            Player player = striker.controller();
            String text = "Does " + player.id() + " have " + striker.label()
                    + " assign its damage as though it were not blocked?";
            if (session.ask(PickOne.whether(Prompt.about("may", striker, player, text), "true", "false"))) {
                return Map.of(Objects.requireNonNull(part.attacked()), total);
            }
        }
        Entity beyond = !part.blocked() || striker.has("trample") ? part.attacked() : null;
        if (total <= 0 || part.foes().isEmpty()) {
            return total <= 0 || beyond == null ? Map.of() : Map.of(beyond, total);
        }
        Map<Entity, Long> lethal = new LinkedHashMap<>();
        Map<Entity, Long> owed = new HashMap<>();
        for (Permanent foe : foes(striker)) {
            // Attackers assign as one whole (510.1e), so this one may count on those still to come, who are then bound.
            long needed = lethal(foe, stillLethal);
            for (Permanent other : foe.blocking() ? foes(foe) : List.<Permanent>of()) {
                if (later.contains(other) && damageOf(other) > 0 && foes(other).indexOf(foe) == 0) {
                    needed = other.has("deathtouch") ? 0 : Math.max(0, needed - damageOf(other));
                }
            }
            // 702.2c
            needed = striker.has("deathtouch") ? Math.min(1, needed) : needed;
            lethal.put(foe, needed);
            owed.put(foe, trampledOver.contains(foe) ? needed : 0);
        }
        // 702.22j, 702.22k
        Player chooser = foes(striker).stream()
                .filter(foe -> foe.has("banding"))
                .map(Permanent::controller)
                .findFirst()
                .orElse(striker.controller());
        Map<Entity, Long> shares = session.ask(new PickAssignment(striker, chooser, total, lethal, owed, beyond));
        if (shares.containsKey(beyond)) {
            trampledOver.addAll(part.foes());
        }
        return shares;
    }

    private static long damageOf(Permanent striker) {
        return striker.under(RuleChange.ASSIGNS_NO_DAMAGE)
                ? 0
                : striker.under(RuleChange.ASSIGNS_BY_TOUGHNESS) ? striker.toughness() : striker.power();
    }

    private static List<Permanent> foes(Permanent striker) {
        return Objects.requireNonNull(striker.combat()).foes().stream()
                .sorted(Comparator.comparingLong(Permanent::order))
                .toList();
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
