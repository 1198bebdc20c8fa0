package dev.judgecall.magic.play;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.ManaRider;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.mana.ManaPool;
import dev.judgecall.magic.meaning.ManaOrigins;
import dev.judgecall.magic.meaning.PlayEffect;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.pool.ManaProduction;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.stack.Stacking;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out a play that the rules have allowed: casting (601.2), activating (602.2), or a special action (116). */
public final class Casting {
    private static final int TAX = 2;
    private static final Set<Cost> MOVING_SELF = Set.of(
            Cost.Simple.SACRIFICE_SELF,
            Cost.Simple.DISCARD_SELF,
            Cost.Simple.EXILE_SELF,
            Cost.Simple.RETURN_SELF_TO_HAND,
            Cost.Simple.DISCARD_HAND);

    private final Session session;
    private final Board board;
    private final Events events;
    private final Triggers triggers;
    private final UnreadWatch unreadWatch;
    private final BiConsumer<List<Instruction>, Scope> performer;
    private final SpecialActions specialActions;

    public Casting(
            Session session,
            Board board,
            Events events,
            Triggers triggers,
            UnreadWatch unreadWatch,
            BiConsumer<List<Instruction>, Scope> performer) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.triggers = triggers;
        this.unreadWatch = unreadWatch;
        this.performer = performer;
        specialActions = new SpecialActions(session, board, events, triggers);
    }

    public void carryOut(Play play) {
        GameObject object = play.object();
        // With the rules that refuse it switched off, the impossible can get this far.
        if (object == null || (play.kind() == Play.Kind.ACTIVATE && play.entry == null)) {
            return;
        }
        Bill.Payment payment = choosePayment(play, object);
        StackObject entry = play.entry;
        if (entry != null && play.manaAbility()) {
            chooseMana(play, entry);
        }
        for (Permit permit : new @Nullable Permit[] {Permit.chosen(session, play, object), play.offer}) {
            if (permit != null && permit.use() != null) {
                permit.use().run();
            }
            if (permit != null && permit.giver() != null) {
                Payers.announce(triggers, permit.giver(), PlayStep.PERMIT, play.player(), 1);
            }
        }
        Scope scope = entry == null ? new Scope(board, object, play.player(), new Bindings()) : Scope.of(board, entry);
        String origin = session.log().origin();
        int context = session.log().context();
        if (entry == null) {
            specialActions.announce(play, object);
        } else if (entry.spell()) {
            cast(play, object, entry, payment);
        } else {
            activate(play, object, entry, payment);
        }
        session.work().first(List.<Runnable>of(() -> pay(payment, scope), () -> {
            session.log().origin(origin);
            if (entry == null) {
                specialActions.complete(play, object);
            } else {
                complete(play, object, entry, payment);
            }
            if (play.byEffect()) {
                session.work().first(() -> session.log().context(context));
            }
        }));
    }

    /** Pays a cost as an effect resolves (118.12). */
    void payAsEffect(Play play, Scope scope) {
        Bill.Payment payment = choosePayment(play, Objects.requireNonNull(play.object()));
        session.work().first(() -> new Payers(board, triggers, payment).tell(play.player(), null));
        events.proposeAll(payment.events());
    }

    private static long pooled(Player player) {
        return player.pool().amounts().values().stream().reduce(0L, Numbers::add);
    }

    private Bill.Payment choosePayment(Play play, GameObject object) {
        List<Bill> bills = play.bills;
        if (bills.size() < 2) {
            return bills.isEmpty()
                    ? new Bill.Payment(new TotalCost(List.of()), List.of(), List.of(), Map.of(), List.of(), 0)
                    : bills.get(0).choose(session);
        }
        String written = play.costs.stream()
                .flatMap(cost -> cost instanceof Cost.Either either ? Stream.of(either.text()) : Stream.empty())
                .collect(Collectors.joining(", "));
        PickOne<Bill> ask = new PickOne<>(
                Prompt.about(
                        "cost",
                        object,
                        play.player(),
                        "Which option of \"" + written + "\" does "
                                + play.player().id() + " pay, counted from 1?"),
                bills.stream()
                        .map(bill -> Option.word(Integer.toString(bill.number()), bill))
                        .toList());
        boolean alike = !board.settings().tracksMana() && bills.stream().allMatch(bills.get(0)::onlyManaDiffersFrom);
        return (alike ? session.askIfAnswered(ask) : session.ask(ask)).choose(session);
    }

    /** A mana ability is not on the stack, so a stored position could not hold it at a question. Its mana is asked for first. */
    private void chooseMana(Play play, StackObject entry) {
        entry.bindings().tappedForMana = play.taps();
        if (entry.script().instructions().stream().findFirst().orElse(null) instanceof Instruction.AddMana add
                && add.amount() instanceof Amount.Fixed) {
            entry.bindings().chosenMana =
                    new ManaProduction(session, board, unreadWatch).choose(add, play.player(), Scope.of(board, entry));
        }
    }

    private void cast(Play play, GameObject card, StackObject spell, Bill.Payment payment) {
        HowCast before = spell.howCast();
        boolean exiled = play.permit != null && play.permit.terms().has(Ability.Manner.THEN_EXILED);
        List<String> with = new ArrayList<>(before.with());
        if (exiled) {
            with.add(Ways.THEN_EXILED);
        }
        boolean asSorcery = board.stack().isEmpty()
                && play.player().sideOf(board.turn().active())
                && (board.turn().step() == Step.MAIN1 || board.turn().step() == Step.MAIN2);
        if (!asSorcery && play.available.stream().anyMatch(way -> way.name().equals(Ways.FLEETING))) {
            with.add(Ways.FLEETING);
        }
        with.addAll(new Payers(board, triggers, payment).remembered(play, spell));
        Map<String, Long> spent = ManaPool.byType(payment.mana());
        payment.mana().forEach((mana, amount) -> {
            ManaOrigins.of(mana).forEach(origin -> spent.merge(origin, amount, Numbers::add));
            if (mana.snow()) {
                spent.merge(Mana.SNOW, amount, Numbers::add);
            }
        });
        spell.howCast(new HowCast(before.from(), before.half(), with, spent));
        List<String> ways = play.ways.stream()
                .map(way -> way.name() + (way.times() > 1 ? " " + way.times() + " times" : ""))
                .toList();
        String how = (spell.castFrom() == Zone.HAND || card.zone() == Zone.COMMAND ? "" : " from " + placeOf(card))
                + (ways.isEmpty() ? "" : " with " + Prose.list(ways));
        spell.cause(tell(
                "cast",
                "601.2a",
                spell,
                play.player().id() + " casts " + spell.label() + how + Stacking.aimedAt(spell)));
        if (card.zone() == Zone.COMMAND && !card.copy()) {
            long casts = card.identity().commanderCasts();
            session.log()
                    .add(
                            "cast",
                            "903.8",
                            spell.id(),
                            spell.label() + " was cast from the command zone " + Prose.counted(casts, "time")
                                    + " before, so the commander tax is {" + TAX * casts + "}.",
                            spell.cause());
            card.identity().countCommanderCast();
        }
        if (!spell.shownFace().cost().isEmpty() || payment.total().changed() || play.alternativeCosts() > 0) {
            tellCost(play, spell, payment);
        }
        if (play.announcement.face() == null && spell.howCast().half() != null) {
            board.assumed()
                    .add(
                            spell.id(),
                            "709.3",
                            "The half that is cast is taken to be " + spell.printedName() + ". `face` would state it");
        }
        if (spell.identity() != card.identity()) {
            card.designate("prepared", false);
            board.stale().altered(card);
            spell.timestamp(board.tick());
            board.add(spell, false);
        } else {
            events.propose(ProposedEvent.move(card, Destination.as(spell)));
        }
    }

    private static String placeOf(GameObject card) {
        return card instanceof ZoneObject object ? object.place() : "exile";
    }

    private void tellCost(Play play, StackObject entry, Bill.Payment payment) {
        List<String> unread = Stream.concat(
                        play.costsInDoubt.stream(), unreadWatch.holders(UnreadTopic.MANA, entry, "cost").stream())
                .distinct()
                .toList();
        String caveat = unread.isEmpty()
                ? ""
                : ". The text of " + Prose.list(unread) + " may change that in a way that could not be worked out";
        session.log()
                .add(
                        "cost",
                        "601.2f",
                        entry.id(),
                        "The total cost of " + entry.label() + " is "
                                + payment.total().explained() + caveat + ".",
                        entry.cause());
    }

    private void activate(Play play, GameObject source, StackObject entry, Bill.Payment payment) {
        entry.cause(tell(
                "activate",
                play.manaAbility() ? "605.3a" : "602.2a",
                entry,
                play.player().id() + " activates \"" + entry.text() + "\" of " + source.label()
                        + Stacking.aimedAt(entry)));
        if (payment.total().changed()) {
            tellCost(play, entry, payment);
        }
        if (play.loyaltyAbility()) {
            source.use(source.used("loyalty") ? "loyalty" + Play.AGAIN : "loyalty");
        }
        if (play.limited(Ability.Limit.TWICE_PER_TURN)) {
            source.use(entry.text() + (play.usedThisTurn() ? Play.AGAIN : ""));
        }
        if (play.limited(Ability.Limit.ONLY_ONCE)) {
            source.designate(play.usedMark(), true);
        }
        Objects.requireNonNull(play.aim).noteModes();
        if (play.limited(Ability.Limit.ONCE_PER_TURN)) {
            source.use(entry.text());
        }
        if (!play.manaAbility()) {
            board.add(entry, false);
        }
    }

    private void pay(Bill.Payment payment, Scope scope) {
        session.log().origin(Origin.COST_PAYMENT);
        events.proposeAll(payment.events());
        if (!payment.instructions().isEmpty()) {
            performer.accept(
                    payment.instructions(),
                    new Scope(
                            board, scope.source(), scope.you(), scope.bindings().copy()));
        }
    }

    private void complete(Play play, GameObject object, StackObject entry, Bill.Payment payment) {
        new Payers(board, triggers, payment).tell(play.player(), entry);
        if (entry.spell()) {
            payment.mana().forEach((mana, amount) -> applyRider(mana, amount, entry));
            if (!board.settings().tracksMana()) {
                unreadWatch.arise(UnreadTopic.UNTRACKED_MANA, entry);
            }
            Runnable announcing = () -> triggers.announce(
                    new TriggerEvent(EventKind.CAST, entry, play.player(), entry.cause()).withX(entry.bindings().x));
            List<Runnable> gifts = gifts(play, entry);
            if (gifts.isEmpty()) {
                announcing.run();
            } else {
                session.work().first(Build.join(gifts, List.of(announcing)));
            }
        } else {
            // An ability can find its source where a cost that names it has put it (400.7j).
            if (object.gone() && !Collections.disjoint(play.costs, MOVING_SELF)) {
                entry.bindings().follow(object);
            } else {
                entry.bindings().forget(object);
            }
            Stacking.announceActivation(triggers, entry, object);
        }
        Stacking.announceTargets(triggers, entry);
        if (play.manaAbility()) {
            if (Payers.awaits(object, PlayStep.PRODUCE)) {
                long before = pooled(play.player());
                session.work().first(() -> {
                    if (!board.settings().tracksMana()) {
                        Scope.of(board, entry).unread("how much its mana ability produced (mana is not tracked)");
                    }
                    Payers.announce(triggers, object, PlayStep.PRODUCE, play.player(), pooled(play.player()) - before);
                });
            }
            performer.accept(entry.script().instructions(), Scope.of(board, entry));
        }
    }

    /** Returns what gives the spell its due before it counts as cast: effects that waited for it, and a suspend that it has lost. */
    private List<Runnable> gifts(Play play, StackObject spell) {
        List<Modification> gets = new ArrayList<>();
        for (PlayEffect effect : play.awaited) {
            gets.addAll(((Ability.NextSpell) effect.ability()).gets());
        }
        if (spell.castWith("suspend") && !spell.has("suspend") && spell.creature()) {
            gets.addAll(RulesText.predicate("has haste"));
        }
        List<Runnable> gifts = new ArrayList<>();
        play.awaited.stream()
                .flatMap(effect -> Stream.ofNullable(effect.ending()))
                .forEach(gifts::add);
        if (!gets.isEmpty()) {
            gifts.add(() -> performer.accept(
                    List.of(new Instruction.Continuous(Subject.Ref.SELF, gets, Until.FOREVER)),
                    new Scope(board, spell, play.player(), new Bindings())));
        }
        return gifts;
    }

    /** 106.6. */
    private void applyRider(Mana mana, long amount, StackObject spell) {
        ManaRider rider = RulesText.manaRider(mana.rider());
        Scope scope = ManaPayment.scopeOf(board, mana, spell.controller()).about(spell);
        if (rider != null && !rider.gives().isEmpty() && scope.matches(rider.givesTo(), spell)) {
            // Each mana has its own delayed trigger (106.6a).
            long times = rider.gives().get(0) instanceof Instruction.Reflexive ? amount : 1;
            for (long i = 0; i < times; i++) {
                session.loops().countPart();
                performer.accept(rider.gives(), scope);
            }
        }
    }

    private int tell(String type, String rule, Entity subject, String text) {
        int entry = session.log().add(type, rule, subject.id(), Prose.sentence(text));
        session.log().context(entry);
        return entry;
    }
}
