package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.CAPITAL;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NAME;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.STATIC;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.Subtypes;
import java.util.List;
import java.util.stream.Stream;

/** Text-changing effects (612): other words, and other names. */
final class TextChangeForms {
    private static final String KIND = "one (color word | basic land type | creature type) with (another | <subtype>)";

    private static final String TITLED = "<name> [, the <capital>]";

    private TextChangeForms() {}

    static void extend() {
        INSTRUCTION.extend(f -> f.add(
                "change the text of <things> by replacing all instances of " + KIND + " [or " + KIND
                        + "] [<duration>] [. the new creature type can't be <subtype>]",
                TextChangeForms::change));
        PREDICATE.extend(f -> {
            // The words in which a position stores the change.
            f.add(
                    "has <color> changed to <color> in its text",
                    m -> List.of(
                            new Modification.ChangeWord(Lexicon.word(m.get(COLOR, 0)), Lexicon.word(m.get(COLOR, 1)))));
            f.add("has <subtype> changed to <subtype> in its text", m -> {
                List<String> words = m.all(SUBTYPE);
                NotUnderstood.require(Subtypes.family(words.get(0)) == Subtypes.family(words.get(1)));
                return List.of(new Modification.ChangeWord(words.get(0), words.get(1)));
            });
            f.add("is named " + TITLED, m -> List.of(name(m)));
            f.add("(is|becomes) an? <type-words> [with <traits>] named " + TITLED, m -> {
                Words words = m.words()
                        .slice(0, m.words().list().indexOf(m.words(NAME).list().get(0)) - 1);
                Modification name = name(m);
                m.readAgain();
                return Build.join(NotUnderstood.known(PREDICATE.read(words, m.context())), List.of(name));
            });
        });
        STATEMENT.extend(f -> {
            f.add(
                    "all instances of color words in the text of <things> are changed to the chosen color word",
                    m -> Statics.of(m.get(THINGS), List.of(Modification.Simple.CHOSEN_COLOR_WORDS), m));
            f.add("as <self> enters , choose a color word", m -> Statics.as(STATIC, "As ~ enters, choose a color", m));
        });
    }

    private static Modification name(Match m) {
        return new Modification.Rename(m.get(NAME) + (m.has(CAPITAL) ? ", the " + m.get(CAPITAL) : ""));
    }

    private static List<Instruction> change(Match m) {
        List<EffectStep.WordKind> kinds = Stream.of(EffectStep.WordKind.values())
                .filter(kind -> m.words()
                        .from(m.words().indexOf("replacing"))
                        .text()
                        .contains("one " + Lexicon.lower(kind).replace('_', ' ')))
                .toList();
        List<String> types = m.all(SUBTYPE);
        boolean given = types.size() > (m.says("new") ? 1 : 0);
        NotUnderstood.require(
                m.context().chooser() == Ref.YOU && (!given || (kinds.size() == 1 && !m.says("color", "new"))));
        return Statics.step(new EffectStep.ChangeText(
                m.get(THINGS),
                kinds,
                given ? types.get(0) : null,
                given ? List.of() : types,
                m.or(DURATION, Until.FOREVER)));
    }
}
