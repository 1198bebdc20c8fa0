package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.ConditionForms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Keyword actions (701) that stand for other instructions, and the abilities that wait for keyword actions. */
final class NamedActionForms {
    private static final Map<String, String> OF_PLAYERS = Map.of(
            "scry | scries",
            "scry",
            "surveils?",
            "surveil",
            "commits? a crime",
            "crime",
            "proliferates?",
            "proliferate",
            "(search|searches) (your|their) library",
            "search",
            "wins? a coin flip",
            "win a flip",
            "loses? a coin flip",
            "lose a flip",
            "explores?",
            "explore",
            "connives?",
            "connive",
            "exploits? a creature",
            "exploit");

    private NamedActionForms() {}

    static void extend() {
        INSTRUCTION.extend(NamedActionForms::instructions);
        EVENT_VERB.extend(f -> {
            new TreeMap<>(OF_PLAYERS)
                    .forEach((verb, action) -> f.put(
                            verb,
                            subject -> EventClause.of(EventPattern.of(EventKind.KEYWORD_ACTION, subject)
                                    .ofCounter(action))));
            f.add("exerts? <party>", m -> {
                Subject creature = m.get(PARTY);
                return player -> EventClause.of(EventPattern.of(EventKind.KEYWORD_ACTION, creature)
                        .ofCounter("exert")
                        .withOther(player));
            });
        });
        CLAIM.extend(
                f -> f.add(
                        "<self> owes its echo",
                        m -> new Condition.Assuming(
                                new Condition.Matches(m.get(SELF), Build.not(new Filter.Designated("echoed"))),
                                "702.30a",
                                "is taken to be new since its controller's last upkeep. `designations: [echoed]` would state that it is not")));
        COUNTED.extend(f -> f.add(
                "<group> beyond the first",
                m -> new Amount.NotNegative(new Amount.Sum(new Amount.Count(m.get(GROUP)), new Amount.Fixed(-1)))));
    }

    private static void instructions(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "goad <things>",
                m -> List.of(new Instruction.Continuous(
                        m.get(THINGS), List.of(RuleChangeForms.GOADED), Until.YOUR_NEXT_TURN)));
        f.add(
                "detain <things>",
                m -> List.of(new Instruction.Continuous(
                        m.get(THINGS),
                        m.context()
                                .source
                                .reader()
                                .predicate("can't attack or block and its activated abilities can't be activated"),
                        Until.YOUR_NEXT_TURN)));
        f.add(
                "all creatures able to block <things> this turn do so",
                m -> List.of(
                        new Instruction.Continuous(m.get(THINGS), List.of(RuleChangeForms.LURE), Until.END_OF_TURN)));
        f.add(
                "<self> (has echoed | becomes saddled until end of turn)",
                m -> List.of(new Instruction.Designate(m.get(SELF), m.says("echoed") ? "echoed" : "saddled")));
        f.add(
                "have <self> exploit a creature | <self> exploit a creature",
                m -> List.of(
                        new Instruction.Choose(
                                Ref.YOU, Build.ONE, Build.ONE, Build.permanents(Build.CREATURE, Build.YOURS)),
                        // It sees its own sacrifice too (702.110b).
                        new Instruction.Performed(Ref.SELF, "exploit"),
                        new Instruction.Plain(PlainKind.SACRIFICE, Ref.RESULT)));
        f.put("you get the city's blessing", List.of(new Instruction.Designate(Ref.YOU, ConditionForms.BLESSING)));
        f.add("[you] incubate <quantity> [twice]", m -> {
            Amount counters = m.get(QUANTITY);
            Instruction.CreateTokens token = (Instruction.CreateTokens)
                    meaning("Create an Incubator token.", m).get(0);
            return List.of(new Instruction.CreateTokens(
                    Ref.YOU,
                    new Amount.Fixed(m.says("twice") ? 2 : 1),
                    token.token(),
                    new Placement(Set.of(), null, Map.of("+1/+1", counters), null)));
        });
        f.add("[you] earthbend <quantity>", m -> {
            Amount counters = m.get(QUANTITY);
            List<Instruction> steps = new ArrayList<>(meaning(
                    "Target land you control becomes a 0/0 creature with haste in addition to its other types.", m));
            Subject land = new Subject.Targeted(m.context().targets().size() - 1);
            steps.add(new Instruction.AddCounters(land, "+1/+1", counters));
            String sentence =
                    "When it dies or is exiled from the battlefield, return it to the battlefield tapped under your control.";
            steps.add(new Instruction.Lasting(
                    sentence,
                    m.context()
                            .source
                            .reader()
                            .sentence(sentence, m.context().source.inner("", TypeLine.EMPTY)),
                    land,
                    Build.ONE,
                    Until.FOREVER));
            return steps;
        });
        f.add("<thing> endures <quantity>", m -> {
            Subject permanent = m.get(THING);
            long number = Build.fixed(m.get(QUANTITY));
            Instruction counters = new Instruction.May(
                    Ref.YOU, List.of(new Instruction.AddCounters(permanent, "+1/+1", new Amount.Fixed(number))));
            return List.of(
                    counters,
                    new Instruction.If(
                            new Condition.Not(Fact.DONE),
                            meaning("Create a " + number + "/" + number + " white Spirit creature token.", m),
                            List.of()));
        });
        f.add("(they | those creatures | the chosen creatures) fight each other", m -> {
            NotUnderstood.require(m.context().targets().size() == 2
                    && m.context().targets().stream().allMatch(target -> target.most() == 1));
            return List.of(new Instruction.Fight(new Subject.Targeted(0), new Subject.Targeted(1)));
        });
    }

    /** Reads what a keyword action stands for, in its place. */
    private static List<Instruction> meaning(String text, Match m) {
        List<Instruction> steps =
                ScriptReader.read(m.context().source.words(text), m.context()).instructions();
        NotUnderstood.require(Understanding.whole(steps));
        return steps;
    }
}
