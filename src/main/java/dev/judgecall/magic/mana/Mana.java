package dev.judgecall.magic.mana;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kind of mana in a pool.
 *
 * @param rider what its source said of it (106.6), or nothing
 * @param source the id of that source, where the rider refers to it
 */
public record Mana(
        String type, boolean snow, String rider, @Nullable String source) {
    public static final List<String> COLORS = List.of("W", "U", "B", "R", "G");
    public static final List<String> TYPES = List.of("W", "U", "B", "R", "G", "C");

    /** Among the mana that was spent on a spell, counts again what came from snow sources (107.4h). */
    public static final String SNOW = "S";

    public static Mana of(String type) {
        return new Mana(type, false, "", null);
    }

    public boolean plain() {
        return !snow && rider.isEmpty();
    }

    /** Returns amounts by type as symbols, with a number before each long run. */
    public static String symbols(Map<String, Long> amounts) {
        StringBuilder text = new StringBuilder();
        for (String type : TYPES) {
            long amount = amounts.getOrDefault(type, 0L);
            String symbol = "{" + type + "}";
            text.append(amount > 12 ? " " + amount + " " + symbol + " " : symbol.repeat((int) amount));
        }
        return text.toString().replace("  ", " ").strip();
    }
}
