package dev.judgecall.magic.event;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.layers.CounterEffects;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.type.TypeLine;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a committed change on the board, and tells triggered abilities of it. */
final class Applier {
    private final Board board;
    private final Triggers triggers;
    private final Set<Player> toShuffle = new LinkedHashSet<>();

    Applier(Board board, Triggers triggers) {
        this.board = board;
        this.triggers = triggers;
    }

    void apply(ProposedEvent change) {
        // Nothing is done to what is gone. A destruction has been done already, by the move that is its result.
        if (change.cancelled
                || (change.parent != null && change.parent.entering() && !change.parent.performed)
                || (change.subject().gone() && !change.unconditional)) {
            change.performed = !change.cancelled && change.kind() == EventKind.DESTROY;
            return;
        }
        change.performed = switch (change.kind()) {
            case ZONE_CHANGE -> move(change);
            case DAMAGE -> {
                board.deeds().dealing(change.other(), change.subject(), change.amount(), change.combat());
                yield true;
            }
            case GAIN_LIFE -> changeLife((Player) change.subject(), change.amount());
            case LOSE_LIFE -> changeLife((Player) change.subject(), -change.amount());
            case ADD_COUNTERS, REMOVE_COUNTERS -> changeCounters(change);
            case TAP, UNTAP -> tap((Permanent) change.subject(), change.kind() == EventKind.TAP);
            case ATTACH, UNATTACH -> attach(change);
            case LOSE_GAME, WIN_GAME -> end((Player) change.subject(), change.kind() == EventKind.WIN_GAME);
            case OTHER, TRANSFORM, TURN_FACE_UP, TAP_FOR_MANA -> {
                Objects.requireNonNull(change.action).run();
                yield true;
            }
            default -> true;
        };
    }

    private boolean move(ProposedEvent change) {
        GameObject object = (GameObject) change.subject();
        Destination destination = change.destination;
        boolean ability = object instanceof StackObject entry && !entry.spell();
        GameObject next = destination == null || ability ? null : successor(object, destination);
        board.remove(object, next);
        if (object instanceof Permanent permanent) {
            board.combat().remove(permanent);
        }
        if (next == null || destination == null) {
            return true;
        }
        next.timestamp(board.tick());
        if (!object.counters().isEmpty()
                && object.under(RuleChange.CARRIES_COUNTERS)
                && destination.zone != Zone.HAND
                && destination.zone != Zone.LIBRARY) {
            object.counters().forEach(next::setCounters);
        }
        if (change.resolved() && object.has("haunt")) {
            next.mark(EffectStep.RESOLVED);
        }
        if (next instanceof Permanent permanent) {
            arrive(permanent, destination);
        } else if (!next.unknown()) {
            destination.counters.forEach(next::setCounters);
            destination.marking.accept(next);
            if (destination.zone == Zone.EXILE && destination.flags.contains(Placement.Flag.FACE_DOWN)) {
                next.faceDown(true);
            }
        }
        board.add(next, destination.zone == Zone.LIBRARY && !destination.flags.contains(Placement.Flag.BOTTOM));
        if (destination.flags.contains(Placement.Flag.RANDOM)) {
            board.assumed().buriedAtRandom(next.owner().id());
        }
        if (destination.flags.contains(Placement.Flag.SHUFFLED)) {
            toShuffle.add(next.owner());
        }
        change.after = next;
        return true;
    }

    private GameObject successor(GameObject object, Destination destination) {
        if (destination.arrival != null) {
            return destination.arrival;
        }
        if (destination.spell != null) {
            return destination.spell;
        }
        if (object.unknown()) {
            return ZoneObject.unknownCards(object.owner(), destination.zone, 1);
        }
        ObjectState stated = object.identity().stated();
        if (object.faceDown()
                && !object.token()
                && stated.card() == null
                && object.identity().card().front().type().equals(TypeLine.EMPTY)) {
            board.assumed()
                    .add(
                            object.id(),
                            "708.9",
                            "The face-down card " + object.id()
                                    + " is taken to have no name, type or text when it is revealed. `card` would state what it is");
        }
        ZoneObject card = new ZoneObject(object.identity(), destination.zone);
        card.justArrived(card.commander());
        return card;
    }

    private void arrive(Permanent permanent, Destination destination) {
        permanent.tapped(permanent.tapped() || destination.flags.contains(Placement.Flag.TAPPED));
        permanent.attachTo(destination.host);
        if (destination.attacked != null) {
            board.combat().attack(permanent, destination.attacked);
            board.turn().attacked(true);
        }
    }

    private boolean changeLife(Player player, long change) {
        player.team().life(Numbers.add(player.team().life(), change));
        player.team().members().forEach(board.stale()::altered);
        return true;
    }

    private boolean changeCounters(ProposedEvent change) {
        Entity entity = change.subject();
        String kind = Objects.requireNonNull(change.counter());
        boolean adds = change.kind() == EventKind.ADD_COUNTERS;
        change.amount(adds ? change.amount() : Math.min(change.amount(), entity.count(kind)));
        long total = Numbers.add(entity.count(kind), adds ? change.amount() : -change.amount());
        List<? extends Entity> holders = entity instanceof Player player && kind.equals(Player.POISON)
                ? player.team().members()
                : List.of(entity);
        for (Entity holder : holders) {
            holder.setCounters(kind, total);
            board.stale().altered(holder);
        }
        if (adds && entity instanceof GameObject object && CounterEffects.isKeyword(kind)) {
            object.stampCounters(kind, board.tick());
        }
        return change.amount() > 0;
    }

    private boolean tap(Permanent permanent, boolean tapped) {
        boolean differs = permanent.tapped() != tapped;
        permanent.tapped(tapped);
        if (differs) {
            // Only an ability's own resolution can begin its "for as long as" again (611.2b).
            board.pendingAbilitiesOf(permanent).stream()
                    .filter(entry -> !tapped || entry.progress() > 0)
                    .forEach(entry -> entry.bindings().sourceUntapped = !tapped);
        }
        board.stale().altered(permanent);
        return differs;
    }

    private boolean attach(ProposedEvent change) {
        Permanent permanent = (Permanent) change.subject();
        Entity former = permanent.attachedTo();
        Entity host = change.kind() == EventKind.ATTACH ? change.other() : null;
        if (former == host) {
            return false;
        }
        permanent.attachTo(host);
        if (host != null) {
            permanent.timestamp(board.tick());
        }
        board.stale().altered(permanent);
        if (former != null) {
            board.stale().altered(former);
            triggers.announce(new TriggerEvent(EventKind.UNATTACH, permanent, former, Entry.NO_CAUSE).lookingBack());
        }
        return true;
    }

    private boolean end(Player player, boolean wins) {
        if (wins) {
            player.won(true);
        } else {
            player.lose();
        }
        board.stale().altered(player);
        return true;
    }

    void announce(ProposedEvent change) {
        if (!change.performed) {
            return;
        }
        TriggerEvent event = event(change.kind(), change.subject(), change.other(), change);
        switch (change.kind()) {
            case OTHER, UNATTACH -> {}
            case ZONE_CHANGE -> announceMove(change, event);
            case DESTROY, LOSE_GAME -> triggers.announce(event.lookingBack());
            default -> triggers.announce(event.withX(change.announcedX));
        }
        if (change.kind() == EventKind.DAMAGE && change.other() != null) {
            triggers.announce(event(EventKind.DEALS_DAMAGE, change.other(), change.subject(), change));
            if (change.other() instanceof Permanent source
                    && !source.gone()
                    && source.shownFace().text().contains("dealt damage yet")) {
                source.designate(EffectStep.HAS_DEALT_DAMAGE, true);
                board.stale().altered(source);
            }
        }
        if (change.kind() == EventKind.REMOVE_COUNTERS
                && change.subject().count(Objects.requireNonNull(change.counter())) == 0) {
            triggers.announce(event(EventKind.LAST_COUNTER_REMOVED, change.subject(), null, change));
        }
    }

    private void announceMove(ProposedEvent change, TriggerEvent departure) {
        // A phased-out permanent that leaves the game triggers nothing (702.26k).
        if (change.subject() instanceof Permanent permanent && permanent.phase() != Permanent.Phase.IN) {
            return;
        }
        // A token that ceases to exist, or a card whose owner leaves the game, matters only if it was a permanent
        // (603.6c).
        if (change.from() == Zone.BATTLEFIELD || (change.from() == Zone.GRAVEYARD && change.destination != null)) {
            triggers.announce(departure.lookingBack());
        }
        if (change.subject() instanceof Permanent permanent && permanent.attachedTo() != null) {
            triggers.announce(event(EventKind.UNATTACH, permanent, permanent.attachedTo(), change)
                    .lookingBack());
        }
        if (change.manner == EventKind.SACRIFICE) {
            triggers.announce(event(EventKind.SACRIFICE, change.subject(), change.other(), change)
                    .lookingBack());
        }
        GameObject after = change.after;
        if (after == null) {
            return;
        }

        triggers.announce(
                event(EventKind.ZONE_CHANGE, after, change.other(), change).withX(change.x()));
        if (after instanceof Permanent room && room.identity().card().halves() != null) {
            // 709.5h
            room.designations()
                    .forEach(door -> triggers.announce(
                            event(EventKind.DESIGNATE, room, null, change).naming(door)));
        }
        if (change.manner == EventKind.DISCARD || change.manner == EventKind.MILL) {
            triggers.announce(event(change.manner, after, change.other(), change));
        }
        if (after instanceof Permanent permanent && permanent.attachedTo() != null) {
            triggers.announce(event(EventKind.ATTACH, permanent, permanent.attachedTo(), change));
        }
    }

    private static TriggerEvent event(EventKind kind, Entity subject, @Nullable Entity other, ProposedEvent change) {
        return new TriggerEvent(kind, subject, other, change.narration.entry).like(change);
    }

    /** Shuffles each library once, after all of the event's cards are in it. */
    void finish() {
        toShuffle.forEach(player -> Chance.shuffle(board, player));
        toShuffle.clear();
    }
}
