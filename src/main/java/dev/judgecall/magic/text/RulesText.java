package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.phrase.Phrases.EFFECT;

import dev.judgecall.kernel.fault.LimitException;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.ManaRider;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.text.ability.StaticAbilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.Wording;
import dev.judgecall.magic.text.instruction.ManaRiders;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.InnerText;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Parse;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.unread.UnreadKind;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The entry points of the grammar. All are thread-safe, and none throws: what is not understood is marked unread. */
public final class RulesText {
    private static final String SIEGE =
            "When the last defense counter is removed from this permanent, exile it, then you may cast it transformed without paying its mana cost.";

    private RulesText() {}

    /** Reads what a source said of its mana, or returns null if that is not understood. */
    public static @Nullable ManaRider manaRider(String text) {
        return text.isEmpty()
                ? ManaRider.NONE
                : guarded(
                                () -> Optional.ofNullable(ManaRiders.read(text, source("", TypeLine.EMPTY))),
                                Optional.<ManaRider>empty())
                        .orElse(null);
    }

    /** Reads the text of a card face, with the abilities that its types give it (310.12b), but not 305.6's. */
    public static List<Ability> abilities(String name, TypeLine type, String text) {
        LimitException.throwIfInterrupted();
        boolean siege = type.subtypes().contains("Siege") && !text.contains(SIEGE);
        if (text.isEmpty() && !siege) {
            return List.of();
        }
        return TextBox.read(siege ? text + "\n" + SIEGE : text, source(name, type));
    }

    /** Reads the rest of a sentence whose subject is known, such as "gets +3/+3 and gains flying". */
    public static List<Modification> predicate(String text) {
        Source source = source("", TypeLine.EMPTY);
        TextContext context = new TextContext(source);
        context.mention(Ref.IT, Sort.OBJECT);
        List<Modification> unread = List.of(new Modification.Unread(text, Set.of(UnreadTopic.ALWAYS)));
        return guarded(
                () -> Objects.requireNonNullElse(
                        EFFECT.read(source.words(String.join(" ", Lexer.lines(text))), context), unread),
                unread);
    }

    /** Reads a whole sentence of a lasting effect into static abilities and replacements; "it" is {@code BOUND}. */
    public static List<Ability> sentence(String text) {
        return guarded(
                () -> StaticAbilities.lasting(text, source("", TypeLine.EMPTY)),
                List.of(new Ability.Unread(
                        Set.of(UnreadTopic.ALWAYS), Ref.ANY, Build.EVERYWHERE, UnreadKind.UNKNOWN.label(), text)));
    }

    /** Reads bare instructions, such as "Sacrifice it."; "it" is {@code IT}. */
    public static Script script(String sourceName, String text) {
        return guarded(
                () -> ScriptReader.bare(source(sourceName, TypeLine.EMPTY), text),
                new Script(List.of(), List.of(new Instruction.Unread(text))));
    }

    /** Writes modifications whose amounts are all fixed as a predicate that reads back as the same. */
    public static String wording(List<Modification> modifications) {
        return Wording.of(modifications);
    }

    private static <T extends @Nullable Object> T guarded(Supplier<T> reading, T unread) {
        LimitException.throwIfInterrupted();
        try {
            return reading.get();
        } catch (Parse.TooInvolved e) {
            return unread;
        }
    }

    private static Source source(String name, TypeLine type) {
        Grammar.load();
        return Source.of(name, type, InnerReader.INSTANCE);
    }

    private enum InnerReader implements InnerText {
        INSTANCE;

        @Override
        public List<Ability> abilities(String text, Source source) {
            return TextBox.read(text, source);
        }

        @Override
        public List<Ability> sentence(String text, Source source) {
            return StaticAbilities.lasting(text, source);
        }

        @Override
        public List<Modification> predicate(String text) {
            return RulesText.predicate(text);
        }
    }
}
