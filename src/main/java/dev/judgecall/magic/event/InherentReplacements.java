package dev.judgecall.magic.event;

import static dev.judgecall.magic.event.Replacements.REPLACEMENT;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.Zone;
import java.util.Objects;
import java.util.function.Consumer;

/** The replacement effects that a rule, a keyword or a counter stands for, and that no text spells out. */
public final class InherentReplacements {
    private final Session session;
    private final Board board;
    private final Events events;

    public InherentReplacements(Session session, Board board, Events events) {
        this.session = session;
        this.board = board;
        this.events = events;
    }

    public void regeneration(ProposedEvent destruction) {
        Permanent permanent = (Permanent) destruction.subject();
        destruction.offer(new ReplacementOffer("regeneration", null, "regeneration", "regeneration", false, () -> {
            replace(
                    destruction,
                    "701.19a",
                    permanent.label() + " regenerates instead: it is tapped, healed and removed from combat");
            regenerate(destruction, 1);
        }));
    }

    /** Regenerates by a static ability, which uses no shield. */
    void regenerateAtOnce(ProposedEvent change) {
        replace(
                change,
                "701.19b",
                change.subject().label() + " regenerates: it is tapped, healed and removed from combat");
        regenerate(change, 0);
    }

    private void regenerate(ProposedEvent destruction, int shieldsUsed) {
        Permanent permanent = (Permanent) destruction.subject();
        events.result(destruction, ProposedEvent.of(EventKind.TAP, permanent));
        events.result(destruction, ProposedEvent.records(permanent, () -> {
            permanent.regenerationShields(permanent.regenerationShields() - shieldsUsed);
            heal(permanent);
            board.combat().withdraw(permanent);
        }));
    }

    public void umbraArmor(ProposedEvent destruction, Permanent aura) {
        Permanent permanent = (Permanent) destruction.subject();
        destruction.offer(new ReplacementOffer(aura, aura, null, aura, false, () -> {
            replace(
                    destruction,
                    "702.89a",
                    "Umbra armor removes all damage from " + permanent.label() + " instead, and destroys "
                            + aura.label());
            events.result(destruction, ProposedEvent.records(permanent, () -> heal(permanent)));
            events.result(destruction, ProposedEvent.of(EventKind.DESTROY, aura));
        }));
    }

    private void heal(Permanent permanent) {
        permanent.damage(0);
        board.stale().changed(permanent);
    }

    /** One counter stops all the damage of one event (122.1c). */
    public void shieldCounter(ProposedEvent change) {
        Entity permanent = change.subject();
        change.offer(new ReplacementOffer("shield", null, "shield", "shield", false, () -> {
            if (change.kind() == EventKind.DAMAGE && !change.preventable()) {
                events.note(
                        change,
                        REPLACEMENT,
                        "615.12",
                        "the damage can't be prevented, but " + permanent.label() + " loses a shield counter");
            } else {
                replace(change, "122.1c", permanent.label() + " loses a shield counter instead");
            }
            events.resultOnce(change, ProposedEvent.counters(permanent, "shield", -1));
        }));
    }

    public void stunCounter(ProposedEvent untapping) {
        untapping.offer(new ReplacementOffer("stun", untapping.subject(), "stun", "stun", false, () -> {
            replace(untapping, "122.1d", untapping.subject().label() + " loses a stun counter instead of untapping");
            events.result(untapping, ProposedEvent.counters(untapping.subject(), "stun", -1));
        }));
    }

    public void finalityCounter(ProposedEvent move) {
        move.offer(new ReplacementOffer(
                "finality", move.subject(), "finality", new Instead.ToZone(Zone.EXILE, Placement.PLAIN), false, () -> {
                    move.destination = new Destination(Zone.EXILE);
                    events.note(
                            move,
                            REPLACEMENT,
                            "122.1h",
                            move.subject().label() + " has a finality counter, so it is exiled instead");
                }));
    }

    /**
     * Offers what a keyword makes of its card's move.
     *
     * @param always it applies to every move, and so has the last word in any order
     * @param then takes the card, if it does end up there
     */
    public void sendElsewhere(
            ProposedEvent move,
            Destination destination,
            boolean always,
            String rule,
            String why,
            Consumer<GameObject> then) {
        GameObject card = (GameObject) move.subject();
        move.offer(new ReplacementOffer(rule, card, null, rule, always, () -> {
            move.destination = destination;
            events.note(
                    move,
                    REPLACEMENT,
                    rule,
                    card.label() + " " + why + ", so it is " + Narrator.put(card, destination.zone) + " instead");
            events.afterwards(move, moved -> {
                if (move.destination == destination) {
                    then.accept(moved);
                }
            });
        }));
    }

    public void commandZone(ProposedEvent move, String rule) {
        GameObject commander = (GameObject) move.subject();
        Zone to = Objects.requireNonNull(move.to());
        move.offer(new ReplacementOffer(to, commander, null, to, true, () -> {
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

    private void replace(ProposedEvent change, String rule, String text) {
        events.note(change, REPLACEMENT, rule, text);
        events.cancel(change);
    }
}
