package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COST;
import static dev.judgecall.magic.text.phrase.Phrases.DESCRIPTION;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NAME;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.SUPERTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.TEST;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.TOKEN;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.NounForms;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Bound;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The less common things that a continuous effect does, reaches or hangs on. */
final class RarerStaticForms {
    private RarerStaticForms() {}

    static void extend() {
        PREDICATE.extend(RarerStaticForms::predicates);
        CLAIM.extend(RarerStaticForms::claims);
        MEASURE.prefer(f -> f.add("its (power|toughness)", m -> {
            // One of an object's two numbers is named, and then the other.
            Matcher owner = Pattern.compile("(?s).*(the (sacrificed|exiled) [a-z ]+'s) (power|toughness)[^.]*")
                    .matcher(Statics.before(m));
            NotUnderstood.require(owner.matches() && !m.says(owner.group(3)));
            Words line = m.context().source.words(m.words().line());
            List<Words.Word> named = line.list().stream()
                    .filter(word -> word.start() >= owner.start(1) && word.end() <= owner.end(1))
                    .toList();
            return new Amount.Total(
                    m.says("power") ? Stat.POWER : Stat.TOUGHNESS,
                    NotUnderstood.known(ITS.read(new Words(line.line(), named), m.context())));
        }));
        MEASURE.extend(f -> f.add("the difference between those players's life totals", m -> {
            List<Script.Target> targets = m.context().targets();
            NotUnderstood.require(targets.size() == 1
                    && targets.get(0).most() == 2
                    && targets.get(0).among() == Ref.PLAYERS);
            Subject both = new Subject.Targeted(0);
            return new Amount.Sum(
                    new Amount.Greatest(Stat.LIFE, both), Build.times(-1, new Amount.Least(Stat.LIFE, both)));
        }));
        STATEMENT.extend(f -> f.add("<its> power and toughness are each <number>", m -> {
            Amount size = new Amount.Fixed(m.get(NUMBER));
            return Statics.of(m.get(ITS), List.of(new Modification.SetBase(size, size)), m);
        }));
        QUALIFIER.extend(f -> {
            f.put(
                    "[that's | that are] attacking the [last] chosen player",
                    noun -> noun.with(new Filter.Attacks(Ref.CHOSEN_PLAYER)));
            f.add("named <name> , and <name>", m -> {
                // A comma inside a name can't be told from one between two, so any run of the parts may be a name.
                List<String> parts = Build.join(List.of(m.get(NAME, 0).split(", ", -1)), List.of(m.get(NAME, 1)));
                Filter named = Build.anyOf(
                        parts.stream().<Filter>map(Filter.Named::new).toList());
                NotUnderstood.require(parts.size() == 3);
                return noun -> noun.with(named);
            });
        });
        FEATURE.extend(f -> f.add("the (greatest|least) <stat> !among", m -> {
            NotUnderstood.require(Statics.before(m).endsWith("Each creature with "));
            Stat stat = m.get(STAT);
            Subject all = Build.permanents(Build.CREATURE);
            return new Filter.Measures(
                    stat,
                    Comparison.EQUAL,
                    m.says("least") ? new Amount.Least(stat, all) : new Amount.Greatest(stat, all));
        }));
        THING.extend(f -> {
            f.add("the tokens &(are | have)", m -> Statics.as(THING, "those tokens", m));
            f.add("[other] <supertype> and <subtype> <noun>", m -> {
                Noun noun = m.get(NOUN)
                        .with(Build.anyOf(List.of(
                                new Filter.OfSupertype(m.get(SUPERTYPE)), new Filter.OfSubtype(m.get(SUBTYPE)))));
                NotUnderstood.require(noun.plural() && noun.located());
                return m.context().mention((m.says("other") ? NounForms.other(noun, m.context()) : noun).subject());
            });
        });
        TOKEN.extend(f -> f.add("<type-words> tokens? [named <name>] that ('s|is|are) every basic land type", m -> {
            Face token =
                    Statics.as(TOKEN, m.words().slice(0, m.words().size() - 6).text(), m);
            TypeLine type = new TypeLine(
                    token.type().supertypes(),
                    token.type().types(),
                    Build.join(token.type().subtypes(), Subtypes.BASIC_LAND));
            NotUnderstood.require(m.has(NAME) && type.types().contains(CardType.LAND));
            return new Face(
                    token.name(),
                    type,
                    "",
                    0,
                    token.colors(),
                    token.power(),
                    token.toughness(),
                    null,
                    null,
                    token.text(),
                    token.abilities());
        }));
        STANDING.extend(f -> f.add("(has|have) <bound> <term> in (your|their) hand", m -> {
            Filter cards = m.get(TERM).filter();
            Bound bound = m.get(BOUND);
            return player -> bound.on(
                    new Amount.Count(new Subject.Each(Zone.HAND, Build.all(new Filter.OwnedBy(player), cards))));
        }));
        COST.extend(f -> f.add(
                "reveal your hand",
                m -> new Cost.Performed(
                        List.of(new Instruction.OnCards(
                                new CardStep.Reveal(new Subject.Each(Zone.HAND, new Filter.OwnedBy(Ref.YOU))))),
                        Fact.ALWAYS,
                        m.text())));
        NUMBER.extend(f -> f.word(word -> compound(word.key()) != null, m -> NotUnderstood.known(compound(m.key()))));
        REFERENCE.extend(
                f -> f.add("the creature tapped this way", m -> Statics.as(REFERENCE, "the tapped creature", m)));
        FEATURE.extend(f ->
                f.add("[an] (even|odd) mana values?", m -> Build.such(Build.notIf(m.says("odd"), QualityForms.EVEN))));
        PLAYER.extend(f -> f.add("that player", m -> {
            NotUnderstood.require(Statics.before(m).matches("When this [a-z]+ leaves the battlefield, "));
            return m.context().mention(Ref.CHOSEN_PLAYER);
        }));
        oaths();
    }

    /** Returns the value of a word such as "ninety-nine", or null. */
    private static @Nullable Long compound(String key) {
        int dash = key.indexOf("ty-");
        int tens = dash < 0
                ? -1
                : List.of("twen", "thir", "for", "fif", "six", "seven", "eigh", "nine")
                        .indexOf(key.substring(0, dash));
        Long units = tens < 0 ? null : Lexicon.number(key.substring(dash + "ty-".length()));
        return units == null || units > 9 ? null : Long.valueOf(10L * (tens + 2) + units);
    }

    /** The player whose upkeep it is picks an opponent of theirs who is ahead. */
    private static void oaths() {
        INSTRUCTION.extend(f -> f.add(
                "that player chooses target player who (controls | has) more (!than _)* than they do and is their opponent",
                m -> {
                    NotUnderstood.require(Statics.before(m).equals("At the beginning of each player's upkeep, "));
                    Words what = m.words()
                            .slice(m.words().indexOf("more") + 1, m.words().indexOf("than"));
                    NotUnderstood.require(m.says("controls") || what.begin("(life | cards in hand) $"));
                    Filter kind = m.says("controls")
                            ? Statics.as(NOUN, what.text(), m).filter()
                            : null;
                    Function<Subject, Amount> measure = player -> kind != null
                            ? new Amount.Count(Build.permanents(kind, new Filter.ControlledBy(player)))
                            : new Amount.Total(what.has("life") ? Stat.LIFE : Stat.HAND_SIZE, player);
                    // Inside a count "it" would be what is counted, so the candidate is EACH there.
                    Condition ahead = new Condition.Compare(
                            new Amount.Most(Ref.IT, measure.apply(Ref.EACH)),
                            Comparison.MORE,
                            measure.apply(Ref.THAT_PLAYER));
                    Subject among = new Subject.Where(
                            Ref.PLAYERS,
                            Build.both(
                                    new Condition.Not(
                                            new Condition.Matches(Ref.IT, new Filter.Among(Ref.ACTIVE_PLAYER))),
                                    ahead));
                    m.context()
                            .target(
                                    new Script.Target(
                                            among,
                                            1,
                                            1,
                                            false,
                                            m.words().from(3).text()),
                                    m.words().from(3));
                    return List.of(EffectStep.THEY_AIM);
                }));
        PLAYER.extend(f -> f.add("the (first|second) player", m -> {
            NotUnderstood.require(Statics.before(m).contains("that player chooses target player")
                    && m.context().targets().size() == 1);
            m.context().mentions().nextClause();
            return m.context().mention(m.says("first") ? Ref.THAT_PLAYER : new Subject.Targeted(0));
        }));
        TEST.extend(f -> f.put("the first player does &,", Fact.DONE));
    }

    private static void predicates(Phrase.Forms<List<Modification>> f) {
        f.add(
                "gets? +x/+y , where x is <amount> [,] and y is <amount>",
                m -> List.of(new Modification.Boost(
                        new Amount.NotNegative(m.get(AMOUNT, 0)), new Amount.NotNegative(m.get(AMOUNT, 1)))));
        f.put("loses? all abilities except mana abilities", List.of(Modification.Simple.LOSE_ALL_BUT_MANA_ABILITIES));
        f.put(
                "(has|have) the chosen creature type in addition to (its|their) other types",
                List.of(Modification.Simple.ADD_CHOSEN_TYPE));
        f.add(
                "(has|have) landwalk of the chosen type",
                m -> List.of(new Modification.Grant(List.of(new Ability.Keyword(
                        "landwalk",
                        Build.permanents(new Filter.OfType(CardType.LAND), Quality.CHOSEN_TYPE),
                        0,
                        "landwalk of the chosen type")))));
    }

    private static void claims(Phrase.Forms<Condition> f) {
        f.add("the top card of your library is <description>", m -> {
            NotUnderstood.require(!m.context().resolving() && m.words().line().startsWith("As long as"));
            return new Condition.Matches(
                    new Subject.Top(Ref.YOU, Build.ONE), m.context().aside(() -> m.get(DESCRIPTION)));
        });
        f.add(
                "there are <bound> cards in a single graveyard",
                m -> Statics.as(CLAIM, "a graveyard has " + m.words(BOUND).text() + " cards in it", m));
        f.add("you own an? <noun>", m -> {
            Noun owned = m.get(NOUN);
            NotUnderstood.require(owned.located());
            return Build.exists(owned.with(new Filter.OwnedBy(Ref.YOU)).subject());
        });
        f.add(
                "<self> is <adjective> , <adjective> , and has <feature>",
                m -> new Condition.Matches(m.get(SELF), Build.all(Build.all(m.all(ADJECTIVE)), m.get(FEATURE))));
    }
}
