package dev.judgecall.magic.event;

import dev.judgecall.kernel.Log;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Words;
import dev.judgecall.magic.position.Zone;
import java.util.Locale;
import java.util.Objects;

/** Writes a committed change into the explanation. */
final class Narrator {
    private final Log log;

    Narrator(Log log) {
        this.log = log;
    }

    void tell(Change change) {
        Story story = change.story;
        String subject = change.subject.id();
        story.entry = change.parent == null ? log.context() : change.parent.story.entry;
        if (story.reason != null) {
            story.entry = tellAction(change, story.reason);
        } else if (story.rule != null && (change.performed || story.diverted)) {
            String text = story.sentence != null ? story.sentence : sentence(change);
            story.entry = log.add(type(change), story.rule, subject, Words.sentence(text), story.entry);
        }
        for (Story.Note note : story.notes) {
            log.add(note.type(), note.rule(), subject, note.text(), story.entry);
        }
        if (!change.unconditional) {
            log.blame(change.subject, story.entry);
        }
        if (change.after != null) {
            log.blame(change.after, story.entry);
        }
    }

    private int tellAction(Change change, Story.Reason reason) {
        Change told = Objects.requireNonNullElse(change.story.sameAs, change);
        String outcome = told.story.sentence != null ? told.story.sentence : predicate(told);
        String text = change.subject.label() + " " + reason.because() + ", and so " + outcome;
        return log.addAction(
                "state-based-action", reason.finding(), change.subject.id(), Words.sentence(text), reason.cause());
    }

    private static String type(Change change) {
        return switch (change.kind) {
            case ZONE_CHANGE -> "move";
            case GAIN_LIFE, LOSE_LIFE -> "life";
            case ADD_COUNTERS, REMOVE_COUNTERS -> "counters";
            case CREATE_TOKENS -> "create";
            case LOSE_GAME -> "loss";
            case WIN_GAME -> "win";
            case OTHER -> "change";
            default -> change.kind.name().toLowerCase(Locale.ROOT);
        };
    }

    private static String sentence(Change change) {
        if (change.kind == EventKind.DAMAGE && change.other != null) {
            return change.other.label() + " " + does(change, "deal", "deals") + " " + damage(change) + " to "
                    + change.subject.label();
        }
        return change.subject.label() + " " + predicate(change);
    }

    private static String predicate(Change change) {
        long amount = change.story.diverted ? change.story.amount : change.amount;
        return switch (change.kind) {
            case ZONE_CHANGE -> move(change);
            case DESTROY -> is(change, "destroyed");
            case DRAW -> does(change, "draw", "draws") + " a card";
            case DAMAGE -> is(change, "dealt " + damage(change));
            case GAIN_LIFE -> does(change, "gain", "gains") + " " + amount + " life" + total(change);
            case LOSE_LIFE -> does(change, "lose", "loses") + " " + amount + " life" + total(change);
            case ADD_COUNTERS -> does(change, "get", "gets") + " " + Words.counted(amount, change.counter + " counter");
            case REMOVE_COUNTERS ->
                does(change, "lose", "loses") + " " + Words.counted(amount, change.counter + " counter");
            case CREATE_TOKENS -> does(change, "create", "creates") + " " + Words.counted(amount, "token");
            case LOSE_GAME -> does(change, "lose", "loses") + " the game";
            case WIN_GAME -> does(change, "win", "wins") + " the game";
            case TAP -> does(change, "become", "becomes") + " tapped";
            case UNTAP -> does(change, "untap", "untaps");
            case ATTACH ->
                does(change, "become", "becomes") + " attached to "
                        + Objects.requireNonNull(change.other).label();
            case UNATTACH -> does(change, "become", "becomes") + " unattached";
            default -> does(change, "change", "changes");
        };
    }

    private static String total(Change change) {
        return change.performed && !change.story.diverted
                ? ", going to " + change.subject.controller().life()
                : "";
    }

    private static String damage(Change change) {
        return change.story.amount + (change.combat ? " combat damage" : " damage");
    }

    private static String move(Change change) {
        GameObject object = (GameObject) change.subject;
        Zone to = change.story.to;
        if (to == null) {
            return object.token() || object.copy() ? "ceases to exist" : "leaves the game";
        }
        if (change.countering) {
            return is(change, "countered");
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

    private static String is(Change change, String participle) {
        return does(change, "be", "is") + " " + participle;
    }

    private static String does(Change change, String base, String present) {
        return change.story.diverted ? "would " + base : present;
    }
}
