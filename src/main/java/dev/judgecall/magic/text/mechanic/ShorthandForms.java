package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.ASPECT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CHOSEN;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NAME;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENTS;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.condition.ConditionForms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.Chosen;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.ReadSentence;
import dev.judgecall.magic.type.CardType;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wordings that say in fewer or other words what the grammar has a form for. */
final class ShorthandForms {

    private ShorthandForms() {}

    static void extend() {
        REFERENCE.extend(ShorthandForms::targetAgain);
        THING.extend(ShorthandForms::targetAgain);
        THING.extend(f -> {
            f.add("(that card | those cards | it) from (your | a | its owner's) graveyard", m -> {
                TextContext.Saved start = m.context().save();
                Subject cards = NotUnderstood.known(
                        THING.read(m.words().slice(0, m.words().indexOf("from")), m.context()));
                NotUnderstood.require(m.context().kindsAt(start, cards).contains(Sort.Kind.CARD));
                m.context().loseTrack();
                return new Subject.Where(cards, new Condition.InZone(Ref.IT, Zone.GRAVEYARD));
            });
            f.add("those creatures", m -> {
                // Drawing changes nothing about the creatures that were counted for it.
                Matcher counted = Pattern.compile("Draw a card for each (creature [^.]*)\\. ")
                        .matcher(m.words().line().substring(0, m.words().start()));
                NotUnderstood.require(counted.matches());
                return m.context()
                        .mention(NotUnderstood.known(
                                GROUP.read(m.context().source.words(counted.group(1)), m.context())));
            });
            f.add("each of those <noun-word> (<qualifier>)*", m -> {
                Subject those = NotUnderstood.known(THING.read(m.words().slice(2, 4), m.context()));
                Noun noun = new Noun(List.of(m.get(NOUN_WORD)), true);
                for (UnaryOperator<Noun> qualifier : m.all(QUALIFIER)) {
                    noun = qualifier.apply(noun);
                }
                m.context().loseTrack();
                return new Subject.Where(those, new Condition.Matches(Ref.IT, noun.filter()));
            });
        });
        REFERENCE.extend(f -> f.add(
                "the (amassed army | army you amassed)",
                m -> NotUnderstood.known(REFERENCE.read(m.context().source.words("that Army"), m.context()))));
        THING.extend(f -> f.add(
                "the (amassed army | army you amassed)",
                m -> NotUnderstood.known(THING.read(m.context().source.words("that Army"), m.context()))));
        INSTRUCTION.extend(ShorthandForms::instructions);
        PLAYER_INSTRUCTION.extend(f -> {
            f.add(
                    "(taps|untaps) all <noun>",
                    m -> List.of(new Instruction.Plain(
                            m.says("taps") ? PlainKind.TAP : PlainKind.UNTAP,
                            single(m, m.get(NOUN).subject()))));
            f.add(
                    "(draws? | mills?) half <quantity> cards , rounded (up|down)",
                    m -> List.of(new Instruction.Counted(
                            m.key().startsWith("draw") ? CountedKind.DRAW : CountedKind.MILL,
                            m.context().actor().who(),
                            new Amount.Quotient(m.get(QUANTITY), 2, m.says("up")))));
            f.add(
                    "discards half the cards in their hand , rounded (up|down)",
                    m -> List.of(new Instruction.Counted(
                            CountedKind.DISCARD,
                            m.context().actor().who(),
                            new Amount.Quotient(new Amount.Total(Stat.HAND_SIZE, Ref.EACH), 2, m.says("up")))));
            f.add(
                    "loses a third of their life , rounded up",
                    m -> List.of(new Instruction.Counted(
                            CountedKind.LOSE_LIFE,
                            m.context().actor().who(),
                            new Amount.Quotient(new Amount.Total(Stat.LIFE, Ref.EACH), 3, true))));
            f.add(
                    "gets? a number of <counter-kind> counters equal to <amount>",
                    m -> List.of(new Instruction.AddCounters(
                            m.context().actor().who(),
                            m.get(COUNTER_KIND),
                            m.context().forEachPlayer(() -> m.get(AMOUNT)))));
            f.add("loses all [<counter-kind>] counters", m -> {
                Subject players = m.context().actor().who();
                String kind = m.orNull(COUNTER_KIND);
                return List.of(
                        kind == null
                                ? new Instruction.Plain(PlainKind.REMOVE_ALL_COUNTERS, players)
                                : new Instruction.RemoveCounters(players, kind, new Amount.Counters(kind, Ref.EACH)));
            });
            f.add(
                    "gains control of <things>",
                    m -> List.of(new Instruction.GiveControl(
                            AmountForms.one(m.context().actor().who()), m.get(THINGS), Until.FOREVER)));
            f.add(
                    "skips? (your|their) next two turns",
                    m -> Collections.nCopies(
                            2,
                            new Instruction.ChangeCourse(
                                    Instruction.CourseChange.SKIP,
                                    m.context().actor().who(),
                                    "turn")));
            f.add("sacrifices? (another | an?) <noun> or an? <noun>", m -> {
                List<Noun> nouns = m.all(NOUN);
                Filter first = Build.all(
                        nouns.get(0).filter(),
                        m.says("another") ? Build.not(new Filter.Among(Ref.SELF)) : Quality.ANYTHING);
                m.context().introduce(Sort.PERMANENT, Mention.Role.SACRIFICED);
                m.context().moved(Ref.THOSE, Zone.GRAVEYARD);
                return List.of(new Instruction.SacrificeChosen(
                        m.context().actor().who(),
                        Build.ONE,
                        Build.anyOf(List.of(first, nouns.get(1).filter()))));
            });
        });
        SENTENCE.extend(f -> f.add("unless <player> <payments> , <clauses>", m -> {
            TextContext context = m.context();
            Subject payer = SubjectForms.single(m.get(PLAYER), context);
            context.actor(new TextContext.Actor(payer, true));
            List<Instruction> payment = context.aside(() -> m.get(PAYMENTS));
            context.actor(TextContext.Actor.YOU);
            context.mentions().nextClause();
            List<Instruction> effect = m.get(CLAUSES);
            NotUnderstood.require(context.targets().stream().allMatch(target -> target.among() != null)
                    && !m.words().line().substring(0, m.words().start()).contains(". "));
            List<Instruction> all = List.of(
                    new Instruction.May(payer, payment),
                    new Instruction.If(new Condition.Not(Fact.DONE), effect, List.of()));
            context.finish(all);
            return ReadSentence.plain(all);
        }));
        PAYMENT.extend(f -> f.add("pays <mana> plus an additional <mana> <for-each>", m -> {
            List<Long> generic = m.all(MANA).stream()
                    .map(mana -> NotUnderstood.known(Lexicon.number(mana.replaceAll("[{}]", ""))))
                    .toList();
            return List.of(new Instruction.PayMana(
                    m.context().actor().who(),
                    "{1}",
                    new Amount.Sum(new Amount.Fixed(generic.get(0)), Build.times(generic.get(1), m.get(FOR_EACH)))));
        }));
        PAYMENT.extend(f -> f.add("has (<self> | it) deal that much damage to them", m -> {
            if (!(m.context().previous() instanceof Instruction.DealDamage spared)) {
                throw new NotUnderstood();
            }
            NotUnderstood.require(!m.has(SELF) || m.get(SELF).equals(spared.source()));
            return List.of(new Instruction.DealDamage(
                    spared.source(), spared.amount(), m.context().actor().who()));
        }));

        PLAIN_ADJECTIVE.extend(f -> f.put("goaded", new Filter.Ruled(RuleChange.GOADED)));
        QUALIFIER.extend(f -> {
            f.add("except for <term> (, <term>)* , and <term>", m -> {
                Filter excluded = Build.not(
                        Build.anyOf(m.all(TERM).stream().map(Noun.Term::filter).toList()));
                return noun -> noun.with(excluded);
            });
            f.add("(with|without) <keyword-name> (, <keyword-name>)* , (or | and/or) <keyword-name>", m -> {
                Filter any = Build.anyOf(m.all(KEYWORD_NAME).stream()
                        .<Filter>map(Filter.HasKeyword::new)
                        .toList());
                return noun -> noun.with(Build.notIf(m.says("without"), any));
            });
            f.add("(that's | that are) enchanted by [an?] <noun>", m -> {
                Filter aura = m.get(NOUN).filter();
                return noun ->
                        noun.with(Build.such(Build.exists(Build.permanents(aura, new Filter.AttachedTo(Ref.IT)))));
            });
            f.add("that doesn't share an? <aspect> with an? <noun>", m -> {
                // What follows "or" may be a second thing that it shares nothing with.
                NotUnderstood.require(
                        !m.words().line().substring(m.words().end()).startsWith(" or "));

                Filter apart =
                        Build.not(new Filter.Shares(m.get(ASPECT), m.get(NOUN).subject()));
                NotUnderstood.require(m.words(NOUN).contain("you control $"));
                return noun -> noun.with(apart);
            });
            f.add(
                    "(with | that has) the same name as a card in your graveyard",
                    m -> noun -> noun.with(new Filter.Shares(
                            Aspect.NAME, new Subject.Each(Zone.GRAVEYARD, new Filter.OwnedBy(Ref.YOU)))));
            f.add("with <its> mana value", m -> {
                Filter same = new Filter.Measures(
                        Stat.MANA_VALUE, Comparison.EQUAL, new Amount.Total(Stat.MANA_VALUE, m.get(ITS)));
                return noun -> noun.with(same);
            });
        });
        STANDING.extend(f -> {
            f.put("have an enduring story", player -> new Condition.Designated(player, "enduring story"));
            f.add("controls? at least <number> more <noun> than you", m -> {
                Noun noun = m.get(NOUN);
                Amount least = new Amount.Sum(
                        new Amount.Count(noun.with(Build.YOURS).subject()), new Amount.Fixed(m.get(NUMBER)));
                return player -> new Condition.Compare(
                        new Amount.Count(
                                noun.with(new Filter.ControlledBy(player)).subject()),
                        Comparison.AT_LEAST,
                        least);
            });
            f.add("controls? the (most|fewest) <term>", m -> {
                Filter kind = m.get(TERM).filter();
                int sign = m.says("most") ? 1 : -1;
                Function<Subject, Amount> count = player ->
                        Build.times(sign, new Amount.Count(Build.permanents(kind, new Filter.ControlledBy(player))));
                return player -> new Condition.Compare(
                        count.apply(player), Comparison.AT_LEAST, new Amount.Most(Ref.PLAYERS, count.apply(Ref.EACH)));
            });
        });
        CLAIM.extend(ShorthandForms::claims);
    }

    private static Subject single(Match m, Subject subject) {
        AmountForms.one(m.context().actor().who());
        return m.context().mention(subject);
    }

    /** "The creature you control" is the target that was described so. */
    private static void targetAgain(Phrase.Forms<Subject> f) {
        f.add(
                "the [chosen] (creature | permanent) (you control | you don't control | (an|the) opponent controls)",
                m -> {
                    String ending = m.says("opponent")
                            ? "an opponent controls"
                            : m.says("don't") ? "you don't control" : "you control";
                    List<Script.Target> targets = m.context().targets();
                    List<Mention> fitting = m.context()
                            .mentions()
                            .inView(mention -> mention.subject() instanceof Subject.Targeted target
                                    && !mention.sort().plural()
                                    && targets.get(target.index()).text().endsWith(ending));
                    NotUnderstood.require(fitting.size() == 1);
                    return m.context().refer(fitting.get(0), m.words(), TextContext.Use.ACT);
                });
    }

    private static void instructions(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "you &(tap | untap | destroy | regenerate | goad | counter | attach | copy | transform) <instruction>",
                m -> {
                    NotUnderstood.require(m.context().chooser() == Ref.YOU);
                    m.context().actor(TextContext.Actor.YOU);
                    return m.get(INSTRUCTION);
                });
        f.add("(tap|untap) and goad <things>", m -> {
            Subject creatures = m.get(THINGS);
            return List.of(
                    new Instruction.Plain(m.says("tap") ? PlainKind.TAP : PlainKind.UNTAP, creatures),
                    new Instruction.Continuous(creatures, List.of(RuleChangeForms.GOADED), Until.YOUR_NEXT_TURN));
        });
        f.add("exile any number of target players's graveyards", m -> {
            Subject players = m.context()
                    .target(
                            new Script.Target(Ref.PLAYERS, 0, Integer.MAX_VALUE, false, "any number of target players"),
                            m.words());
            return List.of(new Instruction.ChangeZone(
                    new Subject.Each(Zone.GRAVEYARD, new Filter.OwnedBy(players)), Zone.EXILE, Placement.PLAIN));
        });
        f.add("exile all cards from (<whose> hand and graveyard | all [opponents's] hands and graveyards)", m -> {
            Filter whose = new Filter.OwnedBy(m.or(WHOSE, m.says("opponents") ? Ref.OPPONENTS : Ref.PLAYERS));
            return List.of(new Instruction.ChangeZone(
                    Build.union(List.of(new Subject.Each(Zone.HAND, whose), new Subject.Each(Zone.GRAVEYARD, whose))),
                    Zone.EXILE,
                    Placement.PLAIN));
        });
        f.add("(return|put) <thing> (to|onto) the battlefield face down [under (your | its owner's) control]", m -> {
            Subject card = m.get(THING);
            NotUnderstood.require(!m.words().line().substring(m.words().end()).matches("(?s).*\\. (It's|They're) .*"));
            m.context().moved(card, Zone.BATTLEFIELD);
            return List.of(new Instruction.ChangeZone(
                    card,
                    Zone.BATTLEFIELD,
                    new Placement(Set.of(Flag.FACE_DOWN), m.says("owner") ? null : Ref.YOU, Map.of(), null)));
        });
        f.add("(manifest|cloak) a card from your hand", m -> {
            m.context().loseTrack();
            return List.of(
                    new Instruction.Choose(
                            Ref.YOU, Build.ONE, Build.ONE, new Subject.Each(Zone.HAND, new Filter.OwnedBy(Ref.YOU))),
                    new Instruction.ChangeZone(
                            Ref.RESULT,
                            Zone.BATTLEFIELD,
                            new Placement(
                                    Set.of(Flag.FACE_DOWN, m.says("cloak") ? Flag.CLOAKED : Flag.MANIFESTED),
                                    Ref.YOU,
                                    Map.of(),
                                    null)));
        });
        f.add("(transform | regenerate | destroy) !(all | each) <chosen>", m -> {
            Chosen chosen = m.get(CHOSEN);
            m.context().introduce(Sort.PERMANENT, Mention.Role.BARRIER);
            return List.of(
                    chosen.by(m.context().chooser()),
                    new Instruction.Plain(PlainKind.valueOf(m.key().toUpperCase(Locale.ROOT)), Ref.RESULT));
        });
        f.add("remove <quantity> [<counter-kind>] counters? from <chosen>", m -> {
            Chosen chosen = m.get(CHOSEN);
            Amount number = m.get(QUANTITY);
            String kind = m.orNull(COUNTER_KIND);
            NotUnderstood.require(chosen.most().equals(Build.ONE) && number.equals(Build.ONE));
            m.context().introduce(Sort.PERMANENT, Mention.Role.PLAIN);
            return List.of(
                    new Chosen(Build.ONE, Build.ONE, chosen.noun().with(new Filter.HasCounter(kind))).by(Ref.YOU),
                    new Instruction.TakeCounters(Ref.RESULT, kind, number, number, null));
        });
        f.add("put <its> <counter-kind> counters on <things>", m -> {
            String kind = m.get(COUNTER_KIND);
            Amount had = new Amount.Counters(kind, m.get(ITS));
            return List.of(new Instruction.AddCounters(m.get(THINGS), kind, had));
        });
        f.add(
                "for each kind of counter on <target> , give that permanent or player another counter of that kind",
                m -> List.of(new Instruction.Plain(PlainKind.PROLIFERATE, m.get(TARGET))));
        f.add(
                "<thing> becomes saddled until end of turn",
                m -> List.of(new Instruction.Designate(m.get(THING), "saddled")));
    }

    private static void claims(Phrase.Forms<Condition> f) {
        f.add(
                "<reference> doesn't have the same name as another creature you control or a creature card in your graveyard",
                m -> {
                    Subject one = m.get(REFERENCE);
                    Filter other = Build.all(Build.CREATURE, Build.not(new Filter.Among(one)));
                    return new Condition.Not(new Condition.Matches(
                            one,
                            new Filter.Shares(
                                    Aspect.NAME,
                                    Build.union(List.of(
                                            Build.permanents(other, Build.YOURS),
                                            new Subject.Each(
                                                    Zone.GRAVEYARD,
                                                    Build.all(other, Quality.CARD, new Filter.OwnedBy(Ref.YOU))))))));
                });
        f.add("<its> <stat> is greater than each other creature's <stat>", m -> {
            Subject one = m.get(ITS);
            Stat stat = m.all(STAT).get(0);
            return new Condition.Not(Build.exists(Build.permanents(
                    Build.CREATURE,
                    Build.not(new Filter.Among(one)),
                    new Filter.Measures(stat, Comparison.AT_LEAST, new Amount.Total(stat, one)))));
        });
        f.add("<its> <stat> is (greater|less) than <self> 's !<stat>", m -> {
            Stat stat = m.get(STAT);
            return new Condition.Compare(
                    new Amount.Total(stat, m.get(ITS)),
                    m.says("less") ? Comparison.LESS : Comparison.MORE,
                    new Amount.Total(stat, Ref.SELF));
        });
        f.add(
                "<bound> of those creatures are attacking you and/or planeswalkers you control",
                m -> m.get(BOUND)
                        .on(new Amount.Count(new Subject.Where(
                                Ref.IT,
                                new Condition.Matches(
                                        Ref.IT,
                                        new Filter.Attacks(Build.union(List.of(
                                                Ref.YOU,
                                                Build.permanents(
                                                        new Filter.OfType(CardType.PLANESWALKER), Build.YOURS)))))))));
        f.add("you control <bound> <term> with the same name [as one another]", m -> {
            Filter kind = Build.all(m.get(TERM).filter(), Build.YOURS);
            return m.get(BOUND)
                    .on(new Amount.Most(
                            Build.permanents(kind),
                            new Amount.Count(Build.permanents(kind, new Filter.Shares(Aspect.NAME, Ref.EACH)))));
        });
        f.add("you control <term> named <name> and <name>", m -> {
            Filter kind = m.get(TERM).filter();
            return new Condition.All(m.all(NAME).stream()
                    .map(name -> Build.exists(Build.permanents(kind, Build.YOURS, new Filter.Named(name))))
                    .toList());
        });
        f.add(
                "an? <term> and an? <term> are in your graveyard",
                m -> new Condition.All(m.all(TERM).stream()
                        .map(term -> Build.exists(new Subject.Each(
                                Zone.GRAVEYARD, Build.all(term.filter(), new Filter.OwnedBy(Ref.YOU)))))
                        .toList()));
        f.add(
                "<reference> ('s|is) attacking the player with the most life or tied for most life",
                m -> new Condition.Matches(
                        m.get(REFERENCE),
                        new Filter.Attacks(new Subject.Where(
                                Ref.PLAYERS,
                                new Condition.Compare(
                                        new Amount.Total(Stat.LIFE, Ref.IT),
                                        Comparison.AT_LEAST,
                                        new Amount.Greatest(Stat.LIFE, Ref.PLAYERS))))));
        f.add(
                "<reference> ('s|is) blocking or blocked by an? <noun>",
                m -> new Condition.Matches(
                        m.get(REFERENCE), new Filter.InCombatWith(m.get(NOUN).subject())));
        f.put(
                "it's your combat phase",
                Build.both(Fact.YOUR_TURN, ConditionForms.between(Step.BEGIN_COMBAT, Step.END_OF_COMBAT)));
        f.add("damage is prevented this way", m -> {
            NotUnderstood.require(m.context().replacing(EventKind.DAMAGE));
            return Build.atLeast(Variable.PREVENTED, 1);
        });
        f.add(
                "excess damage was dealt [to (a | that) (creature | permanent)] this way",
                m -> Build.atLeast(AmountForms.excess(m), 1));
    }
}
