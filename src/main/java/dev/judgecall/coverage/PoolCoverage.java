package dev.judgecall.coverage;

import dev.judgecall.input.Names;
import dev.judgecall.magic.card.CardPool;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How much of a card file is understood.
 *
 * @param cards best-ranked first, and those with no rank last
 */
public record PoolCoverage(List<CardCoverage> cards) {
    private static final Pattern SYMBOLS = Pattern.compile("(\\{[^{} ]{1,9}})++");
    private static final Pattern NUMBER = Pattern.compile("\\b(\\d+|two|three|four|five|six|seven|eight|nine|ten)\\b");

    /** Unread texts that differ only in their numbers, mana and card's name. */
    public record Shape(String part, String text, int cards, String example) {}

    public PoolCoverage {
        // As an unsigned number, "no rank" less one comes last.
        cards = cards.stream()
                .sorted(Comparator.comparingLong(card -> Integer.toUnsignedLong(card.rank() - 1)))
                .toList();
    }

    public static PoolCoverage of(CardPool pool) {
        return new PoolCoverage(pool.all().parallel().map(CardCoverage::of).toList());
    }

    /** Returns the coverage of at most so many of the best-ranked cards. */
    public PoolCoverage best(int count) {
        return new PoolCoverage(
                cards.stream().filter(card -> card.rank() > 0).limit(count).toList());
    }

    public long count(Predicate<CardCoverage> test) {
        return cards.stream().filter(test).count();
    }

    public double percent(Predicate<CardCoverage> test) {
        return cards.isEmpty() ? 0 : 100.0 * count(test) / cards.size();
    }

    /** Returns the commonest shapes among the gaps that pass the test, each with its best-ranked card. */
    public List<Shape> commonest(Predicate<UnreadWords> test, int limit) {
        Map<UnreadWords, Set<String>> holders = new LinkedHashMap<>();
        for (CardCoverage card : cards) {
            for (UnreadWords gap : card.unreadParts()) {
                if (test.test(gap)) {
                    UnreadWords shape = new UnreadWords(gap.part(), shape(gap.text(), card.name()), false);
                    holders.computeIfAbsent(shape, key -> new LinkedHashSet<>()).add(card.name());
                }
            }
        }
        return holders.entrySet().stream()
                .map(entry -> new Shape(
                        entry.getKey().part(),
                        entry.getKey().text(),
                        entry.getValue().size(),
                        entry.getValue().iterator().next()))
                .sorted(Comparator.comparingInt(Shape::cards).reversed())
                .limit(limit)
                .toList();
    }

    private static String shape(String text, String name) {
        String plain = text.replace(Names.front(name), "~").toLowerCase(Locale.ROOT);
        return NUMBER.matcher(SYMBOLS.matcher(plain).replaceAll("{M}")).replaceAll("N");
    }
}
