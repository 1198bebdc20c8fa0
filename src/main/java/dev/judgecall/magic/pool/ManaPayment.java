package dev.judgecall.magic.pool;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.ManaRider;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickAmounts;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.mana.ManaPool;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.mana.Tender;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.build.Build;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One payment of mana from a player's pool, and with whatever else the spell lets them use. */
public final class ManaPayment {
    private static final String LIFE = "life";

    private final Scope scope;
    private final Player player;
    private final Price price;
    private final @Nullable StackObject entry;
    private final Predicate<Mana> anyType;
    private final long life;
    private final Map<Mana, Long> usable = new LinkedHashMap<>();

    /** What is paid: mana, and life for Phyrexian symbols. */
    public record Spent(Map<Mana, Long> mana, long life) {}

    /**
     * Draws the payment up.
     *
     * @param entry the spell or ability that is paid for; null for any other cost
     * @param life how much life is left for Phyrexian symbols
     */
    public ManaPayment(
            Scope scope, Player player, Price price, @Nullable StackObject entry, Predicate<Mana> anyType, long life) {
        this.scope = scope;
        this.player = player;
        this.price = price;
        this.entry = entry;
        this.life = player.sideUnder(RuleChange.CANT_LOSE_LIFE) ? 0 : life;
        this.anyType = player.characteristics().rules(RuleChange.SPENDS_AS_ANY_COLOR).stream()
                        .anyMatch(this::covers)
                ? mana -> true
                : anyType;
        // What is least use for anything else goes first.
        player.pool().amounts().entrySet().stream()
                .filter(mana -> allows(mana.getKey()))
                .sorted(Comparator.comparing((Map.Entry<Mana, Long> mana) ->
                                mana.getKey().rider().isEmpty())
                        .thenComparing(mana -> !mana.getKey().type().equals("C"))
                        .thenComparing(mana -> -mana.getValue()))
                .forEach(mana -> usable.put(mana.getKey(), mana.getValue()));
    }

    private boolean covers(RuleInForce rule) {
        Filter spells = rule.rule().filter();
        return spells == null
                || (entry != null
                        && entry.spell()
                        && Scope.of(scope.board(), rule).matches(spells, entry));
    }

    private boolean allows(Mana mana) {
        ManaRider rider = RulesText.manaRider(mana.rider());
        if (rider == null) {
            scope.board().unread().report(player, mana.rider());
            return true;
        }
        if (rider.only() == null || entry == null) {
            return rider.otherCosts();
        }
        Filter wanted = entry.spell() ? rider.only().spells() : rider.only().sources();
        return wanted != null && scopeOf(scope.board(), mana, player).matches(wanted, entry.source());
    }

    /** Returns the surroundings of a rider's words. */
    public static Scope scopeOf(Board board, Mana mana, Player player) {
        Identity source = mana.source() == null ? null : board.identities().get(mana.source());
        return new Scope(board, source == null ? null : source.current(), player, new Bindings());
    }

    /** Returns what is left unpaid at best, if all of the helpers may help. */
    public Price lacking(List<Tender.Fund> helpers) {
        List<Tender.Fund> funds = Build.join(funds(usable), helpers);
        return Tender.of(price, funds, life, 0) == null ? Tender.lacking(price, funds, life) : Price.FREE;
    }

    /** Returns how often each helper is used when as few are as can be, or null if the price can't be paid. */
    public @Nullable List<Long> fewestHelpers(List<Tender.Fund> helpers) {
        Tender.Payment payment = Tender.of(price, Build.join(funds(usable), helpers), life, 0);
        return payment == null
                ? null
                : payment.used().subList(usable.size(), payment.used().size());
    }

    /** Returns a payment in which each of the helpers pays for one symbol, or null. */
    public @Nullable Spent with(List<Tender.Fund> helpers) {
        Tender.Payment payment = Tender.of(price, Build.join(helpers, funds(usable)), life, helpers.size());
        return payment == null ? null : spent(payment, usable, helpers.size());
    }

    /** Which mana pays is seldom stated, so it has a default, and the verdict says where that could matter. */
    public Spent choose(Session session, List<Tender.Fund> helpers) {
        Spent usual = Objects.requireNonNull(with(helpers));
        Map<String, Long> most = ManaPool.byType(usable);
        if (price.symbols().stream().anyMatch(symbol -> symbol.endsWith("/P"))) {
            most.put(LIFE, Math.max(0, life));
        }
        Entity subject = entry != null ? entry : Objects.requireNonNullElse(scope.source(), player);
        Prompt prompt = Prompt.about("pay", subject, player, "With what does " + player.id() + " pay " + price + "?");
        PickAmounts<Spent> ask = new PickAmounts<>(prompt, most, amounts(usual), stated -> exactly(stated, helpers));
        Spent given = session.askOnlyIfAnswered(ask);
        if (given == null && ask.answers().limit(2).count() > 1) {
            scope.board()
                    .assumed()
                    .add(
                            subject.id(),
                            "601.2h",
                            player.id() + " is taken to pay " + price + " with " + describe(usual)
                                    + ". An answer to `pay` would state another way");
        }
        return given == null ? usual : given;
    }

    private static Map<String, Long> amounts(Spent spent) {
        Map<String, Long> amounts = ManaPool.byType(spent.mana());
        if (spent.life() > 0) {
            amounts.put(LIFE, spent.life());
        }
        return amounts;
    }

    private @Nullable Spent exactly(Map<String, Long> stated, List<Tender.Fund> helpers) {
        Map<String, Long> left = new HashMap<>(stated);
        Map<Mana, Long> offered = new LinkedHashMap<>();
        usable.forEach((mana, amount) -> {
            long taken = Math.min(amount, left.getOrDefault(mana.type(), 0L));
            left.merge(mana.type(), -taken, Long::sum);
            offered.put(mana, taken);
        });
        List<Tender.Fund> funds = Build.join(helpers, funds(offered));
        long statedLife = stated.getOrDefault(LIFE, 0L);
        Tender.Payment payment = Tender.of(price, funds, statedLife, funds.size());
        return payment == null || payment.life() != statedLife ? null : spent(payment, offered, helpers.size());
    }

    private List<Tender.Fund> funds(Map<Mana, Long> mana) {
        return mana.entrySet().stream()
                .map(some -> new Tender.Fund(
                        anyType.test(some.getKey())
                                ? Build.join(Mana.COLORS, List.of(some.getKey().type()))
                                : List.of(some.getKey().type()),
                        some.getKey().snow(),
                        some.getValue()))
                .toList();
    }

    private static Spent spent(Tender.Payment payment, Map<Mana, Long> offered, int skipped) {
        Iterator<Long> used = payment.used().listIterator(skipped);
        Map<Mana, Long> mana = new LinkedHashMap<>();
        offered.keySet().forEach(kind -> mana.put(kind, used.next()));
        mana.values().removeIf(amount -> amount == 0);
        return new Spent(mana, payment.life());
    }

    private static String describe(Spent spent) {
        return Prose.list(
                Stream.of(Mana.symbols(ManaPool.byType(spent.mana())), spent.life() == 0 ? "" : spent.life() + " life")
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    public List<ProposedEvent> events(Spent spent) {
        List<ProposedEvent> events = new ArrayList<>();
        if (!spent.mana().isEmpty()) {
            events.add(ProposedEvent.records(player, () -> {
                        spent.mana().forEach((mana, amount) -> player.pool().add(mana, -amount));
                        scope.board().stale().altered(player);
                    })
                    .told("118.3a", player.id() + " pays " + Mana.symbols(ManaPool.byType(spent.mana()))));
        }
        if (spent.life() > 0) {
            events.add(inLife(player, spent.life()).citing("107.4f"));
        }
        return events;
    }

    /** Returns a loss of life that is a payment (119.4). */
    public static ProposedEvent inLife(Player player, long life) {
        ProposedEvent loss = ProposedEvent.life(player, -life);
        loss.counter(PlayStep.PAY_LIFE);
        return loss;
    }
}
