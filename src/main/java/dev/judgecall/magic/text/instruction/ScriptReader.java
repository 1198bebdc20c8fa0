package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.effect.PredicateForms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.TargetForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Sentences;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what a spell or ability does, sentence by sentence, and decides which sentences stand under an earlier "if". */
public final class ScriptReader {
    private final TextContext context;
    private final List<Instruction> instructions = new ArrayList<>();
    /** Where the instructions of the sentence before begin. */
    private int previousStart;

    private @Nullable Branch open;
    private TextContext.@Nullable Saved previous;
    private Words previousWords = Words.NONE;

    /** An "if" that the next sentence may go on under. With {@code leading}, it stood at the start of its sentence. */
    private record Branch(TextContext.Saved start, boolean leading, boolean asksIfDone) {}

    public ScriptReader(TextContext context) {
        this.context = context;
    }

    public static Script read(Words text, TextContext context) {
        ScriptReader reader = new ScriptReader(context);
        reader.add(text);
        return reader.script();
    }

    static List<Instruction> instructions(Words text, TextContext context) {
        return read(text, context).instructions();
    }

    /** Reads instructions that stand alone, in which "it", "them" and "that creature" are {@code IT}. */
    public static Script bare(Source source, String text) {
        TextContext context = new TextContext(source);
        Words words = source.words(String.join(" ", Lexer.lines(text)));
        boolean player = words.contain("that player")
                && !words.contain("opponent | target player | it | its !(owner 's graveyard) | them | those");
        context.mention(
                Ref.IT,
                player
                        ? Sort.PLAYER
                        : Sort.OBJECT.several(words.contain("them | those | they") && !words.contain("it | its")));
        context.mentions().nextClause();
        context.inheritX();
        return read(words, context);
    }

    public Script script() {
        List<Instruction> all = ChoiceForms.repeating(EnteringAs.merged(instructions));
        TextContext.Keeping keeping = context.keeping();
        return new Script(context.targets(), keeping == null ? all : Rewriting.keeping(all, keeping));
    }

    /** Reads one more line. Only "instead" reaches back over the end of a line. */
    public void add(Words line) {
        open = null;
        if (line.has("•") && !line.has("|") && addModes(line)) {
            return;
        }
        if (line.has("|") && addResults(line)) {
            return;
        }
        if (line.has("•") || line.has("|")) {
            if (line.has("target")) {
                context.unreadTarget(line);
            }
            unread(line.text());
            return;
        }
        for (Words rest = line; !rest.isEmpty(); ) {
            Words text = rest;
            context.actor(TextContext.Actor.YOU);
            rest = context.inside(
                    Frame.Within.EFFECT, () -> text.begin("when | whenever") ? trigger(text) : sentence(text));
        }
    }

    /** Modes are chosen beforehand, so only those that stand first in an ability are modes (700.2). */
    private boolean addModes(Words line) {
        List<Words> parts = line.split("•");
        Instruction.Modal modal = instructions.isEmpty() && parts.size() > 1
                ? ModeForms.read(parts.get(0), parts.subList(1, parts.size()), context)
                : null;
        if (modal != null) {
            instructions.add(modal);
            context.loseTrack();
            context.finish(List.of(modal));
        }
        return modal != null;
    }

    /** Reads a roll and its results table (706.3). */
    private boolean addResults(Words line) {
        List<Words> parts = line.split("•");
        if (parts.get(0).has("|") || parts.size() < 2) {
            return false;
        }
        add(parts.get(0));
        Words table = line.from(parts.get(0).size());
        List<Instruction> rows = ChoiceForms.results(parts.subList(1, parts.size()), instructions, context);
        if (rows != null) {
            instructions.addAll(rows);
        } else {
            if (table.has("target")) {
                context.unreadTarget(table);
            }
            unread(table.text());
        }
        return true;
    }

    private Words trigger(Words text) {
        Instruction reflexive = DelayedForms.reflexive(text, context);
        if (reflexive != null && Branches.add(instructions, List.of(reflexive), text, false)) {
            return Words.NONE;
        }
        Instruction delayed = open == null ? LaterEventForms.thisTurn(text, context) : null;
        if (delayed != null) {
            instructions.add(delayed);
            context.finish(List.of(delayed));
            return Words.NONE;
        }
        // What follows the comma is another ability, with targets of its own. Later sentences may be the spell's again.
        Words first = text.sentences().get(0);
        if (!text.begin("when you do") && TargetForms.uses(text) > 0) {
            TargetForms.findIn(first.split(",").get(0), context);
            if (TargetForms.uses(text.from(first.size())) > 0) {
                context.unreadTarget(text);
            }
        }
        unread(text.text());
        return Words.NONE;
    }

    /** Reads the first sentence, and returns what follows it. */
    private Words sentence(Words text) {
        Words first = text.sentences().isEmpty() ? text : text.sentences().get(0);
        if (first.begin("repeat the following process <quantity> times $") && text.size() > first.size() + 1) {
            Amount times = QUANTITY.read(first.slice(4, first.size() - 1), context);
            TextContext.Saved start = context.save();
            List<Instruction> process = instructions(text.from(first.size() + 1), context);
            if (times != null
                    && Understanding.find(process, Instruction.Repeat.class).isEmpty()) {
                instructions.add(new Instruction.Repeat(times, process));
                return Words.NONE;
            }
            context.restore(start);
        }
        if (first.begin("[then] repeat this process (once | <quantity> more times) $") && repeatAll(first)) {
            return text.from(Math.min(text.size(), first.size() + 1));
        }
        if (previous != null
                && text.begin("if (you|they) don't ,")
                && !instructions.isEmpty()
                && instructions.get(instructions.size() - 1) instanceof Instruction.May) {
            context.undoEntering(previous);
        }
        if (previous != null && open == null && EnteringWith.apply(first, instructions, previous, context)) {
            return text.from(Math.min(text.size(), first.size() + 1));
        }
        if (Afterthoughts.apply(first, instructions, context)
                || Afterthoughts.likewise(previousWords, first, instructions, context)) {
            return text.from(Math.min(text.size(), first.size() + 1));
        }
        boolean asksIfDone =
                text.begin("[then] if (you | they | that player | the player) (do | does | don't | doesn't | can't)");
        leaveBranch(text, asksIfDone);
        TextContext.Saved before = context.save();
        if (first.has("instead") && !first.contain("would | instead of")) {
            // What the sentence before would have moved is still where it was.
            context.mentions()
                    .inView(mention -> mention.movedTo() != null && previous != null && previous.precedes(mention))
                    .forEach(mention -> context.mentions().again(mention, mention.sort(), null));
        }
        previous = before;
        previousWords = first;
        boolean keepsTypes = first.has("where") && text.from(first.size()).begin(PredicateForms.STILL + " (. | $)");
        Sentences.Read<ReadSentence> next = context.inside(
                keepsTypes ? Frame.Within.KEEPING_TYPES : Frame.Within.EFFECT,
                () -> Sentences.next(SENTENCE, text, context));
        ReadSentence read = next.meaning();
        int start = instructions.size();
        // A form that passes over a target has not understood it.
        if (read == null
                || context.targets().size() - before.targets() < TargetForms.uses(next.words())
                || !place(read, next.words(), before)) {
            context.restore(before);
            TargetForms.findIn(next.words(), context);
            unread(next.printed());
        } else if (read.instead() || text.begin("otherwise")) {
            open = null;
        } else if (read.branch() != null) {
            open = new Branch(read.branch(), read.leading(), asksIfDone);
        }
        previousStart = read != null && read.instead() ? previousStart : Math.min(start, instructions.size());
        return keepsTypes && read != null
                ? next.rest()
                        .from(
                                next.rest().has(".")
                                        ? next.rest().indexOf(".") + 1
                                        : next.rest().size())
                : next.rest();
    }

    /** "This process" is all that came before. */
    private boolean repeatAll(Words sentence) {
        Amount more = sentence.has("once")
                ? Build.ONE
                : QUANTITY.read(sentence.slice(sentence.indexOf("process") + 1, sentence.indexOf("more")), context);
        if (more == null
                || instructions.isEmpty()
                || sentence.line().contains("•")
                || !(more instanceof Amount.Fixed || more == Amount.Variable.X)
                || !Understanding.find(instructions, Instruction.Repeat.class).isEmpty()) {
            return false;
        }
        Instruction all = new Instruction.Repeat(new Amount.Sum(more, Build.ONE), script().instructions());
        instructions.clear();
        instructions.add(all);
        context.loseTrack();
        context.finish(List.of(all));
        open = null;
        return true;
    }

    /** Each branch has its own mentions: "otherwise", and a second "if" beside the first, see none of the first's. */
    private void leaveBranch(Words next, boolean asksIfDone) {
        if (open == null
                || next.sentences().isEmpty()
                || next.sentences().get(0).has("instead")) {
            return;
        }
        if (next.begin("otherwise") || (open.asksIfDone() && asksIfDone && !next.begin("[then] if ... (do|does) ,"))) {
            context.takeOtherBranch(open.start());
        } else if (next.begin("if") && open.leading() && !asksIfDone && !open.asksIfDone()) {
            context.leaveBranch(open.start());
            open = null;
        }
    }

    /** Adds the sentence's instructions where they belong, or returns false if there is no telling. */
    private boolean place(ReadSentence read, Words words, TextContext.Saved before) {
        List<TextContext.Reference> references = context.referencesSince(before);
        if (chosenTooLate(before) || (words.begin("if you don't") && needsTheOption(references))) {
            return false;
        }
        if (read.instead()) {
            // Other targets are chosen only for another cost (601.2c).
            boolean paidFor = read.instructions().get(0) instanceof Instruction.If test
                    && !Understanding.find(test.condition(), Filter.CastWith.class)
                            .isEmpty();
            return (paidFor || context.targets().size() == before.targets())
                    && !Understanding.mentions(read.instructions(), Amount.Variable.RESULT)
                    && references.stream()
                            .map(TextContext.Reference::subject)
                            .noneMatch(subject -> subject == Ref.RESULT || subject instanceof Subject.Entered)
                    && Branches.instead(
                            instructions,
                            previousStart,
                            read.instructions(),
                            references.stream().anyMatch(reference -> reference.subject() == Ref.THOSE));
        }
        Branch branch = open;
        if (branch == null || words.begin("otherwise")) {
            return Branches.add(instructions, read.instructions(), words, false);
        }
        List<TextContext.Reference> intoBranch = references.stream()
                .filter(reference -> reference.antecedent() != null
                        && branch.start().precedes(reference.antecedent())
                        && !before.precedes(reference.antecedent()))
                .toList();
        boolean goesOn = intoBranch.stream().anyMatch(reference -> context.madeSince(branch.start(), reference))
                || references.stream().anyMatch(reference -> reference.subject() == Ref.RESULT);
        if (!goesOn && branch.leading() && !intoBranch.isEmpty()) {
            boolean ownTarget = intoBranch.stream()
                    .anyMatch(reference -> reference.subject() instanceof Subject.Targeted target
                            && target.index() >= branch.start().targets());
            // "If you do" runs on for as long as the sentences are about the same thing, up to "then". Another "if" may
            // or may not.
            if (words.begin("then") ? ownTarget : !ownTarget && !branch.asksIfDone()) {
                return false;
            }
            goesOn = !words.begin("then");
        }
        open = goesOn ? open : null;
        return Branches.add(instructions, read.instructions(), words, goesOn);
    }

    /** Targets are chosen before an X that is paid on resolution. */
    private boolean chosenTooLate(TextContext.Saved before) {
        List<Script.Target> targets = context.targets();
        return targets.size() > before.targets()
                && Understanding.mentions(targets.subList(before.targets(), targets.size()), Amount.Variable.X)
                && Understanding.mentions(instructions, Instruction.Simple.CHOOSE_X);
    }

    /** Returns whether one of the references is to a permanent that only the last option would have put onto the battlefield. */
    private boolean needsTheOption(List<TextContext.Reference> references) {
        List<Instruction> option = instructions.isEmpty()
                ? List.of()
                : instructions.get(instructions.size() - 1).inside();
        return references.stream()
                .anyMatch(reference -> reference.subject() instanceof Subject.Entered entered
                        && option.stream()
                                .anyMatch(step -> step instanceof Instruction.ChangeZone move
                                        && move.subject().equals(entered.of())));
    }

    private void unread(String text) {
        Instruction unread = new Instruction.Unread(text);
        instructions.add(unread);
        context.loseTrack();
        context.finish(List.of(unread));
        open = null;
    }
}
