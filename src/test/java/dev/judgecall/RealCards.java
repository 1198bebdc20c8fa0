package dev.judgecall;

import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.card.PrintedCard;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All the real cards of the reference data, loaded once for the tests that need them. */
public final class RealCards {
    private static final Path FILE = Path.of("target", "all-cards.jsonl.gz");
    private static CardData data;

    private RealCards() {}

    public static synchronized CardData data() throws IOException {
        List<Path> parts = List.of(
                SharedFiles.require("data/oracle-cards.jsonl.gz"), SharedFiles.require("data/cards-2026.jsonl.gz"));
        if (data == null) {
            // Another of the tests' processes may be reading the file.
            Path fresh = Files.createTempFile(Files.createDirectories(FILE.getParent()), "cards", ".part");
            try (OutputStream out = Files.newOutputStream(fresh)) {
                for (Path part : parts) {
                    Files.copy(part, out);
                }
            }
            if (Files.exists(FILE) && Files.mismatch(fresh, FILE) < 0) {
                Files.delete(fresh);
            } else {
                Files.move(fresh, FILE, StandardCopyOption.ATOMIC_MOVE);
            }
            data = CardData.load(FILE);
        }
        return data;
    }

    public static Referee referee() throws IOException {
        return Referee.builder().cards(data()).build();
    }

    public static Stream<PrintedCard> all() throws IOException {
        data();
        return CardPool.load(FILE).all();
    }

    /** Returns a seeded test that passes one in so many names, or every one under -Dpool.whole=true. */
    public static Predicate<String> sample(int oneIn) {
        int every = Boolean.getBoolean("pool.whole") ? 1 : oneIn;
        return name -> new SplittableRandom(name.hashCode()).nextInt(every) == 0;
    }
}
