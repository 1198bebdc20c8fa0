package dev.judgecall.magic.card;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cards of one file. Thread-safe. A card's text is read when the card is first found. */
public final class CardPool implements CardSource {
    private final PackedCards packed;
    private final AtomicReferenceArray<Card> read;
    /** Only names that are spelled as printed are kept, so that what users type cannot make this grow. */
    private final Map<String, Card> byExactName = new ConcurrentHashMap<>();

    private volatile @Nullable List<String> names;

    CardPool(PackedCards packed) {
        this.packed = packed;
        read = new AtomicReferenceArray<>(packed.size());
    }

    /** Returns a pool without cards. */
    public static CardPool empty() {
        return new CardPool(PackedCards.empty());
    }

    /** Loads a card file, through its index in the user's cache folder. */
    public static CardPool load(Path file) throws CardFileException {
        return CardCache.standard().load(file);
    }

    /** Reads a card file, with no index. */
    static PackedCards pack(Path file) throws CardFileException {
        if (Files.isDirectory(file)) {
            throw new CardFileException(file.toString(), 0, "this is a folder; name the card file in it");
        }
        // Unlike Files.newInputStream, this also reads pipes.
        try (InputStream in = new FileInputStream(file.toFile())) {
            return PackedCards.pack(CardFileReader.read(in, file.toString()));
        } catch (CardFileException e) {
            throw e;
        } catch (IOException e) {
            throw new CardFileException(
                    file.toString(),
                    0,
                    Files.exists(file)
                            ? "cannot read the card data; check the file's permissions"
                            : "no such card file; check the path, or run `judgecall cards update` to download one");
        }
    }

    @Override
    public @Nullable Card find(String name) {
        Card card = byExactName.get(name);
        if (card != null) {
            return card;
        }
        int number = packed.find(name);
        if (number < 0) {
            return null;
        }
        card = read.get(number);
        if (card == null) {
            read.compareAndSet(number, null, packed.card(number).read());
            card = read.get(number);
        }
        if (name.equals(card.name()) || name.equals(card.front().name())) {
            byExactName.put(name, card);
        }
        return card;
    }

    /** Finds a card as {@link #find} does, without reading its text. */
    public @Nullable PrintedCard printed(String name) {
        int number = packed.find(name);
        return number < 0 ? null : packed.card(number);
    }

    /** Returns every card in the order of their names, with text not yet read and nothing kept. */
    public Stream<PrintedCard> all() {
        return IntStream.range(0, packed.size()).mapToObj(packed::card);
    }

    /** Returns the addresses that the file gives for a card's pictures: the front's, and the back's if it has its own. */
    public List<String> pictures(String name) {
        int number = packed.find(name);
        return number < 0 ? List.of() : packed.pictures(number);
    }

    public int size() {
        return packed.size();
    }

    /** Returns the full names, best-ranked first. */
    @Override
    public List<String> names() {
        List<String> known = names;
        if (known == null) {
            // As an unsigned number, "no rank" less one comes last.
            known = IntStream.range(0, packed.size())
                    .mapToLong(number -> (Integer.toUnsignedLong(packed.rank(number) - 1) << 31) | number)
                    .sorted()
                    .mapToObj(rankAndNumber -> packed.name((int) (rankAndNumber & Integer.MAX_VALUE)))
                    .toList();
            names = known;
        }
        return known;
    }
}
