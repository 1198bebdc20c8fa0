package dev.judgecall.magic.event;

import dev.judgecall.kernel.Log;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.Locale;
import java.util.Objects;

/** Writes a committed change into the explanation. */
final class Narrator {
    private final Log log;

    Narrator(Log log) {
        this.log = log;
    }

    void tell(ProposedEvent change) {
        Narration narration = change.narration;
        String subject = change.subject().id();
        narration.entry = change.parent == null ? log.context() : change.parent.narration.entry;
        if (narration.reason != null) {
            narration.entry = tellAction(change, narration.reason);
        } else if (narration.rule != null && (change.performed || narration.diverted)) {
            String text = narration.sentence != null ? narration.sentence : sentence(change);
            narration.entry = log.add(type(change), narration.rule, subject, Prose.sentence(text), narration.entry);
        }
        for (Narration.Note note : narration.notes) {
            log.add(note.type(), note.rule(), subject, note.text(), narration.entry);
        }
        if (!change.unconditional) {
            log.blame(change.subject(), narration.entry);
        }
        if (change.after != null) {
            log.blame(change.after, narration.entry);
        }
        if (log.explaining() && change.kind() != EventKind.OTHER) {
            log.show(new Aftermath(change));
        }
    }

    private int tellAction(ProposedEvent change, Narration.Reason reason) {
        ProposedEvent told = Objects.requireNonNullElse(change.narration.sameAs, change);
        String outcome = told.narration.sentence != null ? told.narration.sentence : predicate(told);
        String text = change.subject().label() + " " + reason.because() + ", and so " + outcome;
        return log.addAction(
                "state-based-action", reason.finding(), change.subject().id(), Prose.sentence(text), reason.cause());
    }

    private static String type(ProposedEvent change) {
        return switch (change.kind()) {
            case ZONE_CHANGE -> "move";
            case GAIN_LIFE, LOSE_LIFE -> "life";
            case ADD_COUNTERS, REMOVE_COUNTERS -> "counters";
            case CREATE_TOKENS -> "create";
            case LOSE_GAME -> "loss";
            case WIN_GAME -> "win";
            case OTHER, TRANSFORM, TURN_FACE_UP -> change.mana().isEmpty() ? "change" : "mana";
            case TAP_FOR_MANA -> "mana";
            default -> change.kind().name().toLowerCase(Locale.ROOT);
        };
    }

    private static String sentence(ProposedEvent change) {
        Entity first = Objects.requireNonNullElse(change.narration.subject, change.subject());
        if (change.kind() == EventKind.DAMAGE && change.other() != null) {
            return change.other().label() + " " + does(change, "deal", "deals") + " " + damage(change) + " to "
                    + first.label();
        }
        return first.label() + " " + predicate(change);
    }

    private static String predicate(ProposedEvent change) {
        long amount = change.narration.diverted ? change.narration.amount : change.amount();
        return switch (change.kind()) {
            case ZONE_CHANGE -> move(change);
            case DESTROY -> is(change, "destroyed");
            case DRAW -> does(change, "draw", "draws") + " a card";
            case DAMAGE -> is(change, "dealt " + damage(change));
            case GAIN_LIFE -> does(change, "gain", "gains") + " " + amount + " life" + lifelink(change) + total(change);
            case LOSE_LIFE -> does(change, "lose", "loses") + " " + amount + " life" + total(change);
            case ADD_COUNTERS ->
                does(change, "get", "gets") + " " + Prose.counted(amount, change.counter() + " counter");
            case REMOVE_COUNTERS ->
                does(change, "lose", "loses") + " " + Prose.counted(amount, change.counter() + " counter");
            case CREATE_TOKENS -> does(change, "create", "creates") + " " + Prose.counted(amount, "token");
            case LOSE_GAME -> does(change, "lose", "loses") + " the game";
            case WIN_GAME -> does(change, "win", "wins") + " the game";
            case TAP -> does(change, "become", "becomes") + " tapped";
            case UNTAP -> does(change, "untap", "untaps");
            case ATTACH ->
                does(change, "become", "becomes") + " attached to "
                        + Objects.requireNonNull(change.other()).label();
            case UNATTACH -> does(change, "become", "becomes") + " unattached";
            default -> does(change, "change", "changes");
        };
    }

    /** Returns an amount of what the change is about: "6 loyalty counters", "4 damage". */
    static String quantity(ProposedEvent change, long amount) {
        return switch (change.kind()) {
            case DAMAGE -> amount + " damage";
            case GAIN_LIFE, LOSE_LIFE -> amount + " life";
            case ADD_COUNTERS, REMOVE_COUNTERS -> Prose.counted(amount, change.counter() + " counter");
            case CREATE_TOKENS -> Prose.counted(amount, "token");
            case DRAW -> Prose.counted(amount, "card");
            case TAP_FOR_MANA -> amount + " times the mana";
            default -> Long.toString(amount);
        };
    }

    private static String lifelink(ProposedEvent gain) {
        Entity source = gain.parent != null && gain.fromDamage() ? gain.parent.other() : null;
        return source == null ? "" : " through the lifelink of " + source.label();
    }

    private static String total(ProposedEvent change) {
        return change.performed && !change.narration.diverted
                ? ", going to " + change.subject().controller().life()
                : "";
    }

    private static String damage(ProposedEvent change) {
        return change.narration.amount + (change.combat() ? " combat damage" : " damage");
    }

    private static String move(ProposedEvent change) {
        GameObject object = (GameObject) change.subject();
        Zone to = change.narration.to;
        if (to == null) {
            return object.token() || object.copy() ? "ceases to exist" : "leaves the game";
        }
        if (change.countering) {
            return is(change, "countered") + (to == Zone.GRAVEYARD ? "" : ", and " + put(object, to));
        }
        if (change.manner != null) {
            return is(change, change.manner == EventKind.SACRIFICE ? "sacrificed" : "discarded");
        }
        Permanent arrival = change.arrival();
        return to == Zone.BATTLEFIELD
                ? does(change, "enter", "enters") + " the battlefield"
                        + (arrival == null
                                ? ""
                                : " under " + arrival.controller().id() + "'s control")
                : is(change, put(object, to));
    }

    /** Returns "exiled", "put into Ann's graveyard" and so on. */
    static String put(GameObject object, Zone to) {
        return switch (to) {
            case EXILE -> "exiled";
            case COMMAND -> "put into the command zone";
            case BATTLEFIELD, STACK -> "put onto the " + to;
            case HAND, LIBRARY, GRAVEYARD -> "put into " + object.owner().id() + "'s " + to;
        };
    }

    private static String is(ProposedEvent change, String participle) {
        return does(change, "be", "is") + " " + participle;
    }

    private static String does(ProposedEvent change, String base, String present) {
        // What enters tapped, or with counters, enters all the same.
        boolean entered =
                change.performed && change.to() == Zone.BATTLEFIELD && change.narration.to == Zone.BATTLEFIELD;
        return change.narration.diverted && !entered ? "would " + base : present;
    }
}
