package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.trigger.Coronation;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.type.CardType;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The ends of dungeons and of the initiative; and scheme decks and planar decks: the face-down schemes and planes in a command zone, top first (901.4, 904.4). */
public final class Decks {
    private final Session session;
    private final Board board;
    private final Triggers triggers;

    public Decks(Session session, Board board, Triggers triggers) {
        this.session = session;
        this.board = board;
        this.triggers = triggers;
    }

    /** Returns the change that turns the card face down and puts it under its owner's deck. */
    public ProposedEvent toBottom(ZoneObject card) {
        return ProposedEvent.records(card, () -> bury(card));
    }

    private void bury(ZoneObject card) {
        ZoneObject buried = new ZoneObject(card.identity(), Zone.COMMAND);
        buried.faceDown(true);
        buried.timestamp(board.tick());
        board.remove(card, buried);
        board.add(buried, false);
    }

    /** Returns the top card of the player's scheme deck, if they have one. */
    public List<ZoneObject> topScheme(Player player) {
        return top(player, Set.of(CardType.SCHEME)).stream().toList();
    }

    private static Optional<ZoneObject> top(Player player, Set<CardType> kinds) {
        return player.pile(Zone.COMMAND).objects().stream()
                .filter(card -> card.faceDown()
                        && !Collections.disjoint(kinds, card.shownFace().type().types()))
                .findFirst();
    }

    public ProposedEvent setInMotion(ZoneObject scheme) {
        return ProposedEvent.records(scheme, () -> turnUp(scheme, EventKind.SET_IN_MOTION))
                .told("904.9", scheme.owner().id() + " sets " + scheme.printedName() + " in motion");
    }

    private void turnUp(ZoneObject card, EventKind event) {
        card.faceDown(false);
        card.timestamp(board.tick());
        board.stale().altered(card);
        triggers.announce(
                new TriggerEvent(event, card, card.controller(), session.log().context()));
    }

    /** Returns the change by which the player planeswalks (701.31b). With no deck in the position, no new plane turns up. */
    public ProposedEvent planeswalk(Player player) {
        Optional<ZoneObject> next = top(player, Set.of(CardType.PLANE, CardType.PHENOMENON));
        ProposedEvent change = ProposedEvent.records(player, () -> {
            for (GameObject object : board.objectsIn(Zone.COMMAND)) {
                if (object instanceof ZoneObject card
                        && (card.faceUpIn(CardType.PLANE) || card.faceUpIn(CardType.PHENOMENON))) {
                    triggers.announce(new TriggerEvent(
                                    EventKind.PLANESWALK_AWAY,
                                    card,
                                    player,
                                    session.log().context())
                            .lookingBack());
                    bury(card);
                }
            }
            next.ifPresent(card -> turnUp(card, EventKind.PLANESWALK_TO));
        });
        return change.told(
                "701.31b",
                player.id() + " planeswalks"
                        + next.map(card -> " to " + card.printedName()).orElse("; the position gives no next plane"));
    }

    /** Returns the change by which a dungeon's owner completes it (309.7). */
    public ProposedEvent completion(ZoneObject dungeon) {
        Player owner = dungeon.owner();
        return ProposedEvent.records(owner, () -> {
                    owner.designate(CardStep.DUNGEON_COMPLETED, true);
                    board.stale().altered(owner);
                    announce(owner, CardStep.DUNGEON_COMPLETED);
                })
                .told("309.7", owner.id() + " completes " + dungeon.printedName());
    }

    public void crowned(Coronation seen) {
        session.remove(seen);
    }

    public void passInitiative(Player leaving, Player heir) {
        leaving.designate(CardStep.INITIATIVE, false);
        heir.designate(CardStep.INITIATIVE, true);
        String text = heir.id() + " takes the initiative, since " + leaving.id() + " leaves the game.";
        session.log().add("change", "726.4", heir.id(), text, session.log().causeOf(leaving));
        session.put(leaving);
        board.stale().altered(heir);
        announce(heir, CardStep.INITIATIVE);
    }

    private void announce(Player player, String action) {
        triggers.announce(new TriggerEvent(
                        EventKind.KEYWORD_ACTION, player, null, session.log().context())
                .naming(action));
    }
}
