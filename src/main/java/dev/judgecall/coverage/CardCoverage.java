package dev.judgecall.coverage;

import dev.judgecall.magic.card.PrintedCard;
import java.util.List;

/**
 * How much of one card is understood.
 *
 * @param rank its EDHREC rank, or 0 for none
 */
public record CardCoverage(String name, int rank, List<UnreadWords> unreadParts) {
    public static CardCoverage of(PrintedCard printed) {
        List<UnreadWords> unreadParts = printed.read().faces().stream()
                .flatMap(face -> face.abilities().stream())
                .flatMap(ability -> UnreadWords.of(ability).stream())
                .distinct()
                .toList();
        return new CardCoverage(printed.name(), printed.rank(), unreadParts);
    }

    /** Returns whether nothing on the card can be unread in a bare state check. */
    public boolean check() {
        return unreadParts.stream().noneMatch(UnreadWords::inStateCheck);
    }

    /** Returns whether every ability can also be cast, activated and resolved with nothing unread. */
    public boolean full() {
        return unreadParts.isEmpty();
    }
}
