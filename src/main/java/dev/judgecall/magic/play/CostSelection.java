package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickSome;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.Sacrifices;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cost that is paid with objects of the player's choice.
 *
 * @param cost what is done with them
 * @param reducing the cost as it was written, if they also reduce the total
 * @param number how many, or for a cost of power, how much of that
 */
record CostSelection(Cost cost, Cost.@Nullable Reducing reducing, List<Entity> candidates, long number) {

    /** Returns null for a cost of another kind. The source can't also pay a cost that is already its own (118.3). */
    static @Nullable CostSelection of(Cost written, Play play, Scope scope) {
        Cost.Reducing reducing = written instanceof Cost.Reducing some ? some : null;
        Cost cost = reducing == null ? written : reducing.chosen();
        List<Entity> candidates = new ArrayList<>();
        Amount amount;
        if (cost instanceof Cost.Sacrifice sacrifice) {
            candidates.addAll(Sacrifices.candidates(scope, play.player(), sacrifice.filter()));
            amount = sacrifice.amount();
        } else if (cost instanceof Cost.Discard discard) {
            play.player().pile(Zone.HAND).all().stream()
                    .filter(card -> card != play.object() && scope.matches(discard.filter(), card))
                    .forEach(candidates::add);
            amount = discard.amount();
        } else if (cost instanceof Cost.TapChosen tap) {
            candidates.addAll(scope.live(tap.among()));
            amount = tap.amount();
        } else if (cost instanceof Cost.TapPower crew) {
            candidates.addAll(scope.live(crew.among()));
            amount = crew.power();
        } else if (cost instanceof Cost.MoveChosen move) {
            candidates.addAll(scope.live(move.among()));
            amount = move.amount();
        } else if (cost instanceof Cost.Reveal reveal) {
            candidates.addAll(scope.live(reveal.among()));
            amount = reveal.amount();
        } else {
            return null;
        }
        boolean spoken = (play.kind() == Play.Kind.CAST && !(play.object() instanceof Permanent))
                || (taps(cost)
                        ? play.taps()
                        : play.costs.contains(Cost.Simple.EXILE_SELF)
                                || play.costs.contains(Cost.Simple.SACRIFICE_SELF));
        candidates.removeIf(candidate -> spoken && candidate == play.object());
        return new CostSelection(cost, reducing, candidates, scope.amount(amount));
    }

    private static boolean taps(Cost cost) {
        return cost instanceof Cost.TapChosen || cost instanceof Cost.TapPower;
    }

    /** Returns whether one object can't pay for both. A creature can be tapped and then sacrificed. */
    boolean competesWith(CostSelection other) {
        return taps(cost) == taps(other.cost) && !(cost instanceof Cost.Reveal) && !(other.cost instanceof Cost.Reveal);
    }

    boolean taps() {
        return taps(cost);
    }

    CostSelection without(List<Entity> taken) {
        List<Entity> left = new ArrayList<>(candidates);
        taken.forEach(left::remove);
        return among(left);
    }

    CostSelection among(List<Entity> some) {
        return new CostSelection(cost, reducing, some, number);
    }

    boolean optional() {
        return reducing != null && reducing.optional();
    }

    boolean possible(Player player) {
        return optional()
                || (cost instanceof Cost.TapPower
                        ? PickAmong.withPower(player, candidates, number).possible()
                        : candidates.size() >= number);
    }

    /** Returns words that follow "can't". */
    String shortfall() {
        return (cost instanceof Cost.Sacrifice ? "sacrifice" : cost instanceof Cost.Discard ? "discard" : "choose")
                + " what the cost asks for";
    }

    List<Entity> ask(Session session, Player player, boolean mayDecline) {
        if (cost instanceof Cost.Sacrifice || cost instanceof Cost.Discard) {
            List<GameObject> objects =
                    candidates.stream().map(GameObject.class::cast).toList();
            return List.copyOf(session.ask(
                    new PickSome<>(cost instanceof Cost.Discard ? "discard" : "sacrifice", player, objects, number)));
        }
        return session.ask(
                cost instanceof Cost.TapPower
                        ? PickAmong.withPower(player, candidates, number)
                        : mayDecline
                                ? PickAmong.between(player, candidates, 0, number)
                                : PickAmong.exactly(player, candidates, number));
    }

    /** Returns what paying with the object takes off the total cost. */
    TotalCost.Step reduction(Entity paid, Scope scope) {
        Stat by = Objects.requireNonNull(reducing).by();
        Price amount = by == null
                ? Price.of(paid.characteristics().face().cost(), 0)
                : Price.generic(scope.about(paid).amount(new Amount.Total(by, Subject.Ref.IT)));
        return new TotalCost.Step(Ability.Change.LESS, amount, "for " + paid.label());
    }

    List<ProposedEvent> payments(List<Entity> chosen, Bindings bindings) {
        // "The sacrificed creature" refers to these.
        bindings.it = cost instanceof Cost.Discard && !bindings.it.isEmpty() ? bindings.it : chosen;
        List<ProposedEvent> payments = new ArrayList<>();
        for (Entity entity : chosen) {
            GameObject object = (GameObject) entity;
            if (cost instanceof Cost.Sacrifice) {
                payments.add(ProposedEvent.sacrifice((Permanent) object).citing("701.21a"));
            } else if (cost instanceof Cost.Discard) {
                payments.add(ProposedEvent.discard(object).citing("701.9a"));
            } else if (cost instanceof Cost.MoveChosen move) {
                payments.add(ProposedEvent.move(object, move.to()).citing("601.2h"));
                bindings.follow(object);
            } else if (taps()) {
                payments.add(ProposedEvent.of(EventKind.TAP, object).citing("601.2h"));
            } else {
                payments.add(ProposedEvent.records(object, () -> {})
                        .told("601.2h", object.controller().id() + " shows " + object.label()));
            }
        }
        return payments;
    }
}
