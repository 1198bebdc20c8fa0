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
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each replacement and prevention effect does, once a rule has offered it and it is chosen (614, 615). */
public final class Replacements {
    static final String REPLACEMENT = "replacement";
    /** Offers that only change how a permanent enters: all of them apply, in any order. */
    private static final Object ENTERING = new Object();

    /** Offers to enter as a copy or under another player, which apply before the others. */
    static final Object COPYING = new Object();

    private final Session session;
    private final InherentReplacements inherent;
    private final EntryReplacements entering;
    private final Board board;
    private final Events events;
    private final BiConsumer<List<Instruction>, Scope> performer;
    private final Consumer<LastingEffect> usedUp;

    /** The effects, each with a recipient, whose further instructions already follow the pending damage. */
    private final Set<List<Object>> ridersDue = new HashSet<>();

    /** Takes what carries out an effect's further instructions, and what ends a shield that is used up. */
    public Replacements(
            Session session,
            Board board,
            Events events,
            InherentReplacements inherent,
            BiConsumer<List<Instruction>, Scope> performer,
            Consumer<LastingEffect> usedUp) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.performer = performer;
        this.usedUp = usedUp;
        this.inherent = inherent;
        entering = new EntryReplacements(session, board, events, performer);
    }

    /** Returns the abilities by which an entering permanent changes how it enters. */
    public List<ReplacementEffect> ownOnEntering(ProposedEvent move) {
        Permanent arrival = Objects.requireNonNull(move.arrival());
        Scope scope = Scope.of(board, arrival);
        scope.bindings().x = move.x();
        IdentityHashMap<Ability, Integer> instances = new IdentityHashMap<>();
        List<ReplacementEffect> effects = new ArrayList<>();
        for (Ability.Replacement ability : arrival.characteristics().abilities(Ability.Replacement.class)) {
            if (ReplacementEffect.onOwnEntering(ability)) {
                effects.add(new ReplacementEffect(ability, scope, null)
                        .instance(instances.merge(ability, 1, Integer::sum) - 1));
            }
        }
        return effects;
    }

    public void offer(ProposedEvent change, ReplacementEffect effect) {
        Ability.Replacement ability = effect.ability();
        Instead instead = ability.instead();
        boolean plain = ability.also().isEmpty() && !ability.optional() && effect.lasting() == null;
        Object likeness = instead == Instead.Simple.ENTER_GIVEN_AWAY || instead instanceof Instead.EnterAsCopy
                ? COPYING
                : plain && !(instead instanceof Instead.Redirect)
                        ? (EntryReplacements.commutes(instead) ? ENTERING : instead)
                        : likenessOfOther(effect);
        Object key = effect.inSession()
                ? effect
                : List.of(
                        Objects.requireNonNull(effect.source()), new HeldAbility(ability, null, 0), effect.instance());
        change.offer(
                new ReplacementOffer(key, effect.source(), null, likeness, false, () -> apply(change, effect, key)));
    }

    /** Two of one player's effects that only draw the same number of cards instead are alike. */
    private static Object likenessOfOther(ReplacementEffect effect) {
        Ability.Replacement ability = effect.ability();
        boolean onlyDraws = ability.instead() == Instead.Simple.NOTHING
                && !ability.optional()
                && effect.lasting() == null
                && ability.also().stream()
                        .allMatch(step -> step instanceof Instruction.Counted counted
                                && counted.kind() == Instruction.CountedKind.DRAW
                                && counted.players() == Subject.Ref.YOU
                                && counted.amount() instanceof Amount.Fixed);
        return onlyDraws ? List.of(ability.text(), effect.scope().you()) : effect;
    }

    private void apply(ProposedEvent change, ReplacementEffect effect, Object key) {
        Ability.Replacement ability = effect.ability();
        Scope scope = effect.view(change).bind(effect.scope());
        GameObject source = effect.source();
        String origin = source == null ? "an effect" : source.label();
        if (ability.instead() instanceof Instead.EnterAsCopy copy) {
            entering.enterAsCopy(change, copy, ability.optional(), scope);
            return;
        }
        if (ability.optional()) {
            String text = "Does " + scope.you().id() + " apply \"" + ability.text() + "\"?";
            if (!session.ask(PickOne.whether(
                    Prompt.about("may", source == null ? change.subject() : source, scope.you(), text),
                    "true",
                    "false"))) {
                return;
            }
        }
        LastingEffect lasting = effect.lasting();
        if (lasting != null && lasting.remaining() != null && ability.instead() instanceof Instead.Redirect redirect) {
            redirectSome(change, redirect, lasting, scope, key);
            return;
        }
        String what =
                effect.prevents() ? prevent(change, effect, scope) : modify(change, ability.instead(), scope, key);
        if (what == null) {
            return;
        }
        // A draw that is settled and does not happen ends its instruction.
        change.settled |= effect.takesAllDraws();
        events.note(
                change,
                REPLACEMENT,
                effect.prevents() ? "615.1" : "614.1",
                effect.prevents() && !change.preventable()
                        ? "The effect of " + origin + " applies, but " + what
                        : "Because of "
                                + (source != null
                                                && source.identity()
                                                        == (change.subject() instanceof GameObject own
                                                                ? own.identity()
                                                                : null)
                                                && what.startsWith("it enters")
                                        ? "its own ability"
                                        : origin)
                                + ", "
                                + (change.entering() && what.startsWith("it enters")
                                        ? change.subject().label() + what.substring("it".length())
                                        : what));
        if (lasting != null && ability.event().onceForOthers()) {
            // The next time is all the damage of one event (615.8).
            change.addRider(() -> usedUp.accept(lasting));
        }
        if (lasting != null && lasting.remaining() != null && !effect.prevents()) {
            // "The next time …" has one use.
            usedUp.accept(lasting);
        }
        List<Object> due = List.of(key, change.subject());
        boolean repeated = change.kind() == EventKind.DAMAGE
                && ability.event().once()
                && !ability.also().isEmpty()
                && !ridersDue.add(due);
        if (!ability.also().isEmpty() && !repeated) {
            scope.bindings().spent =
                    Stream.concat(change.spent.stream(), Stream.of(key)).collect(Collectors.toSet());
            change.addRider(() -> {
                ridersDue.remove(due);
                if (change.subject() instanceof GameObject moved && change.after != null) {
                    scope.bindings().follow(moved);
                }
                scope.bindings().result = change.outcome();
                scope.bindings().done = true;
                performer.accept(ability.also(), scope);
            });
        }
    }

    private void redirectSome(
            ProposedEvent damage, Instead.Redirect redirect, LastingEffect shield, Scope scope, Object key) {
        long left = Objects.requireNonNull(shield.remaining());
        long moved = Math.min(left, damage.amount());
        for (Entity recipient : moved == 0 ? List.<Entity>of() : scope.live(redirect.to())) {
            events.split(damage, recipient, moved, key);
            events.note(
                    damage,
                    REPLACEMENT,
                    "614.9",
                    moved + " of the damage to " + damage.subject().label() + " is dealt to " + recipient.label()
                            + " instead");

            shield.remaining(left - moved);
            if (left == moved) {
                usedUp.accept(shield);
            }
        }
    }

    /** Returns what was prevented, or null if an earlier part of the event used the shield up. */
    private @Nullable String prevent(ProposedEvent damage, ReplacementEffect effect, Scope scope) {
        if (!damage.preventable()) {
            return "the damage can't be prevented, so it prevents 0 and does the rest";
        }
        long prevented = effect.ability().instead() instanceof Instead.PreventSome some
                ? Math.max(0, Math.min(damage.amount(), scope.amount(some.amount())))
                : damage.amount();
        LastingEffect shield = effect.lasting();
        Long remaining = shield == null ? null : shield.remaining();
        if (shield != null && remaining != null) {
            prevented = Math.min(prevented, remaining);
            shield.remaining(remaining - prevented);
            if (prevented == remaining) {
                usedUp.accept(shield);
            }
        }
        damage.amount(damage.amount() - prevented);
        scope.bindings().amount = prevented;
        scope.bindings().prevented = prevented;
        scope.bindings().resultAmount = prevented;
        return prevented == 0
                ? null
                : prevented + " damage to " + damage.subject().label() + " is prevented";
    }

    /** Returns what happens instead, or null if the effect makes no difference. */
    private @Nullable String modify(ProposedEvent change, Instead instead, Scope scope, Object key) {
        if (instead instanceof Instead.ToZone to) {
            change.destination = Destination.of(to.zone(), to.placement(), scope);
            if (to.zone() == Zone.EXILE
                    && scope.source() instanceof Permanent source
                    && Destination.asksWhatItExiled(source)) {
                link(change, scope);
            }
            return change.subject().label() + " is " + Narrator.put((GameObject) change.subject(), to.zone())
                    + " instead";
        }
        if (instead instanceof Instead.NewAmount amount) {
            long now = Math.max(0, scope.amount(amount.amount()));
            String what = "it is " + Narrator.quantity(change, now) + " instead of " + change.amount();
            change.amount(now);
            if (!change.batches.isEmpty()) {
                change.batches(change.batches.stream()
                        .map(batch -> {
                            scope.bindings().amount = batch.number();
                            return batch.numbering(Math.max(0, scope.amount(amount.amount())));
                        })
                        .toList());
            }
            // What a replacement effect has changed, an effect does (614.16).
            change.byEffect = true;
            if (change.kind() == EventKind.DRAW) {
                drawOneByOne(change, scope, key);
            }
            return what;
        }
        if (instead instanceof Instead.Produces produces) {
            long amount = change.mana().values().stream().reduce(0L, Numbers::add);
            change.mana(amount == 0 ? Map.of() : Map.of(produces.type(), produces.asMuch() ? amount : 1));
            change.amount(produces.asMuch() ? change.amount() : 1);
            return amount == 0 ? null : "it produces {" + produces.type() + "} instead";
        }
        if (instead == Instead.Simple.UNCHANGED) {
            return "something is done as it happens";
        }
        if (instead instanceof Instead.OtherTokens other) {
            change.batches(TokenBatch.changed(change.batches, other, Objects.requireNonNull(change.mint), scope));
            change.byEffect = true;
            return "the tokens are "
                    + change.batches.stream()
                            .map(batch -> batch.number() + " × " + batch.face().name())
                            .collect(Collectors.joining(", "));
        }
        if (instead instanceof Instead.EnterAtPrice price) {
            List<ProposedEvent> payment = EntryChoices.payment(session, price, change, events::moving, scope);
            events.proposeAll(payment);
            if (payment.isEmpty()) {
                return modify(change, new Instead.ToZone(Zone.GRAVEYARD, Placement.PLAIN), scope, key);
            }
            return "it enters only at the price of "
                    + Prose.labels(payment.stream().map(ProposedEvent::subject).toList());
        }
        if (instead instanceof Instead.Redirect redirect) {
            List<Entity> recipients = scope.live(redirect.to());
            change.subject(recipients.isEmpty() ? change.subject() : recipients.get(0));
            return recipients.isEmpty()
                    ? null
                    : "the damage is dealt to " + change.subject().label() + " instead";
        }
        if (instead instanceof Instead.AsThough though) {
            change.asThough = Stream.concat(change.asThough.stream(), Stream.of(though.keyword()))
                    .collect(Collectors.toSet());
            return "the damage is dealt as though its source had " + though.keyword();
        }
        if (instead instanceof Instead.LifeFloor floor && change.subject() instanceof Permanent permanent) {
            long spare = permanent.count(Objects.requireNonNull(change.counter())) - floor.life();
            boolean applies = spare >= 0 && change.amount() > spare;
            change.amount(applies ? spare : change.amount());
            return applies
                    ? permanent.label() + " keeps " + Prose.counted(floor.life(), change.counter() + " counter")
                    : null;
        }
        if (instead instanceof Instead.LifeFloor floor) {
            Player player = (Player) change.subject();
            long spare = player.life() + events.pendingGain(player) - floor.life();
            boolean applies = player.life() >= floor.life() && change.amount() > spare;
            change.amount(applies ? spare : change.amount());
            return applies ? player.id() + "'s life total goes to " + floor.life() + " instead" : null;
        }
        if (instead == Instead.Simple.REGENERATE) {
            inherent.regenerateAtOnce(change);
            return "it is not destroyed";
        }
        if (instead == Instead.Simple.NOTHING) {
            events.cancel(change);
            return "that does not happen";
        }
        return entering.modify(change, instead, scope);
    }

    /** What a replacement effect exiles is exiled with its source (607.2b). */
    private void link(ProposedEvent move, Scope scope) {
        Destination exile = move.destination;
        events.afterwards(move, card -> {
            if (move.destination == exile) {
                performer.accept(
                        List.of(new Instruction.Continuous(Subject.Ref.IT, RuleChangeForms.LINK, Until.FOREVER)),
                        scope.about(card));
            }
        });
    }

    /** Each card is drawn by itself (121.2), and other effects get their turn at each. */
    private void drawOneByOne(ProposedEvent draw, Scope scope, Object key) {
        scope.bindings().spent =
                Stream.concat(draw.spent.stream(), Stream.of(key)).collect(Collectors.toSet());
        Instruction draws =
                new Instruction.Counted(Instruction.CountedKind.DRAW, Subject.Ref.IT, new Amount.Fixed(draw.amount()));
        events.cancel(draw);
        draw.addRider(() -> performer.accept(List.of(draws), scope));
    }
}
