package dev.judgecall.magic.text.cards;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.CardStep.End;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.Pace;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lays out what is done for each of several things: at once as far as can be, and otherwise in turn (608.2f). */
final class LoopLayout {
    /** A loop keeps things itself, so no other words of the script can have anything kept. */
    static final TextContext.Keeping OWN = new TextContext.Keeping("loop", step -> Optional.empty());

    private static final List<Object> LEFT_BY_A_TURN =
            List.of(Ref.RESULT, Ref.THOSE, Ref.SEEN, Variable.RESULT, Variable.TALLY, Fact.DONE);

    private LoopLayout() {}

    /** Reads the words with the member as the nearest thing spoken of. Nothing of them stays in view. */
    static Body read(Subject among, Supplier<List<Instruction>> reading, TextContext context) {
        Sort sort = memberSort(among, context);
        TextContext.Saved start = context.save();
        context.finish(List.of());
        context.mention(Ref.MEMBER, sort);
        context.mentions().nextClause();
        List<Instruction> steps = reading.get();
        boolean introduces = Introductions.last(steps) != null;
        NotUnderstood.require(Understanding.whole(steps)
                && !steps.isEmpty()
                && context.targets().size() == start.targets()
                && Understanding.find(steps, Instruction.Loop.class).isEmpty());
        // The first turn would change what such words mean in the second.
        NotUnderstood.require(!introduces
                || context.referencesSince(start).stream()
                        .noneMatch(reference -> reference.antecedent() != null
                                && !start.precedesFirst(reference.antecedent())
                                && (Understanding.mentions(reference.subject(), Ref.THOSE)
                                        || reference.subject() == Ref.SEEN)));
        Mention made = Seen.last(context, Ref.THOSE);
        context.dropReferences(start, reference -> Understanding.mentions(reference.subject(), Ref.MEMBER));
        context.leaveBranch(start);
        context.actor(TextContext.Actor.YOU);
        return new Body(steps, introduces && made != null && start.precedesFirst(made) ? made : null);
    }

    /** The instructions of one turn, and what they leave as "those". */
    record Body(List<Instruction> steps, @Nullable Mention made) {}

    private static Sort memberSort(Subject among, TextContext context) {
        Sort sort = context.sortOf(among);
        if (sort.kinds().containsAll(Sort.OBJECT.kinds())
                && among instanceof Subject.Where where
                && where.condition() instanceof Condition.Matches fits) {
            sort = Sort.of(
                    Understanding.mentions(fits.filter(), Quality.CARD) ? null : Zone.BATTLEFIELD, fits.filter());
        } else if (among instanceof Subject.Where where
                && where.among() instanceof Subject.Formerly
                && where.condition() instanceof Condition.Matches fits) {
            sort = Sort.of(Zone.BATTLEFIELD, fits.filter());
        }
        return sort.several(false);
    }

    /** Returns the whole loop. After it, only what its turns made or chose can be spoken of. */
    static List<Instruction> of(Subject among, Pace pace, Body body, Match m) {
        TextContext context = m.context();
        List<Instruction> all = together(among, pace, body.steps(), context);
        Mention made = body.made();
        boolean recalled = all != null
                && (all.size() == 1
                        ? all.get(0) instanceof Instruction.Loop
                        : !(all.get(all.size() - 1) instanceof Instruction.Loop));
        context.loseTrack();
        if (all == null
                && made != null
                && keepsNothing(body.steps())
                && Seen.after(m).matches("(?s).*\\b(those|them|they|chosen|tokens|other|rest)\\b.*")) {
            context.keep(OWN);
            all = List.of(
                    new Instruction.Loop(
                            among, pace, Build.join(body.steps(), List.of(new Instruction.Keep(Ref.THOSE, false)))),
                    Instruction.Simple.RECALL);
            boolean entered = made.movedTo() == Zone.BATTLEFIELD;
            Sort sort = made.sort();
            context.introduce(
                    new Sort(made.kindsNow(), sort.types(), sort.subtypes(), sort.token(), true), Mention.Role.PLAIN);
            context.finish(all);
            if (made.movedTo() != null && !entered) {
                context.moved(Ref.THOSE, made.movedTo());
            }
            return all;
        }
        if (recalled && made != null) {
            context.introduce(made.sort().several(true), Mention.Role.PLAIN);
            if (made.movedTo() != null) {
                context.moved(Ref.THOSE, made.movedTo());
            }
        }
        all = all == null ? List.of(new Instruction.Loop(among, pace, body.steps())) : all;
        context.finish(all);
        return all;
    }

    /** Returns a loop whose choices are made in turn and whose one action is taken at once, or null if it is no such. */
    static @Nullable List<Instruction> together(
            Subject among, Pace pace, List<Instruction> steps, TextContext context) {
        Instruction last = steps.get(steps.size() - 1);
        List<Instruction> choices = steps.subList(0, steps.size() - 1);
        if (choices.isEmpty() && pace != Pace.YOU_FIRST && asksNothing(last) && !dependsOnTurn(last)) {
            return List.of(new Instruction.Loop(among, Pace.AT_ONCE, steps));
        }
        if (choices.isEmpty()
                && last instanceof Instruction.OnCards cards
                && cards.step() instanceof CardStep.Arrange put
                && put.cards() == Ref.MEMBER
                && !put.atRandom()
                && (put.player() == null || put.player().equals(new Subject.OwnerOf(Ref.MEMBER)))) {
            return CardGrammar.step(new CardStep.Arrange(
                    among, null, put.end() == End.EITHER ? End.EACH_EITHER : put.end(), put.under(), false));
        }
        if (!keepsNothing(steps)) {
            return null;
        }
        List<Instruction> action = new ArrayList<>(1);
        List<Instruction> choosing = deferred(steps, action, false);
        if (choosing == null) {
            return null;
        }
        context.keep(OWN);
        Instruction act = action.get(0);
        return List.of(
                new Instruction.Loop(among, pace, choosing),
                Instruction.Simple.RECALL,
                dependsOnTurn(act) ? act : new Instruction.Loop(Ref.THOSE, Pace.AT_ONCE, action));
    }

    /** Puts the keeping of what the last instruction would act on in its place, and that instruction into {@code action}. */
    private static @Nullable List<Instruction> deferred(
            List<Instruction> steps, List<Instruction> action, boolean conditional) {
        Instruction last = steps.get(steps.size() - 1);
        List<Instruction> before = steps.subList(0, steps.size() - 1);
        if (!before.stream().allMatch(LoopLayout::onlyPrepares)) {
            return null;
        }
        Instruction instead = null;
        if (last instanceof Instruction.May may) {
            List<Instruction> inner = deferred(may.instructions(), action, true);
            instead = inner == null ? null : new Instruction.May(may.player(), inner);
        } else if (last instanceof Instruction.If test
                && test.otherwise().isEmpty()
                && !test.then().isEmpty()) {
            List<Instruction> inner = deferred(test.then(), action, true);
            instead = inner == null ? null : new Instruction.If(test.condition(), inner, List.of());
        } else if (asksNothing(last) && !dependsOnTurn(last) && conditional && Introductions.last(before) == null) {
            action.add(last);
            instead = new Instruction.Keep(Ref.MEMBER, true);
        } else if (asksNothing(last) && !before.isEmpty() && chooses(before.get(before.size() - 1))) {
            Instruction act = byOwners(last, before);
            if (!Understanding.mentions(act, Ref.MEMBER)
                    && !Understanding.mentions(act, Ref.SEEN)
                    && dependsOnTurn(act)) {
                action.add(act);
                instead = new Instruction.Keep(Ref.THOSE, false);
            }
        }
        return instead == null ? null : Build.join(before, List.of(instead));
    }

    /** Each player puts their own cards onto the battlefield, and counters on their own permanents. */
    private static Instruction byOwners(Instruction act, List<Instruction> choices) {
        if (act instanceof Instruction.ChangeZone move
                && move.placement().controller() == Ref.MEMBER
                && Understanding.mentions(choices, new Filter.OwnedBy(Ref.MEMBER))) {
            Placement how = move.placement();
            return new Instruction.ChangeZone(
                    move.subject(),
                    move.to(),
                    new Placement(how.flags(), null, how.counters(), how.attachedTo(), how.as()));
        }
        return act instanceof Instruction.AddCounters add
                        && add.by() == Ref.MEMBER
                        && Understanding.mentions(choices, new Filter.ControlledBy(Ref.MEMBER))
                ? new Instruction.AddCounters(add.on(), add.kind(), add.amount(), new Subject.ControllerOf(Ref.EACH))
                : act;
    }

    static boolean chooses(@Nullable Instruction step) {
        return step instanceof Instruction.Choose
                || (step instanceof Instruction.OnCards cards && cards.step() instanceof CardStep.Take);
    }

    /** A choice, or a payment that is offered. */
    private static boolean onlyPrepares(Instruction step) {
        return chooses(step)
                || step instanceof Instruction.May
                || step instanceof Instruction.Decide
                || (step instanceof Instruction.OnCards cards && cards.step() instanceof CardStep.Flip);
    }

    private static boolean keepsNothing(List<Instruction> steps) {
        return Understanding.find(steps, Instruction.Keep.class).isEmpty() && !Understanding.mentions(steps, Ref.KEPT);
    }

    private static boolean dependsOnTurn(Instruction step) {
        return LEFT_BY_A_TURN.stream().anyMatch(part -> Understanding.mentions(step, part));
    }

    private static boolean asksNothing(Instruction step) {
        if (step instanceof Instruction.AtOnce parts) {
            return parts.parts().stream().allMatch(LoopLayout::asksNothing);
        }
        return step instanceof Instruction.Plain
                || (step instanceof Instruction.ChangeZone move && !(move.subject() instanceof Subject.Top))
                || step instanceof Instruction.DealDamage
                || step instanceof Instruction.CreateTokens
                || step instanceof Instruction.CreateCopies
                || step instanceof Instruction.AddCounters
                || step instanceof Instruction.RemoveCounters
                || step instanceof Instruction.GiveControl
                || step instanceof Instruction.Continuous;
    }

    /** Returns the instructions as followed so many times: as one larger choice where they are a choice and its use. */
    static List<Instruction> times(Amount times, List<Instruction> once, Match m) {
        Instruction first = once.get(0);
        List<Instruction> rest = once.subList(1, once.size());
        boolean used = rest.stream()
                .allMatch(step -> asksNothing(step)
                        && dependsOnTurn(step)
                        && !(step instanceof Instruction.AddCounters)
                        && !(step instanceof Instruction.CreateCopies));
        Instruction larger = null;
        if (first instanceof Instruction.SacrificeChosen sacrifice && rest.isEmpty()) {
            larger = new Instruction.SacrificeChosen(
                    sacrifice.players(), Build.times(sacrifice.amount(), times), sacrifice.filter());
        } else if (first instanceof Instruction.RemoveCounters remove && rest.isEmpty()) {
            larger = new Instruction.RemoveCounters(remove.from(), remove.kind(), Build.times(remove.amount(), times));
        } else if (first instanceof Instruction.CreateTokens create && rest.isEmpty()) {
            larger = new Instruction.CreateTokens(
                    create.players(),
                    Build.times(create.amount(), times),
                    create.token(),
                    create.placement(),
                    create.size());
        } else if (first instanceof Instruction.CreateCopies copy && rest.isEmpty()) {
            larger = new Instruction.CreateCopies(
                    copy.players(),
                    Build.times(copy.amount(), times),
                    copy.original(),
                    copy.except(),
                    copy.placement());
        } else if (first instanceof Instruction.Choose choose && used) {
            larger = new Instruction.Choose(
                    choose.players(),
                    Build.times(choose.least(), times),
                    Build.times(choose.most(), times),
                    choose.among());
        } else if (first instanceof Instruction.OnCards cards
                && cards.step() instanceof CardStep.Take take
                && used
                && take.together() == Fact.ALWAYS) {
            larger = new Instruction.OnCards(new CardStep.Take(
                    take.players(),
                    take.among(),
                    take.wants().stream()
                            .map(want -> new CardStep.Want(
                                    Build.times(want.least(), times), Build.times(want.most(), times), want.filter()))
                            .toList(),
                    take.together(),
                    take.atRandom()));
        }
        return larger == null ? oneByOne(times, once, m) : Build.join(List.of(larger), rest);
    }

    static List<Instruction> oneByOne(Amount times, List<Instruction> once, Match m) {
        // Nothing may change the number while it is counted off.
        NotUnderstood.require(Understanding.find(once, Instruction.Repeat.class).isEmpty()
                && !Understanding.mentions(times, Ref.EACH)
                && !Seen.after(m).matches("(?s).*\\b[Rr]epeat.*"));
        if (times == Variable.THAT_MUCH || times == Variable.X || times instanceof Amount.Fixed) {
            return List.of(new Instruction.Repeat(times, once));
        }
        NotUnderstood.require(!m.words().line().contains("X") && !Understanding.mentions(once, Variable.X));
        return List.of(new Instruction.SetX(times), new Instruction.Repeat(Variable.X, once));
    }
}
