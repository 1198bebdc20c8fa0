package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.POOL;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Ability.Manner;
import dev.judgecall.magic.ability.Ability.Terms;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.effect.CastTerms;
import dev.judgecall.magic.text.effect.PredicateForms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Instructions that cast a card or let it be played later, and that put cards onto the battlefield face down. */
final class CastingForms {
    private static final String FREE = "without paying (its|their) mana costs?";
    private static final String EXILED = "for as long as (it | they | that card) remains? exiled";
    private static final String CARDS =
            "(&([the] [non land] cards _ this way) <group> | those exiled cards | <things>)";
    private static final String TERMS = " [" + CastTerms.PRICE + "] " + CastTerms.RIDERS;
    private static final Pattern ON_TERMS =
            Pattern.compile(" without paying| by \\w+ing|,? and (you may spend|mana of any)|\\. If ");
    private static final Filter NONLAND = Build.not(new Filter.OfType(CardType.LAND));
    private static final Subject STILL_EXILED = new Subject.Where(Ref.THOSE, new Condition.InZone(Ref.IT, Zone.EXILE));
    private static final Instruction BURY_THE_REST = new Instruction.ChangeZone(
            STILL_EXILED, Zone.LIBRARY, new Placement(Set.of(Flag.BOTTOM, Flag.RANDOM), null, Map.of(), null));

    private CastingForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "(cast|play) (&(them | those | up to | any number of target) <things> | <thing>) [from your graveyard] [transformed] ["
                        + CastTerms.PRICE
                        + " | for its (madness|miracle) cost] [if able | if it's an? &((!(. | , | spell) _)* spell) <noun> | if that spell's mana value is <bound>] "
                        + CastTerms.RIDERS,
                CastingForms::castNow);

        f.add(
                "cast (an? | any number of | up to <quantity>) <noun> [from among (<pool> &without | other cards exiled with <self> | "
                        + CARDS + ")] [with <feature>]" + TERMS,
                CastingForms::castAmong);
        f.add(
                "[(<duration> | " + EXILED
                        + ") ,] (you | its owner) may (cast | play [lands and cast]) [spells from among] " + CARDS
                        + " [<duration> | "
                        + EXILED + "] [" + CastTerms.PRICE + "] [<duration> | " + EXILED + "] " + CastTerms.RIDERS,
                CastingForms::allow);
        f.add("you may cast <noun> this turn as though they had flash", m -> {
            m.passOver(NOUN);
            return List.of(lasting(
                    "You may cast " + m.words(NOUN).text() + " as though they had flash.", null, Until.END_OF_TURN, m));
        });
        f.add(
                "[<duration> ,] you may (cast [an?] <noun> from among | (cast|play) one of) " + CARDS
                        + " [<duration>] [" + CastTerms.PRICE + "] [<duration>] " + CastTerms.RIDERS,
                CastingForms::allowSome);
        f.add(
                "you may play up to <number> additional lands this turn",
                m -> List.of(
                        lasting("You may play " + m.get(NUMBER) + " additional lands.", null, Until.END_OF_TURN, m)));
        f.add("the next <noun> this turn (!. _)*", m -> {
            m.passOver(NOUN);
            return List.of(lasting(
                    "The" + m.text().substring(3).replaceFirst(" this turn", "") + ".", null, Until.END_OF_TURN, m));
        });
        f.add(
                "cast your commander from the command zone " + FREE,
                m -> List.of(new Instruction.Cast(
                        new Subject.Each(Zone.COMMAND, Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU))),
                        "",
                        Quality.ANYTHING,
                        false,
                        Terms.FREE)));
        f.add("(manifest | cloak) !(the top) (an? <noun> | <things>)", m -> {
            NotUnderstood.require(m.has(THINGS) || m.get(NOUN).located());
            TextContext.Saved start = m.context().save();
            Subject cards = m.has(THINGS) ? m.get(THINGS) : m.get(NOUN).subject();
            NotUnderstood.require(m.context().kindsAt(start, cards).contains(Sort.Kind.CARD));
            m.context().loseTrack();
            Instruction move =
                    new Instruction.ChangeZone(m.has(THINGS) ? cards : Ref.RESULT, Zone.BATTLEFIELD, hidden(m));
            return m.has(THINGS)
                    ? List.of(move)
                    : List.of(new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, cards), move);
        });
        f.add("(cast|play) an? &((!(. | , | spell | card) _)* card exiled with) <noun>" + TERMS, m -> {
            Noun cards = m.get(NOUN);
            NotUnderstood.require(cards.located() && m.context().chooser() == Ref.YOU);
            m.context().loseTrack();
            return List.of(
                    new Instruction.Cast(cards.subject(), "", Quality.ANYTHING, m.says("play"), CastTerms.of(m)));
        });
        f.add(
                "you may cast <thing> [from your graveyard] as an adventure <duration>",
                m -> List.of(lasting(
                        "You may cast an Adventure spell from among those cards.", m.get(THING), m.get(DURATION), m)));
        f.add(
                "[<duration> ,] you may (play lands and cast | play lands | cast) (!(from | . | ,) _)* from that player's (hand|graveyard) [<duration>] "
                        + CastTerms.RIDERS,
                m -> {
                    NotUnderstood.require(m.count(DURATION) == 1);
                    Words words = m.has(DURATION)
                                    && m.words(DURATION).start() == m.words().start()
                            ? m.words().from(m.words().indexOf(",") + 1)
                            : m.words();
                    int from = words.indexOf("from");
                    Subject player = NotUnderstood.known(PLAYER.read(words.slice(from + 1, from + 3), m.context()));
                    String said = words.text()
                            .replace(" " + m.words(DURATION).text(), "")
                            .replaceFirst(" from that player's", " out of that player's");
                    return List.of(lasting("Y" + said.substring(1) + ".", player, m.get(DURATION), m));
                });
        f.add("exile <things> in a face-down pile , shuffle that pile , then (manifest|cloak) those cards", m -> {
            Subject cards = m.get(THINGS);
            m.context().loseTrack();
            Set<Flag> flags = Set.of(Flag.FACE_DOWN, m.says("cloak") ? Flag.CLOAKED : Flag.MANIFESTED);
            return List.of(
                    new Instruction.ChangeZone(
                            cards, Zone.EXILE, new Placement(Set.of(Flag.FACE_DOWN), null, Map.of(), null)),
                    new Instruction.ChangeZone(
                            Ref.RESULT, Zone.BATTLEFIELD, new Placement(flags, Ref.YOU, Map.of(), null)));
        });
        f.add(
                "cast <thing> " + FREE
                        + " . if an instant or sorcery spell cast this way would be put into your graveyard , exile it instead",
                m -> {
                    Subject card = m.get(THING);
                    NotUnderstood.require(
                            m.context().chooser() == Ref.YOU && m.words(THING).has("card"));
                    Filter either = Build.anyOf(
                            List.of(new Filter.OfType(CardType.INSTANT), new Filter.OfType(CardType.SORCERY)));
                    return List.of(new Instruction.If(
                            new Condition.Matches(card, either),
                            List.of(new Instruction.Cast(
                                    card, "", Quality.ANYTHING, false, Terms.FREE.and(Manner.THEN_EXILED))),
                            List.of(new Instruction.Cast(card, "", Quality.ANYTHING, false, Terms.FREE))));
                });
        f.add("airbend <things>", m -> {
            Subject things = m.get(THINGS);
            m.context().loseTrack();
            return List.of(
                    new Instruction.ChangeZone(things, Zone.EXILE, Placement.PLAIN),
                    new Instruction.Continuous(
                            Ref.RESULT,
                            List.of(RuleChangeForms.CASTABLE, RuleChangeForms.BY_OWNER, RuleChangeForms.FOR_TWO),
                            Until.FOREVER));
        });
        // The player need not make the mana, so in effect the payment is optional.
        f.add(
                "at the beginning of your next upkeep , pay <mana> . if you don't , you lose the game",
                m -> List.of(new Instruction.Delayed(
                        Step.UPKEEP,
                        true,
                        null,
                        "You may pay " + m.get(MANA).toUpperCase(Locale.ROOT) + ". If you don't, you lose the game.")));
        f.add(
                "put this card from (your hand | the command zone) onto the battlefield tapped and attacking in its place",
                m -> List.of(new Instruction.ChangeZone(
                        Ref.SELF,
                        Zone.BATTLEFIELD,
                        new Placement(Set.of(Flag.TAPPED, Flag.ATTACKING, Flag.IN_PLACE), Ref.YOU, Map.of(), null))));
        f.add(
                "for each color among <group> , add one mana of that color",
                m -> List.of(new Instruction.AddMana(
                        Ref.YOU,
                        Build.ONE,
                        List.of(),
                        Instruction.ManaTypes.EACH_COLOR_AMONG,
                        m.get(GROUP),
                        false,
                        "",
                        m.text())));
        f.add(
                "<things> gains? <keyword-name> <duration> . the <keyword-name> cost is equal to (its | that card's) mana cost",
                m -> {
                    Subject cards = m.get(THINGS);
                    return List.of(
                            new Instruction.Continuous(cards, PredicateForms.forItsManaCost(m), m.get(DURATION)));
                });
        f.add(
                "[<duration> ,] &(you may (cast|play) | ... (cost|costs) <mana>) <statement> [<duration>]",
                ContinuousEffectForms::lasting);
        f.add("cascade", m -> {
            Filter cheaper =
                    new Filter.Measures(Stat.MANA_VALUE, Comparison.LESS, new Amount.Total(Stat.MANA_VALUE, Ref.SELF));
            m.context().loseTrack();
            return Build.join(exileAndCast(cheaper), List.of(BURY_THE_REST));
        });
        f.add("[you] discover <quantity>", m -> {
            Amount most = m.get(QUANTITY);
            // The exiling would change such an amount.
            NotUnderstood.require(
                    !Understanding.mentions(most, Variable.RESULT) && !Understanding.mentions(most, Ref.THOSE));
            m.context().loseTrack();
            Instruction keep = new Instruction.If(
                    new Condition.Not(Fact.DONE),
                    List.of(new Instruction.ChangeZone(Ref.RESULT, Zone.HAND, Placement.PLAIN)),
                    List.of());
            return Build.join(
                    exileAndCast(new Filter.Measures(Stat.MANA_VALUE, Comparison.AT_MOST, most)),
                    List.of(keep, BURY_THE_REST));
        });
        f.add(
                "turn <things> face (up|down)",
                m -> List.of(new Instruction.Plain(
                        m.says("up") ? PlainKind.TURN_FACE_UP : PlainKind.TURN_FACE_DOWN, m.get(THINGS))));
    }

    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "exiles? the top [<quantity>] cards? of (<whose> | each opponent's | each player's) library [face down]",
                m -> {
                    Subject top = top(m, Sort.CARD);
                    m.context().moved(Ref.THOSE, Zone.EXILE);
                    return List.of(new Instruction.ChangeZone(
                            top,
                            Zone.EXILE,
                            new Placement(m.says("down") ? Set.of(Flag.FACE_DOWN) : Set.of(), null, Map.of(), null)));
                });
        f.add("(manifests? | cloaks?) the top [<quantity>] cards? of <whose> library", m -> {
            Subject top = top(m, Sort.of(Zone.BATTLEFIELD, Build.CREATURE));
            return List.of(new Instruction.ChangeZone(top, Zone.BATTLEFIELD, hidden(m)));
        });
        f.add("manifests? dread", m -> {
            Subject player = AmountForms.one(m.context().actor().who());
            Subject two = new Subject.Top(player, new Amount.Fixed(2));
            m.context().introduce(Sort.of(Zone.BATTLEFIELD, Build.CREATURE), Mention.Role.PLAIN);
            // The other card is on top once the chosen one has left.
            return List.of(
                    new Instruction.Choose(player, Build.ONE, Build.ONE, two),
                    new Instruction.ChangeZone(Ref.RESULT, Zone.BATTLEFIELD, hidden(m)),
                    new Instruction.Aside(new Instruction.ChangeZone(
                            new Subject.Top(player, Build.ONE), Zone.GRAVEYARD, Placement.PLAIN)));
        });
    }

    private static Subject top(Match m, Sort becomes) {
        Amount cards = m.or(QUANTITY, Build.ONE);
        Subject players = m.has(WHOSE) && m.words(WHOSE).begin("their")
                ? m.context().actor().who()
                : m.or(WHOSE, m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS);
        if (m.has(WHOSE) && m.words(WHOSE).begin("their")) {
            NotUnderstood.require(players != Ref.YOU);
            m.passOver(WHOSE);
        }
        m.context()
                .introduce(
                        becomes.several(!cards.equals(Build.ONE)
                                || m.context().sortOf(players).plural()),
                        Mention.Role.PLAIN);
        return new Subject.Top(players, cards);
    }

    private static Placement hidden(Match m) {
        Set<Flag> flags = Set.of(Flag.FACE_DOWN, m.key().startsWith("cloak") ? Flag.CLOAKED : Flag.MANIFESTED);
        return new Placement(flags, AmountForms.one(m.context().actor().who()), Map.of(), null);
    }

    /** 702.85a and 701.57a. */
    private static List<Instruction> exileAndCast(Filter manaValue) {
        return List.of(
                new Instruction.ExileUntil(Ref.YOU, Build.all(NONLAND, manaValue)),
                new Instruction.May(
                        Ref.YOU, List.of(new Instruction.Cast(Ref.RESULT, "", manaValue, false, Terms.FREE))));
    }

    private static List<Instruction> castNow(Match m) {
        TextContext.Saved start = m.context().save();
        Subject card = m.has(THING) ? m.get(THING) : m.get(THINGS);
        boolean several = m.context().sortOf(card).plural();
        NotUnderstood.require((!several || m.says("without"))
                && !m.context().sortOf(m.context().chooser()).plural()
                && m.context().kindsAt(start, card).contains(Sort.Kind.CARD)
                && (m.says("without") || !m.says("transformed")));
        m.context().moved(card, Zone.STACK);
        String way = m.says("transformed")
                ? "transformed"
                : m.says("madness") ? "madness" : m.says("miracle") ? "miracle" : "";
        boolean suspended = card == Ref.SELF && m.says("able");
        // Such an "if" describes the spell, and an "if you don't" goes for a card that fails it too.
        Filter only = m.has(NOUN)
                ? RuleChangeForms.spells(m.get(NOUN))
                : m.has(BOUND) ? m.get(BOUND).of(Stat.MANA_VALUE) : Quality.ANYTHING;
        return List.of(new Instruction.Cast(
                card,
                suspended ? "suspend" : way,
                only,
                m.says("play"),
                several ? CastTerms.of(m).and(Manner.SEVERAL) : CastTerms.of(m),
                m.context().chooser()));
    }

    /** It is the spell that must fit the description, and not the card (601.3e). */
    private static List<Instruction> castAmong(Match m) {
        Words noun = m.words(NOUN);
        boolean hand = noun.contain("from your hand [or graveyard] ($ | with)");
        boolean graveyard = noun.contain("from your [hand or] graveyard ($ | with)");
        NotUnderstood.require((m.says("among")
                        ? !m.context().sortOf(m.context().chooser()).plural()
                        : m.context().chooser() == Ref.YOU)
                && m.says("among") != (hand || graveyard));
        Filter spell = Build.all(RuleChangeForms.spells(m.get(NOUN)), m.or(FEATURE, Quality.ANYTHING));
        Filter yours = new Filter.OwnedBy(Ref.YOU);
        TextContext.Saved start = m.context().save();
        Subject cards = m.says("among")
                ? cards(m)
                : hand && graveyard
                        ? Build.union(
                                List.of(new Subject.Each(Zone.HAND, yours), new Subject.Each(Zone.GRAVEYARD, yours)))
                        : new Subject.Each(hand ? Zone.HAND : Zone.GRAVEYARD, yours);
        NotUnderstood.require(m.context().kindsAt(start, cards).contains(Sort.Kind.CARD));
        m.context().loseTrack();
        Terms terms = CastTerms.of(m);
        Instruction cast = new Instruction.Cast(
                cards,
                "",
                spell,
                false,
                m.words().begin("cast any") ? terms.and(Manner.SEVERAL) : terms,
                m.context().chooser());
        return List.of(
                m.has(QUANTITY)
                        ? new Instruction.Repeat(
                                m.get(QUANTITY),
                                List.of(new Instruction.May(m.context().chooser(), List.of(cast))))
                        : cast);
    }

    private static Subject cards(Match m) {
        Instruction.ChangeZone exile =
                m.context().latest() instanceof Instruction.ChangeZone move && move.to() == Zone.EXILE ? move : null;
        if (m.has(THINGS)
                && m.words(THINGS).begin("that card $")
                && exile != null
                && exile.subject() instanceof Subject.Top) {
            // A spell that the trigger spoke of is a card too, but not one to be played.
            m.passOver(THINGS);
            return m.context()
                    .refer(
                            m.context().mentions().last(mention -> mention.subject() == Ref.THOSE),
                            m.words(THINGS),
                            TextContext.Use.ACT);
        }
        if (m.words().contain("from among other cards")) {
            // They are other than what was just exiled, and not than the source.
            NotUnderstood.require(exile != null && m.words().contain("other cards exiled with <self>"));
            m.passOver(POOL, THINGS, GROUP);
            return new Subject.Each(
                    Zone.EXILE,
                    Build.all(
                            Quality.CARD, new Filter.Among(Ref.LINKED_CARDS), Build.not(new Filter.Among(Ref.RESULT))));
        }
        return m.has(POOL)
                ? m.get(POOL)
                : m.has(GROUP)
                        ? m.get(GROUP)
                        : m.has(THINGS)
                                ? m.get(THINGS)
                                : NotUnderstood.known(
                                        THINGS.read(m.context().source.words("the exiled cards"), m.context()));
    }

    /** A permission for some of the cards, or for just one, is a sentence about them. */
    private static List<Instruction> allowSome(Match m) {
        NotUnderstood.require(m.count(DURATION) == 1 && (m.says("among") || m.says("one")));
        m.passOver(NOUN);
        TextContext.Saved start = m.context().save();
        Subject cards = cards(m);
        NotUnderstood.require(m.context().kindsAt(start, cards).contains(Sort.Kind.CARD)
                && !(m.has(NOUN) && m.words(NOUN).contain("x | that | its | <self>")));
        String what = m.says("one")
                ? (m.says("play") ? "play a card" : "cast a spell")
                : "cast " + (m.says("a", "an") ? m.words().key(m.words().indexOf("cast") + 1) + " " : "")
                        + m.words(NOUN).text();
        Terms terms = CastTerms.of(m);
        boolean life = List.of(CastTerms.LIFE).equals(terms.instead());
        NotUnderstood.require(!m.says("by", "snow", "flash", "instead"));
        return List.of(lasting(
                "You may " + what + " from among those cards"
                        + (m.says("without") ? " without paying its mana cost" : "")
                        + (terms.has(Manner.ANY_MANA) ? ", and mana of any type can be spent to cast it." : ".")
                        + (life
                                ? " If you cast a spell this way, pay life equal to its mana value rather than pay its mana cost."
                                : ""),
                cards,
                m.get(DURATION),
                m));
    }

    private static Instruction lasting(String sentence, @Nullable Subject about, Until until, Match m) {
        Source source = m.context().source;
        List<Ability> abilities = source.reader().sentence(sentence, source.inner("", TypeLine.EMPTY));
        NotUnderstood.require(Understanding.whole(abilities));
        return new Instruction.Lasting(sentence, abilities, about, null, until);
    }

    private static List<Instruction> allow(Match m) {
        NotUnderstood.require(m.count(DURATION) + (m.says("remain", "remains") ? 1 : 0) == 1);
        TextContext.Saved start = m.context().save();
        Subject cards = cards(m);
        // A description would take in the cards that come later too (611.2c).
        NotUnderstood.require(!Introductions.isGroup(cards)
                && m.context().kindsAt(start, cards).contains(Sort.Kind.CARD));
        List<Modification> rules =
                new ArrayList<>(List.of(m.says("play") ? RuleChangeForms.PLAYABLE : RuleChangeForms.CASTABLE));
        Terms terms = CastTerms.of(m);
        List<Cost> instead = terms.instead();
        if (!terms.extra().isEmpty()
                || !Set.of(Manner.ANY_MANA, Manner.THEN_EXILED).containsAll(terms.manners())
                || (instead != null && !instead.isEmpty() && !instead.equals(List.of(CastTerms.LIFE)))) {
            // No rule of a card says such terms, so they stay words.
            Matcher said = ON_TERMS.matcher(m.text());
            NotUnderstood.require(!m.says("owner")
                    && said.find()
                    && !m.text().substring(said.start()).matches("(?is).*(this turn|until|as long as|\\bx\\b).*"));
            return List.of(lasting(
                    "You may " + (m.says("play") ? "play cards" : "cast spells") + " from among those cards"
                            + m.text().substring(said.start()) + ".",
                    cards,
                    m.or(DURATION, Until.FOREVER),
                    m));
        }
        if (instead != null) {
            rules.add(instead.isEmpty() ? RuleChangeForms.UNPAID : RuleChangeForms.FOR_LIFE);
        }
        if (m.says("owner")) {
            rules.add(RuleChangeForms.BY_OWNER);
        }
        if (terms.has(Manner.ANY_MANA)) {
            rules.add(RuleChangeForms.ANY_MANA);
        }
        if (terms.has(Manner.THEN_EXILED)) {
            rules.add(RuleChangeForms.THEN_EXILED);
        }
        return List.of(new Instruction.Continuous(cards, rules, m.or(DURATION, Until.FOREVER)));
    }
}
