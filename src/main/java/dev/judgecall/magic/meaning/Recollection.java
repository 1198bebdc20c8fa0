package dev.judgecall.magic.meaning;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.History;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.ManaCost;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers what text asks about earlier events. */
public final class Recollection extends GameEvent {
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
        assumeKnown(scope.board(), scope.source() == null ? scope.you() : scope.source(), asked.lastTurn());
        History history = scope.board().history();
        if (history.overflowed()) {
            scope.unread("all that has happened this turn, which is too much to remember");
        }
        EventPattern pattern = asked.event();
        boolean turned = pattern.kind() == EventKind.DEALS_DAMAGE;
        long total = 0;
        for (Map.Entry<History.Past, History.Count> entry :
                history.of(asked.lastTurn()).entrySet()) {
            History.Past past = entry.getKey();
            boolean ofKind =
                    turned ? past.kind() == EventKind.DAMAGE && past.other() != null : past.kind() == pattern.kind();
            if (ofKind && new Recollection(past, turned).fits(pattern, scope)) {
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
        Entity asker = scope.source() == null ? scope.you() : scope.source();
        board.assumed()
                .add(
                        asker.id(),
                        "608.2i",
                        asker.label()
                                + " asks about the last turn, and this is taken to be the game's first. `turn.number` would state otherwise");
        return false;
    }

    static boolean marked(Filter.Marked filter, GameObject object, Scope scope) {
        boolean has = filter.with() == null
                ? object.marks().contains(filter.mark())
                : scope.list(filter.with()).stream()
                        .anyMatch(party -> object.marks().contains(filter.mark() + " " + party.id()));
        if (scope.board().history().ask(false) && !has && !object.marks().contains("entered")) {
            assumeKnown(scope.board(), scope.source() == null ? scope.you() : scope.source(), false);
        }
        return has;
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
