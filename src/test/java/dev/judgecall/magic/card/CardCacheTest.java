package dev.judgecall.magic.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CardCacheTest {
    @TempDir
    Path folder;

    private Path file;
    private CardCache cache;

    @BeforeEach
    void writeCards() throws IOException {
        cache = new CardCache(folder.resolve("cache"));
        file = write("cards.jsonl", "Moss");
    }

    private Path write(String name, String stem) throws IOException {
        return Files.write(
                folder.resolve(name),
                IntStream.range(0, 2000)
                        .mapToObj(i -> "{\"name\": \"" + stem + " " + i + "\", \"type_line\": \"Land\"}")
                        .toList());
    }

    private List<Path> indexes() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            return files.toList();
        }
    }

    @Test
    void theSecondLoadUsesTheIndex() throws IOException {
        List<PrintedCard> first = cache.load(file).all().toList();
        Files.setLastModifiedTime(indexes().get(0), FileTime.fromMillis(0));
        assertThat(cache.load(file).all()).hasSize(2000).isEqualTo(first);
        assertThat(Files.getLastModifiedTime(indexes().get(0)).toMillis()).isZero();
    }

    @Test
    void aChangedFileOfTheSameSizeIsReadAgain() throws IOException {
        cache.load(file);
        Files.setLastModifiedTime(write("cards.jsonl", "Fern"), FileTime.fromMillis(1000));
        assertThat(cache.load(file).printed("Fern 7")).isNotNull();
    }

    @Test
    void aDamagedIndexIsRebuilt() throws IOException {
        cache.load(file);
        Path index = indexes().get(0);
        byte[] whole = Files.readAllBytes(index);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length - 1), new byte[0])) {
            Files.write(index, damaged);
            assertThat(cache.load(file).size()).isEqualTo(2000);
            assertThat(index).hasBinaryContent(whole);
        }
    }

    @Test
    void aCacheThatCannotBeWrittenDoesNoHarm() throws IOException {
        assertThat(new CardCache(file.resolve("below-a-file")).load(file).size())
                .isEqualTo(2000);
    }

    @Test
    void oldIndexesAreRemoved() throws IOException {
        for (int i = 0; i < 10; i++) {
            cache.load(write(i + ".jsonl", "Moss"));
        }
        assertThat(indexes()).hasSize(8);
    }

    @Test
    void theFolderFollowsTheSystem() {
        assertThat(CardCache.folder(Map.of("HOME", "h"), "Linux")).isEqualTo(Path.of("h/.cache/judgecall"));
        assertThat(CardCache.folder(Map.of("HOME", "h"), "Mac OS X")).isEqualTo(Path.of("h/Library/Caches/judgecall"));
        assertThat(CardCache.folder(Map.of("XDG_CACHE_HOME", "x"), "Linux")).isEqualTo(Path.of("x/judgecall"));
        assertThat(CardCache.folder(Map.of("LOCALAPPDATA", "l"), "Windows 11")).isEqualTo(Path.of("l/judgecall"));
        assertThat(CardCache.folder(Map.of("JUDGECALL_CACHE", "j", "HOME", "h"), "Linux"))
                .isEqualTo(Path.of("j"));
    }
}
