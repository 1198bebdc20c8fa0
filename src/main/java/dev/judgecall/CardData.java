package dev.judgecall;

import dev.judgecall.input.Names;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.CardCache;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.card.PrintedCard;
import dev.judgecall.magic.position.CardDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Real cards, loaded from a file. Thread-safe. A card's text is read when the card is first used. */
public final class CardData {
    private final CardPool pool;

    private CardData(CardPool pool) {
        this.pool = pool;
    }

    /** Returns no cards: positions then use their own definitions, basic lands and predefined tokens. */
    public static CardData none() {
        return new CardData(CardPool.empty());
    }

    /**
     * Loads Scryfall card objects (an array or JSON Lines) or an MTGJSON AtomicCards or set file, plain or gzip. An
     * index of a large file is kept in the user's cache folder, if that can be written, so later loads are quick.
     *
     * @throws IOException if the file cannot be used; the message has the file, the line and the mend
     */
    public static CardData load(Path file) throws IOException {
        return new CardData(CardPool.load(file));
    }

    /**
     * Returns the cards that {@code judgecall cards update} installed for this user, or no cards if it was never run.
     *
     * @throws IOException if the installed file is damaged
     */
    public static CardData installed() throws IOException {
        return new CardData(CardCache.standard().installed());
    }

    /**
     * Returns at most {@code limit} names that complete what was typed, basic lands and predefined tokens included.
     * Names that start so come before names that only contain it, and popular cards before others.
     */
    public List<String> complete(String typed, int limit) {
        String key = Names.key(typed);
        Set<String> starting = new LinkedHashSet<>();
        Set<String> containing = new LinkedHashSet<>();
        for (List<String> names : List.of(BuiltIn.names(), pool.names())) {
            for (int i = 0; i < names.size() && starting.size() < limit; i++) {
                int at = Names.key(names.get(i)).indexOf(key);
                if (at == 0) {
                    starting.add(names.get(i));
                } else if (at > 0 && containing.size() < limit) {
                    containing.add(names.get(i));
                }
            }
        }
        return Stream.concat(starting.stream(), containing.stream())
                .limit(limit)
                .toList();
    }

    /** Returns a card, a basic land or a predefined token as a position's {@code cards} would define it. */
    public Optional<CardDefinition> definition(String name) {
        return Optional.ofNullable(pool.printed(name))
                .or(() -> Optional.ofNullable(BuiltIn.printed(name)))
                .map(PrintedCard::named);
    }

    CardSource source() {
        return pool;
    }
}
