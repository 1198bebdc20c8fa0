package dev.judgecall.magic.choice;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Who is asked what.
 *
 * @param about the id or name that the question is about
 * @param aliases accepts the other references that mean the same thing
 * @param text writes the question, which most answerers never read
 */
public record Prompt(String kind, String about, Predicate<String> aliases, Player player, Supplier<String> text) {
    public Prompt(String kind, String about, Predicate<String> aliases, Player player, String text) {
        this(kind, about, aliases, player, () -> text);
    }

    public static Prompt about(String kind, Entity subject, Player player, String text) {
        return new Prompt(kind, subject.id(), reference -> Prose.names(reference, subject), player, text);
    }

    /** Asks the controller of a spell or ability; {@code source#2} picks out one of a source's abilities. */
    public static Prompt about(String kind, StackObject entry, Player player, String text) {
        return new Prompt(kind, entry.id(), reference -> Option.meansEntry(reference, entry), player, text);
    }
}
