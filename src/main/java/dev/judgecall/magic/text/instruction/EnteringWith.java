package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.ARRIVAL;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A sentence that says how what the sentence before put onto the battlefield enters: "It enters with two counters on it." */
final class EnteringWith {
    private static final String ENTERS =
            "(it | they | (that | those | the) _) enters? (with | tapped [and attacking] ($ | if))";

    private EnteringWith() {}

    /** Returns whether the sentence is such a one, and has changed the instruction that it speaks of. */
    static boolean apply(
            Words sentence, List<Instruction> instructions, TextContext.Saved previous, TextContext context) {
        int start = sentence.begin("if") ? sentence.indexOf(",") + 1 : 0;
        if (!(sentence.has("enters") || sentence.has("enter"))
                || instructions.isEmpty()
                || sentence.has("target")
                || !sentence.from(start).begin(ENTERS)) {
            return false;
        }
        TextContext.Saved saved = context.save();
        Words how = sentence.from(sentence.indexOf(sentence.has("enters") ? "enters" : "enter") + 1);
        Words test =
                start > 0 ? sentence.slice(1, start - 1) : how.has("if") ? how.from(how.indexOf("if") + 1) : Words.NONE;
        Words manner = start == 0 && how.has("if") ? how.slice(0, how.indexOf("if")) : how;
        try {
            // The condition is tested as the permanent is about to enter.
            Condition condition = test.isEmpty()
                    ? Fact.ALWAYS
                    : context.asBefore(previous, () -> NotUnderstood.known(CONDITION.read(test, context)));
            Placement more = NotUnderstood.known(ARRIVAL.read(manner, context));
            NotUnderstood.require(more.attachedTo() == null
                    && !Understanding.mentions(List.of(condition, more), Ref.RESULT)
                    && !(test.contain("it | they")
                            && context.mentions().inView(mention -> mention.movedTo() == Zone.BATTLEFIELD).stream()
                                    .anyMatch(mention -> mention.sort().plural())));
            int last = instructions.size() - 1;
            instructions.set(last, changed(instructions.get(last), condition, more));
            return true;
        } catch (NotUnderstood e) {
            context.restore(saved);
            return false;
        }
    }

    private static Instruction changed(Instruction step, Condition condition, Placement more) {
        if (step instanceof Instruction.May may) {
            List<Instruction> option = new ArrayList<>(may.instructions());
            option.set(option.size() - 1, changed(option.get(option.size() - 1), condition, more));
            NotUnderstood.require(option.size() > 1 || condition == Fact.ALWAYS);
            return new Instruction.May(may.player(), List.copyOf(option));
        }
        if (!(step instanceof Instruction.ChangeZone move)
                || move.to() != Zone.BATTLEFIELD
                || !Collections.disjoint(
                        move.placement().counters().keySet(), more.counters().keySet())) {
            throw new NotUnderstood();
        }
        Placement both = ZoneChangeForms.merged(List.of(move.placement(), more));
        Instruction special = new Instruction.ChangeZone(
                move.subject(),
                move.to(),
                new Placement(
                        both.flags(),
                        move.placement().controller(),
                        both.counters(),
                        both.attachedTo(),
                        move.placement().as()));
        return condition == Fact.ALWAYS ? special : new Instruction.If(condition, List.of(special), List.of(move));
    }
}
