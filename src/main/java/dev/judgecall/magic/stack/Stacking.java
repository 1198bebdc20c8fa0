package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.choice.PickOrder;
import dev.judgecall.magic.choice.PickTargets;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.StackEffects;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts things on the stack other than by a player's action: triggered abilities (603.3) and copies. */
public final class Stacking implements StackEffects {
    private final Session session;
    private final Board board;
    private final Layers layers;
    private final Triggers triggers;
    private final Targeting targeting;
    private final Retargeting retargeting;
    private final Function<String, @Nullable Card> cards;
    private final UnreadWatch unreadWatch;

    public Stacking(
            Session session,
            Board board,
            Layers layers,
            Triggers triggers,
            UnreadWatch unreadWatch,
            Legality legality,
            Function<String, @Nullable Card> cards) {
        this.cards = cards;
        this.session = session;
        this.board = board;
        this.layers = layers;
        this.triggers = triggers;
        this.unreadWatch = unreadWatch;
        targeting = new Targeting(board, legality, unreadWatch);
        retargeting = new Retargeting(board, targeting);
    }

    /** Calls on each player to put their waiting abilities on the stack. One that triggers meanwhile waits for the next call. */
    public void callTriggers() {
        session.log().nextCheck();
        // Those that another ability's triggering set off come after all others (603.3b).
        List<StackObject> due = new ArrayList<>(board.waiting());
        due.removeIf(Stacking::seesTriggering);
        Map<Player, List<StackObject>> byPlayer = new LinkedHashMap<>(4);
        for (StackObject entry : due.isEmpty() ? board.waiting() : due) {
            byPlayer.computeIfAbsent(entry.controller(), player -> new ArrayList<>(4))
                    .add(entry);
        }
        byPlayer.forEach((player, own) -> session.put(new DueTriggers(player, own)));
        if (!board.turn().passed().isEmpty()) {
            board.turn().passed().clear();
            session.put(board.turn());
        }
    }

    private static boolean seesTriggering(StackObject entry) {
        if (entry.ability() instanceof Ability.Triggered ability) {
            for (EventPattern event : ability.events()) {
                if (event.kind() == EventKind.TRIGGER) {
                    return true;
                }
            }
        }
        return false;
    }

    public void stackAll(DueTriggers due) {
        session.remove(due);
        session.attempt(() -> order(due.player(), due.abilities()));
    }

    private void order(Player player, List<StackObject> own) {
        List<Runnable> jobs = new ArrayList<>(own.size());
        for (StackObject trigger : own.size() > 1 ? chosenOrder(player, own) : own) {
            if (isOpen(trigger)) {
                jobs.add(() -> aim(trigger));
            } else if (jobs.isEmpty() && trigger.bindings().targets.isEmpty()) {
                stack(trigger);
            } else {
                jobs.add(() -> stack(trigger));
            }
        }
        if (!jobs.isEmpty()) {
            session.work().first(jobs);
        }
    }

    private List<StackObject> chosenOrder(Player player, List<StackObject> own) {
        List<StackObject> ordered = new ArrayList<>(own);
        ordered.sort(Stacking::byDefault);
        String text = ordered.get(0).text();
        boolean alike = true;
        boolean oneAbility = true;
        for (StackObject trigger : ordered) {
            alike &= trigger.text().equalsIgnoreCase(text);
            oneAbility &= trigger.text().equals(text)
                    && trigger.id().equals(ordered.get(0).id());
        }
        if (alike && shareOutCards(ordered)) {
            board.assumed()
                    .add(
                            player.id(),
                            "603.3b",
                            "the abilities that read \"" + text
                                    + "\" go on the stack in the order of what they are about,"
                                    + " which decides the card that each one turns up");
        }
        if (oneAbility) {
            return ordered;
        }
        PickOrder ask = new PickOrder(player, ordered);
        return alike ? session.askIfAnswered(ask) : session.ask(ask);
    }

    private static int byDefault(StackObject one, StackObject other) {
        return Arrays.compare(place(one), place(other));
    }

    /** The source, the ability, and then what it is about. */
    private static long[] place(StackObject trigger) {
        Bindings about = trigger.bindings();
        return new long[] {
            trigger.order(),
            trigger.number(),
            about.it.isEmpty() ? 0 : about.it.get(0).order(),
            about.other == null ? 0 : about.other.order()
        };
    }

    /** Returns whether like triggers each pair the top of a library with a different object. */
    private static boolean shareOutCards(List<StackObject> alike) {
        StackObject first = alike.get(0);
        boolean differ = false;
        for (StackObject other : alike) {
            differ |= !other.bindings().it.equals(first.bindings().it);
        }
        return differ
                && Understanding.mentions(first.script(), Subject.Ref.SEEN)
                && Understanding.mentions(first.script(), Subject.Ref.IT);
    }

    /** Returns whether modes or targets are still to be chosen for it. */
    private static boolean isOpen(StackObject trigger) {
        return (!trigger.script().targets().isEmpty() || trigger.script().modal() != null)
                && trigger.bindings().targets.isEmpty();
    }

    private void aim(StackObject trigger) {
        Aim.take(targeting, trigger, trigger.bindings().modes, List.of(), aim -> {
            PickTargets plain = aim.modal() == null ? aim.targets(List.of()) : null;
            if (plain != null ? !plain.possible() : aim.modeChoices().findAny().isEmpty()) {
                Targeting.reportUnreadTargets(board, trigger);
                remove(trigger, "603.3d", trigger.label() + " has no legal target, so it is removed from the stack");
                return;
            }
            List<Integer> modes = aim.askModes(session, any -> true);
            if (aim.modal() != null && modes.isEmpty()) {
                remove(
                        trigger,
                        "603.3c",
                        "no mode is chosen for " + trigger.label() + ", so it is removed from the stack");
                return;
            }
            Scope scope = Scope.of(board, trigger);
            Script script = aim.script(modes);
            PickTargets ask = plain != null ? plain : aim.targets(modes);
            if (Division.conceivable(script)) {
                ask.only(some -> Division.of(script, some, scope).stream().allMatch(Division::possible));
            }
            List<List<Entity>> targets = session.ask(ask);
            List<Division> divisions = Division.of(script, targets, scope);
            Division.announce(divisions, Division.ask(session, trigger, divisions), trigger.bindings());
            aim.settle(modes, targets);
            stack(trigger);
        });
    }

    private void stack(StackObject trigger) {
        List<Instruction> instructions = trigger.script().instructions();
        for (int i = 0; i < instructions.size(); i++) {
            if (instructions.get(i) instanceof Instruction.OnPlay play && play.step() instanceof PlayStep.Noted noted) {
                Scope scope = Scope.of(board, trigger);
                if (board.history().spellsCast(board.players(), false) > trigger.bindings().amount + 1) {
                    scope.unread("which spells were cast before the one that triggered it");
                }
                trigger.bindings().amount = Math.max(0, scope.amount(noted.amount()));
            }
        }
        board.putOnStack(trigger);
        session.put(trigger);
        if (layers.mayAffect(trigger)) {
            board.stale().altered(trigger);
        }
        String text = trigger.controller().id() + " puts " + trigger.label() + " on the stack" + aimedAt(trigger);
        trigger.cause(session.log().add("stack", "603.3", trigger.id(), Prose.sentence(text), trigger.cause()));
        announceTargets(triggers, trigger);
    }

    /** An ability ceases to exist, without resolving. */
    public void remove(StackObject ability, String rule, String why) {
        session.log().add("removed", rule, ability.id(), Prose.sentence(why), ability.cause());
        board.remove(ability, null);
    }

    /** Returns the words that tell of its modes and targets. */
    public static String aimedAt(StackObject entry) {
        List<Integer> modes = entry.bindings().modes;
        List<Long> shares = Division.announced(entry.bindings());
        List<Entity> targets = entry.targets();
        return (modes.isEmpty() ? "" : (modes.size() == 1 ? ", choosing mode " : ", choosing modes ") + words(modes))
                + (targets.isEmpty() ? "" : ", targeting " + Prose.labels(targets))
                + (shares.size() < 2 ? "" : ", for " + words(shares))
                + (entry.triggered() || entry.bindings().x == 0 ? "" : ", with X as " + entry.bindings().x);
    }

    private static String words(List<? extends Number> numbers) {
        return Prose.list(numbers.stream().map(Object::toString).toList());
    }

    /** Tells of an ability that has been activated, and of the card that it cycles. */
    public static void announceActivation(Triggers triggers, StackObject entry, GameObject source) {
        triggers.announce(new TriggerEvent(EventKind.ACTIVATE, entry, entry.controller(), entry.cause()));
        GameObject card = source.successor();
        if (card != null && entry.text().toLowerCase(Locale.ROOT).matches("[\\w ]*cycling\\b.*")) {
            triggers.announce(new TriggerEvent(EventKind.KEYWORD_ACTION, card, entry.controller(), entry.cause())
                    .naming("cycle")
                    .withX(entry.bindings().x));
        }
    }

    public static void announceTargets(Triggers triggers, StackObject entry) {
        // 700.13
        List<Entity> targets = entry.targets();
        boolean crime = false;
        for (Entity target : targets) {
            crime |= target.controller().opponentOf(entry.controller())
                    && !(target instanceof ZoneObject card && card.zone() != Zone.GRAVEYARD);
        }
        if (crime && !(entry.spell() && entry.copy())) {
            triggers.announceAlone(new TriggerEvent(EventKind.KEYWORD_ACTION, entry.controller(), null, entry.cause())
                    .naming("crime"));
        }
        for (Entity target : targets.size() > 1 ? new LinkedHashSet<>(targets) : targets) {
            triggers.announceAlone(new TriggerEvent(EventKind.TARGETED, target, entry, entry.cause()));
        }
    }

    @Override
    public ProposedEvent counter(StackObject entry) {
        if (entry.castFrom() != null && !board.settings().tracksMana()) {
            unreadWatch.arise(UnreadTopic.COUNTERING, entry);
        }
        return ProposedEvent.move(entry, Zone.GRAVEYARD).asCountering().citing("701.6a");
    }

    @Override
    public void copy(PlayStep.Copy instruction, Scope scope, Consumer<List<StackObject>> done) {
        new Copying(session, layers, triggers, retargeting, instruction, scope).carryOut(done);
    }

    @Override
    public @Nullable Card cardNamed(String name) {
        return cards.apply(name);
    }

    @Override
    public void retarget(StackObject entry, Player player, boolean must) {
        List<Entity> old = entry.targets();
        retargeting.screen(entry, (phrases, options) -> {
            List<List<Entity>> open = must
                    ? options.stream()
                            .map(some -> some.stream()
                                    .filter(target -> !old.contains(target))
                                    .toList())
                            .toList()
                    : Retargeting.withOld(entry, options);
            PickTargets choice = new PickTargets(as(entry, player), phrases, open, List.copyOf(board.stack()))
                    .in(Scope.of(board, entry));
            if (choice.possible()) {
                retargeting.settle(entry, session.ask(choice));
            }
            if (!entry.targets().equals(old)) {
                int line = session.log()
                        .add(
                                "change",
                                "115.7",
                                entry.id(),
                                Prose.sentence(entry.label() + " now targets " + Prose.labels(entry.targets())),
                                session.log().context());
                entry.targets().stream()
                        .distinct()
                        .filter(target -> !old.contains(target))
                        .forEach(
                                target -> triggers.announce(new TriggerEvent(EventKind.TARGETED, target, entry, line)));
                board.stale().altered(entry);
            }
        });
    }

    /** Returns a stand-in for the entry, so that the question goes to a player who does not control it. */
    private static StackObject as(StackObject entry, Player player) {
        Ability ability = entry.ability();
        return ability == null
                ? new StackObject(entry.identity(), player)
                : new StackObject(entry.source(), player, ability, new Bindings());
    }
}
