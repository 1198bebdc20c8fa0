package dev.judgecall.magic.text.casting;

import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.EVENTS;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.TRIGGER;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Ability.Manner;
import dev.judgecall.magic.ability.Ability.Terms;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.effect.CastTerms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.instruction.TokenForms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Copies of spells, abilities and cards (707.10, 707.12). */
final class StackCopyForms {
    private static final String EXCEPT = "[[,] except [that] (it | the copy) <predicates> [if the spell is legendary]]";

    private static final String NEW_TARGETS = """
            [(. | [,] and | ,) [if you do ,] [you | they | that player | each of those players] may choose
             (new targets | a new target) for (the|that|those|their) (copy|copies) [(they|you) control]]""";

    private static final String COULD_TARGET = "[that] (that|the) (spell [or ability] | ability) could target";

    /** What the last instruction made. A card that it did not copy can't pass for its copy. */
    private static final Subject COPIES =
            new Subject.Where(Ref.RESULT, new Condition.Matches(Ref.IT, Build.not(Quality.CARD)));

    private StackCopyForms() {}

    static void extend() {
        PLAYER_INSTRUCTION.extend(StackCopyForms::forms);
        List.of(REFERENCE, THING, THINGS).forEach(phrase -> phrase.prefer(StackCopyForms::references));
        CLAUSE.prefer(f -> f.add(
                "each (other player | opponent) may copy <thing> and may choose new targets for the copy they control",
                m -> {
                    NotUnderstood.require(
                            m.says("opponent") || m.words().line().matches("Whenever \\w+ player casts.*"));
                    Subject players = m.says("opponent")
                            ? Ref.OPPONENTS
                            : new Subject.Where(
                                    Ref.PLAYERS,
                                    new Condition.Not(
                                            new Condition.Matches(Ref.IT, new Filter.Among(Ref.THAT_PLAYER))));
                    Subject willing = new Subject.Where(players, new Condition.Decided(Ref.IT, 1));
                    List<Instruction> both = List.of(
                            new Instruction.Decide(
                                    players, List.of(new Instruction.Alternative("copy it", List.of())), true),
                            new Instruction.OnPlay(new PlayStep.Copy(
                                    willing, onStack(m, THING), List.of(), PlayStep.Aim.NEW, Ref.ANY)));
                    m.context().finish(both);
                    return both;
                }));
        INSTRUCTION.extend(f -> {
            f.add("cast ([any number of] the copies | up to <number> of the copies) [" + CastTerms.PRICE + "]", m -> {
                NotUnderstood.require(justCopied(m) instanceof PlayStep.CopyCards
                        && m.context().innermost(Frame.Option.class).isPresent());
                Subject player = m.context().chooser();
                Terms terms = CastTerms.of(m);
                Instruction cast = new Instruction.Cast(
                        new Subject.Where(COPIES, new Condition.Not(new Condition.InZone(Ref.IT, Zone.STACK))),
                        "",
                        Quality.ANYTHING,
                        false,
                        m.has(NUMBER) ? terms : terms.and(Manner.SEVERAL),
                        player);
                return List.of(
                        m.has(NUMBER)
                                ? new Instruction.Repeat(
                                        new Amount.Fixed(m.get(NUMBER)),
                                        List.of(new Instruction.May(player, List.of(cast))))
                                : cast);
            });
            f.add(
                    "choose a card name that hasn't been chosen from among (!. _)* . create a copy of the card with the chosen name",
                    m -> {
                        String names = m.words()
                                .slice(m.words().indexOf("among") + 1, m.words().indexOf("."))
                                .text();
                        return List.of(new Instruction.OnPlay(
                                new PlayStep.CopyNamed(List.of(names.split(", and |, | and ")))));
                    });
            f.add("attach <self> to another &((!(. | ,) _)* card in) <noun>", m -> {
                Noun hosts = m.get(NOUN).with(Build.not(new Filter.Among(Ref.ATTACHED)));
                NotUnderstood.require(hosts.located());
                return List.of(new Instruction.Attach(m.get(SELF), hosts.subject()));
            });
        });
        TRIGGER.prefer(f -> f.add(
                "whenever <events> , if you control one or more other <noun> " + COULD_TARGET
                        + " , choose one of those (creatures|permanents) . copy that spell . the copy targets the chosen (creature|permanent) [.]",
                m -> {
                    EventClause watch = m.get(EVENTS);
                    NotUnderstood.require(watch.patterns().stream().allMatch(event -> event.kind() == EventKind.CAST));
                    Subject others = m.get(NOUN)
                            .with(Build.all(Build.YOURS, Build.not(new Filter.Among(Ref.SELF))))
                            .subject();
                    PlayStep copy = new PlayStep.Copy(Ref.YOU, Ref.IT, List.of(), PlayStep.Aim.ANY_OTHER, others);
                    return new Ability.Triggered(
                            watch.patterns(),
                            watch.when(),
                            Build.exists(others),
                            new Script(List.of(), List.of(new Instruction.OnPlay(copy))),
                            List.of(),
                            false,
                            Build.IN_PLAY,
                            m.text());
                }));
        STATEMENT.prefer(f -> f.add(
                """
                if you would copy a spell one or more times , instead copy it that many times plus an additional time
                . you may choose new targets for the additional copy""",
                m -> List.of(new Ability.Static(
                        Ref.YOU,
                        List.of(RuleChangeForms.rule(RuleChange.COPIES_ONCE_MORE, m.text())),
                        Fact.ALWAYS,
                        false,
                        m.context().source.home(),
                        m.text()))));
    }

    private static void references(Phrase.Forms<Subject> f) {
        f.add(
                "(the|that) copy",
                m -> m.context()
                        .mention(
                                COPIES, justCopied(m) instanceof PlayStep.Copy ? Sort.of(Sort.Kind.SPELL) : Sort.CARD));
        f.add("the enchanted [<card-type>] card", m -> {
            m.passOver(CARD_TYPE);
            return m.context().mention(Ref.ATTACHED, Sort.CARD);
        });
    }

    private static PlayStep justCopied(Match m) {
        List<PlayStep> steps =
                Understanding.find(NotUnderstood.known(m.context().latest()), PlayStep.class);
        NotUnderstood.require(steps.size() == 1
                && Understanding.find(NotUnderstood.known(m.context().latest()), Instruction.Repeat.class)
                        .isEmpty()
                && (steps.get(0) instanceof PlayStep.Copy
                        || steps.get(0) instanceof PlayStep.CopyCards
                        || steps.get(0) instanceof PlayStep.CopyNamed));
        m.context().depend(Ref.RESULT, m.words());
        return steps.get(0);
    }

    private static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "(copy|copies) <things> [twice | <quantity> times | <for-each>] " + EXCEPT + NEW_TARGETS,
                StackCopyForms::copy);
        f.add(
                "(copy|copies) <thing> for each other <noun> " + COULD_TARGET
                        + " . each copy targets a different one of those _ [and players]",
                m -> {
                    Subject original = onStack(m, THING);
                    Noun others = m.get(NOUN);
                    NotUnderstood.require(others.located());
                    m.context().loseTrack();
                    return copying(m, original, List.of(), PlayStep.Aim.EACH, others.subject());
                });
        f.add("copy <thing> for each other <noun> (you've | you have) cast before it this turn " + NEW_TARGETS, m -> {
            Subject spell = onStack(m, THING);
            NotUnderstood.require(spell == Ref.IT && m.words().line().contains("ever you cast"));
            Subject alike = new Subject.Each(null, RuleChangeForms.spells(m.get(NOUN)));
            Amount all =
                    new Amount.Happened(EventPattern.of(EventKind.CAST, alike).withOther(Ref.YOU), false, false);
            return List.of(
                    new Instruction.OnPlay(new PlayStep.Noted(new Amount.Sum(all, new Amount.Fixed(-1)))),
                    new Instruction.Repeat(Amount.Variable.THAT_MUCH, copying(m, spell, List.of(), aim(m), Ref.ANY)));
        });
        f.add(
                "(copy|copies) <thing> . the copy targets <self>",
                m -> copying(m, onStack(m, THING), List.of(), PlayStep.Aim.GIVEN, m.get(SELF)));
        f.add(
                "copy <thing> except for its epic ability " + NEW_TARGETS,
                m -> copying(
                        m, onStack(m, THING), List.of(new Modification.LoseKeyword("epic", false)), aim(m), Ref.ANY));
        f.add("copy the encoded card named (!(, and you may cast) _)*", m -> {
            Filter encoded =
                    Build.all(new Filter.Named(m.words().from(5).text()), new Filter.Designated(PlayStep.ENCODED));
            return List.of(new Instruction.OnPlay(
                    new PlayStep.CopyCards(Ref.YOU, new Subject.Each(Zone.EXILE, encoded), Build.ONE, true)));
        });
        // 702.144a
        f.add(
                "demonstrate",
                m -> List.of(new Instruction.May(
                        Ref.YOU,
                        List.of(
                                new Instruction.OnPlay(
                                        new PlayStep.Copy(Ref.YOU, Ref.SELF, List.of(), PlayStep.Aim.NEW, Ref.ANY)),
                                new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, Ref.OPPONENTS),
                                new Instruction.OnPlay(new PlayStep.Copy(
                                        Ref.RESULT, Ref.SELF, List.of(), PlayStep.Aim.NEW, Ref.ANY))))));
        f.add("(copy|copies) an? <noun> [in it]", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(noun.sort(false).kinds().equals(Sort.CARD.kinds()) && noun.located() != m.says("it"));
            Subject cards = noun.subject();
            if (m.says("it")) {
                if (!(m.context().latest() instanceof Instruction.OnCards shown
                        && shown.step() instanceof CardStep.Look look)) {
                    throw new NotUnderstood();
                }
                cards = new Subject.Where(look.cards(), new Condition.Matches(Ref.IT, noun.filter()));
            }
            Subject player = AmountForms.one(m.context().actor().who());
            m.context().loseTrack();
            return List.of(
                    new Instruction.Choose(player, Build.ONE, Build.ONE, cards),
                    new Instruction.OnPlay(new PlayStep.CopyCards(player, Ref.RESULT, Build.ONE, false)));
        });
    }

    private static Subject onStack(Match m, Phrase<Subject> phrase) {
        TextContext.Saved start = m.context().save();
        Subject original = m.get(phrase);
        NotUnderstood.require(!Collections.disjoint(
                m.context().kindsAt(start, original), Set.of(Sort.Kind.SPELL, Sort.Kind.ABILITY)));
        return original;
    }

    private static List<Instruction> copy(Match m) {
        TextContext.Saved start = m.context().save();
        Subject original = m.get(THINGS);
        Amount times =
                m.says("twice") ? new Amount.Fixed(2) : m.has(QUANTITY) ? m.get(QUANTITY) : m.or(FOR_EACH, Build.ONE);
        Set<Sort.Kind> kinds = m.context().kindsAt(start, original);
        boolean card = m.words(THINGS).contain("cards?") || kinds.equals(Sort.CARD.kinds());
        if (card && !m.words(THINGS).contain("spells?")) {
            NotUnderstood.require(kinds.contains(Sort.Kind.CARD) && !m.says("except", "choose"));
            return List.of(new Instruction.OnPlay(
                    new PlayStep.CopyCards(AmountForms.one(m.context().actor().who()), original, times, false)));
        }
        List<Modification> except = m.or(PREDICATES, List.of());
        NotUnderstood.require(except.stream().allMatch(TokenForms::copiable)
                && (!m.says("legendary") || m.words(PREDICATES).begin("isn't legendary $")));
        List<Instruction> once = copying(m, original, except, aim(m), Ref.ANY);
        return times.equals(Build.ONE) ? once : List.of(new Instruction.Repeat(times, once));
    }

    private static PlayStep.Aim aim(Match m) {
        return m.says("choose") ? PlayStep.Aim.NEW : PlayStep.Aim.SAME;
    }

    private static List<Instruction> copying(
            Match m, Subject original, List<Modification> except, PlayStep.Aim aim, Subject at) {
        Subject players = m.context().actor().who();
        NotUnderstood.require(players == Ref.YOU || !m.words().contain("you may choose"));
        return List.of(new Instruction.OnPlay(new PlayStep.Copy(players, original, except, aim, at)));
    }
}
