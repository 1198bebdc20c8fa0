package dev.judgecall.magic.meaning;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.mana.ManaPool;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Influence;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** How much an amount is now. */
final class Amounts {
    private static final Pattern MANA_SYMBOL = Pattern.compile("\\{([^}]*)}");

    private static final List<String> PARTY = List.of("Cleric", "Rogue", "Warrior", "Wizard");

    private Amounts() {}

    static long of(Amount amount, Scope scope) {
        if (amount instanceof Amount.Fixed fixed) {
            return fixed.value();
        }
        scope.board().reads().wide = true;
        if (amount instanceof Amount.Count count) {
            return scope.list(count.of()).size();
        }
        if (amount instanceof Amount.NotNegative bounded) {
            return Math.max(0, of(bounded.of(), scope));
        }
        if (amount instanceof Amount.Sum sum) {
            return Numbers.add(of(sum.left(), scope), of(sum.right(), scope));
        }
        if (amount instanceof Amount.Product product) {
            return Numbers.multiply(of(product.left(), scope), of(product.right(), scope));
        }
        if (amount instanceof Amount.Quotient quotient) {
            long whole = of(quotient.of(), scope);
            return quotient.roundUp()
                    ? -Math.floorDiv(-whole, quotient.divisor())
                    : Math.floorDiv(whole, quotient.divisor());
        }
        if (amount instanceof Amount.Variable variable) {
            return switch (variable) {
                case X -> scope.bindings().x;
                case THAT_MUCH -> scope.bindings().amount;
                case RESULT -> scope.bindings().resultAmount;
                case PREVENTED -> scope.bindings().prevented;
                case TALLY -> scope.bindings().tally;
                case CHOSEN_NUMBER -> {
                    String number = scope.chosen("number");
                    yield number != null && number.matches("[0-9]{1,15}") ? Long.parseLong(number) : 0;
                }
                case PLAYERS_LOST ->
                    scope.board().players().stream().filter(Player::lost).count();
            };
        }
        if (amount instanceof Amount.Most most) {
            return scope.list(most.among()).stream()
                    .mapToLong(member -> scope.forEach(member).amount(most.each()))
                    .max()
                    .orElse(0);
        }
        if (amount instanceof Amount.Lethal lethal) {
            long needed = scope.live(lethal.creature(), Permanent.class).stream()
                    .mapToLong(creature -> Math.max(0, unharmed(creature)))
                    .sum();
            return deadly(lethal.source(), scope) ? Math.min(1, needed) : needed;
        }
        if (amount instanceof Amount.Excess excess) {
            return excess(excess, scope);
        }
        if (amount instanceof Amount.Happened happened) {
            return Recollection.count(happened, scope);
        }
        if (amount instanceof Amount.TimesMarked marked) {
            return Recollection.times(marked, scope);
        }
        if (amount instanceof Amount.Resolutions resolutions) {
            return scope.source() == null ? 1 : scope.source().resolutions(resolutions.ability());
        }
        if (amount instanceof Amount.Share share) {
            Bindings bindings = scope.bindings();
            Map<Entity, Long> shares =
                    bindings.shares.get(bindings.firstTarget + share.among().index());
            if (shares == null && scope.list(share.among()).size() > 1) {
                scope.unread("how it is divided (state `divide`)");
            }
            return shares == null ? of(share.total(), scope) : shares.getOrDefault(bindings.each, 0L);
        }
        if (amount instanceof Amount.Unspent unspent) {
            return mana(ManaPool.byType(scope.you().pool().amounts()), unspent.types(), unspent.text(), scope)
                    .sum();
        }
        if (amount instanceof Amount.Unread unread) {
            scope.unread(unread.text());
            return 0;
        }
        return overSubject(amount, scope);
    }

    private static long unharmed(Permanent creature) {
        long lethal = creature.lethalDamage() - creature.damage();
        // Of a permanent with several such types, the greatest excess counts (120.4a).
        lethal = creature.planeswalker() ? Math.min(lethal, creature.count("loyalty")) : lethal;
        return creature.battle() ? Math.min(lethal, creature.count("defense")) : lethal;
    }

    private static boolean deadly(Subject source, Scope scope) {
        return scope.list(source).stream().anyMatch(object -> object.has("deathtouch"));
    }

    /** Lost loyalty and defense leave no trace of how much more there was. */
    private static long excess(Amount.Excess excess, Scope scope) {
        long dealt = scope.bindings().done ? scope.bindings().resultAmount : 0;
        for (Permanent hit : dealt == 0 ? List.<Permanent>of() : scope.live(Subject.Ref.RESULT, Permanent.class)) {
            if ((hit.planeswalker() && hit.count("loyalty") == 0) || (hit.battle() && hit.count("defense") == 0)) {
                scope.unread(excess.text());
            } else if (hit.creature()) {
                return Math.max(deadly(excess.source(), scope) ? dealt - 1 : 0, Math.min(dealt, -unharmed(hit)));
            }
        }
        return 0;
    }

    private static long overSubject(Amount amount, Scope scope) {
        if (amount instanceof Amount.Total total) {
            long sum = 0;
            for (Entity entity : scope.list(total.of())) {
                sum = Numbers.add(sum, stat(total.stat(), entity, scope));
            }
            return sum;
        }
        if (amount instanceof Amount.Greatest greatest) {
            return stats(greatest.stat(), greatest.of(), scope).max().orElse(0);
        }
        if (amount instanceof Amount.Least least) {
            return stats(least.stat(), least.of(), scope).min().orElse(0);
        }
        if (amount instanceof Amount.Counters counters) {
            String kind = counters.kind();
            return scope.list(counters.on()).stream()
                    .flatMap(entity ->
                            kind == null ? entity.counters().values().stream() : Stream.of(entity.count(kind)))
                    .reduce(0L, Numbers::add);
        }
        if (amount instanceof Amount.Distinct distinct) {
            Set<Object> values = new HashSet<>();
            objects(distinct.among(), scope)
                    .forEach(object -> values.addAll(Aspects.of(distinct.aspect(), object, scope)));
            if (values.contains(Aspects.EVERY_CREATURE_TYPE)) {
                scope.unread("the number of all creature types");
            }
            return values.size();
        }
        if (amount instanceof Amount.TimesPaid paid) {
            return objects(paid.of(), scope)
                    .mapToLong(object -> object.howCast().timesPaid(paid.way()))
                    .sum();
        }
        if (amount instanceof Amount.ManaSpent spent) {
            LongStream mana = objects(spent.on(), scope)
                    .filter(object -> object.castFrom() != null)
                    .flatMapToLong(object -> mana(object.howCast().manaSpent(), spent.types(), spent.text(), scope));
            return spent.distinct() ? mana.filter(some -> some > 0).count() : mana.sum();
        }
        if (amount instanceof Amount.Party party) {
            return party(objects(party.among(), scope).toList());
        }
        Amount.Symbols symbols = (Amount.Symbols) amount;
        return objects(symbols.among(), scope)
                .flatMap(object -> MANA_SYMBOL
                        .matcher(object.characteristics().face().cost())
                        .results())
                .filter(symbol -> symbols.colors().stream()
                        .anyMatch(color -> symbol.group(1).contains(color.name())))
                .count();
    }

    /** Where mana counts as paid, which it was is not known unless the position says. */
    private static LongStream mana(Map<String, Long> amounts, List<String> types, String text, Scope scope) {
        if (amounts.isEmpty() && !scope.board().settings().tracksMana()) {
            scope.unread(text + " (mana is not tracked)");
        }
        String own =
                ManaOrigins.FROM + (scope.source() == null ? "" : scope.source().id());
        return types.stream().mapToLong(type -> amounts.getOrDefault(type.equals(ManaOrigins.FROM) ? own : type, 0L));
    }

    /** Each creature fills one role at most. A set of roles is a bit mask, and this keeps those that can all be filled. */
    private static long party(List<GameObject> creatures) {
        Set<Integer> filled = new HashSet<>(Set.of(0));
        for (GameObject creature : creatures) {
            for (int roles : List.copyOf(filled)) {
                for (int i = 0; i < PARTY.size(); i++) {
                    if (creature.characteristics().is(PARTY.get(i))) {
                        filled.add(roles | (1 << i));
                    }
                }
            }
        }
        return filled.stream().mapToInt(Integer::bitCount).max().orElse(0);
    }

    private static Stream<GameObject> objects(Subject subject, Scope scope) {
        return scope.list(subject).stream().filter(GameObject.class::isInstance).map(GameObject.class::cast);
    }

    private static LongStream stats(Stat stat, Subject subject, Scope scope) {
        return scope.list(subject).stream().mapToLong(entity -> stat(stat, entity, scope));
    }

    static long stat(Stat stat, Entity entity, Scope scope) {
        Player player = entity.controller();
        if (entity instanceof GameObject object && object.unknown()) {
            scope.unknown(object);
        }
        return switch (stat) {
            case POWER, TOUGHNESS -> {
                scope.board().reads().late = true;
                reportUnreadSize(entity, scope);
                // A noncreature permanent has no power or toughness (208.3).
                boolean none = entity instanceof Permanent permanent && !permanent.creature();
                yield none
                        ? 0
                        : stat == Stat.POWER
                                ? entity.characteristics().power()
                                : entity.characteristics().toughness();
            }
            case MANA_VALUE -> {
                if (entity instanceof StackObject spell
                        && spell.id().isEmpty()
                        && spell.shownFace().cost().contains("{X}")) {
                    scope.unread("the X of " + spell.name() + ", which was cast earlier");
                }
                yield entity instanceof GameObject object ? object.manaValue() : 0;
            }
            case COMMANDER_CASTS ->
                entity instanceof GameObject object
                        ? object.identity().commanderCasts()
                        : commanderCasts(player, scope);
            case LANDS_PLAYED -> player.landsPlayed();
            case ANNOUNCED_X -> entity instanceof StackObject entry ? entry.bindings().x : 0;
            case BASE_POWER, BASE_TOUGHNESS -> base(stat == Stat.BASE_POWER, entity, scope);
            case LIFE -> player.life();
            case STARTING_LIFE -> player.team().startingLife();
            case SPEED -> player.speed();
            case HAND_SIZE -> player.handSize();
            case LIBRARY_SIZE -> player.pile(Zone.LIBRARY).size();
        };
    }

    private static long base(boolean power, Entity entity, Scope scope) {
        scope.board().reads().late = true;
        reportUnreadSize(entity, scope);
        Characteristics is = entity.characteristics();
        long base =
                Objects.requireNonNullElse(power ? is.face().power() : is.face().toughness(), 0L);
        for (Influence influence : is.influences()) {
            if (influence.kind() == Influence.Kind.SET) {
                base = power ? influence.power() : influence.toughness();
            }
        }
        return entity instanceof Permanent permanent && !permanent.creature() ? 0 : base;
    }

    private static long commanderCasts(Player player, Scope scope) {
        return scope.board().identities().values().stream()
                .filter(card -> card.owner() == player)
                .mapToLong(Identity::commanderCasts)
                .sum();
    }

    /** An ability that defines a size works in every zone (604.3), though only on the battlefield is it always reported. */
    private static void reportUnreadSize(Entity entity, Scope scope) {
        if (!(entity instanceof Permanent)) {
            entity.characteristics().abilities(Ability.Unread.class).stream()
                    .filter(unread ->
                            unread.text().contains("'s power") || unread.text().contains("'s toughness"))
                    .forEach(unread -> scope.board().unread().report(entity, unread.text()));
        }
    }
}
