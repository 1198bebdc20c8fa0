package dev.judgecall.magic.card;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The user's cache folder: the installed card file, and an index of each large card file that was used lately. */
public final class CardCache {
    /** Changes whenever a card file would be packed differently. */
    private static final String INDEX_VERSION = "judgecall card index 4";

    private static final String INDEX_SUFFIX = ".index";
    private static final int INDEXES_KEPT = 8;
    private static final long SMALLEST_INDEXED_FILE = 64 * 1024;

    private final Path folder;

    public CardCache(Path folder) {
        this.folder = folder;
    }

    /** Returns the cache in {@code JUDGECALL_CACHE}, or else where this system keeps caches. */
    public static CardCache standard() {
        return of(System.getenv());
    }

    /** Returns the standard cache under these environment variables. */
    public static CardCache of(Map<String, String> environment) {
        return new CardCache(folder(environment, System.getProperty("os.name", "")));
    }

    static Path folder(Map<String, String> environment, String system) {
        String chosen = environment.getOrDefault("JUDGECALL_CACHE", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String caches = environment.getOrDefault(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
        if (!caches.isEmpty()) {
            return Path.of(caches, "judgecall");
        }
        String home = environment.getOrDefault("HOME", "");
        return Path.of(
                home.isEmpty() ? System.getProperty("user.home", "") : home,
                system.startsWith("Mac") ? "Library/Caches" : ".cache",
                "judgecall");
    }

    /** Returns where {@code cards update} puts the card file. */
    public Path installedFile() {
        return folder.resolve("oracle-cards.json.gz");
    }

    /** Returns the installed cards, or none. */
    public CardPool installed() throws CardFileException {
        if (!Files.exists(installedFile())) {
            return CardPool.empty();
        }
        try {
            return load(installedFile());
        } catch (CardFileException e) {
            throw new CardFileException(
                    e.file(), e.line(), "the installed card data is damaged; run `judgecall cards update`");
        }
    }

    /** Loads a card file. Its index only saves time: one that is stale, damaged or cannot be written does no harm. */
    public CardPool load(Path file) throws CardFileException {
        byte[] stamp = stamp(file);
        if (stamp == null) {
            return new CardPool(CardPool.pack(file));
        }
        PackedCards packed = readIndex(indexOf(file), stamp);
        if (packed == null) {
            packed = CardPool.pack(file);
            writeIndex(indexOf(file), stamp, packed);
        }
        return new CardPool(packed);
    }

    /** Checks a downloaded card file, and only then puts it in place of the installed one. */
    CardPool install(Path download) throws IOException {
        PackedCards packed = CardPool.pack(download);
        Files.move(download, installedFile(), StandardCopyOption.ATOMIC_MOVE);
        byte[] stamp = stamp(installedFile());
        if (stamp != null) {
            writeIndex(indexOf(installedFile()), stamp, packed);
        }
        return new CardPool(packed);
    }

    Path newTemporaryFile() throws IOException {
        Files.createDirectories(folder);
        Path file = Files.createFile(folder.resolve(UUID.randomUUID() + ".part"));
        file.toFile().deleteOnExit();
        return file;
    }

    private Path indexOf(Path file) {
        int hash = file.toAbsolutePath().normalize().toString().hashCode();
        return folder.resolve(Integer.toHexString(hash).concat(INDEX_SUFFIX));
    }

    /** Returns what changes when the file does, or null if the file is not worth an index. */
    private static byte @Nullable [] stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile() || attributes.size() < SMALLEST_INDEXED_FILE) {
                return null;
            }
            // A copy can keep the time of modification, but not the time of change.
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            return String.join(
                            "\n",
                            INDEX_VERSION,
                            file.toRealPath().toString(),
                            Long.toString(attributes.size()),
                            attributes.lastModifiedTime().toString(),
                            unix ? String.valueOf(Files.getAttribute(file, "unix:ctime")) : "",
                            "")
                    .getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            return null;
        }
    }

    /** An index is the stamp, a checksum and the packed cards. */
    private static @Nullable PackedCards readIndex(Path index, byte[] stamp) {
        byte[] bytes;
        try (InputStream in = new FileInputStream(index.toFile())) {
            bytes = in.readAllBytes();
        } catch (IOException e) {
            return null;
        }
        int start = stamp.length + Long.BYTES;
        if (bytes.length <= start || !Arrays.equals(bytes, 0, stamp.length, stamp, 0, stamp.length)) {
            return null;
        }
        ByteBuffer all = ByteBuffer.wrap(bytes);
        ByteBuffer cards = all.slice(start, bytes.length - start);
        return all.getLong(stamp.length) == checksum(cards.duplicate()) ? new PackedCards(cards) : null;
    }

    private void writeIndex(Path index, byte[] stamp, PackedCards packed) {
        ByteBuffer bytes = ByteBuffer.allocate(
                        stamp.length + Long.BYTES + packed.bytes().remaining())
                .put(stamp)
                .putLong(checksum(packed.bytes()))
                .put(packed.bytes());
        try {
            Path part = newTemporaryFile();
            try {
                Files.write(part, bytes.array());
                Files.move(part, index, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
            removeOldIndexes();
        } catch (IOException e) {
            // A read-only or full cache folder only costs time: the next run reads the card file again.
        }
    }

    private void removeOldIndexes() throws IOException {
        Map<Path, Long> written = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.getFileName().toString().matches("[0-9a-f]{1,8}\\" + INDEX_SUFFIX))
                    .forEach(file -> written.put(file, file.toFile().lastModified()));
        }
        List<Path> oldestFirst = written.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        for (Path old : oldestFirst.subList(0, Math.max(0, oldestFirst.size() - INDEXES_KEPT))) {
            Files.deleteIfExists(old);
        }
    }

    private static long checksum(ByteBuffer bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
