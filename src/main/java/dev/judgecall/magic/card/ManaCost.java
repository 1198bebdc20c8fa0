package dev.judgecall.magic.card;

import dev.judgecall.magic.position.Color;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A mana cost, typed as <code>{2}{G}</code> or as {@code 2G}.
 *
 * @param text the cost with each symbol in braces
 * @param wellFormed whether all of what was typed is mana symbols
 */
public record ManaCost(String text, long manaValue, Set<Color> colors, boolean wellFormed) {
    private static final Pattern SYMBOL = Pattern.compile("\\{([0-9A-Z/½∞]{1,9})}|([0-9]{1,9}|[WUBRGCSXYZ])");
    private static final Pattern KNOWN = Pattern.compile("[0-9]+|[XYZS½∞]|H?[WUBRGC2](/[WUBRGC])?(/P)?");
    private static final Pattern FILLER = Pattern.compile("\\s+|//");

    public static ManaCost read(String typed) {
        String cost = FILLER.matcher(typed.toUpperCase(Locale.ROOT)).replaceAll("");
        StringBuilder text = new StringBuilder();
        Set<Color> colors = EnumSet.noneOf(Color.class);
        long manaValue = 0;
        int understood = 0;
        for (Matcher matcher = SYMBOL.matcher(cost); matcher.find(); ) {
            String symbol = matcher.group(matcher.group(1) == null ? 2 : 1);
            understood += KNOWN.matcher(symbol).matches() ? matcher.group().length() : 0;
            text.append('{').append(symbol).append('}');
            manaValue += value(symbol);
            for (Color color : Color.values()) {
                if (symbol.contains(color.name())) {
                    colors.add(color);
                }
            }
        }
        return new ManaCost(
                text.toString(), manaValue, Collections.unmodifiableSet(colors), understood == cost.length());
    }

    /** X is 0, a hybrid symbol counts its largest part, and any other symbol is 1 (202.3e–g). */
    private static long value(String symbol) {
        int digits = 0;
        while (digits < symbol.length() && Character.isDigit(symbol.charAt(digits))) {
            digits++;
        }
        return digits > 0 ? Long.parseLong(symbol, 0, digits, 10) : "XYZ".contains(symbol) ? 0 : 1;
    }
}
