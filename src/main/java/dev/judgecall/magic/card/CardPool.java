package dev.judgecall.magic.card;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cards of some files. Thread-safe. A card's text is read when the card is first found. */
public final class CardPool implements CardSource {
    /** The file whose cards win comes first. */
    private final List<Shelf> sources;
    /** Only names that are spelled as printed are kept, so that what users type cannot make this grow. */
    private final Map<String, Card> byExactName = new ConcurrentHashMap<>();

    private volatile @Nullable List<String> names;

    private record Shelf(PackedCards packed, AtomicReferenceArray<Card> read) {}

    /** One card of one file. */
    private record Shelved(Shelf source, int number) {
        String name() {
            return source.packed().name(number);
        }

        PrintedCard printed() {
            return source.packed().card(number);
        }

        /** As an unsigned number, "no rank" less one comes last. */
        long order() {
            return Integer.toUnsignedLong(source.packed().rank(number) - 1);
        }

        Card card() {
            if (source.read().get(number) == null) {
                source.read().compareAndSet(number, null, printed().read());
            }
            return source.read().get(number);
        }
    }

    CardPool(PackedCards packed) {
        this(List.of(new Shelf(packed, new AtomicReferenceArray<>(packed.size()))));
    }

    private CardPool(List<Shelf> sources) {
        this.sources = sources;
    }

    /** Returns a pool without cards. */
    public static CardPool empty() {
        return new CardPool(PackedCards.empty());
    }

    /** Loads a card file, through its index in the user's cache folder. */
    public static CardPool load(Path file) throws CardFileException {
        return CardCache.standard().load(file);
    }

    /** Loads several card files. Of two cards with one name, that of the later file counts. */
    public static CardPool load(List<Path> files) throws CardFileException {
        CardPool all = empty();
        for (Path file : files) {
            all = all.with(load(file));
        }
        return all;
    }

    /** Returns these cards and the others, which win. */
    CardPool with(CardPool others) {
        return new CardPool(Stream.concat(others.sources.stream(), sources.stream())
                .filter(source -> source.packed().size() > 0)
                .toList());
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
        Shelved slot = slot(name);
        if (slot == null) {
            return null;
        }
        card = slot.card();
        if (name.equals(card.name()) || name.equals(card.front().name())) {
            byExactName.put(name, card);
        }
        return card;
    }

    /** Finds a card as {@link #find} does, without reading its text. */
    public @Nullable PrintedCard printed(String name) {
        Shelved slot = slot(name);
        return slot == null ? null : slot.printed();
    }

    private @Nullable Shelved slot(String name) {
        for (boolean loosely : new boolean[] {false, true}) {
            for (Shelf source : sources) {
                int number = loosely
                        ? source.packed().findLoosely(name)
                        : source.packed().find(name);
                if (number >= 0) {
                    return new Shelved(source, number);
                }
            }
        }
        return null;
    }

    /** Returns the cards that no later file replaces, in the order of their names. */
    private Stream<Shelved> slots() {
        Stream<Shelved> all = sources.stream()
                .flatMap(source ->
                        IntStream.range(0, source.packed().size()).mapToObj(number -> new Shelved(source, number)));
        return sources.size() == 1
                ? all
                : all.filter(slot -> slot.equals(slot(slot.name()))).sorted(Comparator.comparing(Shelved::name));
    }

    /** Returns every card in the order of their names, with text not yet read and nothing kept. */
    public Stream<PrintedCard> all() {
        return slots().map(Shelved::printed);
    }

    /** Returns the addresses that the file gives for a card's pictures: the front's, and the back's if it has its own. */
    public List<String> pictures(String name) {
        Shelved slot = slot(name);
        return slot == null ? List.of() : slot.source().packed().pictures(slot.number());
    }

    public int size() {
        return sources.size() == 1 ? sources.get(0).packed().size() : names().size();
    }

    /** Returns the full names, best-ranked first. */
    @Override
    public List<String> names() {
        List<String> known = names;
        if (known == null) {
            known = slots().map(slot -> Map.entry(slot.order(), slot.name()))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
            names = known;
        }
        return known;
    }
}
