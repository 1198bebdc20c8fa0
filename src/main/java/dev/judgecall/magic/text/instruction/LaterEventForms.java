package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.ReadSentence;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Delayed triggered abilities that wait for an event (603.7). A position stores them as lasting effects. */
public final class LaterEventForms {

    private LaterEventForms() {}

    public static void extend() {
        SENTENCE.extend(f -> f.add("(until (end of turn | your next turn) | this turn) , (when|whenever) <rest>", m -> {
            m.passOver(REST);
            return ReadSentence.plain(List.of(NotUnderstood.known(delayed(
                    m.words().from(m.words().indexOf(",") + 1),
                    m.says("next") ? Until.YOUR_NEXT_TURN : Until.END_OF_TURN,
                    m.context()))));
        }));
    }

    /** Reads "When … this turn, …" to the end of the line, or returns null. */
    public static @Nullable Instruction thisTurn(Words line, TextContext context) {
        int comma = line.indexOf(",");
        for (int i = 1; i + 1 < line.size() && (i < comma || line.slice(0, i).contain(", (or|and)")); i++) {
            if (line.key(i).equals("this")
                    && line.key(i + 1).equals("turn")
                    && !line.slice(0, i).contain("dealt damage")) {
                return delayed(line.without(line.slice(i, i + 2)), Until.END_OF_TURN, context);
            }
        }
        return null;
    }

    /** The event may be about one thing that was spoken of before, or that it targets. Its effect may not be, but as "it". */
    public static @Nullable Instruction delayed(Words ability, Until until, TextContext context) {
        TextContext.Saved before = context.save();
        try {
            boolean next = ability.begin("when you next");
            Words words = next ? ability.without(ability.slice(2, 3)) : ability;
            Phrase.Node named =
                    words.from(1).begin("it | that | target | the") ? REFERENCE.atStartOf(words.from(1)) : null;
            Subject about = named == null
                    ? null
                    : NotUnderstood.known(
                            context.inside(Frame.Within.EFFECT, () -> REFERENCE.wholeMeaning(named, context)));
            String rest = Rewriting.withoutName(
                    words.from(named == null ? 1 : 1 + named.words().size()));
            String sentence = (words.key(0).equals("when") ? "When " : "Whenever ")
                    + (named == null ? "" : "it ")
                    + rest
                    + (rest.endsWith(".") || rest.endsWith("\"") ? "" : ".");
            List<Ability> read = context.source.reader().sentence(sentence, context.source.inner("", TypeLine.EMPTY));
            NotUnderstood.require(read.size() == 1
                    && Understanding.whole(read)
                    && !words.has("x")
                    && !(about instanceof Subject.Entered entered && entered.orAsItWas()));
            if (!(read.get(0) instanceof Ability.Triggered trigger)
                    || trigger.events().isEmpty()) {
                throw new NotUnderstood();
            }
            NotUnderstood.require(!Understanding.mentions(List.of(trigger.script(), trigger.intervening()), Ref.BOUND)
                    && (about != null || !Understanding.mentions(trigger, Ref.BOUND))
                    && !(context.source.spell() && Understanding.mentions(trigger, Ref.SELF))
                    && (context.targets().isEmpty()
                            || about != null
                            || !words.contain("that (player|creature) | it | its")));
            boolean once = next
                    || (words.key(0).equals("when")
                            && (about == null || !context.sortOf(about).plural()));
            context.loseTrack();
            return new Instruction.Lasting(sentence, read, about, once ? Build.ONE : null, until);
        } catch (NotUnderstood e) {
            context.restore(before);
            return null;
        }
    }
}
