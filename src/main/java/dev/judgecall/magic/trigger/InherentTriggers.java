package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The triggered abilities that players have by the rules, with no source. */
public enum InherentTriggers {
    /** 702.179d. A rule of its own carries it out. */
    SPEED(
            "speed",
            "Once in each of your turns, when an opponent loses life and your speed is under 4, it rises by 1.") {
        @Override
        Ability.Triggered define(String text) {
            Condition belowMaximum =
                    new Condition.Compare(new Amount.Total(Stat.SPEED, Ref.YOU), Comparison.LESS, new Amount.Fixed(4));
            return new Ability.Triggered(
                    List.of(EventPattern.of(EventKind.LOSE_LIFE, Ref.OPPONENTS).oneOrMore()),
                    Condition.Fact.YOUR_TURN,
                    belowMaximum,
                    Script.EMPTY,
                    List.of(),
                    true,
                    Set.of(),
                    text);
        }
    },
    /** 725.2. */
    MONARCH_DRAWS("monarch", "As your end step begins, you draw a card for being the monarch.") {
        @Override
        Ability.Triggered define(String text) {
            return plain(
                    EventPattern.of(EventKind.STEP, Ref.YOU).at(Step.END),
                    new Instruction.Counted(Instruction.CountedKind.DRAW, Ref.YOU, new Amount.Fixed(1)),
                    text);
        }
    },
    /** 725.2. */
    CROWN_IS_TAKEN("monarch", "A creature that deals combat damage to you takes the crown for its controller.") {
        @Override
        Ability.Triggered define(String text) {
            Subject creature = new Subject.Each(Zone.BATTLEFIELD, new Filter.OfType(CardType.CREATURE));
            return plain(
                    EventPattern.of(EventKind.DEALS_DAMAGE, creature)
                            .withOther(Ref.YOU)
                            .inCombat(true),
                    new Instruction.Designate(new Subject.ControllerOf(Ref.IT), "monarch"),
                    text);
        }
    },
    /** 726.2. */
    UPKEEP_VENTURE(
            CardStep.INITIATIVE, "As your upkeep begins, you venture into Undercity for having the initiative.") {
        @Override
        Ability.Triggered define(String text) {
            return plain(EventPattern.of(EventKind.STEP, Ref.YOU).at(Step.UPKEEP), venture(), text);
        }
    },
    /** 726.2. */
    FIRST_VENTURE(CardStep.INITIATIVE, "On taking the initiative, you venture into Undercity.") {
        @Override
        Ability.Triggered define(String text) {
            return plain(
                    EventPattern.of(EventKind.KEYWORD_ACTION, Ref.YOU).ofCounter(CardStep.INITIATIVE), venture(), text);
        }
    },
    /** 726.2. */
    INITIATIVE_IS_TAKEN(
            CardStep.INITIATIVE, "Creatures that deal combat damage to you take the initiative for their controller.") {
        @Override
        Ability.Triggered define(String text) {
            Subject creatures = new Subject.Each(Zone.BATTLEFIELD, new Filter.OfType(CardType.CREATURE));
            Subject taker = new Subject.ControllerOf(Ref.IT);
            List<Instruction> taking = List.of(
                    new Instruction.Designate(taker, CardStep.INITIATIVE),
                    new Instruction.Performed(taker, CardStep.INITIATIVE));
            EventPattern damage = EventPattern.of(EventKind.DEALS_DAMAGE, creatures)
                    .withOther(Ref.YOU)
                    .inCombat(true);
            return triggered(damage.oneOrMore(), Condition.Fact.ALWAYS, taking, text);
        }
    },
    /** 728.1. */
    RADIATION(
            "rad",
            "As your first main phase begins, you mill a card for each rad counter, and lose life and counters for the nonlands.") {
        @Override
        Ability.Triggered define(String text) {
            Amount rads = new Amount.Counters("rad", Ref.YOU);
            Amount nonlands = new Amount.Count(new Subject.Where(
                    Ref.THOSE, new Condition.Matches(Ref.IT, new Filter.Not(new Filter.OfType(CardType.LAND)))));
            return triggered(
                    EventPattern.of(EventKind.STEP, Ref.YOU).at(Step.MAIN1),
                    new Condition.Compare(rads, Comparison.AT_LEAST, new Amount.Fixed(1)),
                    List.of(
                            new Instruction.Counted(Instruction.CountedKind.MILL, Ref.YOU, rads),
                            new Instruction.Counted(Instruction.CountedKind.LOSE_LIFE, Ref.YOU, nonlands),
                            new Instruction.RemoveCounters(Ref.YOU, "rad", nonlands)),
                    text);
        }
    };

    private static final Map<InherentTriggers, Ability.Triggered> ABILITIES = Arrays.stream(values())
            .collect(Collectors.toMap(inherent -> inherent, inherent -> inherent.define(inherent.text)));

    private final String source;
    private final String text;

    InherentTriggers(String source, String text) {
        this.source = source;
        this.text = text;
    }

    abstract Ability.Triggered define(String text);

    private static Ability.Triggered plain(EventPattern event, Instruction instruction, String text) {
        return triggered(event, Condition.Fact.ALWAYS, List.of(instruction), text);
    }

    private static Ability.Triggered triggered(
            EventPattern event, Condition intervening, List<Instruction> instructions, String text) {
        return new Ability.Triggered(
                List.of(event),
                Condition.Fact.ALWAYS,
                intervening,
                new Script(List.of(), instructions),
                List.of(),
                false,
                Set.of(),
                text);
    }

    private static Instruction venture() {
        return new Instruction.OnCards(new CardStep.Venture(Ref.YOU, "Undercity"));
    }

    public static Stream<Ability> abilities() {
        return ABILITIES.values().stream().map(Ability.class::cast);
    }

    /** Returns the abilities that effects give a player, with those that the rules do. */
    public static List<HeldAbility> addTo(List<HeldAbility> granted, Player player) {
        if (player.speed() == 0 && player.designations().isEmpty() && player.count("rad") == 0) {
            return granted;
        }
        List<HeldAbility> all = new ArrayList<>(granted);
        for (InherentTriggers inherent : values()) {
            if (inherent == SPEED
                    ? player.speed() > 0
                    : inherent == RADIATION ? player.count("rad") > 0 : player.designated(inherent.source)) {
                all.add(new HeldAbility(
                        Objects.requireNonNull(ABILITIES.get(inherent)), player.standIn(inherent.source), 0));
            }
        }

        return all;
    }

    public boolean is(StackObject entry) {
        return !entry.spell() && entry.text().equals(text);
    }

    /** Returns whether it has triggered for the player this turn. */
    public boolean used(Player player) {
        return player.speed() > 0 && player.standIn(source).used(text);
    }

    public void use(Player player) {
        player.standIn(source).use(text);
    }
}
