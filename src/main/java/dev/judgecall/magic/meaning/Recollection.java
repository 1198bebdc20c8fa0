package dev.judgecall.magic.meaning;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.History;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.ManaCost;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers what text asks about earlier events. */
public final class Recollection extends GameEvent {
    /** The action under which the mana that a player spends on spells is remembered. */
    public static final String SPEND = "spend";

    private final History.Past past;

    private Recollection(History.Past past, boolean turned) {
        super(past.kind(), party(turned ? Objects.requireNonNull(past.other()) : past.subject(), past));
        this.past = past;
        History.Party other = turned ? past.subject() : past.other();
        other(other == null ? null : party(other, past));
        combat(past.combat());
        counter(past.counter());
    }

    static long count(Amount.Happened asked, Scope scope) {
        History history = scope.board().history();
        boolean lastTurn = asked.span() == Amount.Span.LAST_TURN;
        if (asked.span() != Amount.Span.GAME) {
            assumeKnown(scope.board(), asker(scope), lastTurn);
        } else if (history.gameUnstated()) {
            scope.board()
                    .assumed()
                    .add(
                            asker(scope).id(),
                            "608.2i",
                            "Nothing that " + asker(scope).label()
                                    + " asks about is taken to have happened earlier in the game. `turn.history`, with `thisGame`, would state it");
        }
        if (SPEND.equals(asked.event().counter())
                && history.spellsCast(List.of(scope.you()), false) > 0
                && history.of(false).keySet().stream().noneMatch(past -> SPEND.equals(past.counter()))) {
            scope.board()
                    .assumed()
                    .add(
                            asker(scope).id(),
                            "700.14",
                            "No mana is taken to have been spent on this turn's earlier spells. `{event: did, kind: spend}` in `turn.history`, with its `amount`, would state it");
        }
        if (history.overflowed()) {
            scope.unread("all that has happened this turn, which is too much to remember");
        }
        EventPattern pattern = asked.event();
        boolean turned = pattern.kind() == EventKind.DEALS_DAMAGE;
        long total = 0;
        for (Map.Entry<History.Past, History.Count> entry :
                (asked.span() == Amount.Span.GAME ? history.ofGame() : history.of(lastTurn)).entrySet()) {
            History.Past past = entry.getKey();
            boolean ofKind =
                    turned ? past.kind() == EventKind.DAMAGE && past.other() != null : past.kind() == pattern.kind();
            if (ofKind
                    && (asked.span() != Amount.Span.THIS_COMBAT
                            || Objects.equals(past.counter(), laterCombat(scope.board())))
                    && new Recollection(past, turned).fits(pattern, scope)) {
                total = Numbers.add(
                        total,
                        asked.sum()
                                ? entry.getValue().amount()
                                : entry.getValue().times());
            }
        }
        return total;
    }

    /** A position is in the first turn by default, so that is an assumption unless it tells of an earlier one. */
    static boolean hasLastTurn(Scope scope) {
        Board board = scope.board();
        if (board.turn().number() > 1 || !board.history().of(true).isEmpty()) {
            return true;
        }
        Entity asker = asker(scope);
        board.assumed()
                .add(
                        asker.id(),
                        "608.2i",
                        asker.label()
                                + " asks about the last turn, and this is taken to be the game's first. `turn.number` would state otherwise");
        return false;
    }

    static boolean marked(Filter.Marked filter, GameObject object, Scope scope) {
        boolean ofCombat = filter.mark().endsWith(Filter.Marked.THIS_COMBAT);
        String mark = ofCombat ? filter.mark().replace(Filter.Marked.THIS_COMBAT, "") : filter.mark();
        String combat = ofCombat ? laterCombat(scope.board()) : null;
        String ending = combat == null ? "" : " in " + combat;
        boolean has = filter.with() == null
                ? object.marks().contains(mark + ending)
                : scope.list(filter.with()).stream()
                        .anyMatch(party -> object.marks().contains(mark + " " + party.id() + ending)
                                || stillSo(mark, object, party));
        if (scope.board().history().ask(false) && !has && !object.marks().contains("entered")) {
            assumeKnown(scope.board(), asker(scope), false);
        }
        return has;
    }

    /** Returns what the events of this combat phase are remembered under, unless it is the turn's first. */
    public static @Nullable String laterCombat(Board board) {
        long phases = board.turn().course().combatPhases();
        return phases > 1 ? "combat " + phases : null;
    }

    /** A typed position shows who is in combat with whom, and need not state it again. */
    private static boolean stillSo(String mark, GameObject object, Entity party) {
        return object instanceof Permanent creature
                && creature.combat() != null
                && party instanceof Permanent foe
                && mark.equals(creature.attacking() ? "was blocked by" : "blocked")
                && (creature.combat().foes().contains(foe)
                        || (foe.combat() != null && foe.combat().foes().contains(creature)));
    }

    static List<Entity> subjects(EventPattern pattern, Scope scope) {
        ObjectLimit.requireRoom(count(new Amount.Happened(pattern, false, false), scope));
        List<Entity> subjects = new ArrayList<>();
        scope.board().history().of(false).forEach((past, count) -> {
            Recollection event = past.kind() == pattern.kind() ? new Recollection(past, false) : null;
            if (event != null && event.fits(pattern, scope)) {
                subjects.addAll(Collections.nCopies((int) count.times(), event.subject()));
            }
        });
        return subjects;
    }

    static long times(Amount.TimesMarked asked, Scope scope) {
        assumeKnown(scope.board(), asker(scope), false);
        return scope.list(asked.of()).stream()
                .mapToLong(entity -> entity instanceof GameObject object ? object.timesMarked(asked.mark()) : 0)
                .sum();
    }

    /** The past tells objects apart only by their values, so of two namesakes it may not say which was dealt what. */
    static boolean damagedBy(Subject source, GameObject object, Scope scope) {
        if (!marked(new Filter.Marked("damaged", null), object, scope)) {
            return false;
        }
        long fitting = 0;
        long all = 0;
        for (Map.Entry<History.Past, History.Count> entry :
                scope.board().history().of(false).entrySet()) {
            History.Past past = entry.getKey();
            History.Values hit = past.subject().values();
            if (past.kind() == EventKind.DAMAGE
                    && hit != null
                    && hit.name().equals(object.name())
                    && hit.owner() == object.owner()) {
                all += entry.getValue().times();
                fitting += past.other() != null && scope.includes(source, party(past.other(), past))
                        ? entry.getValue().times()
                        : 0;
            }
        }
        long own = object.marks().stream()
                .filter(mark -> mark.startsWith("damaged by "))
                .count();
        if (all == 0 || (fitting > 0 && own <= all - fitting)) {
            scope.unread("what dealt damage to " + object.label() + " this turn");
        }
        return fitting > 0;
    }

    private static Entity asker(Scope scope) {
        return scope.source() == null ? scope.you() : scope.source();
    }

    public static void assumeKnown(Board board, Entity asker, boolean lastTurn) {
        if (board.history().ask(lastTurn)) {
            board.assumed()
                    .add(
                            asker.id(),
                            "608.2i",
                            "Nothing that " + asker.label() + " asks about is taken to have happened "
                                    + (lastTurn ? "last turn" : "earlier this turn")
                                    + ". `turn.history`, or `thisTurn` on an object, would state it");
        }
    }

    private static Entity party(History.Party party, History.Past past) {
        History.Values values = party.values();
        if (values == null) {
            return party.player();
        }
        Face face = new Face(
                values.name(),
                values.type(),
                values.cost(),
                ManaCost.read(values.cost()).manaValue(),
                values.colors(),
                values.power(),
                values.toughness(),
                null,
                null,
                "",
                List.of());
        ObjectState stated = ObjectState.builder()
                .token(values.token())
                .commander(values.commander())
                .build();
        Identity identity =
                new Identity("", new Card(face.name(), Card.Layout.NORMAL, face, null), stated, values.owner());
        boolean elsewhere = past.kind() == EventKind.DISCARD
                || "cycle".equals(past.counter())
                || (past.kind() == EventKind.ZONE_CHANGE
                        && past.from() != Zone.BATTLEFIELD
                        && past.to() != Zone.BATTLEFIELD);
        boolean spell =
                past.kind() == EventKind.CAST || values.type().types().stream().noneMatch(CardType::permanent);
        GameObject object = elsewhere
                ? new ZoneObject(identity, past.to())
                : spell ? new StackObject(identity, party.player()) : new Permanent(identity, party.player());
        object.characteristics(new Characteristics(face));
        object.howCast(new HowCast(values.castFrom(), null, List.of(), Map.of()));
        return object;
    }

    @Override
    public @Nullable Zone from() {
        return past.from();
    }

    @Override
    public @Nullable Zone to() {
        return past.to();
    }
}
