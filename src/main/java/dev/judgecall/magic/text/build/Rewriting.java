package dev.judgecall.magic.text.build;

import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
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
        List<TextContext.Reference> about = others.isEmpty() ? references : others;
        NotUnderstood.require(
                about.stream().map(TextContext.Reference::subject).distinct().count() <= 1);
        NotUnderstood.require(
                about.stream().noneMatch(reference -> reference.words().isEmpty())
                        && (others.isEmpty() || !clause.contain("this card")));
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
}
