package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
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
import dev.judgecall.magic.ability.UnreadTopic;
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
    };

    private static final Map<InherentTriggers, Ability.Triggered> ABILITIES = Arrays.stream(values())
            .collect(Collectors.toMap(inherent -> inherent, inherent -> inherent.define(inherent.text)));
    private static final Ability RADIATION = notCarriedOut("the ability of rad counters (728.1)");
    private static final Ability INITIATIVE = notCarriedOut("the abilities of the initiative (726.2)");

    private final String source;
    private final String text;

    InherentTriggers(String source, String text) {
        this.source = source;
        this.text = text;
    }

    abstract Ability.Triggered define(String text);

    private static Ability.Triggered plain(EventPattern event, Instruction instruction, String text) {
        return new Ability.Triggered(
                List.of(event),
                Condition.Fact.ALWAYS,
                Condition.Fact.ALWAYS,
                new Script(List.of(), List.of(instruction)),
                List.of(),
                false,
                Set.of(),
                text);
    }

    private static Ability notCarriedOut(String text) {
        return new Ability.Unread(Set.of(UnreadTopic.STEP), Ref.ANY, Set.of(), "inherent", text);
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
            if (inherent == SPEED ? player.speed() > 0 : player.designated(inherent.source)) {
                all.add(new HeldAbility(
                        Objects.requireNonNull(ABILITIES.get(inherent)), player.standIn(inherent.source), 0));
            }
        }
        if (player.count("rad") > 0) {
            all.add(new HeldAbility(RADIATION, null, 0));
        }
        if (player.designated("initiative")) {
            all.add(new HeldAbility(INITIATIVE, null, 0));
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
