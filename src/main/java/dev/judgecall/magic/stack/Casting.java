package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.Performer;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;
import java.util.Objects;

/** Carries out a play that the rules have allowed: casting (601.2), activating (602.2), or a special action (116). */
public final class Casting {
    private static final int TAX = 2;

    private final Session session;
    private final Board board;
    private final Events events;
    private final Triggers triggers;
    private final Performer performer;
    private final Costs costs;

    public Casting(Session session, Board board, Events events, Triggers triggers, Performer performer) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.triggers = triggers;
        this.performer = performer;
        costs = new Costs(session);
    }

    public void carryOut(Play play) {
        GameObject object = play.object();
        // With the rules that refuse it switched off, the impossible can get this far.
        if (object == null || (play.kind() == Play.Kind.ACTIVATE && play.entry == null)) {
            return;
        }
        switch (play.kind()) {
            case CAST, ACTIVATE -> announce(play, object, Objects.requireNonNull(play.entry));
            case PLAY_LAND -> {
                play.player().landsPlayed(play.player().landsPlayed() + 1);
                tell("land", "305.1", object, play.player().id() + " plays " + object.label());
                Destination destination = new Destination(Zone.BATTLEFIELD).under(play.player());
                ProposedEvent move = events.propose(
                        ProposedEvent.move(object, destination.preparedBy(land -> land.backFace(play.backFace))));
                int cause = session.log().context();
                session.work()
                        .first(() -> move.outcome()
                                .forEach(land -> triggers.announce(
                                        new TriggerEvent(EventKind.PLAY_LAND, land, play.player(), cause))));
            }
            case TURN_FACE_UP -> turnFaceUp(play.player(), object);
            case PASS -> throw new IllegalArgumentException("A pass has no object");
        }
    }

    private void announce(Play play, GameObject object, StackObject entry) {
        Scope scope = Scope.of(board, entry);
        List<ProposedEvent> payments = costs.choosePayments(play, object, scope);
        String player = play.player().id();
        if (entry.spell()) {
            entry.cause(tell("cast", "601.2a", entry, player + " casts " + entry.label() + Stacking.aimedAt(entry)));
            if (object.zone() == Zone.COMMAND) {
                long tax = TAX * object.identity().commanderCasts();
                session.log()
                        .add(
                                "cast",
                                "903.8",
                                entry.id(),
                                entry.label() + " was cast from the command zone " + Prose.counted(tax / TAX, "time")
                                        + " before, so the commander tax is {" + tax + "}.",
                                entry.cause());
                object.identity().countCommanderCast();
            }
            events.propose(ProposedEvent.move(object, Destination.as(entry)));
        } else {
            entry.cause(tell(
                    "activate",
                    play.manaAbility() ? "605.3a" : "602.2a",
                    entry,
                    player + " activates \"" + entry.text() + "\" of " + object.label() + Stacking.aimedAt(entry)));
            noteUse(play, object, entry);
            if (!play.manaAbility()) {
                board.add(entry, false);
            }
        }
        session.work().first(List.<Runnable>of(() -> pay(payments), () -> complete(play, object, entry, scope)));
    }

    private static void noteUse(Play play, GameObject source, StackObject entry) {
        if (play.loyaltyAbility()) {
            source.use("loyalty");
        }
        if (play.limited(Ability.Limit.ONCE_PER_TURN)) {
            source.use(entry.text());
        }
    }

    private void pay(List<ProposedEvent> payments) {
        session.log().origin(Origin.COST_PAYMENT);
        events.proposeAll(payments);
    }

    private void complete(Play play, GameObject object, StackObject entry, Scope scope) {
        session.log().origin(Origin.PRIORITY_ACTION);
        if (entry.spell()) {
            triggers.announce(
                    new TriggerEvent(EventKind.CAST, entry, play.player(), entry.cause()).withX(entry.bindings().x));
        } else if (object.gone()) {
            // An ability can find what its cost moved (400.7j).
            entry.bindings().follow(object);
        }
        Stacking.announceTargets(triggers, entry);
        if (play.manaAbility()) {
            performer.perform(entry.script().instructions(), scope);
        }
    }

    private void turnFaceUp(Player player, GameObject permanent) {
        permanent.faceDown(false);
        permanent.timestamp(board.tick());
        board.stale().altered(permanent);
        int entry = tell("turn-face-up", "116.2b", permanent, player.id() + " turns " + permanent.label() + " face up");
        triggers.announce(new TriggerEvent(EventKind.TURN_FACE_UP, permanent, player, entry));
        for (Ability ability : permanent.shownFace().abilities()) {
            if (ability instanceof Ability.Keyword keyword && keyword.name().equals("megamorph")) {
                events.propose(ProposedEvent.counters(permanent, "+1/+1", 1).citing("702.37b"));
            } else if (ability instanceof Ability.Keyword keyword
                    && keyword.name().equals("morph")
                    && !keyword.text().matches("(?i)morph (\\{[^}]*})+\\.?")) {
                // Only a cost of mana counts as paid.
                board.unread().report(permanent, keyword.text());
            }
        }
    }

    private int tell(String type, String rule, Entity subject, String text) {
        int entry = session.log().add(type, rule, subject.id(), Prose.sentence(text));
        session.log().context(entry);
        return entry;
    }
}
