package dev.judgecall.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoTest {
    @Test
    void aKeyIsWorkedOutOnce() {
        List<int[]> asked = new ArrayList<>();
        Memo<int[], Integer> memo = new Memo<>(key -> {
            asked.add(key);
            return key[0];
        });
        int[] key = {7};

        assertThat(List.of(memo.of(key), memo.of(key))).containsExactly(7, 7);
        assertThat(asked).hasSize(1);
    }

    @Test
    void keysThatShareASlotKeepTheirOwnValues() {
        Memo<int[], Integer> memo = new Memo<>(key -> key[0]);
        List<int[]> keys =
                IntStream.range(0, 5_000).mapToObj(i -> new int[] {i}).toList();
        keys.forEach(memo::of);

        assertThat(keys).allMatch(key -> memo.of(key) == key[0]);
    }
}
