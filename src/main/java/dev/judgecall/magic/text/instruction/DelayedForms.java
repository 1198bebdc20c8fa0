package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.LATER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STEP;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.Occasion;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Delay;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Instructions that make a delayed or a reflexive triggered ability (603.7, 603.12). A position stores these as words. */
public final class DelayedForms {
    private static final Pattern EARLIER_AMOUNT = Pattern.compile("that (much|many|amount of excess damage)");

    private DelayedForms() {}

    public static void later(Phrase.Forms<Delay> f) {
        f.add(
                "at the beginning of (the next [turn's &upkeep] | your next) <step>",
                m -> new Delay(m.get(STEP), m.says("your")));
        f.put("at [the] end of combat", new Delay(Step.END_OF_COMBAT, false));
        f.put("at this turn's next end of combat", new Delay(Step.END_OF_COMBAT, false));
        f.add(
                "at the beginning of the next (combat phase | end step) this turn",
                m -> new Delay(m.says("combat") ? Step.BEGIN_COMBAT : Step.END, false));
        f.add("at the beginning of the <step> (on|of) your next turn", m -> new Delay(m.get(STEP), true));
        f.add("at the beginning of that combat", m -> {
            requireAdded(m, "an additional combat phase");
            return new Delay(Step.BEGIN_COMBAT, false);
        });
        f.add("at the beginning of that turn's end step", m -> {
            requireAdded(m, "[Tt]ake an extra turn after this one");
            return new Delay(Step.END, true);
        });
        f.put("at end of turn", new Delay(Step.END, false));
    }

    private static void requireAdded(Match m, String what) {
        NotUnderstood.require(m.words().line().substring(0, m.words().start()).matches("(?s).*" + what + ".*"));
    }

    private static Occasion occasion(Words later) {
        return later.contain("this turn")
                ? Occasion.THIS_TURN
                : later.contain("your next turn")
                        ? Occasion.LATER_TURN
                        : later.contain("that combat")
                                ? Occasion.ADDED_COMBAT
                                : later.contain("that turn") ? Occasion.EXTRA_TURN : Occasion.NEXT;
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("!you <player> [may] <player-instruction> <later>", m -> {
            Subject player = AmountForms.one(m.get(PLAYER));
            Delay when = m.get(LATER);
            m.passOver(PLAYER_INSTRUCTION);
            String text = "That player " + (m.says("may") ? "may " : "")
                    + m.words(PLAYER_INSTRUCTION).text() + ".";
            NotUnderstood.require(!m.words(PLAYER_INSTRUCTION)
                            .contain("target | x | that | it | its | <self> | this way")
                    && Understanding.whole(ScriptReader.bare(m.context().source.inner("", TypeLine.EMPTY), text)));
            List<Instruction> delayed = List.of(
                    new Instruction.Delayed(when.step(), when.yourTurn(), player, text, occasion(m.words(LATER))));
            m.context().finish(delayed);
            return delayed;
        });
        f.add("""
                (<instruction> <later> [, then <clauses>] | <later> , <sentence>)
                (. &(if you (do|don't) | it | he | she | they | that | those | the token) <sentence>)*""", DelayedForms::delayed);
    }

    static boolean isDelayed(@Nullable Instruction instruction) {
        return instruction instanceof Instruction.Delayed;
    }

    private static List<Instruction> delayed(Match m) {
        TextContext context = m.context();
        Delay when = m.get(LATER);
        // The words are read below as the ability's own text.
        m.passOver(INSTRUCTION, CLAUSES, SENTENCE);
        Words words = m.words().without(m.words(LATER));
        Words effect = m.has(INSTRUCTION) ? words : words.from(1);
        NotUnderstood.require(!effect.has("target")
                && context.chooser() == Ref.YOU
                && (!effect.has("x") || effect.contain("where x")));
        TextContext.Saved before = context.save();
        Rewriting.Detached detached;
        List<TextContext.Reference> outside;
        try {
            List<Instruction> instructions = ScriptReader.instructions(effect, context);
            for (int i = m.has(INSTRUCTION) ? 0 : 1; i < m.count(SENTENCE); i++) {
                // A sentence end closes the delay, unless the next sentence speaks of what the delayed ability does.
                Words next = m.words(SENTENCE, i);
                NotUnderstood.require(next.begin("if you")
                        || context.referencesSince(before).stream()
                                .anyMatch(reference ->
                                        next.spans(reference.words()) && context.madeSince(before, reference)));
            }
            outside = outside(before, context);
            NotUnderstood.require(!m.has(CLAUSES)
                    || outside.stream().anyMatch(reference -> m.words(CLAUSES).spans(reference.words())));
            detached = detach(effect, instructions, outside, before, context);
        } finally {
            context.restore(before);
        }
        outside.forEach(context::depend);
        List<Instruction> delayed = List.of(new Instruction.Delayed(
                when.step(), when.yourTurn(), detached.about(), detached.text(), occasion(m.words(LATER))));
        context.finish(delayed);
        return delayed;
    }

    /** Reads "When you do, …", which takes the rest of the line and has targets of its own. */
    static @Nullable Instruction reflexive(Words rest, TextContext context) {
        if (!rest.begin(
                        "when ((you|they) do | (you _ (an? | one or more) | one or more | an? | excess | it deals excess) (!, _)* &, ) , !if")
                || context.atFirstStep()) {
            return null;
        }
        Words event = rest.slice(1, rest.indexOf(","));
        Condition done = event.size() == 2 ? Fact.DONE : event.contain("this way $") ? happened(event, context) : null;
        if (done == null) {
            return null;
        }
        Words effect = rest.from(event.size() + 2);
        Instruction plain = reflexive(effect, false, context);
        Matcher number = EARLIER_AMOUNT.matcher(Rewriting.withoutName(effect));
        if (plain != null || effect.has("x") || !number.find()) {
            return plain == null ? null : new Instruction.If(done, List.of(plain), List.of());
        }
        // The stored words can't look back at an instruction, so they get its amount as their X.
        TextContext.Saved before = context.save();
        Amount amount = event.has("excess")
                ? ((Condition.Compare) done).left()
                : number.group().contains("excess") ? null : QUANTITY.read(context.source.words("that many"), context);
        Instruction counted =
                amount == null ? null : reflexive(context.source.words(number.replaceAll("X")), true, context);
        context.restore(before);
        return amount == null || counted == null
                ? null
                : new Instruction.If(
                        done, List.of(new Instruction.Aside(new Instruction.SetX(amount)), counted), List.of());
    }

    /** An ability that triggers for each of several things is not read, since this triggers once. */
    private static @Nullable Condition happened(Words event, TextContext context) {
        if (event.contain("excess damage")) {
            return event.begin("(it deals excess damage | excess damage is dealt) this way")
                    ? CONDITION.read(context.source.words("excess damage was dealt this way"), context)
                    : null;
        }
        Instruction last = context.latest();
        boolean single = last instanceof Instruction.ChangeZone move
                ? !context.sortOf(move.subject()).plural()
                : last instanceof Instruction.Counted counted
                        && counted.amount().equals(Build.ONE)
                        && !context.sortOf(counted.players()).plural();
        return event.begin("an?") && !single ? null : CONDITION.read(event, context);
    }

    private static @Nullable Instruction reflexive(Words effect, boolean withX, TextContext context) {
        TextContext.Saved before = context.save();
        try {
            if (withX) {
                context.allowX();
            }
            List<Instruction> instructions = ScriptReader.instructions(effect, context);
            Rewriting.Detached detached = detach(effect, instructions, outside(before, context), before, context);
            return new Instruction.Reflexive(detached.about(), detached.text());
        } catch (NotUnderstood e) {
            return null;
        } finally {
            context.restore(before);
        }
    }

    /** Returns the references since that point to what was there before it, each under the name that it had then. */
    private static List<TextContext.Reference> outside(TextContext.Saved before, TextContext context) {
        List<TextContext.Reference> outside = new ArrayList<>();
        for (TextContext.Reference reference : context.referencesSince(before)) {
            Subject subject = reference.subject();
            Subject named = subject instanceof Subject.Entered entered ? entered.of() : subject;
            boolean made = context.madeSince(before, reference);
            boolean own = named instanceof Subject.Targeted target
                    ? target.index() >= before.targets()
                    : reference.antecedent() == null
                            ? made
                            : named != Ref.SELF
                                    && named != Ref.ATTACHED
                                    && before.precedesFirst(reference.antecedent());
            if (!own) {
                Subject then =
                        made || !(subject instanceof Subject.Entered) ? named : new Subject.Entered(named, false);
                outside.add(new TextContext.Reference(then, reference.words(), reference.antecedent()));
            }
        }
        return outside;
    }

    /** Words the effect so that it stands alone, and makes sure that those words read back as the same instructions. */
    private static Rewriting.Detached detach(
            Words effect,
            List<Instruction> instructions,
            List<TextContext.Reference> outside,
            TextContext.Saved before,
            TextContext context) {
        List<Script.Target> targets = context.targets();
        Script read = new Script(targets.subList(before.targets(), targets.size()), instructions);
        NotUnderstood.require(Understanding.whole(read));
        // "This card from your graveyard" says more than "it" would.
        boolean own = effect.contain("this card from")
                && outside.stream().allMatch(reference -> reference.subject() == Ref.SELF);
        Rewriting.Detached detached = Rewriting.detach(effect, own ? List.of() : outside);
        Script alone = ScriptReader.bare(context.source.inner("", TypeLine.EMPTY), detached.text());
        NotUnderstood.require(Understanding.same(
                read,
                alone,
                (first, second) -> (first instanceof Subject.Targeted target && target.index() >= before.targets())
                        ? second.equals(new Subject.Targeted(target.index() - before.targets()))
                        : Rewriting.standsFor(second, Ref.IT, first, detached.about())));
        return detached;
    }
}
