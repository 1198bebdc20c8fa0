package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.ENTRY_COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NAME;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.TOKENS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.instruction.TokenForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copy effects (707), and new targets (115.7). */
final class CopyForms {
    private static final Phrase<Exceptions> EXCEPTIONS = Phrase.of("exceptions");
    private static final Phrase<Exceptions> EXCEPTION = Phrase.of("exception");

    /** What follows "except": other copiable values, and changes to how the copy enters. */
    private record Exceptions(List<Modification> values, List<Instead.AsCopy> entering) {
        static final Exceptions NONE = new Exceptions(List.of(), List.of());

        static Exceptions of(Modification change) {
            return new Exceptions(List.of(change), List.of());
        }

        Exceptions and(Exceptions more) {
            return new Exceptions(Build.join(values, more.values), Build.join(entering, more.entering));
        }

        List<Modification> onlyValues() {
            NotUnderstood.require(entering.isEmpty());
            return values;
        }
    }

    private CopyForms() {}

    static void extend() {
        EXCEPTIONS.define(f -> f.add(
                "[,] except <exception> ((, [and] | and) <exception>)* &(. | $ | , (then|where))",
                m -> m.all(EXCEPTION).stream().reduce(Exceptions.NONE, Exceptions::and)));
        EXCEPTION.define(CopyForms::exception);
        STATEMENT.extend(f -> f.add(
                "([you may have] <self> enters? [the battlefield] [tapped] as | as <self> enters , you may have it become)"
                        + " a copy of (any | an? | another) <noun> [&(until end of turn) <duration>] [<exceptions>]",
                CopyForms::entering));
        INSTRUCTION.extend(CopyForms::instructions);
        TOKENS.extend(f -> f.add(
                "<quantity> [tapped] tokens? (that's a copy | that are copies) of <reference> <exceptions>", m -> {
                    Subject original = m.get(REFERENCE);
                    Amount number = m.get(QUANTITY);
                    List<Modification> except = m.get(EXCEPTIONS).onlyValues();
                    m.context().mentions().nextClause();
                    m.context()
                            .introduce(
                                    m.context().sortOf(original).asToken().several(!number.equals(Build.ONE)),
                                    Mention.Role.PLAIN);
                    return new Instruction.CreateCopies(
                            AmountForms.one(m.context().actor().who()),
                            number,
                            original,
                            except,
                            new Placement(m.says("tapped") ? Set.of(Flag.TAPPED) : Set.of(), null, Map.of(), null));
                }));
        EVENT_VERB.extend(f -> f.add("(casts? or (copy|copies) | copy | copies) <party>", m -> {
            Subject spell = m.get(PARTY);
            EventPattern copying = EventPattern.of(EventKind.COPY, spell);
            return player -> m.says("or")
                    ? EventClause.of(
                            EventPattern.of(EventKind.CAST, spell).withOther(player), copying.withOther(player))
                    : EventClause.of(copying.withOther(player));
        }));
    }

    private static void exception(Phrase.Forms<Exceptions> f) {
        f.add("(it | they | he | she | the token | those creatures) <predicates>", m -> {
            List<Modification> changes = m.get(PREDICATES);
            NotUnderstood.require(changes.stream().allMatch(TokenForms::copiable));
            return new Exceptions(changes, List.of());
        });
        f.add(
                "(its|his|her) name is (~ | <name>)",
                m -> Exceptions.of(
                        new Modification.Rename(m.or(NAME, m.context().source.title()))));
        f.put("(it has | with) no mana cost", Exceptions.of(new Modification.NoManaCost()));
        f.add("[[it | he | she] has] this ability", m -> {
            // Only its words count, and reading them here would never end.
            String own =
                    Rewriting.withoutName(m.context().source.words(m.words().line()));
            return Exceptions.of(new Modification.Grant(List.of(new Ability.Keyword("this ability", null, 0, own))));
        });
        f.add("[if it's an? <card-type> ,] it enters with <entry-counters> [if it's an? <card-type>]", m -> {
            Condition condition = m.has(CARD_TYPE)
                    ? new Condition.Matches(Ref.SELF, new Filter.OfType(m.get(CARD_TYPE)))
                    : Fact.ALWAYS;
            return new Exceptions(
                    List.of(),
                    m.get(ENTRY_COUNTERS).entrySet().stream()
                            .map(counters -> new Instead.AsCopy(
                                    condition, new Instead.EnterWithCounters(counters.getKey(), counters.getValue())))
                            .toList());
        });
    }

    private static List<Ability> entering(Match m) {
        m.get(SELF);
        m.context().inheritX();
        Noun noun = m.get(NOUN);
        // A copy no longer has the ability, so nothing could report a further sentence.
        NotUnderstood.require(
                noun.located() && m.words().line().substring(m.words().end()).matches("\\.?\\s*"));
        Exceptions except = m.or(EXCEPTIONS, Exceptions.NONE);
        List<Instead.AsCopy> more = Build.join(
                except.entering(),
                m.says("tapped") ? List.of(new Instead.AsCopy(Fact.ALWAYS, Instead.Simple.ENTER_TAPPED)) : List.of());
        return List.of(EnteringForms.own(
                new Instead.EnterAsCopy(noun.subject(), except.values(), more, m.or(DURATION, Until.FOREVER)),
                m.says("may"),
                m));
    }

    private static void instructions(Phrase.Forms<List<Instruction>> f) {
        f.add("[<duration> ,] <actors> becomes? (a copy | copies) of <reference> [<duration>] [<exceptions>]", m -> {
            Until until = m.or(DURATION, Until.FOREVER);
            NotUnderstood.require(Set.of(Until.FOREVER, Until.END_OF_TURN, Until.YOUR_NEXT_TURN)
                    .contains(until));
            Subject subject = m.get(ACTORS);
            Subject original = SubjectForms.single(m.context().objectOf(subject, () -> m.get(REFERENCE)), m.context());
            // "Each other creature" is other than what is copied.
            Subject copiers = m.words(ACTORS).begin("each other creature $")
                            && m.words(REFERENCE).has("target")
                    ? Build.permanents(Build.CREATURE, Build.not(new Filter.Among(original)))
                    : subject;
            return List.of(new Instruction.BecomeCopy(
                    copiers, original, m.or(EXCEPTIONS, Exceptions.NONE).onlyValues(), until));
        });
        f.add("change the target of <thing>", m -> List.of(new Instruction.Retarget(m.get(THING), true)));
        f.add("choose new targets for <thing>", m -> {
            NotUnderstood.require(m.context().chooser() == Ref.YOU);
            return List.of(new Instruction.Retarget(m.get(THING), false));
        });
    }
}
