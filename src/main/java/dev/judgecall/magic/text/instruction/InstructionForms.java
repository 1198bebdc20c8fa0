package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.SubjectForms;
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
            if (m.has(ACTORS)) {
                context.actor = m.get(ACTORS);
                NotUnderstood.require(SubjectForms.players(context.actor, context));
            } else if (!m.key().endsWith("s")) {
                // "Target player discards a card, then draws" goes on with that player; "…, then draw" is said to you.
                context.actor = context.choosing;
            }
            return m.get(PLAYER_INSTRUCTION);
        });
        KeywordActionForms.forms(f);
        DamageForms.forms(f);
        CounterForms.forms(f);
        ZoneChangeForms.forms(f);
        LinkedExileForms.forms(f);
        LibraryForms.forms(f);
        ChoiceForms.forms(f);
        ContinuousEffectForms.forms(f);
        f.put("the game is a draw", List.of(Instruction.Simple.DRAW_THE_GAME));
        f.put("planeswalk", List.of(Instruction.Simple.PLANESWALK));
        f.put("cast it transformed without paying its mana cost", List.of(Instruction.Simple.CAST_TRANSFORMED));
        f.add(
                "<whose> life total becomes [equal to] <amount>",
                m -> List.of(new Instruction.Counted(
                        CountedKind.SET_LIFE, m.get(WHOSE), m.context().forEachPlayer(() -> m.get(AMOUNT)))));
        f.add(
                "<thing> becomes (renowned | monstrous | solved)",
                m -> List.of(new Instruction.Designate(
                        m.get(THING), m.words().key(m.words().size() - 1))));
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
