package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.TEST;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.CardStep.End;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.instruction.ZoneChangeForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Use;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.ReadSentence;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Instructions of several steps: those that repeat or replace a process, and keyword actions that stand for one. */
final class ProcessForms {
    private static final Filter NONLAND = Build.not(new Filter.OfType(CardType.LAND));

    private ProcessForms() {}

    static void extend() {
        INSTRUCTION.extend(ProcessForms::forms);
        CLAUSE.extend(f -> f.add("""
                you may cast <thing> without paying its mana cost
                if (it's an? <noun> | (that | the) spell's mana value is <bound>) &(. | $)""", ProcessForms::castIf));
        PLAYER_INSTRUCTION.extend(f -> f.add("recruits?", ProcessForms::recruit));
        SENTENCE.extend(f -> f.add("&(search | put) <clauses> . if <test> , instead <clauses>", ProcessForms::instead));
        PREDICATE.extend(f -> Stream.of(ZoneChangeForms.TO_HAND, ZoneChangeForms.TO_GRAVEYARD)
                .forEach(words -> f.put(words, List.of(RuleChangeForms.rule(RuleChange.RETURNS, words)))));
    }

    private static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("repeat this process [any number of times] &(. | $)", m -> {
            // The process must be the whole of what came before, and be told as one.
            String before = Seen.before(m);
            NotUnderstood.require(!m.context().atFirstStep()
                    && !before.contains("•")
                    && m.says("any") == before.endsWith("you may ")
                    && before.matches(
                            m.says("any")
                                    ? "(sacrifice|discard|reveal the top [^.]* put|exile) .*"
                                    : "(?s).*\\. if [^.]*"));
            return step(new CardStep.Again());
        });
        f.add("repeat the following process <quantity> times . <rest>", m -> {
            Amount times = m.get(QUANTITY);
            Words rest = m.get(REST);
            NotUnderstood.require(rest.sentences().size() == 1 && !rest.has("target"));
            List<Instruction> once = ScriptReader.read(rest, m.context()).instructions();
            NotUnderstood.require(Understanding.whole(once)
                    && Understanding.find(once, Instruction.Repeat.class).isEmpty());
            return List.of(new Instruction.Repeat(times, once));
        });
        f.add("time travel [twice | <number> times]", m -> {
            List<Instruction> once = step(new CardStep.TimeTravel());
            long times = m.or(NUMBER, m.says("twice") ? 2L : 1L);
            return times == 1 ? once : List.of(new Instruction.Repeat(new Amount.Fixed(times), once));
        });
        f.add("ripple <number>", ProcessForms::ripple);
        f.add("they &(put | exile | shuffle | discard | reveal) <player-instruction>", m -> {
            List<Mention> players =
                    m.context().mentions().inView(mention -> mention.sort().mayBePlayer());
            NotUnderstood.require(players.size() == 1 && players.get(0).sort().equals(Sort.PLAYER));
            m.context()
                    .actor(new TextContext.Actor(
                            m.context().refer(players.get(0), m.words().slice(0, 1), Use.ASK), false));
            return m.get(PLAYER_INSTRUCTION);
        });
    }

    /** The test is of the spell that the card would be, and a card that fails it is one that you don't cast. */
    private static List<Instruction> castIf(Match m) {
        TextContext context = m.context();
        TextContext.Saved start = context.save();
        Subject card = SubjectForms.single(m.get(THING), context);
        NotUnderstood.require(context.kindsAt(start, card).contains(Sort.Kind.CARD));
        Filter spell = context.aside(() ->
                m.has(NOUN) ? RuleChangeForms.spells(m.get(NOUN)) : m.get(BOUND).of(Stat.MANA_VALUE));
        NotUnderstood.require(!Understanding.mentions(spell, card));
        context.moved(card, Zone.STACK);
        List<Instruction> casting = List.of(new Instruction.Cast(card, "", spell, false, Ability.Terms.FREE));
        context.finish(casting);
        return List.of(new Instruction.May(Ref.YOU, casting));
    }

    /** The second sentence takes the place of all of the first, where both begin alike. */
    private static ReadSentence instead(Match m) {
        TextContext context = m.context();
        NotUnderstood.require(
                m.words(CLAUSES, 0).key(0).equals(m.words(CLAUSES, 1).key(0))
                        && !m.words().has("target"));
        NotUnderstood.require(
                m.key().equals("search")
                        ? m.words(CLAUSES, 1).has("shuffle")
                        : m.words(CLAUSES, 1).has("rest"));
        Condition test = context.aside(() -> m.get(TEST));
        NotUnderstood.require(!m.words(TEST).contain("this way | it | that | do | don't"));
        TextContext.Saved start = context.save();
        List<Instruction> usual = m.get(CLAUSES, 0);
        context.takeOtherBranch(start);
        List<Instruction> other = m.get(CLAUSES, 1);
        context.loseTrack();
        return ReadSentence.plain(List.of(new Instruction.If(test, other, usual)));
    }

    /** 701.70a. */
    private static List<Instruction> recruit(Match m) {
        Subject player = SubjectForms.single(m.context().actor().who(), m.context());
        TypeLine type = new TypeLine(Set.of(), Set.of(CardType.CREATURE), List.of("Human", "Soldier"));
        Face token = new Face("Human Soldier Token", type, "", 0, Set.of(Color.W), 1L, 1L, null, null, "", List.of());
        m.context().loseTrack();
        return List.of(
                new Instruction.Counted(CountedKind.DRAW, player, Build.ONE),
                new Instruction.Counted(CountedKind.DISCARD, player, Build.ONE),
                new Instruction.If(
                        new Condition.Matches(Ref.RESULT, NONLAND),
                        List.of(new Instruction.CreateTokens(player, Build.ONE, token, Placement.PLAIN)),
                        List.of()),
                new Instruction.Performed(player, "recruit"));
    }

    /** 702.60a. */
    private static List<Instruction> ripple(Match m) {
        Amount cards = new Amount.Fixed(m.get(NUMBER));
        Subject left = new Subject.Where(Ref.SEEN, new Condition.InZone(Ref.IT, Zone.LIBRARY));
        Subject alike =
                new Subject.Where(left, new Condition.Matches(Ref.IT, new Filter.Shares(Aspect.NAME, Ref.SELF)));
        Instruction cast = new Instruction.May(
                Ref.YOU, List.of(new Instruction.Cast(alike, "", Quality.ANYTHING, false, Ability.Terms.FREE)));
        m.context().loseTrack();
        return List.of(new Instruction.May(
                Ref.YOU,
                List.of(
                        new Instruction.OnCards(new CardStep.Look(Ref.YOU, new Subject.Top(Ref.YOU, cards), true)),
                        new Instruction.Repeat(
                                Build.ONE,
                                List.of(
                                        cast,
                                        new Instruction.If(
                                                Condition.Fact.DONE, step(new CardStep.Again()), List.of()))),
                        new Instruction.OnCards(new CardStep.Arrange(left, Ref.YOU, End.BOTTOM, Build.ZERO, false)))));
    }
}
