package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.PORTION;
import static dev.judgecall.magic.text.cards.CardGrammar.WANTED;
import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.CHOSEN;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PLACE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.POOL;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.CardStep.Want;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.cards.CardGrammar.Portion;
import dev.judgecall.magic.text.cards.CardGrammar.Wanted;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Chosen;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.ReadSentence;
import dev.judgecall.magic.text.phrase.WhoseZone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Choices of objects that are left to chance or to another player, that are of several kinds, or that an instruction hides. */
final class ChoosingForms {
    private static final List<CardType> PERMANENT_TYPES =
            Stream.of(CardType.values()).filter(CardType::permanent).toList();
    private static final List<CardType> CARD_TYPES =
            Build.join(PERMANENT_TYPES, List.of(CardType.INSTANT, CardType.KINDRED, CardType.SORCERY));

    private ChoosingForms() {}

    static void extend() {
        PORTION.fallback(ChoosingForms::portions);
        CHOSEN.fallback(f -> {
            f.add(
                    "a number of <noun> equal to <amount>",
                    m -> m.context().forEachPlayer(() -> {
                        Noun noun = m.get(NOUN);
                        Amount number = m.get(AMOUNT);
                        NotUnderstood.require(noun.objects());
                        return new Chosen(number, number, noun);
                    }));
            // The target is not what is chosen, but what that is described by.
            f.add("([up to] <quantity> | any number of) <noun>", m -> {
                NotUnderstood.require(m.words(NOUN).contain("name as target | target (player | opponent) controls")
                        && !m.words().has("each"));
                Noun noun = m.get(NOUN);
                Amount most = m.or(QUANTITY, CardGrammar.ALL);
                return new Chosen(m.says("up", "any") ? Build.ZERO : most, most, noun);
            });
        });
        MEASURE.fallback(f -> f.add(
                "the number of <term> controlled by the player who controls the fewest",
                m -> fewest(
                        new Amount.Count(Build.permanents(m.get(TERM).filter(), new Filter.ControlledBy(Ref.EACH))))));
        SENTENCE.fallback(f -> f.add(
                "players (discard cards | sacrifice <term>) [and (discard cards | sacrifice <term>)] the same way",
                ChoosingForms::sameWay));
        PLAYER_INSTRUCTION.fallback(ChoosingForms::ofPlayer);
        INSTRUCTION.fallback(f -> {
            f.add("attach (<chosen> to <thing> | <thing> to <chosen>)", ChoosingForms::attach);
            f.add(
                    "destroy all other <noun>",
                    m -> List.of(new Instruction.Plain(
                            PlainKind.DESTROY, m.context().mention(others(m).subject()))));
            f.add("destroy &(... (at random | of an opponent's choice)) <portion>", m -> {
                Portion portion = m.get(PORTION);
                m.context().moved(portion.objects(), Zone.GRAVEYARD);
                return Build.join(
                        portion.choosing(), List.of(new Instruction.Plain(PlainKind.DESTROY, portion.objects())));
            });
            f.add("gain control of <chosen> [<duration>]", m -> {
                Chosen chosen = m.get(CHOSEN);
                NotUnderstood.require(m.context().chooser() == Ref.YOU);
                m.context().introduce(chosen.noun().sort(!chosen.most().equals(Build.ONE)), Mention.Role.PLAIN);
                return List.of(
                        chosen.by(Ref.YOU),
                        new Instruction.Continuous(
                                Ref.RESULT, List.of(Modification.Simple.CONTROL), m.or(DURATION, Until.FOREVER)));
            });
        });
        SENTENCE.fallback(f -> f.add(
                "for each (card | permanent) type , [you may] (put | exile | return) (an? | up to one) card of that type (!. _)*",
                m -> {
                    NotUnderstood.require(m.says("may", "up"));
                    String old = m.words()
                            .slice(0, m.words().indexOf(m.says("up") ? "up" : "a"))
                            .text();
                    String verb = old.substring(old.strip().lastIndexOf(' ') + 1);
                    String rest = m.words().from(m.words().indexOf("that") + 2).text();
                    Words words = Reworded.words(
                            m.words(),
                            m.text(),
                            verb + " up to one card of each " + m.words().key(2) + " type " + rest,
                            m.context());
                    return ReadSentence.plain(NotUnderstood.known(CLAUSES.read(words, m.context())));
                }));
    }

    private static Amount fewest(Amount ofEach) {
        return Build.times(-1, new Amount.Most(Ref.PLAYERS, Build.times(-1, ofEach)));
    }

    /** Each player keeps as many as the player with the fewest has, and chooses the rest. */
    private static ReadSentence sameWay(Match m) {
        NotUnderstood.require(Seen.before(m).endsWith("who controls the fewest, then sacrifices the rest. "));
        List<Instruction> all = new ArrayList<>();
        Iterator<Noun.Term> terms = m.all(TERM).iterator();
        for (Words.Word word : m.words().list()) {
            if (word.key().equals("discard")) {
                Amount held = new Amount.Total(Stat.HAND_SIZE, Ref.EACH);
                all.add(new Instruction.Counted(
                        CountedKind.DISCARD, Ref.PLAYERS, new Amount.Sum(held, Build.times(-1, fewest(held)))));
            } else if (word.key().equals("sacrifice")) {
                Subject theirs = Build.permanents(terms.next().filter(), new Filter.ControlledBy(Ref.EACH));
                Amount kept = fewest(new Amount.Count(theirs));
                all.addAll(step(new CardStep.Take(
                        Ref.PLAYERS, theirs, List.of(new Want(kept, kept, Quality.ANYTHING)), Fact.ALWAYS, false)));
                all.add(new Instruction.Plain(PlainKind.SACRIFICE, Build.permanents(new Filter.Among(Ref.SEEN))));
            }
        }
        m.context().loseTrack();
        m.context().finish(all);
        return ReadSentence.plain(all);
    }

    /** After a chance to cast some of the cards that were turned up, the rest are those that are still in the library. */
    private static Portion uncast(Match m) {
        List<Instruction> history = m.context().history();
        List<CardStep> steps = history.stream()
                .flatMap(step -> step instanceof Instruction.OnCards cards ? Stream.of(cards.step()) : Stream.empty())
                .distinct()
                .toList();
        NotUnderstood.require(steps.size() == 1
                && history.stream().anyMatch(Instruction.Cast.class::isInstance)
                && Understanding.whole(history)
                && history.stream()
                        .noneMatch(step -> step instanceof Instruction.Repeat || step instanceof Instruction.Loop));
        boolean dug = steps.get(0) instanceof CardStep.Dig dig
                && !dig.exile()
                && steps.get(0)
                        == (m.context().introducing() instanceof Instruction.OnCards cards ? cards.step() : null);
        NotUnderstood.require(
                dug || (steps.get(0) instanceof CardStep.Look look && look.cards() instanceof Subject.Top));
        m.context().depend(Ref.SEEN, Words.NONE);
        Subject left = new Subject.Where(
                dug ? Build.union(List.of(Ref.SEEN, Ref.THOSE)) : Ref.SEEN, new Condition.InZone(Ref.IT, Zone.LIBRARY));
        return new Portion(List.of(), left);
    }

    private static void portions(Phrase.Forms<Portion> f) {
        f.add("the rest | all revealed cards not cast this way", ChoosingForms::uncast);
        f.add("(one | two) &(. | $)", m -> {
            NotUnderstood.require(Seen.before(m).matches("(?s).*\\. [^.]*chooses? "));
            Amount number = new Amount.Fixed(m.says("one") ? 1 : 2);
            return PortionForms.take(
                    PortionForms.latest(m),
                    List.of(new Want(number, number, Quality.ANYTHING)),
                    Fact.ALWAYS,
                    Sort.CARD.several(m.says("two")),
                    false,
                    m);
        });
        f.add("<quantity> <noun> [chosen] at random (<qualifier>)*", m -> {
            Amount number = m.get(QUANTITY);
            return take(qualified(m), number, true, m);
        });
        f.add("<quantity> <term> of an opponent's choice (<qualifier>)*", m -> {
            TextContext context = m.context();
            TextContext.Actor actor = context.actor();
            NotUnderstood.require(actor.who() == Ref.YOU && !m.words().has("they"));
            Amount number = m.get(QUANTITY);
            Noun noun = qualified(m);
            context.actor(new TextContext.Actor(Ref.CHOSEN_PLAYER, true));
            Portion portion = take(noun, number, false, m);
            context.actor(actor);
            return new Portion(
                    Build.join(
                            step(new CardStep.Name(Ref.YOU, "player", List.of(), Ref.OPPONENTS, false)),
                            portion.choosing()),
                    portion.objects());
        });
        f.add("(one | two) of <pool> chosen at random", m -> Reworded.read(PORTION, passed(m), " chosen at", " at"));
        f.add("a card from your hand or the top card of your library", m -> {
            Subject cards = Build.union(List.of(
                    new Subject.Each(Zone.HAND, new Filter.OwnedBy(Ref.YOU)), new Subject.Top(Ref.YOU, Build.ONE)));
            return PortionForms.take(
                    cards, List.of(new Want(Build.ONE, Build.ONE, Quality.ANYTHING)), Fact.ALWAYS, Sort.CARD, false, m);
        });

        // In "a creature card and a land card from your graveyard", the place goes for both.
        f.add("<wanted>", m -> {
            Wanted wanted = m.get(WANTED);
            List<Noun.Term> terms = wanted.noun().terms();
            Noun.Term last = terms.get(terms.size() - 1);
            NotUnderstood.require(m.words().contain("from your (hand | graveyard) $")
                    && terms.stream()
                            .allMatch(term -> term.head() == Noun.Head.CARD
                                    && (term.zone() == null || term.zone() == last.zone())));
            return PortionForms.take(
                    new Subject.Each(last.zone(), new Filter.OwnedBy(Ref.YOU)),
                    wanted.wants(),
                    wanted.together(),
                    wanted.noun().sort(wanted.several()),
                    false,
                    m);
        });
        // One permanent can be chosen for each of its types.
        f.add("<wanted> from among [the] <noun> | from (among [the] | the) <noun> <wanted>", m -> {
            Wanted wanted = m.get(WANTED);
            Noun among = m.context().forEachPlayer(() -> m.get(NOUN));
            NotUnderstood.require(among.located() && Seen.before(m).matches("(?s).*chooses? "));
            return ofEach(
                    among,
                    wanted.wants().stream()
                            .map(want -> new Want(want.least(), want.most(), want.filter(), true))
                            .toList(),
                    m);
        });
        f.add("an? <noun> of each (permanent | basic land) type", m -> {
            Noun among = m.context().forEachPlayer(() -> m.get(NOUN));
            NotUnderstood.require(among.located() && Seen.before(m).matches("(?s).*chooses? "));
            Stream<Filter> kinds = m.says("land")
                    ? Subtypes.BASIC_LAND.stream().map(Filter.OfSubtype::new)
                    : PERMANENT_TYPES.stream().map(Filter.OfType::new);
            return ofEach(
                    among,
                    kinds.map(kind -> new Want(Build.ONE, Build.ONE, kind, true))
                            .toList(),
                    m);
        });
        f.add("up to one card of each (card | permanent) type (from among <pool> | from <place>)", m -> {
            WhoseZone place = m.orNull(PLACE);
            List<Want> wants = (m.says("permanent") ? PERMANENT_TYPES : CARD_TYPES)
                    .stream()
                            .map(type -> new Want(Build.ZERO, Build.ONE, new Filter.OfType(type)))
                            .toList();
            return PortionForms.take(
                    place == null ? m.get(POOL) : new Subject.Each(place.zone(), place.whose()),
                    wants,
                    Fact.ALWAYS,
                    Sort.CARD.several(true),
                    false,
                    m);
        });
    }

    private static Match passed(Match m) {
        m.readAgain();
        return m;
    }

    private static Noun qualified(Match m) {
        return m.context().forEachPlayer(() -> {
            Noun noun = m.has(TERM) ? new Noun(List.of(m.get(TERM)), false) : m.get(NOUN);
            for (UnaryOperator<Noun> qualifier : m.context().aside(() -> m.all(QUALIFIER))) {
                noun = qualifier.apply(noun);
            }
            return noun;
        });
    }

    private static Portion take(Noun noun, Amount number, boolean atRandom, Match m) {
        NotUnderstood.require(noun.located() && noun.objects() && !m.words().has("target"));
        return PortionForms.take(
                noun.subject(),
                List.of(new Want(number, number, Quality.ANYTHING)),
                Fact.ALWAYS,
                noun.sort(!number.equals(Build.ONE)),
                atRandom,
                m);
    }

    private static Portion ofEach(Noun among, List<Want> wants, Match m) {
        return PortionForms.take(among.subject(), wants, Fact.ALWAYS, among.sort(true), false, m);
    }

    /** Just after a choice, "all other creatures" are those that were not chosen. */
    private static Noun others(Match m) {
        Instruction last = m.context().latest();
        NotUnderstood.require(LoopLayout.chooses(last) || last == Instruction.Simple.RECALL);
        Noun noun = m.context().forEachPlayer(() -> m.get(NOUN));
        NotUnderstood.require(noun.located());
        return noun.with(Build.not(new Filter.Among(KeptForms.chosen(m))));
    }

    private static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add("(returns | puts?) <sending> &(all | each) <portion>", m -> {
            Portion portion = m.get(PORTION);
            NotUnderstood.require(m.words(CardGrammar.SENDING).contain("hand | under")
                    || m.words(PORTION).contain("they own | their graveyard"));
            Instruction move = m.words().begin("returns to the battlefield (all | each)")
                    ? new Instruction.ChangeZone(portion.objects(), Zone.BATTLEFIELD, Placement.PLAIN)
                    : m.get(CardGrammar.SENDING).apply(portion.objects());
            m.passOver(CardGrammar.SENDING);
            m.context().loseTrack();
            return Build.join(portion.choosing(), List.of(move));
        });
        f.add("sacrifices? all other <noun>", m -> {
            Noun noun = others(m);
            m.context().introduce(noun.sort(true), Mention.Role.SACRIFICED);
            m.context().moved(Ref.THOSE, Zone.GRAVEYARD);
            return List.of(new Instruction.SacrificeChosen(m.context().actor().who(), CardGrammar.ALL, noun.filter()));
        });
        f.add(
                "creates? <quantity> [tapped [and attacking]] tokens? (that's a copy | that are copies) of (&(one of) <portion> | &(an? | another) <chosen>) [, except (!. _)*]",
                ChoosingForms::copyOfChosen);
        f.add("creates? (<quantity> | another one) of those tokens", m -> {
            TextContext context = m.context();
            List<Instruction.CreateTokens> earlier = context.history().stream()
                    .filter(Instruction.CreateTokens.class::isInstance)
                    .map(Instruction.CreateTokens.class::cast)
                    .toList();
            NotUnderstood.require(earlier.stream()
                            .map(Instruction.CreateTokens::token)
                            .distinct()
                            .count()
                    == 1);
            Instruction.CreateTokens model = earlier.get(0);
            Amount number = m.or(QUANTITY, Build.ONE);
            context.introduce(
                    Sort.PERMANENT.with(model.token().type()).asToken().several(!number.equals(Build.ONE)),
                    Mention.Role.PLAIN);
            return List.of(new Instruction.CreateTokens(
                    context.actor().who(), number, model.token(), model.placement(), model.size()));
        });
        f.add("exile &(... from each graveyard) [up to] <quantity> <noun>", m -> {
            TextContext context = m.context();
            Amount most = m.get(QUANTITY);
            Noun cards = m.get(NOUN);
            NotUnderstood.require(m.words().contain("from each graveyard $")
                    && context.actor().who() == Ref.YOU);
            context.keep(LoopLayout.OWN);
            context.introduce(cards.sort(true), Mention.Role.PLAIN);
            context.moved(Ref.THOSE, Zone.EXILE);
            Instruction choice = new Instruction.Choose(
                    Ref.YOU,
                    m.says("up") ? Build.ZERO : most,
                    most,
                    cards.with(new Filter.OwnedBy(Ref.MEMBER)).subject());
            return List.of(
                    new Instruction.Loop(
                            Ref.PLAYERS,
                            Instruction.Pace.ACTIVE_PLAYER_FIRST,
                            List.of(choice, new Instruction.Keep(Ref.THOSE, false))),
                    Instruction.Simple.RECALL,
                    new Instruction.ChangeZone(Ref.THOSE, Zone.EXILE, Placement.PLAIN));
        });
        // 701.61a
        f.add("forage", m -> {
            NotUnderstood.require(m.context().actor().who() == Ref.YOU);
            Words ways = m.context().source.words("exile three cards from your graveyard or sacrifice a Food");
            return Build.join(
                    NotUnderstood.known(CLAUSE.read(ways, m.context())),
                    List.of(new Instruction.Performed(Ref.YOU, "forage")));
        });
    }

    /** The original is chosen, and the rest is read as a copy of that. */
    private static List<Instruction> copyOfChosen(Match m) {
        TextContext context = m.context();
        Words named = m.has(CHOSEN) ? m.words(CHOSEN) : m.words(PORTION);
        List<Instruction> choosing;
        if (m.has(CHOSEN)) {
            Chosen chosen = m.get(CHOSEN);
            choosing = List.of(chosen.by(SubjectForms.single(context.actor().who(), context)));
            context.mentions().nextClause();
            context.introduce(chosen.noun().sort(false), Mention.Role.PLAIN);
        } else {
            choosing = m.get(PORTION).choosing();
        }
        NotUnderstood.require(!choosing.isEmpty());
        context.finish(choosing);
        m.readAgain();
        return Build.join(choosing, Reworded.read(PLAYER_INSTRUCTION, m, "of " + named.text(), "of it"));
    }

    /** The choice would change what "it" is, so that is kept over it. */
    private static List<Instruction> attach(Match m) {
        TextContext context = m.context();
        boolean first = m.words(CHOSEN).start() < m.words(THING).start();
        Subject fixed = m.get(THING);
        Chosen chosen = context.aside(() -> m.get(CHOSEN));
        NotUnderstood.require((first || chosen.most().equals(Build.ONE))
                && !context.sortOf(context.chooser()).plural());
        context.keep(LoopLayout.OWN);
        context.loseTrack();
        Subject among = chosen.noun().subject();
        NotUnderstood.require(chosen.noun().located());

        return List.of(
                new Instruction.Keep(fixed, false),
                new Instruction.Choose(context.chooser(), chosen.least(), chosen.most(), among),
                first ? new Instruction.Attach(Ref.RESULT, Ref.KEPT) : new Instruction.Attach(Ref.KEPT, Ref.RESULT),
                new Instruction.Aside(Instruction.Simple.RECALL));
    }
}
