package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Step;
import java.util.List;
import java.util.function.Predicate;

/** Whether a condition holds now. */
final class Conditions {
    private Conditions() {}

    static boolean holds(Condition condition, Scope scope) {
        if (condition == Condition.Fact.ALWAYS) {
            return true;
        }
        scope.board().reads().wide = true;
        if (condition == Condition.Fact.YOUR_TURN) {
            return scope.you().sideOf(scope.board().turn().active());
        }
        if (condition == Condition.Fact.DAY || condition == Condition.Fact.NIGHT) {
            return (condition == Condition.Fact.DAY ? "day" : "night")
                    .equals(scope.board().turn().course().time());
        }
        if (condition == Condition.Fact.FIRST_COMBAT) {
            return scope.board().turn().combatPhase()
                    && scope.board().turn().course().combatPhases() == 1;
        }
        if (condition == Condition.Fact.SECOND_MAIN) {
            return scope.board().turn().mainPhase()
                    && scope.board().turn().course().mainPhases() == 2;
        }
        if (condition == Condition.Fact.AFTER_FIRST_TURN) {
            return Recollection.hasLastTurn(scope);
        }
        if (condition == Condition.Fact.DRAWING_FOR_TURN) {
            return scope.board().turn().step() == Step.DRAW
                    && scope.board().turn().actionsPending()
                    && scope.bindings().spent.isEmpty();
        }
        if (condition instanceof Condition.Assuming assuming) {
            boolean holds = scope.holds(assuming.condition());
            if (holds && scope.source() != null && scope.source().castFrom() == null) {
                scope.board()
                        .assumed()
                        .add(
                                scope.source().id(),
                                assuming.rule(),
                                scope.source().label() + " " + assuming.text());
            }
            return holds;
        }
        if (condition == Condition.Fact.DONE) {
            return scope.bindings().done;
        }
        if (condition instanceof Condition.Compare compare) {
            int assumed = scope.board().assumed().size();
            long left = scope.amount(compare.left());
            long right = scope.amount(compare.right());
            boolean holds = compare.comparison().holds(left, right);
            if ((left > right || (holds && compare.comparison() == Comparison.AT_LEAST))
                    && compare.left() instanceof Amount.Happened
                    && scope.board().assumed().size() > assumed) {
                // Whatever else happened, that was enough.
                scope.board().assumed().rewind(assumed);
            }
            return holds;
        }
        if (condition instanceof Condition.Matches matches) {
            List<Entity> members = scope.list(matches.subject());
            Predicate<Entity> fits = member -> member instanceof GameObject object
                    ? scope.matches(matches.filter(), object)
                    : matches.filter() instanceof Filter.Among among && scope.includes(among.subject(), member);
            // Of several linked cards, one is enough (607.3).
            return members.size() == 1
                    ? fits.test(members.get(0))
                    : matches.subject() == Subject.Ref.LINKED_CARD
                            ? members.stream().anyMatch(fits)
                            : !members.isEmpty() && members.stream().allMatch(fits);
        }
        if (condition instanceof Condition.InZone inZone) {
            return scope.live(inZone.subject(), GameObject.class).stream()
                    .anyMatch(object -> object.zone() == inZone.zone());
        }
        if (condition instanceof Condition.Designated designated) {
            return scope.list(designated.players()).stream()
                    .anyMatch(player -> player.designations().contains(designated.designation()));
        }
        if (condition instanceof Condition.Chose chose) {
            return chose.value().equalsIgnoreCase(scope.chosen(chose.what()));
        }
        if (condition instanceof Condition.Decided decided) {
            return scope.list(decided.player()).stream()
                    .anyMatch(player -> Picks.of(scope.bindings().tally, player.controller(), scope.board())
                            == decided.alternative());
        }
        if (condition instanceof Condition.During during) {
            return during.steps().contains(scope.board().turn().step());
        }
        if (condition instanceof Condition.All all) {
            return all.parts().stream().allMatch(scope::holds);
        }
        if (condition instanceof Condition.AnyOf any) {
            return any.parts().stream().anyMatch(scope::holds);
        }
        if (condition instanceof Condition.Not not) {
            return !scope.holds(not.condition());
        }
        scope.unread(((Condition.Unread) condition).text());
        return false;
    }
}
