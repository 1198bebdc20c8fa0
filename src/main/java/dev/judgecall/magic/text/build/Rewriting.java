package dev.judgecall.magic.text.build;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites a clause so that it can be stored in a position and read again on its own, with "it" for what it is about. */
public final class Rewriting {
    /** A clause that stands alone. */
    public record Detached(String text, @Nullable Subject about) {}

    private static final String THIS = "this permanent";

    private Rewriting() {}

    public static String withoutName(Words words) {
        return rewrite(words, List.of(), "");
    }

    /**
     * Detaches a clause that has just been read.
     *
     * @param references what it referred to outside itself: all one thing, or that and the ability's source
     */
    public static Detached detach(Words clause, List<TextContext.Reference> references) {
        NotUnderstood.require(!clause.sentences().isEmpty());
        List<TextContext.Reference> others = references.stream()
                .filter(reference -> reference.subject() != Ref.SELF)
                .toList();
        // "This card" is the ability's source wherever it is stored, and unlike "it" comes back to its owner.
        boolean ownCard = others.isEmpty()
                && clause.contain("return this card [from your graveyard] to the battlefield")
                && !clause.contain("under | it | its");
        List<TextContext.Reference> about = others.isEmpty() && !ownCard ? references : others;
        NotUnderstood.require(
                about.stream().map(TextContext.Reference::subject).distinct().count() <= 1);
        NotUnderstood.require(
                about.stream().noneMatch(reference -> reference.words().isEmpty()));
        NotUnderstood.require(others.isEmpty()
                || references.stream()
                        .noneMatch(reference -> reference.subject() == Ref.SELF
                                && reference.words().begin("it | its")));
        boolean player = !about.isEmpty()
                && about.stream().allMatch(reference -> reference.words().begin("that player $"));
        String text = rewrite(
                clause, about.stream().map(TextContext.Reference::words).toList(), player ? "that player" : "it");
        return new Detached(
                Character.toUpperCase(text.charAt(0))
                        + text.substring(1)
                        + (text.endsWith("\"") || text.endsWith(".") ? "" : "."),
                about.isEmpty() ? null : about.get(0).subject());
    }

    private static String rewrite(Words words, List<Words> spans, String pronoun) {
        StringBuilder text = new StringBuilder();
        int at = words.start();
        for (Words.Word word : words.list()) {
            if (word.start() < at) {
                continue;
            }
            // Words that were left out between these two leave one space at most.
            String between = words.line().substring(at, word.start());
            text.append(between.isBlank() ? between : ".,".contains(word.key()) ? "" : " ");
            Words span = spans.stream()
                    .filter(each -> each.start() == word.start())
                    .max(Comparator.comparingInt(Words::end))
                    .orElse(null);
            at = span == null ? word.end() : span.end();
            if (span != null && !Set.of("its", "his").contains(word.key())) {
                text.append(pronoun);
            } else {
                text.append(word.key().equals(Words.NAME) ? THIS : word.printed());
            }
        }
        return text.toString();
    }

    /** Returns whether a part of a detached clause, where {@code pronoun} is what it is about, says what the original part did. */
    public static boolean standsFor(Object part, Subject pronoun, Object original, @Nullable Subject about) {
        if (about instanceof Subject.Entered entered
                && original instanceof Subject.Entered same
                && same.of().equals(entered.of())) {
            return part == pronoun || (part instanceof Subject.Entered again && again.of() == pronoun);
        }
        return part == pronoun && original.equals(about);
    }

    /** Returns a value of the model with one subject in place of another. */
    public static <T> T replaced(T value, Class<T> kind, Subject old, Subject other) {
        return kind.cast(Objects.requireNonNull(replaced(value, old, other)));
    }

    private static @Nullable Object replaced(@Nullable Object value, Subject old, Subject other) {
        if (value == null || !Understanding.mentions(value, old)) {
            return value;
        } else if (value.equals(old)) {
            return other;
        } else if (value instanceof List<?> list) {
            return list.stream().map(part -> replaced(part, old, other)).toList();
        } else if (!(value instanceof Record)) {
            throw new NotUnderstood();
        }
        RecordComponent[] components = value.getClass().getRecordComponents();
        Map<String, Object> parts = Understanding.parts((Record) value);
        try {
            return value.getClass()
                    .getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(Stream.of(components)
                            .map(part -> replaced(parts.get(part.getName()), old, other))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The model's records are public", e);
        }
    }

    /** Returns the instructions with the keeping that later words need, each just after what it keeps the result of. */
    public static List<Instruction> keeping(List<Instruction> script, TextContext.Keeping keeping) {
        List<Instruction> all = new ArrayList<>();
        for (int i = 0; i < script.size(); i++) {
            Instruction step = script.get(i);
            if (step instanceof Instruction.If test) {
                all.add(new Instruction.If(
                        test.condition(), keeping(test.then(), keeping), keeping(test.otherwise(), keeping)));
            } else if (step instanceof Instruction.May may) {
                all.add(new Instruction.May(may.player(), keeping(may.instructions(), keeping)));
            } else if (step instanceof Instruction.Repeat repeat) {
                all.add(new Instruction.Repeat(repeat.times(), keeping(repeat.instructions(), keeping)));
            } else if (step instanceof Instruction.Loop loop && loop.pace() != Instruction.Pace.AT_ONCE) {
                all.add(new Instruction.Loop(loop.among(), loop.pace(), keeping(loop.instructions(), keeping)));
            } else {
                Instruction next = i + 1 < script.size() ? script.get(i + 1) : null;
                all.add(step);
                keeping.after().apply(step).filter(keep -> !keep.equals(next)).ifPresent(all::add);
            }
        }
        return List.copyOf(all);
    }
}
