package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AffectedForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The places where text speaks of what was done "this way". */
final class ThisWayForms {

    private ThisWayForms() {}

    static void extend() {
        AffectedForms.AFFECTED.define(AffectedForms::forms);
        GROUP.extend(f -> f.add("[the] <affected>", m -> m.get(AffectedForms.AFFECTED)));
        COUNTED.prefer(f -> f.add("<affected>", m -> {
            Subject affected = m.get(AffectedForms.AFFECTED);
            // What a replacement effect has a player draw counts, though no later instruction can find it (614.11b).
            return m.words().begin("cards? drawn this way $") && Understanding.mentions(affected, Ref.RESULT)
                    ? Build.RESULT_IF_DONE
                    : new Amount.Count(affected);
        }));
        COUNTED.extend(f -> {
            f.add("<noun> (they | that player) " + AffectedForms.VERBS + " this way", m -> {
                NotUnderstood.require(
                        m.context().within(Frame.Within.EACH_PLAYER) && m.says("discarded", "drew", "milled"));
                Subject all = AffectedForms.of(m, m.get(NOUN));
                return new Amount.Count(
                        m.context().sortOf(m.context().actor().who()).plural() ? owned(all, Ref.EACH) : all);
            });
            f.add("(opponents? | players?) who (drew|discarded) a card this way", m -> {
                Subject cards = AffectedForms.of(m, cards());
                return new Amount.Count(new Subject.Where(
                        m.says("player", "players") ? Ref.PLAYERS : Ref.OPPONENTS,
                        new Condition.Matches(Ref.IT, new Filter.Among(new Subject.OwnerOf(cards)))));
            });
            f.add("1 life lost this way | [<counter-kind>] counters? removed this way", m -> {
                m.passOver(COUNTER_KIND);
                Instruction last = m.context().previous();
                NotUnderstood.require(
                        m.says("life")
                                ? last instanceof Instruction.Counted counted && counted.kind() == CountedKind.LOSE_LIFE
                                : last instanceof Instruction.RemoveCounters
                                        || (last instanceof Instruction.TakeCounters take && take.onto() == null));
                NotUnderstood.require(!m.words().line().contains("may remove")
                        || m.words().line().contains("If you do"));
                m.context().depend(Ref.RESULT, m.words());
                return Variable.RESULT;
            });
        });
        MEASURE.extend(f -> {
            f.add("the <stat> of the <affected>", m -> new Amount.Total(m.get(STAT), m.get(AffectedForms.AFFECTED)));
            f.add("the greatest number of cards a player discarded this way", m -> {
                Subject cards = AffectedForms.of(m, cards());
                return new Amount.Most(Ref.PLAYERS, new Amount.Count(owned(cards, Ref.EACH)));
            });
        });
        THING.extend(f -> f.add("(each | all | the) <affected>", m -> {
            NotUnderstood.require(m.words().contain("cards? | dealt damage | tapped"));
            Subject those = m.get(AffectedForms.AFFECTED);
            m.context().loseTrack();
            return those;
        }));
        SENTENCE.extend(f -> f.add("""
                for each <affected> , its controller searches their library for an? <term> . those players put those cards onto the battlefield tapped , then shuffle""", m -> {
            Subject gone = m.get(AffectedForms.AFFECTED);
            Subject players = DecisionForms.who(Ref.PLAYERS, 1);
            Amount theirs = new Amount.Count(
                    new Subject.Where(gone, new Condition.Matches(Ref.IT, new Filter.ControlledBy(Ref.EACH))));
            List<CardStep.Want> wants =
                    List.of(new CardStep.Want(Build.ZERO, theirs, m.get(TERM).filter()));
            // The decision asks nothing. It remembers who they are, past the search.
            List<Instruction> all = List.of(
                    new Instruction.Decide(
                            new Subject.ControllerOf(gone),
                            List.of(new Instruction.Alternative("search", List.of())),
                            false),
                    new Instruction.OnCards(
                            new CardStep.Search(players, Ref.EACH, List.of(Zone.LIBRARY), false, wants, Fact.ALWAYS)),
                    new Instruction.ChangeZone(
                            Ref.THOSE, Zone.BATTLEFIELD, new Placement(Set.of(Flag.TAPPED), null, Map.of(), null)),
                    new Instruction.Plain(PlainKind.SHUFFLE, players));
            m.context().loseTrack();
            m.context().finish(all);
            return ReadSentence.plain(all);
        }));
        CLAIM.extend(f -> {
            f.add(
                    "<bound> <affected>",
                    m -> aboutOne(m, m.get(BOUND).on(new Amount.Count(m.get(AffectedForms.AFFECTED)))));
            f.add("you [didn't | don't] " + AffectedForms.VERBS + " <bound> <noun> this way", m -> {
                Instruction last = m.context().latest();
                NotUnderstood.require(!(last instanceof Instruction.Counted counted) || counted.players() == Ref.YOU);
                NotUnderstood.require(!m.words().line().matches("(?s).*[Ee]ach (player|opponent).*"));
                // After a conditional instruction, it would be taken for a part of that branch.
                NotUnderstood.require(!m.words().line().matches("(?s).* if [^.]*\\. If you (didn't|don't).*"));
                return aboutOne(
                        m,
                        Build.notIf(
                                m.says("didn't", "don't"),
                                m.get(BOUND).on(new Amount.Count(AffectedForms.of(m, m.get(NOUN))))));
            });
            f.add("that <noun> [is] (dies | destroyed | put into a graveyard) this way", m -> {
                NotUnderstood.require(m.context().latest() instanceof Instruction.Plain plain
                        && !m.context().sortOf(plain.subject()).plural());
                return Build.exists(AffectedForms.of(m, m.get(NOUN)));
            });
        });
    }

    private static Noun cards() {
        return new Noun(List.of(Noun.Term.of(Noun.Head.CARD, Quality.CARD, true)), true);
    }

    private static Subject owned(Subject cards, Subject player) {
        return new Subject.Where(cards, new Condition.Matches(Ref.IT, new Filter.OwnedBy(player)));
    }

    /** A later "it" is the thing that was acted on only if there was just one. */
    private static Condition aboutOne(Match m, Condition condition) {
        List<Mention> things =
                m.context().mentions().inView(mention -> !mention.sort().players() && !mention.isSource());
        boolean lost = things.isEmpty() || things.get(0).sort().plural();
        // A more general form has the pronoun mean what fits.
        NotUnderstood.require(!(lost || things.get(0).sort().mayBePlayer())
                || !m.words().line().substring(m.words().end()).matches("(?s), (\\w+ )?(it|they)\\b.*"));
        if (lost) {
            m.context().loseTrack();
        }
        return condition;
    }
}
