package dev.judgecall.magic.mana;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.fault.LimitException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * The mana part of a cost.
 *
 * @param symbols all but the generic ones, without braces: G, W/U, 2/B, G/P, C, S
 */
public record Price(long generic, List<String> symbols) {
    public static final Price FREE = new Price(0, List.of());

    private static final int MOST_SYMBOLS = 1_000;

    public static Price generic(long amount) {
        return new Price(Math.max(0, amount), List.of());
    }

    /** Reads symbols in braces, with that value for each X. */
    public static Price of(String cost, long x) {
        long generic = 0;
        List<String> symbols = new ArrayList<>();
        for (int open = cost.indexOf('{'), close = cost.indexOf('}');
                open >= 0 && close > open;
                open = cost.indexOf('{', close), close = cost.indexOf('}', close + 1)) {
            String symbol = cost.substring(open + 1, close).toUpperCase(Locale.ROOT);
            if (symbol.equals("X")) {
                generic = Numbers.add(generic, x);
            } else if (!symbol.isEmpty()
                    && symbol.length() <= 15
                    && symbol.chars().allMatch(Character::isDigit)) {
                generic = Numbers.add(generic, Long.parseLong(symbol));
            } else {
                symbols.add(symbol);
            }
        }
        return new Price(generic, symbols);
    }

    public boolean free() {
        return generic == 0 && symbols.isEmpty();
    }

    /** Returns how much mana it takes, with each symbol as one. */
    public long size() {
        return generic + symbols.size();
    }

    public Price plus(Price more) {
        List<String> all = new ArrayList<>(symbols);
        all.addAll(more.symbols);
        return new Price(Numbers.add(generic, more.generic), all);
    }

    public Price times(long factor) {
        long times = Math.max(0, factor);
        if (Numbers.multiply(times, symbols.size()) > MOST_SYMBOLS) {
            throw new LimitException(
                    "A cost grew past the limit of " + MOST_SYMBOLS + " mana symbols. Use smaller numbers.");
        }
        List<String> all = new ArrayList<>();
        for (long i = 0; i < times && !symbols.isEmpty(); i++) {
            all.addAll(symbols);
        }
        return new Price(Numbers.multiply(generic, times), all);
    }

    /** A colored reduction that finds no such symbol reduces generic mana (118.7b), unless it says that it does not. */
    public Price minus(Price reduction, boolean coloredOnly) {
        List<String> left = new ArrayList<>(symbols);
        long less = reduction.generic;
        for (String symbol : reduction.symbols) {
            String paid = left.contains(symbol)
                    ? symbol
                    : left.stream()
                            .filter(own -> !Collections.disjoint(types(own), types(symbol)))
                            .findFirst()
                            .orElse(null);
            if (paid != null) {
                left.remove(paid);
            } else if (!coloredOnly) {
                less++;
            }
        }
        return new Price(Math.max(0, generic - less), left);
    }

    /** Returns the types of mana that pay a symbol. */
    public static List<String> types(String symbol) {
        return Mana.TYPES.stream().filter(symbol::contains).toList();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(generic > 0 || symbols.isEmpty() ? "{" + generic + "}" : "");
        symbols.forEach(symbol -> text.append('{').append(symbol).append('}'));
        return text.toString();
    }

    /** Returns what is left once life has paid for so many Phyrexian symbols. */
    public Price lessPhyrexian(long number) {
        List<String> left = new ArrayList<>(symbols);
        symbols.stream().filter(symbol -> symbol.endsWith("/P")).limit(number).forEach(left::remove);
        return new Price(generic, left);
    }
}
