package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.CopyExceptions;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickTargets;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.instruction.Tokens;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.instruction.TokenForms;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** One instruction to copy spells or abilities (707.10). Every question is asked before any copy is put on the stack. */
final class Copying {
    private final Session session;
    private final Board board;
    private final Layers layers;
    private final Triggers triggers;
    private final Retargeting retargeting;
    private final PlayStep.Copy instruction;
    private final Scope scope;
    private final List<Planned> plan = new ArrayList<>();

    /** The clock as the ids of the planned copies would leave it. */
    private long clock;

    /** A copy, and what settles its targets. */
    private record Planned(StackObject original, StackObject copy, Runnable aiming) {}

    Copying(
            Session session,
            Layers layers,
            Triggers triggers,
            Retargeting retargeting,
            PlayStep.Copy instruction,
            Scope scope) {
        this.session = session;
        this.layers = layers;
        this.triggers = triggers;
        this.retargeting = retargeting;
        this.instruction = instruction;
        this.scope = scope;
        board = scope.board();
        clock = board.clock();
    }

    void carryOut(Consumer<List<StackObject>> done) {
        List<Runnable> jobs = new ArrayList<>();
        for (Player player : scope.live(instruction.players(), Player.class)) {
            // What has left the stack is copied as it last was (608.2h).
            for (Entity entity : scope.list(instruction.original())) {
                if (entity instanceof StackObject original) {
                    jobs.add(() -> plan(original, player));
                    jobs.add(() -> planMore(original, player));
                } else {
                    scope.unread("copying an ability that has left the stack");
                }
            }
        }
        jobs.add(() -> {
            plan.forEach(planned -> planned.aiming().run());
            board.clock(Math.max(clock, board.clock()));
            plan.forEach(this::place);
            done.accept(plan.stream().map(Planned::copy).toList());
        });
        session.work().first(jobs);
    }

    private void plan(StackObject original, Player player) {
        if (instruction.aim() == PlayStep.Aim.SAME || instruction.aim() == PlayStep.Aim.NEW) {
            planOne(original, player, instruction.aim() == PlayStep.Aim.NEW);
            return;
        }
        long before = clock;
        StackObject trial = duplicate(original, player);
        clock = before;
        retargeting.screen(trial, (phrases, options) -> {
            for (Entity target : aimsAt(original, player, phrases, options)) {
                StackObject copy = duplicate(original, player);
                plan.add(new Planned(
                        original,
                        copy,
                        () -> retargeting.settle(
                                copy,
                                phrases.stream()
                                        .map(phrase -> phrase.most() == 0 ? List.<Entity>of() : List.of(target))
                                        .toList())));
            }
        });
    }

    /** It must be a legal target for each use of the word "target" (707.10d, 707.10e). */
    private List<Entity> aimsAt(
            StackObject original, Player player, List<Script.Target> phrases, List<List<Entity>> options) {
        List<Entity> able = new ArrayList<>(scope.forEach(player).live(instruction.at()));
        able.sort(Comparator.comparingLong(Entity::order));
        if (instruction.aim() != PlayStep.Aim.GIVEN) {
            able.removeAll(original.targets());
        }
        for (int i = 0; i < phrases.size(); i++) {
            able.retainAll(phrases.get(i).most() == 0 ? List.copyOf(able) : options.get(i));
        }
        if (instruction.aim() == PlayStep.Aim.ANY_OTHER) {
            if (able.isEmpty()) {
                scope.unread("whether the ability triggered, as the spell could target none of the others");
            }
            return session.ask(PickAmong.between(player, able, 1, 1));
        }
        if (able.size() > 1) {
            board.assumed()
                    .add(
                            original.id(),
                            "707.10d",
                            "The copies of " + original.label()
                                    + " are taken to go on the stack in the order of their targets' timestamps");
        }
        return original.targets().isEmpty() ? List.of() : able;
    }

    /** An instruction that is repeated to make several copies is one event for this. */
    private void planMore(StackObject original, Player player) {
        if (original.spell()
                && scope.bindings().repeats <= 1
                && plan.stream()
                        .anyMatch(planned ->
                                planned.original() == original && planned.copy().controller() == player)) {
            session.work()
                    .first(player.characteristics().rules(RuleChange.COPIES_ONCE_MORE).stream()
                            .<Runnable>map(rule -> () -> planOne(original, player, true))
                            .toList());
        }
    }

    private void planOne(StackObject original, Player player, boolean newTargets) {
        StackObject copy = duplicate(original, player);
        if (!newTargets || copy.targets().isEmpty()) {
            plan.add(new Planned(original, copy, () -> {}));
            return;
        }
        StackObject copier = board.stack().stream()
                .filter(entry -> entry.progress() > 0)
                .findFirst()
                .orElse(original);
        retargeting.screen(copy, (phrases, options) -> {
            // The old targets are among the options, so this needs no answer; but one that declines is heeded.
            Prompt whether =
                    Prompt.about("may", copier, player, "Does " + player.id() + " choose new targets for the copy?");
            PickTargets choice = new PickTargets(
                            copy, phrases, Retargeting.withOld(copy, options), List.of(copy, original, copier))
                    .in(Scope.of(board, copy));
            plan.add(new Planned(original, copy, () -> {
                if (session.askIfAnswered(PickOne.whether(whether, "true", "false")) && choice.possible()) {
                    retargeting.settle(copy, session.ask(choice));
                }
            }));
        });
    }

    private void place(Planned planned) {
        StackObject copy = planned.copy();
        board.add(copy, false);
        String text = copy.controller().id() + " puts a copy of "
                + planned.original().label() + " on the stack" + Stacking.aimedAt(copy);
        copy.cause(session.log()
                .add(
                        "copy",
                        "707.10",
                        copy.id(),
                        Prose.sentence(text),
                        session.log().context()));
        if (copy.castWith("convoke")) {
            // It goes by the objects that paid for the original.
            board.permanents().stream()
                    .filter(helper -> helper.marks()
                            .contains(
                                    PlayStep.CONVOKED + " " + planned.original().id()))
                    .forEach(helper -> helper.mark(PlayStep.CONVOKED + " " + copy.id()));
        }
        Stacking.announceTargets(triggers, copy);
        triggers.announce(new TriggerEvent(EventKind.COPY, copy, copy.controller(), copy.cause()));
    }

    private StackObject duplicate(StackObject original, Player controller) {
        session.loops().countPart();
        Ability ability = original.ability();
        if (ability != null) {
            StackObject copy = new StackObject(
                    original.source(), controller, ability, original.bindings().copy());
            copy.number(original.number());
            copy.script(original.script());
            return copy;
        }
        // A game that is stored at a question must give out the same ids.
        long now = board.clock();
        board.clock(clock);
        Identity plain = Tokens.spellCopy(board, original, controller);
        clock = board.clock();
        board.clock(now);
        StackObject copy = new StackObject(excepted(plain), controller);
        copy.backFace(original.backFace());
        copy.bestowed(original.bestowed());
        copy.faceDown(original.faceDown());
        copy.chosen(original.chosen());
        HowCast how = original.howCast().copied();
        copy.howCast(
                instruction.except().stream().anyMatch(Modification.LoseKeyword.class::isInstance)
                        ? how.and(PlayStep.NOT_EPIC)
                        : how);
        copy.bindings().modes = original.bindings().modes;
        copy.bindings().shares = original.bindings().shares;
        copy.timestamp(clock);
        copy.bindings().targets = original.bindings().targets;
        copy.bindings().x = original.bindings().x;
        copy.bindings().it = original.bindings().it;
        copy.script(original.script());
        layers.preview(copy);
        if (original.characteristics().rewritten()) {
            // A change of text is not copied (707.2).
            copy.script(Scripts.of(board, copy));
        }
        return copy;
    }

    /** 707.9b. */
    private Identity excepted(Identity copy) {
        List<Modification> except =
                instruction.except().stream().filter(TokenForms::copiable).toList();
        if (!except.isEmpty() && copy.card().halves() != null) {
            scope.unread("an exception to the copy of a split card");
        }
        return except.isEmpty()
                ? copy
                : new Identity(
                        copy.id(),
                        CopyExceptions.applied(except, copy.card()),
                        ObjectState.builder()
                                .from(copy.stated())
                                .addExcept(RulesText.wording(except))
                                .build(),
                        copy.owner());
    }
}
