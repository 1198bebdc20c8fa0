package dev.judgecall.magic.play;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.kernel.fault.LimitException;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.PickSome;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.Sacrifices;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A cost that is paid with objects of the player's choice.
 *
 * @param cost what is done with them
 * @param reducing the cost as it was written, if they also reduce the total
 * @param candidates for a cost in counters, each once for each counter that it can give
 * @param number how many, or for a cost of power or mana value, how much of that
 * @param bonus what some count for beyond their power
 */
record CostSelection(
        Cost cost, Cost.@Nullable Reducing reducing, List<Entity> candidates, long number, Map<Entity, Long> bonus) {
    private static final int MOST_COUNTERS = 100;

    /** Returns null for a cost of another kind. The source can't also pay a cost that is already its own (118.3). */
    static @Nullable CostSelection of(Cost written, Play play, Scope scope) {
        Cost.Reducing reducing = written instanceof Cost.Reducing some ? some : null;
        Cost cost = reducing == null ? written : reducing.chosen();
        List<Entity> candidates = new ArrayList<>();
        Amount amount;
        if (cost instanceof Cost.Sacrifice sacrifice) {
            candidates.addAll(Sacrifices.candidates(scope, play.player(), sacrifice.filter()));
            amount = sacrifice.amount();
        } else if (cost instanceof Cost.Discard discard) {
            play.player().pile(Zone.HAND).all().stream()
                    .filter(card -> card != play.object() && scope.matches(discard.filter(), card))
                    .forEach(candidates::add);
            amount = discard.amount();
        } else if (cost instanceof Cost.TapChosen tap) {
            candidates.addAll(scope.live(tap.among()));
            amount = tap.amount();
        } else if (cost instanceof Cost.TapPower crew) {
            candidates.addAll(scope.live(crew.among()));
            amount = crew.power();
        } else if (cost instanceof Cost.MoveChosen move) {
            candidates.addAll(scope.live(move.among()));
            amount = move.amount();
        } else if (cost instanceof Cost.Reveal reveal) {
            candidates.addAll(scope.live(reveal.among()));
            amount = reveal.amount();
        } else if (cost instanceof Cost.UntapChosen untap) {
            candidates.addAll(scope.live(untap.among()));
            amount = untap.amount();
        } else if (cost instanceof Cost.CountersOnChosen counters) {
            scope.live(counters.among()).stream()
                    .filter(holder -> !holder.barredFrom(counters.kind()))
                    .forEach(candidates::add);
            amount = Build.ONE;
        } else if (cost instanceof Cost.RemoveChosen counters) {
            amount = counters.amount();
            long due = scope.amount(amount);
            if (due > MOST_COUNTERS) {
                throw new LimitException(
                        "A cost takes more than " + MOST_COUNTERS + " chosen counters. Use smaller numbers.");
            }
            for (Entity holder : scope.live(counters.among())) {
                long has = removable(counters, holder).values().stream().reduce(0L, Numbers::add);
                candidates.addAll(Collections.nCopies((int) Math.max(0, Math.min(has, due)), holder));
            }
        } else if (cost instanceof Cost.Evidence evidence) {
            play.player().pile(Zone.GRAVEYARD).all().forEach(candidates::add);
            amount = evidence.least();
        } else {
            return null;
        }
        boolean spoken = !(cost instanceof Cost.RemoveChosen)
                && ((play.kind() == Play.Kind.CAST && !(play.object() instanceof Permanent))
                        || (taps(cost)
                                ? play.taps()
                                : play.costs.contains(Cost.Simple.EXILE_SELF)
                                        || play.costs.contains(Cost.Simple.SACRIFICE_SELF)));
        candidates.removeIf(candidate -> spoken && candidate == play.object());
        return new CostSelection(
                cost,
                reducing,
                candidates,
                scope.amount(amount),
                cost instanceof Cost.TapPower ? bonuses(candidates, play) : Map.of());
    }

    private static Map<Entity, Long> bonuses(List<Entity> creatures, Play play) {
        Map<Entity, Long> bonus = new HashMap<>();
        boolean crew = play.begins("crew");
        for (Entity creature : crew || play.begins("saddle") ? creatures : List.<Entity>of()) {
            creature.characteristics().rules(RuleChange.CREWS_STRONGER).stream()
                    .filter(rule -> crew || rule.rule().counter() == null)
                    .forEach(rule -> bonus.merge(creature, rule.rule().number(), Numbers::add));
        }
        return bonus;
    }

    private static Map<String, Long> removable(Cost.RemoveChosen cost, Entity holder) {
        Map<String, Long> counters = new TreeMap<>(holder.counters());
        counters.entrySet()
                .removeIf(some -> some.getValue() <= 0
                        || (cost.kind() != null && !cost.kind().equals(some.getKey())));
        return counters;
    }

    /** Returns whether it takes any number of objects that add up to enough. */
    boolean byTotal() {
        return cost instanceof Cost.TapPower || cost instanceof Cost.Evidence;
    }

    private long worth(Entity paid) {
        return cost instanceof Cost.Evidence
                ? paid.characteristics().face().manaValue()
                : paid.characteristics().power() + bonus.getOrDefault(paid, 0L);
    }

    private boolean byTypes() {
        return cost instanceof Cost.Evidence evidence && evidence.cardTypes();
    }

    private long total(List<Entity> some) {
        return byTypes()
                ? some.stream()
                        .flatMap(card -> card.characteristics().type().types().stream())
                        .distinct()
                        .count()
                : some.stream().mapToLong(this::worth).reduce(0, Numbers::add);
    }

    private String measure() {
        return byTypes() ? "number of card types" : taps() ? "power" : "mana value";
    }

    private boolean enough(List<Entity> some) {
        return total(some) >= number;
    }

    private List<Entity> worthy() {
        return candidates.stream().filter(paid -> byTypes() || worth(paid) > 0).toList();
    }

    /** Returns whether what pays it is tapped or gone afterwards. */
    boolean usesUp() {
        return !(cost instanceof Cost.Reveal
                || cost instanceof Cost.CountersOnChosen
                || cost instanceof Cost.RemoveChosen
                || cost instanceof Cost.UntapChosen);
    }

    private static boolean taps(Cost cost) {
        return cost instanceof Cost.TapChosen || cost instanceof Cost.TapPower;
    }

    /** Returns whether one object can't pay for both. A creature can be tapped and then sacrificed. */
    boolean competesWith(CostSelection other) {
        return taps(cost) == taps(other.cost) && usesUp() && other.usesUp();
    }

    boolean taps() {
        return taps(cost);
    }

    CostSelection without(List<Entity> taken) {
        List<Entity> left = new ArrayList<>(candidates);
        taken.forEach(left::remove);
        return among(left);
    }

    CostSelection among(List<Entity> some) {
        return new CostSelection(cost, reducing, some, number, bonus);
    }

    boolean anyNumber() {
        return reducing != null && !reducing.each().isEmpty();
    }

    boolean optional() {
        return reducing != null && reducing.optional();
    }

    boolean possible() {
        return optional() || (byTotal() ? enough(worthy()) : candidates.size() >= number);
    }

    /** Returns words that follow "can't". */
    String shortfall() {
        String verb = cost instanceof Cost.Sacrifice
                ? "sacrifice"
                : cost instanceof Cost.Discard
                        ? "discard"
                        : taps()
                                ? "tap"
                                : cost instanceof Cost.RemoveChosen
                                        ? "remove"
                                        : cost instanceof Cost.UntapChosen
                                                ? "untap"
                                                : cost instanceof Cost.Evidence
                                                                || (cost instanceof Cost.MoveChosen move
                                                                        && move.to() == Zone.EXILE)
                                                        ? "exile"
                                                        : cost instanceof Cost.MoveChosen ? "return" : "choose";
        return verb + " what the cost asks for: it takes "
                + (byTotal()
                        ? "a total " + measure() + " of " + number + ", and there is " + total(worthy())
                        : number + ", and " + (candidates.isEmpty() ? "nothing" : "only " + candidates.size())
                                + " will do");
    }

    /** Takes, in {@code enough}, whether the mana can be paid once those objects have reduced it. */
    List<Entity> ask(Session session, Player player, Predicate<List<Entity>> enough) {
        if (anyNumber()) {
            long least = optional() ? 0 : number;
            return session.ask(PickAmong.fitting(
                    player,
                    least == 0 ? "any number" : least + " or more",
                    candidates,
                    candidates,
                    some -> some.size() >= least && enough.test(some)));
        }
        boolean mayDecline = optional() && enough.test(List.of());
        if (cost instanceof Cost.Sacrifice || cost instanceof Cost.Discard) {
            List<GameObject> objects =
                    candidates.stream().map(GameObject.class::cast).toList();
            return List.copyOf(session.ask(
                    new PickSome<>(cost instanceof Cost.Discard ? "discard" : "sacrifice", player, objects, number)));
        }
        if (cost instanceof Cost.Evidence || !bonus.isEmpty()) {
            return session.ask(PickAmong.fitting(
                    player, "with total " + measure() + " " + number + " or more", candidates, worthy(), this::enough));
        }
        return session.ask(
                cost instanceof Cost.TapPower
                        ? PickAmong.withPower(player, candidates, number)
                        : mayDecline
                                ? PickAmong.between(player, candidates, 0, number)
                                : PickAmong.exactly(player, candidates, number));
    }

    /** Returns what paying with the object takes off the total cost. */
    TotalCost.Step reduction(Entity paid, Scope scope) {
        Stat by = Objects.requireNonNull(reducing).by();
        Price amount = anyNumber()
                ? Price.of(reducing.each(), 0)
                : by == null
                        ? Price.of(paid.characteristics().face().cost(), 0)
                        : Price.generic(scope.about(paid).amount(new Amount.Total(by, Subject.Ref.IT)));
        return new TotalCost.Step(Ability.Change.LESS, amount, "for " + paid.label());
    }

    List<ProposedEvent> payments(Session session, List<Entity> chosen, Scope scope) {
        if (cost instanceof Cost.RemoveChosen counters) {
            return chosen.stream()
                    .distinct()
                    .flatMap(holder ->
                            removals(session, counters, holder, Collections.frequency(chosen, holder), scope.you())
                                    .stream())
                    .toList();
        }
        Bindings bindings = scope.bindings();
        // "The sacrificed creature" refers to these.
        bindings.it =
                (cost instanceof Cost.Discard || !usesUp() || cost instanceof Cost.Evidence) && !bindings.it.isEmpty()
                        ? bindings.it
                        : chosen;
        List<ProposedEvent> payments = new ArrayList<>();
        for (Entity entity : chosen) {
            GameObject object = (GameObject) entity;
            if (cost instanceof Cost.Sacrifice) {
                payments.add(ProposedEvent.sacrifice((Permanent) object).citing("701.21a"));
            } else if (cost instanceof Cost.Discard) {
                payments.add(ProposedEvent.discard(object).citing("701.9a"));
            } else if (cost instanceof Cost.MoveChosen move) {
                payments.add(ProposedEvent.move(object, move.to()).citing("601.2h"));
                bindings.follow(object);
                if (move.to() == Zone.HAND && object instanceof Permanent attacker && attacker.attacked() != null) {
                    // For what enters in its place (702.49c, 702.190b).
                    bindings.other = attacker.attacked();
                }
            } else if (cost instanceof Cost.Evidence) {
                payments.add(ProposedEvent.move(object, Zone.EXILE).citing("701.59a"));
            } else if (cost instanceof Cost.UntapChosen) {
                payments.add(ProposedEvent.of(EventKind.UNTAP, object).citing("601.2h"));
            } else if (cost instanceof Cost.CountersOnChosen counters) {
                payments.add(ProposedEvent.counters(object, counters.kind(), scope.amount(counters.amount()))
                        .asCost()
                        .citing("601.2h"));
            } else if (taps()) {
                payments.add(ProposedEvent.of(EventKind.TAP, object).citing("601.2h"));
            } else {
                payments.add(ProposedEvent.records(object, () -> {})
                        .told("601.2h", object.controller().id() + " shows " + object.label()));
            }
        }
        return payments;
    }

    /** The kind is asked for each counter, unless all are to go. */
    private static List<ProposedEvent> removals(
            Session session, Cost.RemoveChosen cost, Entity holder, long count, Player player) {
        Map<String, Long> left = removable(cost, holder);
        boolean all = left.values().stream().reduce(0L, Numbers::add) <= count;
        Map<String, Long> removed = new TreeMap<>(all ? left : Map.of());
        Prompt prompt = Prompt.about(
                "cost",
                holder,
                player,
                "Which kind of counter does " + player.id() + " remove from " + holder.label() + "?");
        for (long i = 0; i < count && !all; i++) {
            String kind = session.ask(new PickOne<>(
                    prompt,
                    left.keySet().stream().map(name -> Option.word(name, name)).toList()));
            removed.merge(kind, 1L, Long::sum);
            left.computeIfPresent(kind, (name, has) -> has > 1 ? has - 1 : null);
        }
        return removed.entrySet().stream()
                .map(some -> ProposedEvent.counters(holder, some.getKey(), -some.getValue())
                        .citing("601.2h"))
                .toList();
    }
}
