package dev.judgecall.magic.mana;

import dev.judgecall.kernel.fault.LimitException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Finds a way to pay a price from what a player has (107.4, 601.2h). */
public final class Tender {
    private static final int MOST_TRIES = 200_000;
    private static final int PHYREXIAN_LIFE = 2;

    /**
     * Something that pays for one symbol, so many times. Earlier funds are used first.
     *
     * @param types the types of mana that it can stand for; it pays generic mana in any case
     */
    public record Fund(Collection<String> types, boolean snow, long amount) {}

    /** How much of each fund is used, and how much life. */
    public record Payment(List<Long> used, long life) {}

    private final Price price;
    private final List<String> symbols;
    private final List<Fund> funds;
    private final long life;
    private final int compulsory;
    private final long[] used;
    private final Set<List<Long>> failed = new HashSet<>();
    private long lifePaid;

    private Tender(Price price, List<Fund> funds, long life, int compulsory) {
        this.price = price;
        this.funds = funds;
        this.life = life;
        this.compulsory = compulsory;
        symbols = price.symbols().stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Function.identity()))
                .toList();
        used = new long[funds.size()];
    }

    /**
     * Returns a payment, or null if there is none. Life is paid only where mana will not do.
     *
     * @param life the most life that can be paid
     * @param compulsory how many of the first funds must be used up
     */
    public static @Nullable Payment of(Price price, List<Fund> funds, long life, int compulsory) {
        Tender tender = new Tender(price, funds, life, compulsory);
        return tender.pay(0, price.generic())
                ? new Payment(Arrays.stream(tender.used).boxed().toList(), tender.lifePaid)
                : null;
    }

    /** Returns the least of the price that is left when the funds have paid what they can. */
    public static Price lacking(Price price, List<Fund> funds, long life) {
        List<String> paid = new ArrayList<>();
        List<String> unpaid = new ArrayList<>();
        for (String symbol : price.symbols()) {
            paid.add(symbol);
            if (of(new Price(0, paid), funds, life, 0) == null) {
                unpaid.add(paid.remove(paid.size() - 1));
            }
        }
        Payment payment = Objects.requireNonNull(of(new Price(0, paid), funds, life, 0));
        long spare = funds.stream().mapToLong(Fund::amount).sum()
                - payment.used().stream().mapToLong(Long::longValue).sum();
        return new Price(Math.max(0, price.generic() - spare), unpaid);
    }

    private boolean pay(int index, long generic) {
        if (index == symbols.size()) {
            return payGeneric(generic);
        }
        List<Long> point = LongStream.concat(LongStream.of(index, generic, lifePaid), Arrays.stream(used))
                .boxed()
                .toList();
        if (!failed.add(point)) {
            return false;
        }
        if (failed.size() > MOST_TRIES) {
            throw new LimitException("There are too many ways to try to pay " + price + ". Use fewer kinds of mana.");
        }
        String symbol = symbols.get(index);
        for (int i = 0; i < used.length; i++) {
            Fund fund = funds.get(i);
            if (used[i] < fund.amount()
                    && (symbol.equals("S") ? fund.snow() : !Collections.disjoint(fund.types(), Price.types(symbol)))) {
                used[i]++;
                if (pay(index + 1, generic)) {
                    return true;
                }
                used[i]--;
            }
        }
        if (symbol.endsWith("/P") && lifePaid + PHYREXIAN_LIFE <= life) {
            lifePaid += PHYREXIAN_LIFE;
            if (pay(index + 1, generic)) {
                return true;
            }
            lifePaid -= PHYREXIAN_LIFE;
        }
        return symbol.startsWith("2/") && pay(index + 1, generic + 2);
    }

    private boolean payGeneric(long generic) {
        long spare = 0;
        long owed = 0;
        for (int i = 0; i < used.length; i++) {
            spare += funds.get(i).amount() - used[i];
            owed += i < compulsory ? funds.get(i).amount() - used[i] : 0;
        }
        if (spare < generic || owed > generic) {
            return false;
        }
        long left = generic;
        for (int i = 0; i < used.length; i++) {
            long taken = Math.min(left, funds.get(i).amount() - used[i]);
            used[i] += taken;
            left -= taken;
        }
        return true;
    }
}
