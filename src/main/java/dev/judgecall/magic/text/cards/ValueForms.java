package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.VALUE;
import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.QUALITY;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.QualifierForms;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.Supertype;
import dev.judgecall.magic.type.TypeLines;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Choosing a color, type, name, player, number or word: on resolution, and as a permanent enters (614.12a). */
final class ValueForms {
    private static final EventPattern ENTERS =
            EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF).moving(Set.of(), Build.IN_PLAY);
    private static final int MOST_NUMBERS = 1_000;

    private ValueForms() {}

    private static CardStep.Name of(String what, List<String> options, Subject bound, Match m) {
        return new CardStep.Name(m.context().actor().who(), what, options, bound, m.says("random"));
    }

    static void value(Phrase.Forms<CardStep.Name> f) {
        f.add("odd or even", m -> of("mode", List.of("odd", "even"), Ref.ANY, m));
        f.add("<subtype> (, <subtype>)* [,] or <subtype>", m -> {
            List<String> types = m.all(SUBTYPE);
            NotUnderstood.require(types.stream().allMatch(Subtypes::known)
                    && !m.words().line().contains("•"));
            return of("type", types, Ref.ANY, m);
        });
        f.add(
                "<number> (, <number>)* [,] or <number> at random",
                m -> of("number", m.all(NUMBER).stream().map(Object::toString).toList(), Ref.ANY, m));
        f.add(
                "a card name other than a basic land card name",
                m -> of("name", List.of(), new Subject.Each(null, new Filter.OfSupertype(Supertype.BASIC)), m));
        f.add("a player with the most life or tied for most life", m -> {
            m.context().mention(Ref.CHOSEN_PLAYER);
            Condition most = new Condition.Compare(
                    new Amount.Total(Stat.LIFE, Ref.IT), Comparison.EQUAL, new Amount.Greatest(Stat.LIFE, Ref.PLAYERS));
            return of("player", List.of(), new Subject.Where(Ref.PLAYERS, most), m);
        });
        f.add("a color [other than <color>] [at random]", m -> {
            Color not = m.orNull(COLOR);
            return of(
                    "color",
                    Stream.of(Color.values())
                            .filter(color -> color != not)
                            .map(Color::name)
                            .toList(),
                    Ref.ANY,
                    m);
        });
        f.add(
                "<color> or <color>",
                m -> of("color", m.all(COLOR).stream().map(Color::name).toList(), Ref.ANY, m));
        f.add("a (creature | land | basic land | non basic land | planeswalker) type [other than <subtype>]", m -> {
            String not = m.orNull(SUBTYPE);
            List<String> types = m.says("non")
                    ? Subtypes.of(CardType.LAND).stream()
                            .filter(type -> !Subtypes.BASIC_LAND.contains(type))
                            .toList()
                    : m.says("basic")
                            ? Subtypes.BASIC_LAND
                            : Subtypes.of(
                                    m.says("land")
                                            ? CardType.LAND
                                            : m.says("creature") ? CardType.CREATURE : CardType.PLANESWALKER);
            return of("type", types.stream().filter(type -> !type.equals(not)).toList(), Ref.ANY, m);
        });
        f.add("a card type | <card-type> (, <card-type>)* [,] or <card-type>", m -> {
            NotUnderstood.require(!m.text().matches(".*[a-z]s\\b.*") || m.text().contains("planeswalker"));
            List<CardType> types = m.has(CARD_TYPE) ? m.all(CARD_TYPE) : List.of(CardType.values());
            return of(
                    "type",
                    types.stream()
                            .map(type -> TypeLines.capitalised(Lexicon.lower(type)))
                            .toList(),
                    Ref.ANY,
                    m);
        });
        f.add("(an? | any) <term> name", m -> {
            Noun.Term cards = m.get(TERM);
            NotUnderstood.require(cards.head() == Noun.Head.CARD);
            // Only of the cards in the game is it known that their names will not do.
            Filter unfit = Build.all(Quality.CARD, Build.not(Quality.FACE_DOWN), Build.not(cards.filter()));
            return of(
                    "name", List.of(), new Subject.Each(null, Build.all(unfit, QualifierForms.OFF_THE_BATTLEFIELD)), m);
        });
        f.add("(an opponent | a player) [at random]", m -> {
            m.context().mention(Ref.CHOSEN_PLAYER);
            return of("player", List.of(), m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS, m);
        });
        f.add("a number [between <number> and <number>]", m -> {
            List<Long> ends = m.all(NUMBER);
            NotUnderstood.require(ends.isEmpty() || (ends.get(0) < ends.get(1) && ends.get(1) < MOST_NUMBERS));
            List<String> numbers = ends.isEmpty()
                    ? List.of()
                    : LongStream.rangeClosed(ends.get(0), ends.get(1))
                            .mapToObj(Long::toString)
                            .toList();
            return of("number", numbers, Ref.ANY, m);
        });
    }

    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add("chooses? <value>", m -> {
            CardStep.Name name = m.get(VALUE);
            // The source holds one value of each kind.
            NotUnderstood.require(!m.context().sortOf(name.player()).plural()
                    && !Seen.before(m)
                            .matches("(?s).*chooses? "
                                    + Pattern.quote(m.words(VALUE).text()) + ".*"));
            // What speaks of the value is under the same condition, which a later sentence does not say again.
            String sentence = Seen.before(m)
                    .replaceFirst("^[^.]*\\b(when|whenever|at) [^,]*, if [^,]*,", "")
                    .replaceFirst("(?s).*[.:•] ", "");
            NotUnderstood.require(!sentence.matches("(?s).*\\b(if|may|unless)\\b.*")
                    || !m.words().line().substring(m.words().end()).matches("(?s).*\\. (?!If you do)\\w.*"));
            return step(name);
        });
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "[<duration> ,] <actors> becomes? the (color | creature type | basic land type) of your choice [<duration>]",
                m -> {
                    NotUnderstood.require(m.count(DURATION) <= 1 && m.context().chooser() == Ref.YOU);
                    Subject objects = m.get(ACTORS);
                    m.context().actor(TextContext.Actor.YOU);
                    String value =
                            m.says("color") ? "a color" : m.says("land") ? "a basic land type" : "a creature type";
                    CardStep name =
                            NotUnderstood.known(VALUE.read(m.context().source.words(value), m.context()));
                    String predicate = m.says("color") ? "is the chosen color" : "is the chosen type";
                    List<Modification> change = m.context().source.reader().predicate(predicate);
                    return Build.join(
                            step(name),
                            List.of(new Instruction.Continuous(objects, change, m.or(DURATION, Until.FOREVER))));
                });
    }

    static void statics(Phrase.Forms<List<Ability>> f) {
        f.add("as (<self> | it) enters [the battlefield] , choose <value> [and <value>]", m -> {
            NotUnderstood.require(!m.says("it") || Seen.before(m).matches("this [a-z]+ enters tapped\\. "));
            List<CardStep.Name> names = m.all(VALUE);
            NotUnderstood.require(
                    names.stream().map(CardStep.Name::what).distinct().count() == names.size());
            return names.stream().map(name -> entering(name, m)).toList();
        });
        f.add(
                "as <self> enters , you may reveal an? <noun> . if you don't , (<self> | it) enters tapped",
                ValueForms::revealing);
        // Each anchor word stands before an ability (614.12c).
        f.add("as <self> enters , choose _ or _", m -> {
            Words last = m.words().from(m.words().size() - 3);
            List<String> words =
                    List.of(last.slice(0, 1).text(), last.slice(2, 3).text());
            NotUnderstood.require(
                    words.stream().allMatch(word -> m.words().line().contains("• " + word + " —")));
            return List.of(entering(new CardStep.Name(Ref.YOU, "mode", words, Ref.ANY, false), m));
        });
    }

    private static List<Ability> revealing(Match m) {
        Noun noun = m.get(NOUN);
        NotUnderstood.require(m.words().contain("from your hand ."));
        Subject cards = new Subject.Each(Zone.HAND, Build.all(new Filter.OwnedBy(Ref.YOU), noun.filter()));
        return List.of(entering(new CardStep.Reveal(cards), m));
    }

    private static Ability entering(CardStep choice, Match m) {
        return new Ability.Replacement(
                ENTERS,
                Condition.Fact.ALWAYS,
                new Instead.EnterChoosing(choice),
                List.of(),
                false,
                Build.EVERYWHERE,
                m.text());
    }

    /** The value is chosen just before the instruction that speaks of it is followed. */
    static void ofYourChoice(Phrase.Forms<List<Instruction>> f) {
        f.add("<instruction>", m -> {
            NotUnderstood.require(m.words().has("choice")
                    && m.words().contain("(from | of) the (color | creature type | card type) of your choice")
                    && m.context().chooser() == Ref.YOU);
            m.passOver(INSTRUCTION);
            String kind = m.words().contain("color of")
                    ? "color"
                    : m.words().contain("card type of") ? "card type" : "creature type";
            TextContext.Actor actor = m.context().actor();
            m.context().actor(TextContext.Actor.YOU);
            CardStep name = NotUnderstood.known(VALUE.read(m.context().source.words("a " + kind), m.context()));
            m.context().actor(actor);
            String chosen = "the chosen " + kind.replace("creature ", "");
            return Build.join(step(name), Reworded.read(CLAUSE, m, "the " + kind + " of your choice", chosen));
        });
    }

    /** The words for what was chosen, beside those of the general forms. */
    static void extend() {
        QUALIFIER.extend(f -> {
            f.put("of the chosen card type", noun -> noun.with(Quality.CHOSEN_TYPE));
            // These words only have to fit, since their clause is read again with others.
            f.add("of the (color | creature type | card type) of your choice", m -> {
                throw new NotUnderstood();
            });
        });
        QUALITY.extend(f -> f.put("the chosen card type", new Subject.Each(null, Quality.CHOSEN_TYPE)));
        PREDICATE.extend(f -> f.add("becomes? that (type | color)", m -> {
            NotUnderstood.require(Seen.before(m)
                    .matches("(?s).*choose a " + (m.says("type") ? "(creature|basic land) type" : "color") + ".*"));
            return List.of(m.says("type") ? Modification.Simple.SET_CHOSEN_TYPE : Modification.Simple.SET_CHOSEN_COLOR);
        }));
    }
}
