package dev.judgecall.coverage;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.PrintedCard;
import java.util.List;

/**
 * How much of one card is understood.
 *
 * @param rank its EDHREC rank, or 0 for none
 */
public record CardCoverage(String name, int rank, List<Gap> gaps) {
    public static CardCoverage of(PrintedCard printed) {
        List<Gap> gaps = faces(printed.read()).stream()
                .flatMap(face -> face.abilities().stream())
                .flatMap(ability -> Gap.of(ability).stream())
                .distinct()
                .toList();
        return new CardCoverage(printed.name(), printed.rank(), gaps);
    }

    public static List<Face> faces(Card card) {
        Face back = card.back();
        return back == null ? List.of(card.front()) : List.of(card.front(), back);
    }

    /** Returns whether nothing on the card can be unread in a bare state check. */
    public boolean check() {
        return gaps.stream().noneMatch(Gap::inStateCheck);
    }

    /** Returns whether every ability can also be cast, activated and resolved with nothing unread. */
    public boolean full() {
        return gaps.isEmpty();
    }
}
