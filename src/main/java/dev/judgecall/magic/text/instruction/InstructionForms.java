package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import java.util.List;

/** A single instruction: gathers the forms of each topic, and holds those that belong to none. */
public final class InstructionForms {
    private InstructionForms() {}

    public static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("[<actors>] <player-instruction>", m -> {
            TextContext context = m.context();
            boolean inflected = m.words(PLAYER_INSTRUCTION).key(0).endsWith("s");
            if (m.has(ACTORS)) {
                context.actor(new TextContext.Actor(m.get(ACTORS), inflected));
                NotUnderstood.require(context.sortOf(context.actor().who()).players());
            } else if (context.actor().inflected() != inflected) {
                // A subject carries over to a verb of the same form. In "target player discards, then draw", the second
                // is said to you.
                NotUnderstood.require(!inflected);
                context.actor(new TextContext.Actor(context.chooser(), false));
            }
            return m.get(PLAYER_INSTRUCTION);
        });
        KeywordActionForms.forms(f);
        DamageForms.forms(f);
        CounterForms.forms(f);
        ZoneChangeForms.forms(f);

        ChoiceForms.forms(f);
        ContinuousEffectForms.forms(f);
        f.put("the game is a draw", List.of(Instruction.Simple.DRAW_THE_GAME));
        f.put(
                "this (spell|ability) still resolves if its target becomes illegal",
                List.of(Instruction.Simple.RESOLVES_WITHOUT_TARGETS));
        f.put("planeswalk", List.of(Instruction.Simple.PLANESWALK));
        CastingForms.forms(f);
        f.add(
                "<whose> life total becomes [equal to] <amount>",
                m -> List.of(new Instruction.Counted(
                        CountedKind.SET_LIFE, m.get(WHOSE), m.context().forEachPlayer(() -> m.get(AMOUNT)))));
        f.add(
                "<things> becomes? (renowned | monstrous | solved | prepared | unprepared | plotted | warped)",
                m -> List.of(new Instruction.Designate(
                        m.get(THINGS),
                        m.says("unprepared")
                                ? "prepared"
                                : m.words().key(m.words().size() - 1),
                        !m.says("unprepared"))));
        f.add(
                "monstrosity <quantity>",
                m -> List.of(new Instruction.If(
                        new Condition.Matches(Ref.SELF, Build.not(new Filter.Designated("monstrous"))),
                        List.of(
                                new Instruction.AddCounters(Ref.SELF, "+1/+1", m.get(QUANTITY)),
                                new Instruction.Designate(Ref.SELF, "monstrous")),
                        List.of())));
        f.add(
                "adapt <quantity>",
                m -> List.of(new Instruction.If(
                        new Condition.Matches(Ref.SELF, Build.not(new Filter.HasCounter("+1/+1"))),
                        List.of(new Instruction.AddCounters(Ref.SELF, "+1/+1", m.get(QUANTITY))),
                        List.of())));
    }
}
