package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.TRIGGER;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.ReadSentence;
import dev.judgecall.magic.type.TypeLine;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Delayed triggered abilities that wait for an event (603.7). A position stores them as lasting effects. */
public final class LaterEventForms {

    private static final String DEPARTS = "(dies | leaves the battlefield | becomes untapped)";

    private LaterEventForms() {}

    public static void extend() {
        List.of(REFERENCE, THING, SOME).forEach(phrase -> phrase.extend(f -> noted(f, "object", Sort.OBJECT)));
        PLAYER.extend(f -> noted(f, "player", Sort.PLAYER));
        SENTENCE.extend(f -> f.add("(until (end of turn | your next turn) | this turn) , (when|whenever) <rest>", m -> {
            m.passOver(REST);
            return ReadSentence.plain(List.of(NotUnderstood.known(delayed(
                    m.words().from(m.words().indexOf(",") + 1),
                    m.says("next") ? Until.YOUR_NEXT_TURN : Until.END_OF_TURN,
                    m.context()))));
        }));
    }

    /** Reads "When … this turn, …" to the end of the line, or one that waits without end for something to leave. Returns null for any other. */
    public static @Nullable Instruction thisTurn(Words line, TextContext context) {
        int comma = line.indexOf(",");
        for (int i = line.size() - 2; i > 0; i--) {
            boolean inCondition = i < comma
                    || (line.slice(0, i).contain(", (or|and)")
                            && !line.slice(0, i).contain("this turn | ."));
            if (inCondition
                    && line.key(i).equals("this")
                    && line.from(i + 1).begin("turn | combat")
                    && !line.slice(0, i).contain("(that | was) dealt damage $")) {
                return delayed(
                        line.without(line.slice(i, i + 2)),
                        line.key(i + 1).equals("turn") ? Until.END_OF_TURN : Until.END_OF_COMBAT,
                        context);
            }
        }
        return !context.atFirstStep() && line.begin("when <reference> " + DEPARTS + " [or " + DEPARTS + "] ,")
                ? delayed(line, Until.FOREVER, context)
                : null;
    }

    /** The ability may speak of one thing that was spoken of before, or that its event targets. */
    public static @Nullable Instruction delayed(Words ability, Until until, TextContext context) {
        boolean next = ability.begin("when you (next | cast your next)");
        Words words = !next
                ? ability
                : context.source.words(Rewriting.withoutName(ability)
                        .replaceFirst("next ", "")
                        .replaceFirst("(?<=^.hen you cast )your(?= [aeiou])", "an")
                        .replaceFirst("(?<=^.hen you cast )your", "a"));
        // A later sentence with a target or a trigger is the spell's again.
        if (words.has("x") || words.contain(". (target | whenever | when !(you do))")) {
            return null;
        }
        for (boolean noted : List.of(false, true)) {
            TextContext.Saved before = context.save();
            try {
                Rewriting.Detached alone = noted ? aboutTheNoted(words, context) : aboutItsSubject(words, context);
                Subject about = alone.about();
                List<Ability> read = read(alone.text(), context);
                NotUnderstood.require(!(about instanceof Subject.Entered entered && entered.orAsItWas())
                        && (about != null || !Understanding.mentions(read, Ref.BOUND)));
                boolean once = next
                        || (words.key(0).equals("when")
                                && (about == null || !context.sortOf(about).plural()));
                context.loseTrack();
                return new Instruction.Lasting(alone.text(), read, about, once ? Build.ONE : null, until);
            } catch (NotUnderstood e) {
                context.restore(before);
            }
        }
        return null;
    }

    /** Words the ability with "it" for the subject of its event, if that is something known. */
    private static Rewriting.Detached aboutItsSubject(Words words, TextContext context) {
        Words start = words.from(words.from(1).begin("(either | one | any) of those") ? 3 : 1);
        Phrase<Subject> phrase = start.begin("it | that | target | the")
                ? REFERENCE
                : start.begin("those | an? (creature | permanent) dealt damage this way") ? THING : null;
        Phrase.Node named = phrase == null ? null : phrase.atStartOf(start);
        Subject about = phrase == null || named == null
                ? null
                : NotUnderstood.known(context.inside(Frame.Within.EFFECT, () -> phrase.wholeMeaning(named, context)));
        NotUnderstood.require(
                context.targets().isEmpty() || about != null || !words.contain("that (player|creature) | it | its"));
        String sentence = sentence(
                words,
                named == null ? "" : "it ",
                named == null ? words.from(1) : start.from(named.words().size()));
        read(sentence, context);
        return new Rewriting.Detached(sentence, about);
    }

    /** Words the ability with "the noted object" or "the noted player" wherever it speaks of one thing from before. */
    private static Rewriting.Detached aboutTheNoted(Words words, TextContext context) {
        Mention thing = NotUnderstood.known(context
                .mentions()
                .inView(mention -> !mention.isSource()
                        && !mention.sort().plural()
                        && mention.sort().players() == words.contain("that (player | opponent)"))
                .stream()
                .findFirst()
                .orElse(null));
        Source alone = context.source.inner("", TypeLine.EMPTY);
        String printed = sentence(words, "", words.from(1));
        TextContext inner = new TextContext(alone);
        inner.mention(Ref.BOUND, thing.sort());
        inner.mentions().nextClause();
        TextContext.Saved start = inner.save();
        Ability meant = NotUnderstood.known(TRIGGER.read(alone.words(printed), inner));
        List<Words> spans = inner.referencesSince(start).stream()
                .filter(reference -> reference.subject() == Ref.BOUND)
                .map(TextContext.Reference::words)
                .distinct()
                .sorted(Comparator.comparingInt(Words::start).reversed())
                .toList();
        NotUnderstood.require(!spans.isEmpty());
        StringBuilder sentence = new StringBuilder(printed);
        Set<Subject> about = new HashSet<>();
        for (Words span : spans) {
            NotUnderstood.require(span.begin("that | the"));
            about.add(NotUnderstood.known(context.inside(Frame.Within.EFFECT, () -> THING.read(span, context))));
            sentence.replace(
                    span.start(), span.end(), thing.sort().players() ? "the noted player" : "the noted object");
        }
        NotUnderstood.require(about.size() == 1
                && Understanding.same(List.of(meant), read(sentence.toString(), context), (first, second) -> false));
        return new Rewriting.Detached(sentence.toString(), about.iterator().next());
    }

    private static String sentence(Words ability, String subject, Words rest) {
        String text = Rewriting.withoutName(rest);
        return (ability.key(0).equals("when") ? "When " : "Whenever ")
                + subject
                + text
                + (text.endsWith(".") || text.endsWith("\"") ? "" : ".");
    }

    private static List<Ability> read(String sentence, TextContext context) {
        List<Ability> read = context.source.reader().sentence(sentence, context.source.inner("", TypeLine.EMPTY));
        NotUnderstood.require(read.size() == 1
                && Understanding.whole(read)
                && read.get(0) instanceof Ability.Triggered trigger
                && !trigger.events().isEmpty());
        return read;
    }

    private static void noted(Phrase.Forms<Subject> f, String noun, Sort sort) {
        f.add("the noted " + noun, m -> m.context().aside(() -> m.context().mention(Ref.BOUND, sort)));
    }
}
