package dev.judgecall.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class InOrderTest {
    private final List<Integer> results = new ArrayList<>();

    private static List<Integer> upTo(int end) {
        return IntStream.range(0, end).boxed().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, Integer.MAX_VALUE})
    void handsOnEveryResultInOrderWhateverItsSize(int size) throws InterruptedException {
        InOrder.run(upTo(20_000).iterator(), item -> item, result -> size, (result, more) -> results.add(result));

        assertThat(results).isEqualTo(upTo(20_000));
    }

    @Test
    void aFailureComesAfterTheResultsBeforeIt() {
        assertThatThrownBy(() -> InOrder.run(
                        upTo(1_000).iterator(),
                        item -> item + 0 / (item - 500),
                        result -> 0,
                        (result, more) -> results.add(result)))
                .isInstanceOf(ArithmeticException.class);
        assertThat(results).isEqualTo(upTo(500));
    }

    @Test
    void aResultDoesNotWaitForTheNextItem() throws InterruptedException {
        CompletableFuture<Integer> firstResult = new CompletableFuture<>();
        Iterator<Integer> items = Stream.of(0, 1)
                .map(item -> item == 0 ? item : firstResult.join() + 1)
                .iterator();

        InOrder.run(items, item -> item, result -> 0, (result, more) -> {
            results.add(result);
            firstResult.complete(result);
        });

        assertThat(results).containsExactly(0, 1);
    }
}
