package dev.judgecall.magic.event;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.RuleFinding;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes proposed changes through the rules that forbid, replace and complete them, and then commits them as one. */
public final class Events {
    private static final String PROTECTION = "protection";

    private final Session session;
    private final Board board;
    private final UnreadWatch unreadWatch;
    private final Arrivals arrivals;
    private final Layers layers;
    private final EntryOrder entryOrder;
    private final Shields shields;
    private final Applier applier;
    private final Narrator narrator;
    private SimultaneousEvents pending = new SimultaneousEvents();

    public Events(Session session, Board board, Layers layers, Triggers triggers, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;
        this.unreadWatch = unreadWatch;
        this.layers = layers;
        arrivals = new Arrivals(session, board, layers);
        entryOrder = new EntryOrder(session, board);
        shields = new Shields(session, triggers);
        applier = new Applier(board, triggers);
        narrator = new Narrator(session.log());
    }

    /** Adds a change to the next event. Returns it, or the equal one that was there: they are one result (704.7). */
    public ProposedEvent propose(ProposedEvent change) {
        ProposedEvent joined = join(change);
        if (joined != null) {
            return joined;
        }
        if (change.kind() == EventKind.ADD_COUNTERS && change.other() == null) {
            // Who puts them: the controller of the damage's source (120.3d), or else of what gets them (122.6a).
            Entity source = change.parent != null && change.fromDamage() ? change.parent.other() : change.subject();
            change.other(source == null ? null : source.controller());
        }
        board.eventPending(true);
        change.narration.amount = change.amount();
        change.narration.to = change.to();
        change.narration.subject = change.subject();
        change.cancelled = change.amount() <= 0;
        pending.changes.add(change);
        if (!change.cancelled && change.kind() != EventKind.OTHER) {
            arrivals.prepare(change);
            unreadWatch.before(change);
            if (change.manner != null) {
                unreadWatch.before(new TriggerEvent(change.manner, change.subject(), change.other(), Entry.NO_CAUSE));
            }
            session.put(change);
        }
        announce();
        return change;
    }

    public void proposeAll(List<ProposedEvent> changes) {
        changes.forEach(this::propose);
    }

    /** Proposes what an instruction does. The replacement effects that led to the instruction have had their turn. */
    public ProposedEvent propose(ProposedEvent change, Scope scope) {
        change.spent = scope.bindings().spent;
        if (change.kind() == EventKind.DRAW) {
            change.drawsDue =
                    scope.bindings().drawsLeft.getOrDefault(change.subject().controller(), 1L);
        }
        if (change.kind() == EventKind.ADD_COUNTERS) {
            change.other(scope.you());
        }
        return propose(change);
    }

    /** Proposes what a state-based action does, and why: {@code because} follows the subject's name in a sentence. */
    public void propose(ProposedEvent change, RuleFinding finding, String because, int cause) {
        change.stateBased = true;
        change.narration.reason = new Narration.Reason(finding, because, cause);
        ProposedEvent earlier = propose(change);
        if (earlier != change) {
            // It adds nothing to the event, but keeps its own place in the explanation.
            change.narration.sameAs = earlier;
            change.cancelled = true;
            pending.changes.add(change);
        }
    }

    /** Proposes a result of a settled change, or what a replacement effect does in its place. */
    public void result(ProposedEvent parent, ProposedEvent result) {
        result.parent = parent;
        result.spent = parent.spent;
        ProposedEvent proposed = propose(result);
        parent.results = parent.results.isEmpty() ? new ArrayList<>(2) : parent.results;
        parent.results.add(proposed);
    }

    /** Proposes a result unless the event already has the same one for that subject. */
    void resultOnce(ProposedEvent parent, ProposedEvent result) {
        if (pending.joinable.putIfAbsent(List.of(result.subject(), String.valueOf(result.counter())), result) == null) {
            result(parent, result);
        }
    }

    private @Nullable ProposedEvent join(ProposedEvent change) {
        List<Object> key = joinKey(change);
        ProposedEvent earlier = key == null ? null : pending.joinable.putIfAbsent(key, change);
        if (earlier != null && change.fromDamage()) {
            earlier.amount(Numbers.add(earlier.amount(), change.amount()));
            earlier.narration.amount = earlier.amount();
        } else if (earlier != null && earlier.manner == null) {
            earlier.manner = change.manner;
            earlier.other(change.other() == null ? earlier.other() : change.other());
        }
        return earlier;
    }

    private static @Nullable List<Object> joinKey(ProposedEvent change) {
        ProposedEvent damage = change.fromDamage() ? change.parent : null;
        if (damage != null && change.kind() != EventKind.OTHER) {
            // Each source with lifelink is a life gain of its own (702.15e).
            Object which = change.kind() == EventKind.GAIN_LIFE ? damage.other() : change.counter();
            return List.of(change.kind(), change.subject(), which == null ? "" : which);
        }
        return switch (change.kind()) {
            case ZONE_CHANGE ->
                ((GameObject) change.subject()).unknown() ? null : List.of(change.kind(), change.subject());
            case DESTROY, LOSE_GAME, WIN_GAME, UNATTACH -> List.of(change.kind(), change.subject());
            default -> null;
        };
    }

    private void announce() {
        if (!pending.announced) {
            pending.announced = true;
            session.put(pending);
        }
    }

    /** The change can't happen; {@code why} is a sentence. */
    public void forbid(ProposedEvent change, String rule, String why) {
        note(change, "prevented", rule, why);
        // Damage that is prevented, and a draw from an empty library (121.3), can still be chosen.
        change.forbidden = change.kind() != EventKind.DAMAGE && change.kind() != EventKind.DRAW;
        cancel(change);
    }

    /** A rule sends a resolving spell elsewhere than to the graveyard. That is no replacement effect. */
    public void redirect(ProposedEvent move, String rule, Destination destination) {
        move.destination = destination;
        move.narration.to = destination.zone;
        session.put(move.citing(rule));
    }

    public void enterTransformed(ProposedEvent move) {
        Objects.requireNonNull(move.arrival()).backFace(true);
        lookAgain(move);
    }

    /** The permanent that would enter has changed, and so may what applies to it. */
    void lookAgain(ProposedEvent move) {
        arrivals.preview(Objects.requireNonNull(move.arrival()));
        session.put(move);
    }

    /** Applies an effect to the permanent that would enter, and returns what ends it. */
    Runnable foresee(ProposedEvent move, LastingEffect effect, Scope scope) {
        layers.begin(effect, scope);
        lookAgain(move);
        return () -> layers.end(effect);
    }

    public void enterAs(ProposedEvent move, Placement.Flag... flags) {
        Objects.requireNonNull(move.destination).flags.addAll(List.of(flags));
    }

    /** Has the permanent enter tapped, and attacking what another creature did. */
    public void enterInPlace(ProposedEvent move, @Nullable Entity defender) {
        enterAs(move, Placement.Flag.TAPPED, Placement.Flag.ATTACKING);
        Objects.requireNonNull(move.destination).inPlaceOf(defender);
    }

    /** Hands over what the moved object has become, once the event has happened. */
    public void afterwards(ProposedEvent move, Consumer<GameObject> then) {
        move.addRider(() -> {
            if (move.after != null) {
                then.accept(move.after);
            }
        });
    }

    public void offerProtection(ProposedEvent damage) {
        damage.offer(new ReplacementOffer(
                PROTECTION,
                damage.subject(),
                PROTECTION,
                PROTECTION,
                false,
                () -> forbid(
                        damage,
                        "702.16e",
                        damage.subject().label() + " has protection from the source, so the damage is prevented")));
    }

    void cancel(ProposedEvent change) {
        change.cancelled = true;
        change.offers = List.of();
        session.remove(change);
        // A Two-Headed Giant team's loss is one result, so what replaces it for one player does for both (704.7,
        // 810.8a).
        for (Player mate : change.kind() == EventKind.LOSE_GAME
                ? change.subject().controller().side()
                : List.<Player>of()) {
            ProposedEvent theirs = pending.joinable.get(List.of(change.kind(), mate));
            if (theirs != null && !theirs.cancelled) {
                theirs.narration.diverted = true;
                cancel(theirs);
            }
        }
    }

    void note(ProposedEvent change, String type, String rule, String text) {
        change.narration.add(new Narration.Note(type, rule, Prose.sentence(text)));
        for (ProposedEvent told = change; told != null; told = told.narration.told() ? null : told.parent) {
            told.narration.diverted = true;
        }
    }

    /** Returns whether the pending event already takes the object somewhere, so that it can't pay for anything too (614.13a, 614.13b). */
    boolean moving(Entity object) {
        return pending.changes.stream()
                .anyMatch(change ->
                        change.kind() == EventKind.ZONE_CHANGE && change.subject() == object && !change.cancelled);
    }

    /**
     * Takes some of the damage to another recipient. What several effects take there one after another is one event, to
     * which the effects so far have applied too (614.5, 614.9).
     */
    void split(ProposedEvent damage, Entity recipient, long amount, Object effect) {
        ProposedEvent part = pending.changes.stream()
                .filter(other -> other.splitFrom == damage
                        && other.subject() == recipient
                        && !other.cancelled
                        && other.spent.equals(damage.spent))
                .findFirst()
                .orElse(null);
        damage.amount(damage.amount() - amount);
        if (part == null) {
            part = ProposedEvent.damage(damage.other(), recipient, amount, damage.combat())
                    .citing("614.9");
            part.splitFrom = damage;
            part.spent = damage.spent;
            part.asThough = damage.asThough;
            part.spend(effect);
            propose(part);
        } else {
            part.amount(part.amount() + amount);
            part.narration.amount = part.amount();
            part.spend(effect);
        }
    }

    /** Returns the life that the pending event gives to a player. */
    long pendingGain(Player player) {
        return pending.changes.stream()
                .filter(change ->
                        change.kind() == EventKind.GAIN_LIFE && change.subject() == player && !change.cancelled)
                .mapToLong(ProposedEvent::amount)
                .sum();
    }

    /** Moves the event on by one stage, now that no rule has more to say of it as it stands. */
    public void advance() {
        pending.announced = false;
        session.attempt(() -> {
            if (applyReplacements() || settle() || arrivals.decide(this)) {
                announce();
            } else {
                commit();
            }
        });
    }

    /** Applies one offer to each change that has any, in APNAP order (616.1). */
    private boolean applyReplacements() {
        List<ProposedEvent> offered = new ArrayList<>();
        pending.changes.forEach(change -> {
            ProposedEvent whole = change.splitFrom;
            if (!change.offers.isEmpty() && (whole == null || whole.cancelled || whole.offers.isEmpty())) {
                offered.add(change);
            }
        });
        if (offered.isEmpty()) {
            return false;
        }
        offered.sort(Comparator.comparingInt((ProposedEvent change) ->
                        board.turn().rank(change.subject().controller()))
                .thenComparingLong(change -> change.subject().order()));
        for (ProposedEvent next : offered) {
            if (next.cancelled || next.offers.isEmpty()) {
                continue;
            }
            ReplacementOffer chosen = choose(next);
            ProposedEvent change = shields.spentOn(chosen, next, offered);
            ReplacementOffer offer = Objects.requireNonNull(change.offerOf(chosen.key()));
            offer.apply().run();
            session.stepDone();
            change.spend(offer.key());
            change.offers = List.of();
            if (change.amount() <= 0) {
                cancel(change);
            } else if (!change.cancelled) {
                arrivals.prepare(change);
                session.put(change);
            }
        }
        return true;
    }

    private ReplacementOffer choose(ProposedEvent change) {
        List<ReplacementOffer> offers = change.offers.stream()
                .filter(offer -> !offer.last())
                .sorted(Comparator.comparingLong((ReplacementOffer offer) -> offer.source() == null
                                ? Long.MIN_VALUE
                                : offer.source().order())
                        .thenComparing(offer -> offer.option().id()))
                .toList();
        for (ReplacementOffer offer : offers) {
            // 616.1c
            if (offer.likeness() == Replacements.COPYING) {
                return offer;
            }
        }
        if (change.kind() == EventKind.DRAW && offers.stream().anyMatch(Events::takesAllDraws)) {
            // 616.1g
            offers = offers.stream().filter(Events::takesAllDraws).toList();
        }
        if (offers.size() < 2) {
            return offers.isEmpty() ? change.offers.get(0) : offers.get(0);
        }
        // Protection leaves nothing of the damage, so its place matters only beside an effect that does more than
        // change it.
        List<ReplacementOffer> doingMore = offers.stream()
                .filter(offer -> !(offer.likeness() instanceof Instead))
                .toList();
        if (doingMore.size() == 1 && doingMore.get(0).key().equals(PROTECTION)) {
            return doingMore.get(0);
        }
        Entity affected = change.arrival() == null ? change.subject() : change.arrival();
        String text = "Which effect does " + affected.controller().id() + " apply first to " + affected.label() + "?";
        PickOne<ReplacementOffer> ask = new PickOne<>(
                Prompt.about("replacement", affected, affected.controller(), text),
                offers.stream().map(ReplacementOffer::option).toList());
        return offers.stream().map(ReplacementOffer::likeness).distinct().count() == 1
                ? session.askIfAnswered(ask)
                : session.ask(ask);
    }

    private static boolean takesAllDraws(ReplacementOffer offer) {
        return offer.key() instanceof ReplacementEffect effect && effect.takesAllDraws();
    }

    /** Closes the changes that have results to further replacement, so that the rules for results can match. */
    private boolean settle() {
        boolean any = false;
        for (ProposedEvent change : List.copyOf(pending.changes)) {
            if (!change.settled && !change.cancelled && hasResults(change)) {
                change.settled = true;
                any = true;
                session.put(change);
                arrivals.settle(change, this);
            }
        }
        return any;
    }

    private static boolean hasResults(ProposedEvent change) {
        return switch (change.kind()) {
            case DAMAGE, DESTROY, DRAW, CREATE_TOKENS, ATTACH -> true;
            default -> change.entering();
        };
    }

    private void commit() {
        List<ProposedEvent> changes = pending.changes;
        List<ProposedEvent> moves = entryOrder.of(changes);
        session.remove(pending);
        board.eventPending(false);
        pending = new SimultaneousEvents();
        changes.forEach(session::remove);
        // Moves go first: what leaves the battlefield keeps its state from before the event (704.8).

        moves.forEach(applier::apply);
        for (ProposedEvent change : changes) {
            if (change.kind() != EventKind.ZONE_CHANGE && change.kind() != EventKind.LOSE_GAME) {
                applier.apply(change);
            }
        }
        List<Runnable> riders = new ArrayList<>();
        for (ProposedEvent change : changes) {
            if (change.kind() == EventKind.LOSE_GAME) {
                applier.apply(change);
            }
            narrator.tell(change);
            applier.announce(change);
            riders.addAll(change.riders);
        }
        applier.finish();
        if (!riders.isEmpty()) {
            session.work().first(riders);
        }
    }
}
