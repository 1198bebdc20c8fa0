package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.ENTRY_COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.FACTOR;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.TYPE_WORDS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.instruction.TokenForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLines;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What is given up, noted or picked as a permanent enters (614.1c), and the words that speak of it later. */
final class AsItEntersForms {
    /** In any other zone nothing has been chosen, and the number is 0 (107.2). */
    private static final Amount NUMBER_KEPT = new Amount.Most(
            new Subject.Where(Ref.SELF, new Condition.Matches(Ref.IT, new Filter.Among(Build.permanents()))),
            Variable.CHOSEN_NUMBER);

    private static final String AS = "as <self> enters , ";
    private static final String SHAPE = "an? <type-words> [with <keyword>]";

    private AsItEntersForms() {}

    static void extend() {
        STATEMENT.extend(AsItEntersForms::statements);
        MEASURE.extend(f -> f.put(
                "the life paid as (it | <self>) entered | the last (chosen number | noted life total for <self>)",
                NUMBER_KEPT));
        AMOUNT.extend(f -> f.add("<number> minus that number", m -> {
            NotUnderstood.require(Statics.before(m).contains("the last chosen number"));
            return new Amount.Sum(new Amount.Fixed(m.get(NUMBER)), Build.times(-1, NUMBER_KEPT));
        }));
        COUNTED.extend(f -> f.add("<term> sacrificed as (it | <self>) entered", m -> {
            m.passOver(TERM);
            return NUMBER_KEPT;
        }));
        INSTRUCTION.extend(f ->
                f.put("note your life total", Statics.step(new EffectStep.Note(new Amount.Total(Stat.LIFE, Ref.YOU)))));
        // What enters is not yet there to be counted (614.12).
        QUALIFIER.extend(f -> f.put("you already control", noun -> noun.with(Build.YOURS)));
        ENTRY_COUNTERS.extend(f -> f.add(
                "an additional x <counter-kind> counters on (it|them)",
                m -> Map.of(m.get(COUNTER_KIND), m.context().readX())));
        KEYWORD.extend(f -> f.add(
                "devour x , where x is the number of creatures devoured this way",
                m -> List.of(
                        new Ability.Keyword("devour", null, 0, m.text()),
                        own(new Instead.Devour(Build.CREATURE, -1), m))));
        CLAIM.extend(f -> f.add(
                "(it | <self>) devoured a creature",
                m -> new Condition.Not(new Condition.Assuming(
                        new Condition.Matches(Ref.SELF, Build.not(new Filter.Designated(EffectStep.DEVOURED))),
                        "702.82b",
                        "is taken to have devoured nothing. `designations: [devoured]` would state that it has"))));
    }

    private static void statements(Phrase.Forms<List<Ability>> f) {
        f.add(
                AS
                        + "[you may &(sacrifice any)] sacrifice (all | any number of) <noun> [. [if you do ,] (<self> | it) enters with [<factor>] that many <counter-kind> counters on it]",
                m -> {
                    Noun given = m.get(NOUN).with(Build.YOURS);
                    NotUnderstood.require(given.located()
                            && !(m.says("all") && m.says("many"))
                            && !m.words().line().contains("total "));
                    if (m.says("many")) {
                        NotUnderstood.require(m.get(COUNTER_KIND).equals("+1/+1"));
                        return List.of(own(new Instead.Devour(given.filter(), m.or(FACTOR, 1L)), m));
                    }
                    return List.of(own(new Instead.EnterGiving(given.subject(), m.says("all")), m));
                });
        f.add(
                "<self> enters under the control of an opponent of your choice",
                m -> List.of(own(Instead.Simple.ENTER_GIVEN_AWAY, m)));
        f.add(
                "as an? <term> you control enters , it &becomes <predicates>",
                m -> List.of(changed(Build.permanents(m.get(TERM).filter(), Build.YOURS), m.get(PREDICATES), m)));
        f.add(
                "<actors> enters? with <entry-counters> and as an? <type-words> in addition to (its|their) other types",
                m -> {
                    List<Modification> types =
                            List.of(new Modification.AddTypes(m.get(TYPE_WORDS).types()));
                    NotUnderstood.require(m.words(TYPE_WORDS).begin("(<subtype> | <card-type>) $"));
                    List<Ability> counted = Statics.as(
                            STATEMENT, m.words().slice(0, m.words().size() - 10).text(), m);
                    return Build.join(
                            counted,
                            List.of(changed(
                                    ((Ability.Replacement) counted.get(0))
                                            .event()
                                            .subject(),
                                    types,
                                    m)));
                });
        f.add(AS + "choose a card type other than <card-type> [or <card-type>]", m -> {
            List<CardType> barred = m.all(CARD_TYPE);
            List<String> types = Stream.of(CardType.values())
                    .filter(type -> !barred.contains(type))
                    .map(type -> TypeLines.capitalised(Lexicon.lower(type)))
                    .toList();
            return List.of(
                    own(new Instead.EnterChoosing(new CardStep.Name(Ref.YOU, "type", types, Ref.ANY, false)), m));
        });
        f.add(
                AS + "discard your hand",
                m -> List.of(own(
                        new Instead.EnterGiving(new Subject.Each(Zone.HAND, new Filter.OwnedBy(Ref.YOU)), true), m)));
        f.add(
                AS + "pay any amount of life [. the amount you pay can't be more than <amount>]",
                m -> List.of(own(new Instead.EnterPayingLife(m.or(AMOUNT, new Amount.Total(Stat.LIFE, Ref.YOU))), m)));
        f.add(
                AS + "note your life total",
                m -> List.of(own(new Instead.EnterNoting(new Amount.Total(Stat.LIFE, Ref.YOU)), m)));
        f.add("then you may pay <number> life . if you don't , it enters tapped", m -> {
            NotUnderstood.require(Statics.before(m).matches("As [^.]* enters, choose [^.]*\\. "));
            return Statics.as(STATEMENT, "As ~ enters, " + m.words().from(1).text(), m);
        });
        f.add(
                AS + "it becomes your choice of " + SHAPE + " , " + SHAPE + " [,] [or] [" + SHAPE
                        + "] [in addition to its other types]",
                AsItEntersForms::shaped);
        f.add("you may have <self> enter tapped . if you do , <clauses>", m -> {
            List<Instruction> also = m.context().inside(Frame.Within.EFFECT, () -> m.get(CLAUSES));
            NotUnderstood.require(m.context().targets().isEmpty());
            return List.of(new Ability.Replacement(
                    EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF).moving(Set.of(), Build.IN_PLAY),
                    Fact.ALWAYS,
                    Instead.Simple.ENTER_TAPPED,
                    also,
                    true,
                    Build.EVERYWHERE,
                    m.text()));
        });
    }

    /** Each shape goes by its size. */
    private static List<Ability> shaped(Match m) {
        m.readAgain();
        Map<String, List<Modification>> shapes = new LinkedHashMap<>();
        String options = m.text().replaceFirst(".*choice of ", "").replace(" in addition to its other types", "");
        for (String shape : options.split(",? (or )?(?=an? [0-9])", -1)) {
            Matcher size = Pattern.compile("[0-9]+/[0-9]+").matcher(shape);
            NotUnderstood.require(size.find());
            List<Modification> changes =
                    m.context().source.reader().predicate("is " + shape + " in addition to its other types");
            NotUnderstood.require(
                    changes.stream().allMatch(TokenForms::copiable) && shapes.put(size.group(), changes) == null);
        }
        // This does nothing but ask for the choice, which a position may not state.
        Condition chosen =
                new Condition.Chose("mode", shapes.keySet().iterator().next());
        return List.of(
                own(new Instead.EnterShaped(Collections.unmodifiableMap(shapes)), m),
                new Ability.Static(Ref.SELF, List.of(), chosen, false, Build.IN_PLAY, m.text()));
    }

    private static Ability changed(Subject entering, List<Modification> changes, Match m) {
        NotUnderstood.require(entering != Ref.SELF
                && Understanding.whole(changes)
                && Understanding.find(changes, Amount.class).stream().allMatch(Amount.Fixed.class::isInstance));
        return new Ability.Replacement(
                EventPattern.of(EventKind.ZONE_CHANGE, entering).moving(Set.of(), Build.IN_PLAY),
                Fact.ALWAYS,
                new Instead.EnterChanged(changes),
                List.of(),
                false,
                m.context().source.home(),
                m.text());
    }

    private static Ability own(Instead instead, Match m) {
        return new Ability.Replacement(
                EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF).moving(Set.of(), Build.IN_PLAY),
                Fact.ALWAYS,
                instead,
                List.of(),
                false,
                Build.EVERYWHERE,
                m.text());
    }
}
