package dev.judgecall.magic.play;

import dev.judgecall.kernel.Entry;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is remembered and told of the objects that paid a cost. */
record Payers(Board board, Triggers triggers, Bill.Payment payment) {
    /** Returns the costs that the spell has paid beyond those that were announced, each once for each time. */
    List<String> remembered(Play play, StackObject spell) {
        List<String> more = new ArrayList<>(0);
        if (!spell.castWith("convoke") && !paidFor("convoke").isEmpty()) {
            more.add("convoke");
        }
        if (spell.has(Ways.COMPLEATED)) {
            more.addAll(Collections.nCopies((int) payment.life() / 2, Ways.COMPLEATED));
            if (!board.settings().tracksMana() && !spell.castWith(Ways.COMPLEATED) && play.alternativeCosts() == 0) {
                board.assumed()
                        .add(
                                spell.id(),
                                "702.150a",
                                "No life is taken to be paid for " + spell.label()
                                        + ". `with: [compleated]` would state that it is");
            }
        }
        for (UsedWay way : play.ways) {
            if (way.way().costs().stream()
                    .anyMatch(cost -> cost instanceof Cost.Reducing some
                            && !some.optional()
                            && !some.each().isEmpty())) {
                more.addAll(Collections.nCopies(
                        Math.max(0, paidFor("as an additional cost").size() - 1), way.name()));
            }
        }
        return more;
    }

    private List<Entity> paidFor(String why) {
        return payment.given().stream()
                .filter(given -> given.why().equals(why))
                .flatMap(given -> given.objects().stream())
                .toList();
    }

    /** Marks them, and tells the abilities that wait for such a payment, once it is made. */
    void tell(Player player, @Nullable StackObject entry) {
        if (payment.given().stream()
                .anyMatch(given -> given.cost() instanceof Cost.Evidence evidence && !evidence.cardTypes())) {
            triggers.announce(new TriggerEvent(EventKind.KEYWORD_ACTION, player, null, Entry.NO_CAUSE)
                    .naming(PlayStep.COLLECT_EVIDENCE));
        }
        if (entry == null || !entry.spell()) {
            return;
        }
        paidFor("for teamwork")
                .forEach(creature -> announce(triggers, (GameObject) creature, PlayStep.TEAM_UP, player, 1));
        if (entry.castWith("convoke")) {
            String mark = PlayStep.CONVOKED + " " + entry.id();
            board.permanents().forEach(permanent -> permanent.unmark(mark));
            paidFor("convoke").forEach(creature -> ((GameObject) creature).mark(mark));
        }
        if (!paidFor("delve").isEmpty()
                && Understanding.mentions(entry.shownFace().abilities(), Subject.Ref.LINKED_CARDS)) {
            entry.bindings().it = Build.join(entry.bindings().it, paidFor("delve"));
            paidFor("delve").forEach(card -> entry.bindings().follow((GameObject) card));
        }
    }

    static boolean awaits(GameObject object, String action) {
        return object.characteristics().abilities(Ability.Triggered.class).stream()
                .flatMap(ability -> ability.events().stream())
                .anyMatch(event -> action.equals(event.counter()));
    }

    /** Tells of what only the object's own abilities can wait for. */
    static void announce(Triggers triggers, GameObject object, String action, Player player, long amount) {
        if (awaits(object, action)) {
            TriggerEvent event =
                    new TriggerEvent(EventKind.KEYWORD_ACTION, object, player, Entry.NO_CAUSE).naming(action);
            event.amount(amount);
            triggers.announce(event);
        }
    }
}
