package dev.judgecall.magic.text.effect;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.BOOST;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.COLORS;
import static dev.judgecall.magic.text.phrase.Phrases.COST;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUOTED;
import static dev.judgecall.magic.text.phrase.Phrases.SIZE;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.SUPERTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.TRAIT;
import static dev.judgecall.magic.text.phrase.Phrases.TRAITS;
import static dev.judgecall.magic.text.phrase.Phrases.TYPE_WORDS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Modification.Simple;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.phrase.TypeWords;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a continuous effect says of its subject's characteristics: "gets +1/+1", "has flying", "is a 2/2 creature". */
public final class PredicateForms {
    /** Ends a phrase that keeps the old types (205.1b). */
    public static final String STILL =
            "[.] (it's | he's | she's | they're | that's | that are) still [an?] <card-type>";

    private PredicateForms() {}

    /** The text of an effect in a position, which states its duration apart. */
    public static void effect(Phrase.Forms<List<Modification>> f) {
        f.add("[it] <predicates> [<duration>] [.]", m -> {
            m.passOver(DURATION);
            return ordered(m.get(PREDICATES));
        });
    }

    public static void predicates(Phrase.Forms<List<Modification>> f) {
        f.add("<predicate> ((, [and] | and | but) [it &loses] <predicate>)*", m -> {

            // "Other" abilities are those that this very sentence does not give.
            NotUnderstood.require(!m.words().begin("loses? all other"));
            return m.words().contain("loses? all other ... card types")
                    ? m.context().inside(Frame.Within.LOSING_TYPES, () -> m.flat(PREDICATE))
                    : m.flat(PREDICATE);
        });
    }

    public static void predicate(Phrase.Forms<List<Modification>> f) {
        f.add("gets? [an additional] <boost> [<for-each> [and <boost> <for-each>]]", m -> {
            List<Modification> boosts = new ArrayList<>();
            for (int i = 0; i < m.count(BOOST); i++) {
                boosts.add(scaled(m.get(BOOST, i), m.has(FOR_EACH) ? m.get(FOR_EACH, i) : Build.ONE));
            }
            return boosts;
        });
        f.add("(has | have | gains?) <traits>", m -> m.get(TRAITS));
        f.add("""
                (has|have) <keyword-name> . (the|its|their) <keyword-name> (cost is | costs are) equal to
                (its | their | (that|the) card's) mana costs? [plus <cost>]""", PredicateForms::forItsManaCost);
        f.put("loses? all [other] abilities", List.of(Simple.LOSE_ALL_ABILITIES));
        f.add(
                "loses? <keyword-name> ((, [and] | and) <keyword-name>)* [and can't have or gain <keyword-name> ((, [or] | or) <keyword-name>)*]",
                m -> m.all(KEYWORD_NAME).stream()
                        .distinct()
                        .<Modification>map(name -> new Modification.LoseKeyword(name, m.says("can't")))
                        .toList());
        f.add(
                "loses? all other [abilities (, | and)] card types [[,] and creature types]",
                m -> m.says("abilities") ? List.of(Simple.LOSE_ALL_ABILITIES) : List.of());
        f.add(
                "loses? all land types [and abilities]",
                m -> Build.join(
                        List.of(new Modification.SetSubtypes(CardType.LAND, List.of())),
                        m.says("abilities") ? List.of(Simple.LOSE_ALL_ABILITIES) : List.<Modification>of()));
        f.put("loses? all creature types", List.of(new Modification.SetSubtypes(CardType.CREATURE, List.of())));
        f.put(
                "(is|are|'s|becomes?) every creature type | (gains?|has|have) all creature types",
                List.of(Simple.ALL_CREATURE_TYPES));
        f.put("(has|have) (its|their) power and toughness switched", List.of(Simple.SWITCH_POWER_AND_TOUGHNESS));
        f.put("(is|are) under your control", List.of(Simple.CONTROL));
        f.put("(is|are) the chosen color in addition to (its|their) other colors", List.of(Simple.ADD_CHOSEN_COLOR));
        f.add(
                "(is|are) <type-words> and <type-words> in addition to (its|their) other types",
                m -> m.all(TYPE_WORDS).stream()
                        .flatMap(words -> Stream.of(
                                new Modification.AddTypes(words.types()),
                                words.colors() == null ? null : new Modification.SetColors(words.colors()),
                                words.size()))
                        .filter(Objects::nonNull)
                        .map(Modification.class::cast)
                        .toList());
        f.put("(is|are|'s|becomes?) the chosen color", List.of(Simple.SET_CHOSEN_COLOR));
        f.add(
                "(is|are|'s) the chosen [creature] type [in addition to (its|their) other [creature] types]",
                m -> List.of(m.says("addition") ? Simple.ADD_CHOSEN_TYPE : Simple.SET_CHOSEN_TYPE));
        f.put(
                "(is|are) every non basic land type",
                List.of(new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), Subtypes.nonbasicLand()))));
        f.put(
                "(is|are) every basic land type in addition to (its|their) other types",
                List.of(new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), Subtypes.BASIC_LAND))));
        f.add(
                "(is|are|'s|becomes?) <colors> [in addition to (its|their) other colors]",
                m -> List.of(
                        m.says("addition")
                                ? new Modification.AddColors(m.get(COLORS))
                                : new Modification.SetColors(m.get(COLORS))));
        f.add(
                "(isn't | aren't | (is|are|'s) (not | no longer)) [an?] <type-words>",
                m -> List.of(new Modification.RemoveTypes(m.get(TYPE_WORDS).types())));
        f.add(
                "(is|are|'s|becomes?) also an? <subtype> ((, [and] | and) <subtype>)*",
                m -> List.of(new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), m.all(SUBTYPE)))));
        f.add("""
                (is|are|'s|becomes?) [an?] <type-words> [with <traits>]
                [[,] in addition to (its|their|his|her) other (types | creature types | land types | colors and types | types and colors)
                 | (and loses? all | with no) other card types [and abilities]
                 |\s""" + STILL + "]", PredicateForms::becomes);
        RuleChangeForms.forms(f);
    }

    /** Grants the keyword that is named twice, with the card's own mana cost as its cost. */
    public static List<Modification> forItsManaCost(Match m) {
        String keyword = m.get(KEYWORD_NAME);
        NotUnderstood.require(keyword.equals(m.get(KEYWORD_NAME, 1)));
        m.passOver(COST);
        String text = keyword + "—pay its mana cost"
                + (m.has(COST) ? ", " + m.words(COST).text() : "");
        List<Ability> abilities = m.context().source.inner("", TypeLine.EMPTY).read(text);
        NotUnderstood.require(Understanding.whole(abilities));
        return Abilities.grants(abilities);
    }

    public static Modification.Boost scaled(Modification.Boost boost, Amount times) {
        return new Modification.Boost(Build.times(boost.power(), times), Build.times(boost.toughness(), times));
    }

    /** What follows "has" or "with". */
    public static void traits(Phrase.Forms<List<Modification>> f) {
        f.add("<trait> ([, [and] | and] <trait>)*", m -> m.flat(TRAIT));
    }

    public static void trait(Phrase.Forms<List<Modification>> f) {
        f.add("<keyword>", m -> Abilities.grants(m.get(KEYWORD)));
        f.add("<quoted>", m -> Abilities.grants(quoted(m)));
        f.add("base power and [base] toughness <size>", m -> List.of(m.get(SIZE)));
        f.add("[base] power and [base] toughness each equal to <amount>", m -> {
            Amount both = m.get(AMOUNT);
            return List.of(new Modification.SetBase(both, both));
        });
        f.add(
                "base (power|toughness) [equal to] <amount>",
                m -> List.of(
                        m.says("power")
                                ? new Modification.SetBase(m.get(AMOUNT), null)
                                : new Modification.SetBase(null, m.get(AMOUNT))));
        // A position can store a negative one, which no card prints.
        f.add("base (power|toughness) !(<amount> | and | equal | or | each) _", m -> {
            String word = m.words().key(2);
            NotUnderstood.require(word.startsWith("-"));
            Amount value = new Amount.Fixed(-NotUnderstood.known(Lexicon.number(word.substring(1))));
            return List.of(
                    m.says("power") ? new Modification.SetBase(value, null) : new Modification.SetBase(null, value));
        });
        f.put("all creature types", List.of(Simple.ALL_CREATURE_TYPES));
    }

    /** The card's name in a quoted ability means the card that grants it (201.5a), which is "this" only if it grants it to itself. */
    private static List<Ability> quoted(Match m) {
        Source source = m.context().source;
        String text = m.get(QUOTED);
        List<Mention> holders =
                m.context().mentions().inView(mention -> !mention.sort().players());
        if (!holders.isEmpty() && holders.get(0).isSource()) {
            text = Rewriting.withoutName(source.words(text));
        }
        List<Ability> abilities = source.inner("", TypeLine.EMPTY).read(text);
        String whole = text;
        return abilities.stream().anyMatch(Ability.Keyword.class::isInstance)
                ? abilities
                : abilities.stream()
                        .map(ability -> Abilities.withText(ability, whole))
                        .toList();
    }

    public static void typeWords(Phrase.Forms<TypeWords> f) {
        f.add(
                "(<supertype>)* [<size>] (<supertype>)* [<colors>] (<supertype>)* (<card-type> | <subtype> | , [and] <subtype>)*",
                m -> new TypeWords(
                        new TypeLine(Set.copyOf(m.all(SUPERTYPE)), Set.copyOf(m.all(CARD_TYPE)), m.all(SUBTYPE)),
                        m.orNull(COLORS),
                        m.orNull(SIZE)));
    }

    private static List<Modification> becomes(Match m) {
        m.passOver(CARD_TYPE);
        TypeWords words = m.get(TYPE_WORDS);
        TypeLine line = words.types();
        List<Modification> changes = new ArrayList<>();
        if (m.says("addition", "still") || m.context().within(Frame.Within.KEEPING_TYPES)) {
            changes.add(new Modification.AddTypes(line));
        } else {
            changes.addAll(replacing(line, m.says("card") || m.context().within(Frame.Within.LOSING_TYPES)));
        }
        if (words.colors() != null) {
            changes.add(
                    m.says("colors")
                            ? new Modification.AddColors(words.colors())
                            : new Modification.SetColors(words.colors()));
        }
        if (words.size() != null) {
            changes.add(words.size());
        }
        if (m.says("abilities")) {
            changes.add(Simple.LOSE_ALL_ABILITIES);
        }
        changes.addAll(m.or(TRAITS, List.of()));
        return changes;
    }

    /** Setting types replaces the old ones, but supertypes are only added, and so is "artifact creature" (205.1a, 205.1b). */
    private static List<Modification> replacing(TypeLine line, boolean only) {
        List<Modification> changes = new ArrayList<>();
        boolean adds = !only && line.types().equals(Set.of(CardType.ARTIFACT, CardType.CREATURE));
        if (adds || !line.supertypes().isEmpty()) {
            changes.add(new Modification.AddTypes(
                    new TypeLine(line.supertypes(), adds ? line.types() : Set.of(), List.of())));
        }
        if (!adds && !line.types().isEmpty()) {
            changes.add(new Modification.SetCardTypes(line.types()));
        }
        line.subtypes().stream()
                .collect(Collectors.groupingBy(Subtypes::family, LinkedHashMap::new, Collectors.toUnmodifiableList()))
                .forEach((family, subtypes) -> changes.add(new Modification.SetSubtypes(family, subtypes)));
        return changes;
    }

    /** "Has flying and loses all other abilities" keeps flying, so the loss must come first. */
    public static List<Modification> ordered(List<Modification> modifications) {
        return modifications.stream()
                .sorted(Comparator.comparing(change -> change != Simple.LOSE_ALL_ABILITIES))
                .toList();
    }
}
