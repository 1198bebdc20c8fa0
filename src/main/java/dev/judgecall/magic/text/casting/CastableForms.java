package dev.judgecall.magic.text.casting;

import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TEST;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.phrase.ReadSentence;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What is said of cards that wait to be cast, and of the next spell. */
final class CastableForms {
    private CastableForms() {}

    static void extend() {
        PLAIN_ADJECTIVE.extend(f -> f.put("foretold", new Filter.Designated("foretold")));
        QUALIFIER.extend(f -> f.add("each with <feature>", m -> {
            Filter feature = m.get(FEATURE);
            return noun -> noun.with(feature);
        }));
        TEST.prefer(f -> f.add("you (cast | don't cast | didn't cast) (it | that card | a spell this way) &,", m -> {
            Instruction previous = NotUnderstood.known(m.context().previous());
            NotUnderstood.require(
                    !Understanding.find(previous, Instruction.Cast.class).isEmpty());
            return Build.notIf(m.says("don't", "didn't"), Fact.DONE);
        }));
        // What a spell gains, its permanent has as it enters (400.7a, 614.12).
        INSTRUCTION.prefer(f -> f.add(
                "<reference> enters with an additional <counter-kind> counter on it and <predicates> <duration>", m -> {
                    Subject spell = m.get(REFERENCE);
                    NotUnderstood.require(spell == Ref.IT
                            && m.context().sortOf(spell).kinds().contains(Sort.Kind.SPELL)
                            && m.context()
                                    .innermost(Frame.AfterEvent.class)
                                    .filter(event -> event.replaced() != null)
                                    .isEmpty());
                    String entering =
                            "This permanent enters with an additional " + m.get(COUNTER_KIND) + " counter on it.";
                    return List.of(
                            new Instruction.Continuous(spell, granted(entering, m), Until.END_OF_TURN),
                            new Instruction.Continuous(spell, m.get(PREDICATES), m.get(DURATION)));
                }));
        // The counters are put on as it is exiled, and do not describe the target.
        INSTRUCTION.prefer(f -> f.add("exile target (!(with | .) _)* with <number> time counters on it", m -> {
            Subject target =
                    NotUnderstood.known(THING.read(m.words().slice(1, m.words().indexOf("with")), m.context()));
            m.context().moved(target, Zone.EXILE);
            return List.of(new Instruction.ChangeZone(
                    target,
                    Zone.EXILE,
                    new Placement(Set.of(), null, Map.of("time", new Amount.Fixed(m.get(NUMBER))), null)));
        }));
        SENTENCE.prefer(f -> {
            f.add("(if <reference> doesn't have suspend , it | <reference>) gains? suspend", m -> {
                Subject card = m.get(REFERENCE);
                NotUnderstood.require(
                        m.words().line().substring(0, m.words().start()).contains("time counter")
                                && !m.context().sortOf(card).plural());
                Instruction gain = new Instruction.Continuous(card, granted("suspend", m), Until.FOREVER);
                m.context().finish(List.of(gain));
                return ReadSentence.plain(List.of(
                        !m.says("if")
                                ? gain
                                : new Instruction.If(
                                        new Condition.Not(Build.exists(new Subject.Each(
                                                Zone.EXILE,
                                                Build.all(
                                                        new Filter.HasKeyword("suspend"),
                                                        new Filter.Among(new Subject.Now(card)))))),
                                        List.of(gain),
                                        List.of())));
            });
            f.add(
                    "<reference> becomes foretold . its foretell cost is its mana cost reduced by {2}",
                    m -> {
                        Subject card = m.get(REFERENCE);
                        return ReadSentence.plain(List.of(
                                new Instruction.Aside(new Instruction.Designate(card, "foretold")),
                                new Instruction.Designate(card, "foretold for less")));
                    });
        });
        STATEMENT.prefer(f -> {
            f.add(
                    "<things> has foretell . its foretell cost is equal to its mana cost reduced by {2}",
                    m -> List.of(new Ability.Static(
                            m.get(THINGS),
                            granted("foretell for its mana cost reduced by {2}", m),
                            Fact.ALWAYS,
                            false,
                            m.context().source.home(),
                            m.text())));
            f.add(
                    "the next <noun> (costs <mana> less to cast | can be cast as though it had flash | <predicates>)",
                    CastableForms::next);
        });
    }

    private static List<Modification> granted(String keyword, Match m) {
        return Abilities.grants(m.context().source.inner("", TypeLine.EMPTY).read(keyword));
    }

    /** Only the sentence of a lasting effect, which has no source, can say this. */
    private static List<Ability> next(Match m) {
        List<Modification> gets = m.or(PREDICATES, List.of());
        String less = m.has(MANA) ? m.get(MANA).toUpperCase(Locale.ROOT) : "";
        // What it gets comes too late to change how it is paid for.
        NotUnderstood.require(m.context().source.type().types().isEmpty()
                && m.words(NOUN).contain("you cast")
                && !less.contains("X")
                && Understanding.find(gets, Ability.Way.class).isEmpty()
                && Understanding.find(gets, Ability.CostChange.class).isEmpty());
        return List.of(
                new Ability.NextSpell(RuleChangeForms.spells(m.get(NOUN)), less, m.says("flash"), gets, m.text()));
    }
}
