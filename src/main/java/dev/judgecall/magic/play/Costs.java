package dev.judgecall.magic.play;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks and pays the costs that leave nothing to choose (118). Tapping and loyalty have rules of their own. */
final class Costs {

    private Costs() {}

    /** Returns the first that can't be paid, as words that follow "can't", or null. */
    static @Nullable String shortfall(List<Cost> costs, GameObject source, Scope scope) {
        long life = life(costs, scope);
        if (life > 0 && (life > scope.you().life() || scope.you().sideUnder(RuleChange.CANT_LOSE_LIFE))) {
            return "pay " + life + " life";
        }
        for (Cost cost : costs) {
            String shortfall = shortfall(cost, source, scope);
            if (shortfall != null) {
                return shortfall;
            }
        }
        return null;
    }

    static long life(List<Cost> costs, Scope scope) {
        long life = 0;
        for (Cost cost : costs) {
            life = cost instanceof Cost.PayLife pay ? Numbers.add(life, Math.max(0, scope.amount(pay.amount()))) : life;
        }
        return life;
    }

    /** A cost that includes an event which can't happen can't be paid (614.17b). */
    private static @Nullable String shortfall(Cost cost, GameObject source, Scope scope) {
        if (cost instanceof Cost.Loyalty loyalty) {
            return scope.amount(loyalty.change()) > 0 && source.barredFrom("loyalty")
                    ? "put loyalty counters on " + source.label()
                    : null;
        }
        if (cost instanceof Cost.RemoveCounters counters) {
            long amount = scope.amount(counters.amount());
            return holder(counters, source, scope).count(counters.kind()) < amount
                    ? "remove " + Prose.counted(amount, counters.kind() + " counter")
                    : null;
        }
        if (cost instanceof Cost.AddCounters counters) {
            return source.barredFrom(counters.kind())
                    ? "put " + counters.kind() + " counters on " + source.label()
                    : null;
        }
        if (cost instanceof Cost.Performed performed) {
            // A card that is being cast from the hand can't also be discarded.
            boolean lastCard = source.zone() == Zone.HAND
                    && scope.you().handSize() == 1
                    && performed.text().contains("iscard");
            return scope.holds(performed.possible()) && !lastCard ? null : "pay \"" + performed.text() + "\"";
        }
        return cost == Cost.Simple.SACRIFICE_SELF && source.under(RuleChange.CANT_BE_SACRIFICED)
                ? "sacrifice " + source.label()
                : null;
    }

    private static Entity holder(Cost.RemoveCounters counters, GameObject source, Scope scope) {
        return counters.from() == Subject.Ref.YOU
                ? scope.you()
                : scope.live(counters.from()).stream().findFirst().orElse(source);
    }

    static List<ProposedEvent> payments(Cost cost, GameObject source, Scope scope) {
        if (cost instanceof Cost.Simple simple) {
            return payments(simple, source, scope.you())
                    .map(change -> change.citing("601.2h"))
                    .toList();
        }
        if (cost instanceof Cost.Loyalty loyalty) {
            return List.of(ProposedEvent.counters(source, "loyalty", scope.amount(loyalty.change()))
                    .asCost()
                    .citing("606.4"));
        }
        if (cost instanceof Cost.PayLife life) {
            return List.of(ManaPayment.inLife(scope.you(), Math.max(0, scope.amount(life.amount())))
                    .citing("119.4"));
        }
        if (cost instanceof Cost.RemoveCounters counters) {
            return List.of(ProposedEvent.counters(
                            holder(counters, source, scope), counters.kind(), -scope.amount(counters.amount()))
                    .citing("601.2h"));
        }
        return cost instanceof Cost.AddCounters counters
                ? List.of(ProposedEvent.counters(source, counters.kind(), scope.amount(counters.amount()))
                        .asCost()
                        .citing("601.2h"))
                : List.of();
    }

    private static Stream<ProposedEvent> payments(Cost.Simple cost, GameObject source, Player player) {
        return switch (cost) {
            case OWN_MANA_COST, CHOOSE_OPPONENT -> Stream.empty();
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
    }
}
