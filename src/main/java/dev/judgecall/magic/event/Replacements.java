package dev.judgecall.magic.event;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Held;
import dev.judgecall.magic.board.Lasting;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.board.StackObject;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.position.Zone;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each replacement and prevention effect does, once a rule has offered it and it is chosen (614, 615). */
public final class Replacements {
    private static final String REPLACEMENT = "replacement";
    /** Offers that only change how a permanent enters: all of them apply, in any order. */
    private static final Object ENTERING = new Object();

    private final Session session;
    private final Board board;
    private final Events events;
    private final BiConsumer<List<Instruction>, Scope> performer;
    private final Consumer<Lasting> usedUp;

    /** The effects, each with a recipient, whose further instructions already follow the pending damage. */
    private final Set<List<Object>> ridersDue = new HashSet<>();

    /** Takes what carries out an effect's further instructions, and what ends a shield that is used up. */
    public Replacements(
            Session session,
            Board board,
            Events events,
            BiConsumer<List<Instruction>, Scope> performer,
            Consumer<Lasting> usedUp) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.performer = performer;
        this.usedUp = usedUp;
    }

    public void regeneration(Change destruction) {
        Permanent permanent = (Permanent) destruction.subject;
        destruction.offer(new Offer("regeneration", null, "regeneration", "regeneration", false, () -> {
            replace(
                    destruction,
                    "701.19a",
                    permanent.label() + " regenerates instead: it is tapped, healed and removed from combat");
            regenerate(destruction, 1);
        }));
    }

    private void regenerate(Change destruction, int shieldsUsed) {
        Permanent permanent = (Permanent) destruction.subject;
        events.result(destruction, Change.of(EventKind.TAP, permanent));
        events.result(destruction, Change.records(permanent, () -> {
            permanent.regenerationShields(permanent.regenerationShields() - shieldsUsed);
            heal(permanent);
            board.combat().withdraw(permanent);
        }));
    }

    public void umbraArmor(Change destruction, Permanent aura) {
        Permanent permanent = (Permanent) destruction.subject;
        destruction.offer(new Offer(aura, aura, null, aura, false, () -> {
            replace(
                    destruction,
                    "702.89a",
                    "Umbra armor removes all damage from " + permanent.label() + " instead, and destroys "
                            + aura.label());
            events.result(destruction, Change.records(permanent, () -> heal(permanent)));
            events.result(destruction, Change.of(EventKind.DESTROY, aura));
        }));
    }

    private void heal(Permanent permanent) {
        permanent.damage(0);
        board.stale().changed(permanent);
    }

    /** One counter stops all the damage of one event (122.1c). */
    public void shieldCounter(Change change) {
        Entity permanent = change.subject;
        change.offer(new Offer("shield", null, "shield", "shield", false, () -> {
            if (change.kind == EventKind.DAMAGE && !change.preventable()) {
                events.note(
                        change,
                        REPLACEMENT,
                        "615.12",
                        "the damage can't be prevented, but " + permanent.label() + " loses a shield counter");
            } else {
                replace(change, "122.1c", permanent.label() + " loses a shield counter instead");
            }
            events.resultOnce(change, Change.counters(permanent, "shield", -1));
        }));
    }

    public void stunCounter(Change untapping) {
        untapping.offer(new Offer("stun", untapping.subject, "stun", "stun", false, () -> {
            replace(untapping, "122.1d", untapping.subject.label() + " loses a stun counter instead of untapping");
            events.result(untapping, Change.counters(untapping.subject, "stun", -1));
        }));
    }

    public void finalityCounter(Change move) {
        move.offer(new Offer(
                "finality", move.subject, "finality", new Instead.ToZone(Zone.EXILE, Placement.PLAIN), false, () -> {
                    move.destination = new Destination(Zone.EXILE);
                    events.note(
                            move,
                            REPLACEMENT,
                            "122.1h",
                            move.subject.label() + " has a finality counter, so it is exiled instead");
                }));
    }

    public void commandZone(Change move, String rule) {
        GameObject commander = (GameObject) move.subject;
        Zone to = Objects.requireNonNull(move.to());
        move.offer(new Offer(to, commander, null, to, true, () -> {
            if (session.ask(PickOne.commandZone(commander, "let it be " + Narrator.put(commander, to)))) {
                move.destination = new Destination(Zone.COMMAND);
                events.note(
                        move,
                        REPLACEMENT,
                        rule,
                        commander.owner().id() + " puts " + commander.label() + " into the command zone instead");
            }
        }));
    }

    /** Returns the abilities by which an entering permanent changes how it enters. */
    public List<Replacer> ownOnEntering(Change move) {
        Permanent arrival = Objects.requireNonNull(move.arrival());
        Scope scope = Scope.of(board, arrival);
        scope.bindings().x = move.subject instanceof StackObject spell ? spell.bindings().x : 0;
        return arrival.characteristics().abilities(Ability.Replacement.class).stream()
                .filter(Replacer::onOwnEntering)
                .map(ability -> new Replacer(ability, scope, null))
                .toList();
    }

    public void offer(Change change, Replacer replacer) {
        Ability.Replacement ability = replacer.ability();
        Instead instead = ability.instead();
        boolean plain = ability.also().isEmpty() && !ability.optional() && replacer.lasting() == null;
        boolean onEntering = instead == Instead.Simple.ENTER_TAPPED
                || instead == Instead.Simple.CANT_ENTER
                || instead instanceof Instead.EnterWithCounters;
        Object likeness = plain && !(instead instanceof Instead.Redirect)
                ? (onEntering ? ENTERING : instead)
                : likenessOfOther(replacer);
        Object key = replacer.inSession()
                ? replacer
                : List.of(Objects.requireNonNull(replacer.source()), new Held(ability, null, 0));
        change.offer(new Offer(key, replacer.source(), null, likeness, false, () -> apply(change, replacer, key)));
    }

    /** Two of one player's effects that only draw the same number of cards instead are alike. */
    private static Object likenessOfOther(Replacer replacer) {
        Ability.Replacement ability = replacer.ability();
        boolean onlyDraws = ability.instead() == Instead.Simple.NOTHING
                && !ability.optional()
                && replacer.lasting() == null
                && ability.also().stream()
                        .allMatch(step -> step instanceof Instruction.Perform deed
                                && deed.deed() == Instruction.Deed.DRAW
                                && deed.players() == Subject.Ref.YOU
                                && deed.amount() instanceof Amount.Fixed);
        return onlyDraws ? List.of(ability.text(), replacer.scope().you()) : replacer;
    }

    private void apply(Change change, Replacer replacer, Object key) {
        Ability.Replacement ability = replacer.ability();
        Scope scope = replacer.view(change).bind(replacer.scope());
        GameObject source = replacer.source();
        String origin = source == null ? "an effect" : source.label();
        if (ability.optional()) {
            String text = "Does " + scope.you().id() + " apply \"" + ability.text() + "\"?";
            if (!session.ask(PickOne.whether(
                    Prompt.about("may", source == null ? change.subject : source, scope.you(), text),
                    "true",
                    "false"))) {
                return;
            }
        }
        String what =
                replacer.prevents() ? prevent(change, replacer, scope) : modify(change, ability.instead(), scope, key);
        if (what == null) {
            return;
        }
        events.note(change, REPLACEMENT, replacer.prevents() ? "615.1" : "614.1", "Because of " + origin + ", " + what);
        Lasting lasting = replacer.lasting();
        if (lasting != null && lasting.remaining() != null && !replacer.prevents()) {
            // "The next time …" has one use.
            usedUp.accept(lasting);
        }
        List<Object> occasion = List.of(key, change.subject);
        boolean repeated = change.kind == EventKind.DAMAGE
                && ability.event().once()
                && !ability.also().isEmpty()
                && !ridersDue.add(occasion);
        if (!ability.also().isEmpty() && !repeated) {
            scope.bindings().spent =
                    Stream.concat(change.spent.stream(), Stream.of(key)).collect(Collectors.toSet());
            change.addRider(() -> {
                ridersDue.remove(occasion);
                if (change.subject instanceof GameObject moved && change.after != null) {
                    scope.bindings().follow(moved);
                }
                scope.bindings().result = change.outcome();
                scope.bindings().done = true;
                performer.accept(ability.also(), scope);
            });
        }
    }

    /** Returns what was prevented, or null if an earlier part of the event used the shield up. */
    private @Nullable String prevent(Change damage, Replacer replacer, Scope scope) {
        if (!damage.preventable()) {
            return "nothing is prevented, but the rest of the effect happens";
        }
        long prevented = replacer.ability().instead() instanceof Instead.PreventSome some
                ? Math.max(0, Math.min(damage.amount, scope.amount(some.amount())))
                : damage.amount;
        Lasting shield = replacer.lasting();
        Long remaining = shield == null ? null : shield.remaining();
        if (shield != null && remaining != null) {
            prevented = Math.min(prevented, remaining);
            shield.remaining(remaining - prevented);
            if (prevented == remaining) {
                usedUp.accept(shield);
            }
        }
        damage.amount -= prevented;
        scope.bindings().amount = prevented;
        scope.bindings().resultAmount = prevented;
        return prevented == 0 ? null : prevented + " damage to " + damage.subject.label() + " is prevented";
    }

    /** Returns what happens instead, or null if the effect makes no difference. */
    private @Nullable String modify(Change change, Instead instead, Scope scope, Object key) {
        if (instead instanceof Instead.ToZone to) {
            change.destination = Destination.of(to.zone(), to.placement(), scope);
            return change.subject.label() + " is " + Narrator.put((GameObject) change.subject, to.zone()) + " instead";
        }
        if (instead instanceof Instead.NewAmount amount) {
            long now = Math.max(0, scope.amount(amount.amount()));
            String what = "the amount is " + now + " instead of " + change.amount;
            change.amount = now;
            if (change.kind == EventKind.DRAW) {
                drawOneByOne(change, scope, key);
            }
            return what;
        }
        if (instead instanceof Instead.Redirect redirect) {
            List<Entity> recipients = scope.live(redirect.to());
            change.subject = recipients.isEmpty() ? change.subject : recipients.get(0);
            return recipients.isEmpty() ? null : "the damage is dealt to " + change.subject.label() + " instead";
        }
        if (instead instanceof Instead.AsThough though) {
            change.asThough = Stream.concat(change.asThough.stream(), Stream.of(though.keyword()))
                    .collect(Collectors.toSet());
            return "the damage is dealt as though its source had " + though.keyword();
        }
        if (instead instanceof Instead.LifeFloor floor) {
            Player player = (Player) change.subject;
            long spare = player.life() + events.pendingGain(player) - floor.life();
            boolean applies = player.life() >= floor.life() && change.amount > spare;
            change.amount = applies ? spare : change.amount;
            return applies ? player.id() + "'s life total goes to " + floor.life() + " instead" : null;
        }
        if (instead == Instead.Simple.REGENERATE) {
            replace(
                    change,
                    "701.19b",
                    change.subject.label() + " regenerates: it is tapped, healed and removed from combat");
            regenerate(change, 0);
            return "it is not destroyed";
        }
        if (instead == Instead.Simple.CANT_ENTER) {
            events.cancel(change);
            return change.subject.label() + " can't enter the battlefield";
        }
        if (instead == Instead.Simple.NOTHING) {
            events.cancel(change);
            return "that does not happen";
        }
        return modifyEntering(change, instead, scope);
    }

    private static @Nullable String modifyEntering(Change change, Instead instead, Scope scope) {
        Destination destination = Objects.requireNonNull(change.destination);
        if (instead instanceof Instead.EnterWithCounters counters) {
            destination.counters.merge(counters.kind(), Math.max(0, scope.amount(counters.amount())), Numbers::add);
            return "it enters with " + counters.kind() + " counters";
        }
        destination.flags.add(Placement.Flag.TAPPED);
        return "it enters tapped";
    }

    /** Each card is drawn by itself (121.2), and other effects get their turn at each. */
    private void drawOneByOne(Change draw, Scope scope, Object key) {
        scope.bindings().spent =
                Stream.concat(draw.spent.stream(), Stream.of(key)).collect(Collectors.toSet());
        Instruction draws =
                new Instruction.Perform(Instruction.Deed.DRAW, Subject.Ref.IT, new Amount.Fixed(draw.amount));
        events.cancel(draw);
        draw.addRider(() -> performer.accept(List.of(draws), scope));
    }

    private void replace(Change change, String rule, String text) {
        events.note(change, REPLACEMENT, rule, text);
        events.cancel(change);
    }
}
