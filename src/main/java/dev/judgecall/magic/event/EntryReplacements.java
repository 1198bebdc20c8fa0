package dev.judgecall.magic.event;

import static dev.judgecall.magic.event.Replacements.REPLACEMENT;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.card.CopyExceptions;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickOriginal;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.meaning.Sacrifices;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.CopyEffect;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.effect.Wording;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the effects do that change how a permanent enters (614.1c, 614.12). */
final class EntryReplacements {
    private final Session session;
    private final Board board;
    private final Events events;
    private final BiConsumer<List<Instruction>, Scope> performer;

    EntryReplacements(Session session, Board board, Events events, BiConsumer<List<Instruction>, Scope> performer) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.performer = performer;
    }

    /** Returns whether it comes to the same before and after any other of which this is true. */
    static boolean commutes(Instead instead) {
        return instead == Instead.Simple.ENTER_TAPPED
                || instead == Instead.Simple.CANT_ENTER
                || instead instanceof Instead.EnterEither
                || instead instanceof Instead.EnterNoting
                || instead instanceof Instead.EnterChanged
                || instead instanceof Instead.EnterShaped
                || instead instanceof Instead.Devour
                || instead instanceof Instead.Tribute
                || instead instanceof Instead.Amplify
                || instead instanceof Instead.EnterDesignated
                || instead instanceof Instead.EnterChoosing
                || instead instanceof Instead.EnterWithCounters;
    }

    /** Returns what happens instead, or null if the effect makes no difference. */
    @Nullable
    String modify(ProposedEvent change, Instead instead, Scope scope) {
        if (instead instanceof Instead.Tribute || instead instanceof Instead.Amplify) {
            long counters = EntryChoices.counters(session, instead, Objects.requireNonNull(change.arrival()), scope);
            return counters == 0
                    ? null
                    : modifyEntering(change, new Instead.EnterWithCounters("+1/+1", new Amount.Fixed(counters)), scope);
        }
        if (instead instanceof Instead.EnterEither either) {
            return enterEither(change, either, scope);
        }
        if (instead instanceof Instead.Devour devour) {
            return devour(change, devour, scope);
        }
        if (instead instanceof Instead.EnterGiving
                || instead instanceof Instead.EnterPayingLife
                || instead instanceof Instead.EnterNoting) {
            String what =
                    EntryChoices.number(session, events, instead, Objects.requireNonNull(change.arrival()), scope);
            events.lookAgain(change);
            return what;
        }
        if (instead instanceof Instead.EnterChanged changed) {
            enterChanged(change, changed.changes(), scope);
            return "it enters as something that " + Wording.of(changed.changes());
        }
        if (instead == Instead.Simple.ENTER_GIVEN_AWAY) {
            return EntryChoices.giveAway(session, Objects.requireNonNull(change.destination), scope);
        }
        if (instead instanceof Instead.EnterShaped shaped) {
            CardStep shape = new CardStep.Name(
                    Subject.Ref.YOU, "mode", List.copyOf(shaped.shapes().keySet()), Subject.Ref.ANY, false);
            String what = EntryChoices.make(session, shape, Objects.requireNonNull(change.destination), scope);
            events.lookAgain(change);
            return what;
        }
        if (instead == Instead.Simple.CANT_ENTER) {
            events.cancel(change);
            return change.subject().label() + " can't enter the battlefield";
        }
        if (instead instanceof Instead.EnterChoosing choosing) {
            return EntryChoices.make(session, choosing.choice(), Objects.requireNonNull(change.destination), scope);
        }
        return modifyEntering(change, instead, scope);
    }

    private @Nullable String devour(ProposedEvent change, Instead.Devour devour, Scope scope) {

        List<Entity> food = session.ask(PickAmong.between(
                scope.you(),
                Sacrifices.candidates(scope, scope.you(), devour.food()).stream()
                        .filter(Predicate.not(events::moving))
                        .map(Entity.class::cast)
                        .toList(),
                0,
                Integer.MAX_VALUE));
        food.forEach(permanent -> events.propose(ProposedEvent.sacrifice((Permanent) permanent)
                .citing(change.subject().has("devour") ? "702.82a" : "701.21a")));
        Permanent arrival = Objects.requireNonNull(change.arrival());
        if (!food.isEmpty() && arrival.shownFace().text().contains("if it devoured")) {
            arrival.designate(EffectStep.DEVOURED, true);
        }
        long each = devour.counters() < 0 ? food.size() : devour.counters();
        return food.isEmpty()
                ? null
                : modifyEntering(
                        change, new Instead.EnterWithCounters("+1/+1", new Amount.Fixed(each * food.size())), scope);
    }

    private @Nullable String enterEither(ProposedEvent move, Instead.EnterEither either, Scope scope) {
        Permanent arrival = Objects.requireNonNull(move.arrival());
        if (either.otherwise() instanceof Instead.EnterWithCounters
                || either.otherwise() instanceof Instead.EnterEither) {
            return modifyEntering(move, EntryChoices.counter(session, either, arrival), scope);
        }
        String text = "Does " + scope.you().id()
                + (either.payment().isEmpty()
                        ? " have " + arrival.label() + " enter with the counter?"
                        : " pay for " + arrival.label() + " to enter untapped?");
        boolean chosen = scope.holds(either.possible())
                && session.ask(PickOne.whether(Prompt.about("may", arrival, scope.you(), text), "true", "false"));
        if (chosen) {
            move.addRider(() -> performer.accept(either.payment(), scope));
        }
        Instead how = chosen ? either.chosen() : either.otherwise();
        return how == Instead.Simple.UNCHANGED ? null : modifyEntering(move, how, scope);
    }

    void enterAsCopy(ProposedEvent move, Instead.EnterAsCopy copy, boolean optional, Scope scope) {
        Permanent arrival = Objects.requireNonNull(move.arrival());
        List<GameObject> originals = scope.live(copy.among(), GameObject.class).stream()
                .filter(object -> !object.unknown())
                .toList();
        GameObject original =
                session.ask(new PickOriginal(arrival, originals, optional)).orElse(null);
        if (original == null) {
            return;
        }
        CopyEffect.doubt(original).ifPresent(scope::unread);
        events.note(move, REPLACEMENT, "707.5", arrival.label() + " enters as a copy of " + original.label());
        arrival.copies(List.of(new CopyEffect(
                CopyExceptions.applied(copy.except(), original.copiableFace()), copy.until(), arrival.controller())));
        events.lookAgain(move);
        copy.more().forEach((instead) -> {
            if (scope.holds(instead.condition())) {
                modifyEntering(move, instead.change(), scope);
            }
        });
    }

    private static @Nullable String modifyEntering(ProposedEvent change, Instead instead, Scope scope) {
        Destination destination = Objects.requireNonNull(change.destination);
        if (instead instanceof Instead.EnterWithCounters counters) {
            destination.counters.merge(counters.kind(), Math.max(0, scope.amount(counters.amount())), Numbers::add);
            return "it enters with " + counters.kind() + " counters";
        }
        if (instead instanceof Instead.EnterDesignated as) {
            Objects.requireNonNull(destination.arrival).designate(as.designation(), true);
            return "it enters " + as.designation();
        }
        if (instead == Instead.Simple.ENTER_UNTAPPED) {
            destination.flags.remove(Placement.Flag.TAPPED);
            return "it enters untapped";
        }
        destination.flags.add(Placement.Flag.TAPPED);
        return "it enters tapped";
    }

    /** The layers know of it at once (614.12). Once the permanent is there, an effect that a position can hold takes over. */
    private void enterChanged(ProposedEvent move, List<Modification> changes, Scope scope) {
        Permanent arrival = Objects.requireNonNull(move.arrival());
        Runnable ending = events.foresee(
                move,
                new LastingEffect(
                        new LastingEffect.Changes(changes),
                        List.of(arrival),
                        scope.you(),
                        scope.source(),
                        Until.FOREVER,
                        board.tick()),
                scope);
        move.addRider(() -> {
            session.work().first(ending);
            if (move.after == arrival) {
                performer.accept(
                        List.of(new Instruction.Continuous(Subject.Ref.IT, changes, Until.FOREVER)),
                        scope.about(arrival));
            }
        });
    }
}
