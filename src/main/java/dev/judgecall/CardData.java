package dev.judgecall;

import dev.judgecall.input.Completions;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.CardCache;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.card.PrintedCard;
import dev.judgecall.magic.card.TokenKinds;
import dev.judgecall.magic.position.CardDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Real cards, loaded from a file. Thread-safe. A card's text is read when the card is first used. */
public final class CardData {
    private final CardPool pool;
    private volatile @Nullable Completions completions;
    private volatile @Nullable TokenKinds tokens;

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
     * Loads several files, such as the real cards and a custom set. Of two cards with one name, that of the later file
     * counts.
     *
     * @throws IOException if a file cannot be used; the message has the file, the line and the mend
     */
    public static CardData loadAll(List<Path> files) throws IOException {
        return new CardData(CardPool.load(files));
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
     * Case and punctuation do not matter. The whole name comes first, then names that start so, then those with such
     * words, then those that only contain it; and popular cards come before others.
     */
    public List<String> complete(String typed, int limit) {
        Completions known = completions;
        if (known == null) {
            Map<Boolean, List<String>> builtIn =
                    BuiltIn.names().stream().collect(Collectors.partitioningBy(name -> name.endsWith(" Token")));
            known = new Completions(Stream.of(builtIn.get(false), pool.names(), builtIn.get(true))
                    .flatMap(List::stream)
                    .toList());
            completions = known;
        }
        return known.of(typed, limit);
    }

    /**
     * Returns at most {@code limit} of the creature tokens that these cards create, for words such as {@code Soldier} or
     * {@code 2/2 black Zombie}. The commonest come first.
     */
    public List<CardDefinition> tokens(String typed, int limit) {
        TokenKinds known = tokens;
        if (known == null) {
            known = new TokenKinds(pool);
            tokens = known;
        }
        return known.matching(typed, limit);
    }

    /** Returns the full names of the loaded cards, the most popular first. */
    public List<String> names() {
        return pool.names();
    }

    /** Returns the addresses that the file gives for a card's pictures: the front's, and the back's if it has its own. */
    public List<String> pictures(String name) {
        return pool.pictures(name);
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
