package dev.judgecall.kernel;

import java.util.List;
import java.util.Map;

/** An answer: some of a question's options, or an amount for each. */
public record Pick(List<String> items, Map<String, Long> amounts) {
    public static Pick of(List<String> items) {
        return new Pick(items, Map.of());
    }
}
