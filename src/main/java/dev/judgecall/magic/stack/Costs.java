package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickSome;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.Sacrifices;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks and pays the costs that are not mana (118). Tapping and loyalty have rules of their own. */
final class Costs {
    private final Session session;

    Costs(Session session) {
        this.session = session;
    }

    /** Notes on the play what its costs come to, and the first that can't be paid. */
    void assess(Play play, GameObject source, Scope scope) {
        for (Cost cost : play.costs) {
            if (cost instanceof Cost.Loyalty loyalty) {
                play.loyaltyCost = -scope.amount(loyalty.change());
                if (play.loyaltyCost < 0 && source.barredFrom("loyalty")) {
                    play.unpayable = "put loyalty counters on " + source.label();
                }
            } else if (cost instanceof Cost.Unread unread) {
                scope.unread(unread.text());
            } else if (play.unpayable == null) {
                play.unpayable = shortfall(cost, source, play, scope);
            }
        }
    }

    private static @Nullable String shortfall(Cost cost, GameObject source, Play play, Scope scope) {
        Player player = scope.you();
        if (cost instanceof Cost.PayLife life) {
            long amount = scope.amount(life.amount());
            return amount > 0 && (amount > player.life() || player.sideUnder(RuleChange.CANT_LOSE_LIFE))
                    ? "pay " + amount + " life"
                    : null;
        }
        if (cost instanceof Cost.Sacrifice sacrifice) {
            return Sacrifices.candidates(scope, player, sacrifice.filter()).size() < scope.amount(sacrifice.amount())
                    ? "sacrifice what the cost asks for"
                    : null;
        }
        if (cost instanceof Cost.Discard discard) {
            return discardable(discard, source, scope).size() < scope.amount(discard.amount())
                    ? "discard what the cost asks for"
                    : null;
        }
        if (cost instanceof Cost.TapChosen || cost instanceof Cost.TapPower || cost instanceof Cost.MoveChosen) {
            return choice(cost, source, play, scope).possible() ? null : "choose what the cost asks for";
        }
        if (cost instanceof Cost.RemoveCounters counters) {
            long amount = scope.amount(counters.amount());
            return holder(counters, source, scope).count(counters.kind()) < amount
                    ? "remove " + Prose.counted(amount, counters.kind() + " counter")
                    : null;
        }
        // A cost that includes an event which can't happen can't be paid (614.17b).
        if (cost instanceof Cost.AddCounters counters) {
            return source.barredFrom(counters.kind())
                    ? "put " + counters.kind() + " counters on " + source.label()
                    : null;
        }
        return cost == Cost.Simple.SACRIFICE_SELF && source.under(RuleChange.CANT_BE_SACRIFICED)
                ? "sacrifice " + source.label()
                : null;
    }

    /** The source can't also pay a cost that is already its own, such as {T} (118.3). */
    private static PickAmong choice(Cost cost, GameObject source, Play play, Scope scope) {
        Subject among = cost instanceof Cost.TapChosen tap
                ? tap.among()
                : cost instanceof Cost.TapPower crew ? crew.among() : ((Cost.MoveChosen) cost).among();
        List<Entity> candidates = new ArrayList<>(scope.live(among));
        boolean spoken = cost instanceof Cost.MoveChosen
                ? play.kind() == Play.Kind.CAST
                        || play.costs.contains(Cost.Simple.EXILE_SELF)
                        || play.costs.contains(Cost.Simple.SACRIFICE_SELF)
                : play.costs.contains(Cost.Simple.TAP);
        candidates.removeIf(candidate -> spoken && candidate == source);
        if (cost instanceof Cost.TapPower crew) {
            return PickAmong.withPower(scope.you(), candidates, scope.amount(crew.power()));
        }
        return PickAmong.exactly(
                scope.you(),
                candidates,
                scope.amount(cost instanceof Cost.TapChosen tap ? tap.amount() : ((Cost.MoveChosen) cost).amount()));
    }

    private static List<ZoneObject> discardable(Cost.Discard discard, GameObject source, Scope scope) {
        return scope.you().pile(Zone.HAND).all().stream()
                .filter(card -> card != source && scope.matches(discard.filter(), card))
                .toList();
    }

    private static Entity holder(Cost.RemoveCounters counters, GameObject source, Scope scope) {
        return counters.from() == Subject.Ref.YOU ? scope.you() : source;
    }

    /** Asks what the costs leave open, and returns the payments. Nothing is changed yet. */
    List<ProposedEvent> choosePayments(Play play, GameObject source, Scope scope) {
        List<ProposedEvent> payments = new ArrayList<>();
        Player player = scope.you();
        for (Cost cost : play.costs) {
            if (cost instanceof Cost.Simple simple) {
                payments.addAll(payments(simple, source, player));
            } else if (cost instanceof Cost.Loyalty) {
                payments.add(ProposedEvent.counters(source, "loyalty", -play.loyaltyCost)
                        .asCost()
                        .citing("606.4"));
            } else if (cost instanceof Cost.PayLife life) {
                payments.add(
                        ProposedEvent.life(player, -scope.amount(life.amount())).citing("119.4"));
            } else if (cost instanceof Cost.RemoveCounters counters) {
                payments.add(ProposedEvent.counters(
                                holder(counters, source, scope), counters.kind(), -scope.amount(counters.amount()))
                        .citing("601.2h"));
            } else if (cost instanceof Cost.AddCounters counters) {
                payments.add(ProposedEvent.counters(source, counters.kind(), scope.amount(counters.amount()))
                        .asCost()
                        .citing("601.2h"));
            } else if (cost instanceof Cost.Sacrifice sacrifice) {
                List<Permanent> candidates = new ArrayList<>(Sacrifices.candidates(scope, player, sacrifice.filter()));
                candidates.removeIf(
                        candidate -> candidate == source && play.costs.contains(Cost.Simple.SACRIFICE_SELF));
                List<Permanent> chosen =
                        session.ask(new PickSome<>("sacrifice", player, candidates, scope.amount(sacrifice.amount())));
                chosen.forEach(permanent ->
                        payments.add(ProposedEvent.sacrifice(permanent).citing("701.21a")));
                // "The sacrificed creature" refers to these.
                scope.bindings().it = List.copyOf(chosen);
            } else if (cost instanceof Cost.TapChosen
                    || cost instanceof Cost.TapPower
                    || cost instanceof Cost.MoveChosen) {
                List<Entity> chosen = session.ask(choice(cost, source, play, scope));
                for (Entity object : chosen) {
                    ProposedEvent payment = cost instanceof Cost.MoveChosen move
                            ? ProposedEvent.move((GameObject) object, move.to())
                            : ProposedEvent.of(EventKind.TAP, object);
                    payments.add(payment.citing("601.2h"));
                    if (cost instanceof Cost.MoveChosen) {
                        scope.bindings().follow((GameObject) object);
                    }
                }
                scope.bindings().it = chosen;
            } else if (cost instanceof Cost.Discard discard) {
                session.ask(new PickSome<>(
                                "discard", player, discardable(discard, source, scope), scope.amount(discard.amount())))
                        .forEach(
                                card -> payments.add(ProposedEvent.discard(card).citing("701.9a")));
            }
        }
        return payments;
    }

    private static List<ProposedEvent> payments(Cost.Simple cost, GameObject source, Player player) {
        Stream<ProposedEvent> changes = switch (cost) {
            case MANA -> Stream.empty();
            case TAP, UNTAP ->
                source instanceof Permanent
                        ? Stream.of(ProposedEvent.of(cost == Cost.Simple.TAP ? EventKind.TAP : EventKind.UNTAP, source))
                        : Stream.empty();
            case SACRIFICE_SELF ->
                source instanceof Permanent permanent ? Stream.of(ProposedEvent.sacrifice(permanent)) : Stream.empty();
            case DISCARD_SELF -> Stream.of(ProposedEvent.discard(source));
            case EXILE_SELF -> Stream.of(ProposedEvent.move(source, Zone.EXILE));
            case RETURN_SELF_TO_HAND -> Stream.of(ProposedEvent.move(source, Zone.HAND));
            case DISCARD_HAND ->
                player.pile(Zone.HAND).all().stream()
                        .filter(card -> card != source)
                        .map(ProposedEvent::discard);
        };
        return changes.map(change -> change.citing("601.2h")).toList();
    }
}
