package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.SplitCards;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.FaceTurning;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.Map;
import java.util.Objects;

/** The mechanics of the special actions (116.2). */
record SpecialActions(Session session, Board board, Events events, Triggers triggers) {

    /** Tells of the action, before its cost is paid. */
    void announce(Play play, GameObject object) {
        String player = play.player().id();
        switch (play.kind()) {
            case PLAY_LAND ->
                tell(
                        "land",
                        "305.1",
                        object,
                        player + " plays "
                                + Objects.requireNonNullElse(play.played, object)
                                        .label());
            case TURN_FACE_UP ->
                tell("turn-face-up", "116.2b", object, player + " turns " + object.label() + " face up");
            case SUSPEND -> tell("special", "702.62a", object, player + " suspends " + object.label());
            case FORETELL -> tell("special", "702.143a", object, player + " foretells " + object.label());
            case PLOT -> tell("special", "702.170a", object, player + " plots " + object.label());
            case UNLOCK ->
                tell(
                        "special",
                        "709.5e",
                        object,
                        player + " unlocks " + (play.specialWay == null ? "no door" : play.specialWay.name()));
            default -> throw new IllegalArgumentException(play.kind() + " is no special action");
        }
    }

    private void tell(String type, String rule, Entity subject, String text) {
        session.log().context(session.log().add(type, rule, subject.id(), Prose.sentence(text)));
    }

    void complete(Play play, GameObject object) {
        switch (play.kind()) {
            case PLAY_LAND -> playLand(play, object);
            case TURN_FACE_UP -> turnFaceUp(play, object);
            case SUSPEND ->
                exile(object, new Destination(Zone.EXILE).withCounters(Map.of("time", timeCounters(play, object))));
            case FORETELL -> foretell(play, object);
            case PLOT -> exile(object, marked("plotted"));
            default -> unlock(play, object);
        }
    }

    private void playLand(Play play, GameObject card) {
        // It counts only once the land is there, so that a game stopped at its question can play it again.
        events.propose(ProposedEvent.records(
                play.player(), () -> play.player().landsPlayed(play.player().landsPlayed() + 1)));
        boolean back = play.played != null && play.played.backFace();
        Destination destination =
                new Destination(Zone.BATTLEFIELD).under(play.player()).preparedBy(land -> land.backFace(back));
        ProposedEvent move = events.propose(ProposedEvent.move(card, destination));
        int cause = session.log().context();
        session.work()
                .first(() -> move.outcome()
                        .forEach(land ->
                                triggers.announce(new TriggerEvent(EventKind.PLAY_LAND, land, play.player(), cause))));
    }

    private void turnFaceUp(Play play, GameObject object) {
        ProposedEvent turning = object instanceof Permanent permanent ? FaceTurning.up(board, permanent) : null;
        if (turning != null) {
            events.propose(turning.withX(play.announcedX()));
            if (play.specialWay != null && play.specialWay.name().equals("megamorph")) {
                events.propose(ProposedEvent.counters(object, "+1/+1", 1).citing("702.37b"));
            }
        }
    }

    /** "Suspend X" has no number of its own. */
    private static long timeCounters(Play play, GameObject card) {
        return card.characteristics().abilities(Ability.Keyword.class).stream()
                .filter(keyword -> keyword.name().equals("suspend") && keyword.number() > 0)
                .findFirst()
                .map(Ability.Keyword::number)
                .orElse(play.announcedX());
    }

    private Destination marked(String designation) {
        return new Destination(Zone.EXILE).markedBy(card -> {
            card.designate(designation, true);
            card.use(ZoneObject.MARKED);
            triggers.announce(new TriggerEvent(
                            EventKind.DESIGNATE, card, null, session.log().context())
                    .naming(designation));
        });
    }

    /** The card will have lost a foretell that it was given, so it is marked with that cost. */
    private void foretell(Play play, GameObject card) {
        boolean given = card.characteristics().abilities(Ability.Way.class).stream()
                .anyMatch(way -> way.name().equals("foretell") && way.text().contains("reduced by"));
        exile(card, new Destination(Zone.EXILE).with(Placement.Flag.FACE_DOWN).markedBy(exiled -> {
                    exiled.designate("foretold", true);
                    exiled.designate(Ways.FORETOLD_FOR_LESS, given);
                    exiled.use(ZoneObject.MARKED);
                    triggers.announce(new TriggerEvent(
                                    EventKind.KEYWORD_ACTION,
                                    play.player(),
                                    null,
                                    session.log().context())
                            .naming("foretell"));
                }));
    }

    private void exile(GameObject card, Destination destination) {
        events.propose(ProposedEvent.move(card, destination).citing("406.2"));
    }

    private void unlock(Play play, GameObject room) {
        if (play.specialWay != null) {
            String door = SplitCards.unlocked(room.identity().card(), play.specialWay.name());
            room.designate(door, true);
            board.stale().altered(room);
            triggers.announce(new TriggerEvent(
                            EventKind.DESIGNATE, room, null, session.log().context())
                    .naming(door));
        }
    }
}
