package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.CHOSEN;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.TOKENS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.phrase.Chosen;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the keywords that bring a creature company stand for: myriad, encore, soulbond, champion, enlist, tribute, amplify. */
final class PartnerForms {
    private static final Placement AGAINST =
            new Placement(Set.of(Flag.TAPPED, Flag.ATTACKING, Flag.AGAINST_IT), null, Map.of(), null);

    private PartnerForms() {}

    static void extend() {
        INSTRUCTION.extend(f -> {
            Subject others = new Subject.Where(
                    Ref.OPPONENTS,
                    new Condition.Not(new Condition.Matches(Ref.IT, new Filter.Among(Ref.DEFENDING_PLAYER))));
            f.put(
                    "its copies attack the other opponents",
                    List.of(
                            new Instruction.Choose(Ref.YOU, Build.ZERO, new Amount.Fixed(Integer.MAX_VALUE), others),
                            new Instruction.ForEach(
                                    Ref.RESULT,
                                    new Instruction.CreateCopies(Ref.YOU, Build.ONE, Ref.SELF, List.of(), AGAINST)),
                            new Instruction.If(
                                    Build.exists(Ref.THOSE),
                                    List.of(new Instruction.Delayed(
                                            Step.END_OF_COMBAT, false, Ref.THOSE, "Exile them.")),
                                    List.of())));
            f.add(
                    "its copies attack each opponent",
                    m -> List.of(
                            new Instruction.ForEach(
                                    Ref.OPPONENTS,
                                    new Instruction.CreateCopies(
                                            Ref.YOU,
                                            Build.ONE,
                                            Ref.SELF,
                                            List.of(),
                                            new Placement(Set.of(Flag.PURSUING_IT), null, Map.of(), null))),
                            new Instruction.Continuous(
                                    Ref.THOSE, m.context().source.reader().predicate("has haste"), Until.FOREVER),
                            new Instruction.Delayed(Step.END, false, Ref.THOSE, "Sacrifice them.")));
            f.add("pair <self> with (<chosen> | <thing>)", m -> {
                m.get(SELF);
                return m.has(THING)
                        ? List.of(new Instruction.Pair(Ref.SELF, m.get(THING)))
                        : List.of(m.get(CHOSEN).by(Ref.YOU), new Instruction.Pair(Ref.SELF, Ref.RESULT));
            });
            f.put(
                    "return the championed card",
                    List.of(new Instruction.ChangeZone(Ref.LINKED_CARD, Zone.BATTLEFIELD, Placement.PLAIN)));
            f.add("harness <self>", m -> List.of(new Instruction.Designate(m.get(SELF), "harnessed")));
            f.add("attach (<chosen> to <thing> | <thing> to <chosen>)", m -> {
                boolean first = m.words(CHOSEN).start() < m.words(THING).start();
                Subject fixed = m.get(THING);
                Chosen chosen = m.context().aside(() -> m.get(CHOSEN));
                NotUnderstood.require(!Understanding.mentions(fixed, Ref.THOSE)
                        && m.context().chooser() == Ref.YOU
                        && (first || chosen.most().equals(Build.ONE)));
                m.context().introduce(Sort.PERMANENT, Mention.Role.BARRIER);
                return List.of(
                        chosen.by(Ref.YOU),
                        first ? new Instruction.Attach(Ref.RESULT, fixed) : new Instruction.Attach(fixed, Ref.RESULT));
            });
            f.add(
                    "(proliferate | populate | manifest dread | investigate once) (twice | <quantity> times | <for-each>)",
                    m -> {
                        Amount times = m.says("twice")
                                ? new Amount.Fixed(2)
                                : m.has(FOR_EACH) ? m.get(FOR_EACH) : m.get(QUANTITY);
                        NotUnderstood.require(times instanceof Amount.Fixed
                                || times == Variable.X
                                || (m.says("investigate") && !Understanding.mentions(times, Ref.RESULT)));
                        List<Instruction> once = NotUnderstood.known(
                                INSTRUCTION.read(m.words().slice(0, m.says("dread") ? 2 : 1), m.context()));
                        m.context().loseTrack();
                        return List.of(
                                once.get(0) instanceof Instruction.CreateTokens clue
                                        ? new Instruction.CreateTokens(
                                                clue.players(), times, clue.token(), clue.placement())
                                        : new Instruction.Repeat(times, once));
                    });
        });
        SENTENCE.extend(f ->
                f.add("for each opponent , [you] create <tokens> that player or a planeswalker they control", m -> {
                    if (!(m.get(TOKENS) instanceof Instruction.CreateTokens token)
                            || !token.placement().has(Flag.ATTACKING)
                            || Understanding.mentions(token.amount(), Ref.IT)) {
                        throw new NotUnderstood();
                    }
                    List<Instruction> all = List.of(new Instruction.ForEach(
                            Ref.OPPONENTS,
                            new Instruction.CreateTokens(
                                    Ref.YOU, token.amount(), token.token(), AGAINST, token.size())));
                    m.context().loseTrack();
                    m.context().finish(all);
                    return ReadSentence.plain(all);
                }));
        PLAYER_INSTRUCTION.extend(f -> f.add("sacrifices? &(any number of | up to) <chosen>", m -> {
            Chosen chosen = m.get(CHOSEN);
            Subject player = AmountForms.one(m.context().actor().who());
            m.context().introduce(chosen.noun().sort(true), Mention.Role.SACRIFICED);
            NotUnderstood.require(player == Ref.YOU);
            return List.of(
                    new Chosen(chosen.least(), chosen.most(), chosen.noun().with(Build.YOURS)).by(player),
                    new Instruction.Plain(PlainKind.SACRIFICE, Ref.RESULT));
        }));
        PLAIN_ADJECTIVE.extend(f -> f.put("unpaired", Build.not(Quality.PAIRED)));
        EVENT_VERB.extend(f -> f.put(
                "enlists a creature",
                creature -> EventClause.of(EventPattern.of(EventKind.KEYWORD_ACTION, creature)
                        .ofCounter("enlist")
                        .withOther(Build.permanents(Build.CREATURE)))));
        CLAIM.extend(f -> f.put(
                "tribute wasn't paid",
                new Condition.Matches(Ref.SELF, Build.not(new Filter.Designated("tribute paid")))));
        STATEMENT.extend(f -> f.add(
                "<self> (asks for tribute | is amplified by) <number>",
                m -> List.of(EnteringForms.own(
                        m.says("tribute") ? new Instead.Tribute(m.get(NUMBER)) : new Instead.Amplify(m.get(NUMBER)),
                        false,
                        m))));
    }
}
