package dev.judgecall;

import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.CardSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Real cards, loaded from a file. Thread-safe. A card's text is read when the card is first used. */
public final class CardData {
    private final CardSource source;

    private CardData(CardSource source) {
        this.source = source;
    }

    /** Returns no cards: positions then use their own definitions, basic lands and predefined tokens. */
    public static CardData none() {
        return new CardData(new CardSource() {
            @Override
            public @Nullable Card find(String name) {
                return null;
            }

            @Override
            public List<String> names() {
                return List.of();
            }
        });
    }

    CardSource source() {
        return source;
    }
}
