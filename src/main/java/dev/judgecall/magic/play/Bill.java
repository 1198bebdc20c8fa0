package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.text.build.Build;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way to pay for a play, with each "or" of its costs decided. */
final class Bill {
    private static final int MOST_WAYS = 32;

    private final int number;
    private final Play play;
    private final GameObject source;
    private final Scope scope;
    private final List<Due> dues;
    private final List<Cost> costs;
    private final List<CostSelection> selections = new ArrayList<>(0);
    private final boolean tracked;
    private final List<Given> given = new ArrayList<>(0);
    private long phyrexianLife;

    /** A cost, and what it is paid for: words that follow an amount of mana. */
    record Due(Cost cost, String why) {}

    /** All that paying comes to. Nothing has changed yet. */
    record Payment(
            TotalCost total,
            List<ProposedEvent> events,
            List<Instruction> instructions,
            Map<Mana, Long> mana,
            List<Given> given,
            long life) {}

    /** Objects that paid, and the words of the {@link Due} or the keyword that they paid for. */
    record Given(List<Entity> objects, @Nullable Cost cost, String why) {}

    private Bill(int number, Play play, GameObject source, Scope scope, List<Due> dues) {
        this.number = number;
        this.play = play;
        this.source = source;
        this.scope = scope;
        this.dues = dues;
        costs = dues.stream().map(Due::cost).toList();
        tracked = scope.board().settings().tracksMana();
        for (Cost cost : costs) {
            CostSelection selection = CostSelection.of(cost, play, scope);
            if (selection != null) {
                selections.add(selection);
            }
        }
        // The cost with the fewest candidates gets its pick first.
        selections.sort(
                Comparator.comparingInt(selection -> selection.candidates().size()));
    }

    /** Returns a bill for each way to decide the "or"s. */
    static List<Bill> of(Play play, GameObject source, Scope scope, List<Due> dues) {
        List<List<Due>> ways = List.of(List.of());
        for (Due due : dues) {
            List<Cost> options = due.cost() instanceof Cost.Either either ? either.options() : List.of(due.cost());
            List<List<Due>> longer = new ArrayList<>(options.size());
            for (List<Due> way : ways) {
                for (int i = 0; i < options.size() && longer.size() < MOST_WAYS; i++) {
                    longer.add(Build.join(
                            way,
                            options.get(i).flat().stream()
                                    .map(cost -> new Due(cost, due.why()))
                                    .toList()));
                }
            }
            ways = longer;
        }
        List<Bill> bills = new ArrayList<>(ways.size());
        ways.forEach(way -> bills.add(new Bill(bills.size() + 1, play, source, scope, way)));
        return bills;
    }

    /** Returns which option it takes, counted from 1. */
    int number() {
        return number;
    }

    boolean onlyManaDiffersFrom(Bill other) {
        return IntStream.range(0, costs.size())
                .allMatch(i -> costs.get(i).equals(other.costs.get(i))
                        || (costs.get(i) instanceof Cost.Mana && other.costs.get(i) instanceof Cost.Mana));
    }

    /** Returns a cost other than mana that can't be paid, as words that follow "can't", or null. */
    @Nullable
    String shortfall() {
        String shortfall = Costs.shortfall(costs, source, scope);
        CostSelection lacking = shortfall == null ? firstImpossible(selections) : null;
        return lacking == null ? shortfall : lacking.shortfall();
    }

    private @Nullable CostSelection firstImpossible(List<CostSelection> open) {
        if (open.isEmpty()) {
            return null;
        }
        CostSelection first = open.get(0);
        if (!first.possible()) {
            return first;
        }
        boolean counted = !first.optional() && !first.byTotal();
        return firstImpossible(after(
                open, counted ? first.candidates().subList(0, (int) Math.max(0, first.number())) : List.of()));
    }

    /** Returns the other selections, once the first has taken those objects. */
    private static List<CostSelection> after(List<CostSelection> open, List<Entity> taken) {
        return open.stream()
                .skip(1)
                .map(later -> later.competesWith(open.get(0)) ? later.without(taken) : later)
                .toList();
    }

    private TotalCost total() {
        List<TotalCost.Step> steps = new ArrayList<>();
        for (Due due : dues) {
            String symbols = due.cost() instanceof Cost.Mana mana
                    ? mana.symbols()
                    : due.cost() == Cost.Simple.OWN_MANA_COST
                            ? Objects.requireNonNull(play.played)
                                    .characteristics()
                                    .face()
                                    .cost()
                            : null;
            int last = steps.size() - 1;
            Price price = symbols == null ? Price.FREE : Price.of(symbols, scope.bindings().x);
            if (due.cost() == Cost.Simple.OWN_MANA_COST && play.entry != null) {
                price = price.lessPhyrexian(play.entry.howCast().timesPaid(Ways.COMPLEATED));
            }
            if (last >= 0 && steps.get(last).why().equals(due.why())) {
                steps.set(
                        last,
                        new TotalCost.Step(
                                Ability.Change.MORE, steps.get(last).amount().plus(price), due.why()));
            } else {
                steps.add(new TotalCost.Step(Ability.Change.MORE, price, due.why()));
            }
        }
        steps.addAll(play.changes);
        return new TotalCost(steps);
    }

    private ManaPayment payment(TotalCost total) {
        Ability.Terms terms = play.permit == null ? Ability.Terms.USUAL : play.permit.terms();
        Predicate<Mana> anyMana = mana -> terms.has(Ability.Manner.ANY_MANA)
                || (mana.snow() && terms.has(Ability.Manner.ANY_SNOW_MANA))
                || (mana.type().equals("C") && terms.has(Ability.Manner.ANY_COLORLESS_MANA));
        return new ManaPayment(
                scope,
                play.player(),
                total.price(),
                play.entry,
                anyMana,
                play.player().life() - Costs.life(costs, scope));
    }

    private Price lacking(TotalCost total, List<Entity> taken) {
        return tracked ? payment(total).lacking(new Helpers(scope.board(), play, costs, taken).all()) : Price.FREE;
    }

    /** Returns the mana that is lacking at best. Where mana counts as paid, none is. */
    Price lacking() {
        if (!tracked) {
            return Price.FREE;
        }
        TotalCost total = total();
        List<Entity> spoken = new ArrayList<>();
        selections.stream()
                .filter(selection -> selection.reducing() == null
                        && !selection.byTotal()
                        && selection.usesUp()
                        && selection.number() >= selection.candidates().size())
                .forEach(selection -> spoken.addAll(selection.candidates()));
        Price least = lacking(total, spoken);
        for (CostSelection selection : selections) {
            for (List<Entity> paid : reducers(selection).toList()) {
                Price left = lacking(reduced(total, selection, paid), Build.join(spoken, paid));
                least = left.size() < least.size() ? left : least;
            }
        }
        return least;
    }

    /** Returns the total if the player gives up what reduces it most. */
    Price leastPrice() {
        TotalCost total = total();
        return selections.stream()
                .flatMap(selection -> reducers(selection)
                        .map(paid -> reduced(total, selection, paid).price()))
                .min(Comparator.comparingLong(Price::size))
                .orElseGet(total::price);
    }

    /** Asks what the costs leave open. */
    Payment choose(Session session) {
        given.clear();
        TotalCost total = total();
        List<ProposedEvent> events = new ArrayList<>();
        List<Instruction> instructions = new ArrayList<>(0);
        for (Cost cost : costs) {
            events.addAll(Costs.payments(cost, source, scope));
            if (cost instanceof Cost.Performed performed) {
                instructions.addAll(performed.instructions());
            } else if (cost == Cost.Simple.CHOOSE_OPPONENT) {
                chooseOpponent(session);
            }
        }
        List<Entity> taken = new ArrayList<>(0);
        scope.bindings().it = List.of();
        for (List<CostSelection> open = selections; !open.isEmpty(); ) {
            CostSelection selection = narrowed(open, total, taken);
            TotalCost before = total;
            List<Entity> chosen = selection.ask(
                    session,
                    play.player(),
                    some -> lacking(reduced(before, selection, some), Build.join(taken, some))
                            .free());
            total = reduced(total, selection, chosen);
            given.add(new Given(
                    chosen,
                    selection.cost(),
                    dues.get(costs.indexOf(selection.reducing() == null ? selection.cost() : selection.reducing()))
                            .why()));
            events.addAll(selection.payments(session, chosen, scope));
            taken.addAll(selection.usesUp() ? chosen : List.of());
            open = after(open, chosen);
            requireRest(firstImpossible(open) == null);
        }
        Map<Mana, Long> mana = chooseMana(session, total, taken, events);
        return new Payment(total, events, instructions, mana, List.copyOf(given), phyrexianLife);
    }

    private TotalCost reduced(TotalCost total, CostSelection selection, List<Entity> paid) {
        TotalCost less = total;
        for (Entity one : selection.reducing() == null ? List.<Entity>of() : paid) {
            less = less.with(selection.reduction(one, scope));
        }
        return less;
    }

    /** Returns the choices of objects that reduce the total most. */
    private static Stream<List<Entity>> reducers(CostSelection selection) {
        return selection.reducing() == null
                ? Stream.empty()
                : selection.anyNumber()
                        ? Stream.of(selection.candidates())
                        : selection.candidates().stream().map(List::of);
    }

    /** Leaves out the objects with which the rest could not be paid. */
    private CostSelection narrowed(List<CostSelection> open, TotalCost total, List<Entity> taken) {
        CostSelection first = open.get(0);
        if ((open.size() == 1 && !tracked) || !first.usesUp() || first.anyNumber()) {
            return first;
        }
        CostSelection narrowed = first.among(first.candidates().stream()
                .filter(paid -> firstImpossible(after(open, List.of(paid))) == null
                        && lacking(
                                        first.reducing() == null ? total : total.with(first.reduction(paid, scope)),
                                        Build.join(taken, List.of(paid)))
                                .free())
                .toList());
        return narrowed.possible() ? narrowed : first;
    }

    private void requireRest(boolean payable) {
        if (!payable) {
            throw new FaultException(
                    "choices",
                    "What is chosen to pay for " + source.label()
                            + " leaves too little for the rest of its cost. Choose other objects.");
        }
    }

    private Map<Mana, Long> chooseMana(
            Session session, TotalCost total, List<Entity> taken, List<ProposedEvent> events) {
        requireRest(lacking(total, taken).free());
        Helpers helpers = new Helpers(scope.board(), play, costs, taken);
        ManaPayment payment = tracked ? payment(total) : null;
        List<Entity> helping = helpers.choose(session, total.price(), payment);
        helping.forEach(helper -> events.add(helpers.payment(helper)));
        given.add(new Given(helping.stream().filter(helpers::convokes).toList(), null, "convoke"));
        given.add(
                new Given(helping.stream().filter(ZoneObject.class::isInstance).toList(), null, "delve"));
        if (payment == null) {
            return Map.of();
        }
        ManaPayment.Spent spent = payment.choose(session, helpers.funds(helping));
        events.addAll(0, payment.events(spent));
        phyrexianLife = spent.life();
        return spent.mana();
    }

    private void chooseOpponent(Session session) {
        StackObject spell = Objects.requireNonNull(play.entry);
        Player player = play.player();
        Prompt prompt =
                Prompt.about("player", spell, player, "Which opponent does " + player.id() + " promise the gift?");
        List<Player> opponents =
                scope.board().apnap().stream().filter(player::opponentOf).toList();
        spell.chosen(Map.of(
                "player",
                session.ask(new PickOne<>(prompt, Option.of(opponents))).id()));
    }
}
