package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Deeds;
import dev.judgecall.magic.board.History;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.meaning.ManaOrigins;
import dev.judgecall.magic.meaning.Recollection;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes events into the game's history, and marks the objects that took part. */
final class Chronicle {
    private static final Map<EventKind, String> MARKS = new EnumMap<>(Map.of(
            EventKind.ATTACKS,
            "attacked",
            EventKind.BLOCKS,
            "blocked",
            EventKind.BECOMES_BLOCKED,
            "was blocked",
            EventKind.DAMAGE,
            "damaged",
            EventKind.DEALS_DAMAGE,
            "dealt damage",
            EventKind.DISCARD,
            "discarded",
            EventKind.TARGETED,
            "targeted",
            EventKind.TAP,
            "tapped",
            EventKind.ADD_COUNTERS,
            "got counters",
            EventKind.CAST,
            "cast"));

    /** Deeds that abilities wait for, and that no text asks about later. */
    private static final Set<String> FLEETING =
            Set.of("be tapped by an opponent", "final chapter", Deeds.SHUFFLE, Deeds.PHASE_IN, Deeds.PHASE_OUT);

    private static final Set<Zone> NOTED_ORIGINS = EnumSet.of(Zone.GRAVEYARD, Zone.EXILE, Zone.LIBRARY, Zone.COMMAND);
    private static final Set<EventKind> COUNTED = EnumSet.of(
            EventKind.SACRIFICE,
            EventKind.DISCARD,
            EventKind.DRAW,
            EventKind.DAMAGE,
            EventKind.GAIN_LIFE,
            EventKind.LOSE_LIFE,
            EventKind.ADD_COUNTERS,
            EventKind.CAST,
            EventKind.ATTACKS,
            EventKind.CREATE_TOKENS,
            EventKind.KEYWORD_ACTION);

    private final Board board;

    Chronicle(Board board) {
        this.board = board;
    }

    void record(TriggerEvent event) {
        if (event.kind() == EventKind.KEYWORD_ACTION && event.counter() != null && FLEETING.contains(event.counter())) {
            return;
        }
        if (event.kind() == EventKind.ZONE_CHANGE ? moveCounts(event) : COUNTED.contains(event.kind())) {
            Entity other = event.other();
            History.Past past = new History.Past(
                    event.kind(),
                    History.Party.of(event.subject()),
                    other == null || event.kind() == EventKind.ZONE_CHANGE ? null : History.Party.of(other),
                    event.kind() == EventKind.ZONE_CHANGE ? event.from() : null,
                    event.kind() == EventKind.ZONE_CHANGE ? event.to() : null,
                    event.combat(),
                    event.kind() == EventKind.ATTACKS ? Recollection.laterCombat(board) : event.counter());
            board.history().add(past, new History.Count(1, event.kind() == EventKind.CAST ? 1 : event.amount()), false);
            if (event.kind() == EventKind.CAST && event.subject() instanceof GameObject spell) {
                recordCast(spell, past, event.cause());
            }
            if (board.history().read()) {
                board.stale().gameAltered();
            }
        }

        if (event.kind() == EventKind.EXCESS_DAMAGE) {
            board.history()
                    .add(
                            new History.Past(
                                    EventKind.KEYWORD_ACTION,
                                    History.Party.of(event.subject()),
                                    null,
                                    null,
                                    null,
                                    false,
                                    "take excess damage"),
                            new History.Count(1, 1),
                            false);
        }
        if (event.subject() instanceof GameObject object && !object.unknown()) {
            mark(object, event);
        }
    }

    private void recordCast(GameObject spell, History.Past past, int cause) {
        if (spell.castWith("warp")) {
            recordDeed(spell.controller(), "warp", 1, cause);
        }
        spell.howCast().manaSpent().forEach((kind, amount) -> {
            if (ManaOrigins.KINDS.contains(kind)) {
                recordDeed(spell.controller(), Recollection.SPEND + " " + kind, amount, cause);
            }
        });
        long mana = spell.howCast().manaSpent().isEmpty()
                ? 0
                : Mana.TYPES.stream()
                        .mapToLong(type -> spell.howCast().manaSpent().getOrDefault(type, 0L))
                        .reduce(0, Numbers::add);
        if (mana > 0) {
            recordDeed(spell.controller(), Recollection.SPEND, mana, cause);
        }
        if (spell.shownFace().text().contains(" spell you cast this turn")) {
            spell.mark(GameObject.CAST_AS + board.history().spellsCast(List.of(spell.controller()), false));
        }
        if (spell.shownFace().text().contains("named " + spell.name() + " this game")) {
            board.history().addToGame(past, new History.Count(1, 1));
        }
    }

    private void recordDeed(Player player, String action, long amount, int cause) {
        TriggerEvent deed = new TriggerEvent(EventKind.KEYWORD_ACTION, player, null, cause).naming(action);
        deed.amount(amount);
        record(deed);
    }

    /** A move that is shown twice, before and after, counts once. A draw and a spell's way to the stack count as such. */
    private static boolean moveCounts(TriggerEvent move) {
        boolean looksBack =
                move.from() == Zone.BATTLEFIELD || (move.from() == Zone.GRAVEYARD && move.to() != Zone.BATTLEFIELD);
        return looksBack
                ? move.lookBack()
                : !move.lookBack()
                        && (move.to() == Zone.BATTLEFIELD || move.to() == Zone.GRAVEYARD || move.to() == Zone.EXILE);
    }

    private static @Nullable String markOf(TriggerEvent event) {
        return switch (event.kind()) {
            case ZONE_CHANGE ->
                event.lookBack()
                        ? null
                        : event.to() == Zone.BATTLEFIELD
                                ? "entered"
                                : event.to() != Zone.GRAVEYARD
                                        ? null
                                        : event.from() == Zone.BATTLEFIELD ? "died" : "put there";
            case SACRIFICE -> "sacrificed";
            case MILL -> "milled";
            case EXCESS_DAMAGE -> "dealt excess damage";
            case KEYWORD_ACTION -> "did " + event.counter();
            default -> MARKS.get(event.kind());
        };
    }

    private void mark(GameObject object, TriggerEvent event) {
        if (event.from() == Zone.LIBRARY && event.to() == Zone.EXILE) {
            object.mark("exiled from library");
        }
        if (event.kind() == EventKind.ACTIVATE
                && object instanceof StackObject ability
                && ability.text().contains("has been activated")) {
            ability.source().markAgain("activated its counted ability");
        }
        String mark = markOf(event);
        if (mark == null) {
            return;
        }
        if (mark.equals("entered") && !object.token() && board.history().anyDamageMarked()) {
            // 400.7: it has not dealt the damage that it dealt before it left.
            String earlier = "damaged by " + object.id();
            for (GameObject permanent : board.battlefield()) {
                if (permanent.unmark(earlier)) {
                    board.stale().altered(permanent);
                }
            }
        }
        if (event.kind() == EventKind.ATTACKS) {
            object.markAgain(mark);
        } else {
            object.mark(mark);
        }
        Zone from = event.kind() == EventKind.ZONE_CHANGE ? event.from() : null;
        if (from != null && NOTED_ORIGINS.contains(from)) {
            object.mark(mark + " from " + from);
        }
        Entity other = event.other();
        if (event.kind() == EventKind.BLOCKS
                || event.kind() == EventKind.ATTACKS
                || event.kind() == EventKind.BECOMES_BLOCKED) {
            markCombat(
                    object,
                    mark,
                    other == null
                            ? null
                            : mark + (event.kind() == EventKind.BECOMES_BLOCKED ? " by " : " ") + other.id());
        }
        if (event.kind() == EventKind.KEYWORD_ACTION && other instanceof GameObject) {
            object.mark(mark + " " + other.id());
        }
        if (event.kind() == EventKind.DEALS_DAMAGE && object.shownFace().text().contains("dealt damage yet")) {
            object.designate("has dealt damage", true);
            board.stale().altered(object);
        }
        if (event.kind() == EventKind.ADD_COUNTERS && "+1/+1".equals(event.counter())) {
            object.mark("got +1/+1 counters");
        }
        if (event.kind() == EventKind.DEALS_DAMAGE && event.combat() && other instanceof Player) {
            object.mark("dealt combat damage to " + other.id());
        }

        if (event.kind() == EventKind.TARGETED && other != null && other.controller() == object.controller()) {
            object.mark("targeted by its controller");
        }
        if (other != null
                && (event.kind() == EventKind.DAMAGE
                        || (event.kind() == EventKind.DEALS_DAMAGE && other instanceof Player))) {
            board.history().damageMarked();
            object.mark((event.kind() == EventKind.DAMAGE ? "damaged by " : "dealt damage to ") + other.id());
        }
        if (board.history().read() && !object.gone()) {
            board.stale().altered(object);
        }
    }

    private void markCombat(GameObject object, String mark, @Nullable String withFoe) {
        String later = Recollection.laterCombat(board);
        if (withFoe != null) {
            object.mark(withFoe);
        }
        if (later != null) {
            Stream.of(mark, withFoe).filter(Objects::nonNull).forEach(each -> object.mark(each + " in " + later));
        }
    }

    /** Of the permanents that have left together, notes one that was the only attacker, or the only blocker (506.5). */
    void noteAlone(List<TriggerEvent> events) {
        List<Permanent> left = events.stream()
                .filter(event -> event.kind() == EventKind.ZONE_CHANGE && event.lookBack())
                .map(TriggerEvent::subject)
                .filter(Permanent.class::isInstance)
                .map(Permanent.class::cast)
                .filter(Permanent::inCombat)
                .toList();
        for (boolean attacking : left.isEmpty() ? List.<Boolean>of() : List.of(true, false)) {
            List<Permanent> side = Stream.concat(left.stream(), board.combat().combatants().stream())
                    .filter(creature -> creature.attacking() == attacking)
                    .toList();
            if (side.size() == 1 && side.get(0).gone()) {
                side.get(0).designate("alone", true);
            }
        }
    }
}
