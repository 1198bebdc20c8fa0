package dev.judgecall.magic.event;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.SplitCards;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Qualities;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.Lexicon;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mechanics of entering the battlefield and of becoming attached. */
final class Arrivals {
    private final Session session;
    private final Board board;
    private final Layers layers;
    /** The changes that wait for the rules' word on an attachment, or for a player's choice. */
    private final Map<ProposedEvent, List<Attachment>> undecided = new LinkedHashMap<>();

    Arrivals(Session session, Board board, Layers layers) {
        this.session = session;
        this.board = board;
        this.layers = layers;
    }

    /** Makes the permanent that an entering object would be, so that replacement effects can look at it (614.12). */
    void prepare(ProposedEvent change) {
        Destination destination = change.destination;
        if (change.kind() != EventKind.ZONE_CHANGE || destination == null) {
            return;
        }
        if (destination.zone != Zone.BATTLEFIELD) {
            destination.arrival = null;
        } else if (destination.arrival == null) {
            GameObject object = (GameObject) change.subject();
            Player controller = Objects.requireNonNullElse(destination.controller, object.owner());
            Permanent arrival = new Permanent(
                    identityOnArrival(object, destination.flags.contains(Placement.Flag.FACE_DOWN)), controller);
            arrival.summoningSick(true);
            arrival.backFace(destination.flags.contains(Placement.Flag.TRANSFORMED));
            if (object instanceof StackObject) {
                arrival.backFace(object.backFace());
                arrival.faceDown(object.faceDown());
                arrival.bestowed(object.bestowed());
                arrival.chosen(object.chosen());
                arrival.howCast(object.howCast());
                unlockDoor(object, arrival);
            }
            for (Placement.Flag flag : destination.flags) {
                if (flag == Placement.Flag.MANIFESTED || flag == Placement.Flag.CLOAKED) {
                    arrival.designate(Lexicon.lower(flag), true);
                }
                arrival.faceDown(arrival.faceDown() || flag == Placement.Flag.FACE_DOWN);
            }
            destination.preparation.accept(arrival);
            layers.preview(arrival);
            destination.arrival = arrival;
        }
    }

    void preview(Permanent arrival) {
        layers.preview(arrival);
    }

    /** 709.5d. */
    private static void unlockDoor(GameObject spell, Permanent arrival) {
        String door = spell.howCast().half();
        if (door != null) {
            arrival.designate(SplitCards.unlocked(spell.identity().card(), door), true);
        }
    }

    /** A copy of a permanent spell becomes a token (608.3f). */
    private Identity identityOnArrival(GameObject object, boolean hidden) {
        Identity identity = object.identity();
        if (object.unknown()) {
            if (!hidden) {
                board.unread().report(object.owner(), "what the unknown card that enters the battlefield is");
            }
            return new Identity(
                    "card-" + board.tick(),
                    identity.card(),
                    ObjectState.builder().build(),
                    identity.owner());
        }
        if (!(object instanceof StackObject) || !object.copy()) {
            return identity;
        }
        ObjectState token = ObjectState.builder()
                .from(identity.stated())
                .copy(false)
                .token(true)
                .build();
        return new Identity(identity.id(), identity.card(), token, identity.owner());
    }

    void settle(ProposedEvent change, Events events) {
        Destination destination = change.destination;
        if (change.kind() == EventKind.ATTACH) {
            examine(change, (Permanent) change.subject(), List.of(Objects.requireNonNull(change.other())));
        } else if (destination != null && change.mint != null) {
            ObjectLimit.requireRoom(board.size() + change.amount());
            for (TokenBatch batch : change.batches) {
                for (long i = 0; i < batch.number(); i++) {
                    events.result(
                            change,
                            ProposedEvent.move(new ZoneObject(batch.maker().get(), null), destination.copy())
                                    .citing("111.1"));
                }
            }
        } else if (destination != null && destination.arrival != null) {
            Permanent arrival = destination.arrival;

            destination.counters.forEach((kind, number) -> events.result(
                    change, ProposedEvent.counters(arrival, kind, number).citing("122.6")));
            examine(change, arrival, possibleHosts(destination, arrival));
        }
    }

    private List<? extends Entity> possibleHosts(Destination destination, Permanent arrival) {
        if (destination.hostGiven || !arrival.aura()) {
            return destination.host == null ? List.of() : List.of(destination.host);
        }
        List<List<Entity>> enchantable = Qualities.described(board, arrival, "enchant");
        return enchantable.isEmpty() ? board.permanents() : enchantable.get(0);
    }

    private void examine(ProposedEvent change, Permanent permanent, List<? extends Entity> hosts) {
        List<Attachment> attachments = new ArrayList<>(hosts.size());
        hosts.forEach(host -> attachments.add(new Attachment(board, permanent, host, true)));
        attachments.forEach(session::put);
        undecided.put(change, attachments);
    }

    /** Makes the choices that entering needs, and drops what the rules found illegal. Returns whether it did either. */
    boolean decide(Events events) {
        boolean any = !undecided.isEmpty();
        while (!undecided.isEmpty()) {
            ProposedEvent change = undecided.keySet().iterator().next();
            List<Attachment> attachments = Objects.requireNonNull(undecided.get(change));
            if (change.kind() == EventKind.ATTACH) {
                forbidIfIllegal(change, attachments.get(0), events);
            } else if (!change.cancelled) {
                decideEntering(
                        change,
                        attachments.stream()
                                .filter(Attachment::legal)
                                .map(Attachment::host)
                                .toList(),
                        events);
            }
            session.stepDone();
            attachments.forEach(session::remove);
            undecided.remove(change);
        }
        return any;
    }

    private static void forbidIfIllegal(ProposedEvent change, Attachment attachment, Events events) {
        if (!attachment.legal()) {
            events.forbid(
                    change,
                    "701.3b",
                    attachment.permanent().label() + " can't be attached to "
                            + attachment.host().label() + ", which " + attachment.misfit());
        }
    }

    private void decideEntering(ProposedEvent change, List<Entity> hosts, Events events) {
        Destination destination = Objects.requireNonNull(change.destination);
        Permanent arrival = Objects.requireNonNull(destination.arrival);
        if (arrival.aura() && hosts.isEmpty()) {
            events.forbid(change, "303.4g", arrival.label() + " has nothing that it can enchant, so it does not enter");
            if (change.from() == Zone.STACK) {
                GameObject spell = (GameObject) change.subject();
                change.addRider(() ->
                        events.propose(ProposedEvent.move(spell, Zone.GRAVEYARD).citing("303.4g")));
            }
            return;
        }
        Entity host = pick("targets", arrival, hosts, "attach " + arrival.label() + " to");
        Player protector = arrival.battle() && arrival.protector() == null
                ? pick(
                        "protector",
                        arrival,
                        board.apnap().stream().filter(arrival::mayBeProtectedBy).toList(),
                        "choose to protect " + arrival.label())
                : arrival.protector();
        boolean attacks = destination.flags.contains(Placement.Flag.ATTACKING)
                && arrival.creature()
                && arrival.controller().sideOf(board.turn().active());
        destination.attacked = attacks && destination.attacked == null
                ? pick(
                        "defender",
                        arrival,
                        attackable(arrival.controller()).stream()
                                .filter(destination::mayAttack)
                                .toList(),
                        "have " + arrival.label() + " attack")
                : destination.attacked;
        destination.host = host;
        arrival.protector(protector);
    }

    private List<Entity> attackable(Player attacker) {
        return Stream.concat(
                        board.apnap().stream().filter(attacker::opponentOf),
                        board.permanents().stream().filter(permanent -> permanent.attackableBy(attacker)))
                .map(Entity.class::cast)
                .toList();
    }

    private <E extends Entity> @Nullable E pick(String kind, Permanent arrival, List<E> options, String what) {
        Prompt prompt = Prompt.about(
                kind,
                arrival,
                arrival.controller(),
                "What does " + arrival.controller().id() + " " + what + "?");
        return options.isEmpty() ? null : session.ask(new PickOne<>(prompt, Option.of(options)));
    }
}
