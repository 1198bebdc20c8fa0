package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENTS;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.TEST;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.WHERE_X;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AffectedForms;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.effect.PredicateForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.List;
import java.util.Objects;

/** A sentence of instructions, with its conditions. */
public final class SentenceForms {
    private SentenceForms() {}

    public static void sentence(Phrase.Forms<ReadSentence> f) {
        f.add(
                "[then | otherwise ,] [if <test> ,] [instead | also] <clauses> [instead] [(if|unless) <test>] [<where-x>]",
                SentenceForms::conditional);
        f.add(
                "[then] [if <test> ,] [instead] <clause> unless <player> <payments> [instead] [<where-x>]",
                SentenceForms::unlessPaid);
        f.add(
                "[then] [if <test> ,] for each (<noun> | <affected> | of (them | those <noun-word>)) , <clause>",
                SentenceForms::forEach);
        f.add("[then] for each <counted> , [you may] <clauses>", m -> {
            Amount times = m.context().aside(() -> m.get(COUNTED));
            List<Instruction> once = m.get(CLAUSES);
            NotUnderstood.require(!m.words(CLAUSES).contain("it | its | that | their")
                    || (once.size() == 1 && m.words(COUNTED).has("prevented")));
            // A first instruction could change the number for a second.
            NotUnderstood.require(
                    once.size() == 1 || (!m.says("may") && !m.words().line().contains("X")));
            List<Instruction> all = once.size() == 1
                    ? List.of(repeated(once.get(0), times))
                    : Build.join(
                            List.of(new Instruction.SetX(times)),
                            once.stream()
                                    .map(step -> repeated(step, Variable.X))
                                    .toList());
            // What was read as one token is now any number of them.
            m.context().loseTrack();
            return ReadSentence.plain(m.says("may") ? List.of(new Instruction.May(Ref.YOU, all)) : all);
        });
        // A condition at the end is tested first, and may be what a pronoun in it has to go by.
        f.add("<clause> if <test>", m -> {
            TextContext context = m.context();
            NotUnderstood.require(!m.words().contain("target | this way")
                    && m.words(TEST).begin("it | its")
                    && m.words(CLAUSE).begin("[_ _ may] (draw | you | return that)"));
            Condition condition = context.aside(() -> m.get(TEST));
            TextContext.Saved branch = context.save();
            List<Instruction> then = m.get(CLAUSE);
            NotUnderstood.require(!DelayedForms.isDelayed(context.previous()));
            return new ReadSentence(List.of(new Instruction.If(condition, then, List.of())), branch, false, false);
        });
    }

    /** An instruction that speaks of each in turn, and that asks nothing. */
    private static ReadSentence forEach(Match m) {
        TextContext context = m.context();
        NotUnderstood.require(m.words(CLAUSE).contain("it | its | that")
                && !m.words(CLAUSE).has("target")
                && !(m.has(TEST) && m.says("of")));
        Condition condition = m.or(TEST, Fact.ALWAYS);
        Words named = m.has(TEST)
                ? Words.NONE
                : m.words().slice(m.words().indexOf("each") + 2, m.words().indexOf(","));
        m.passOver(NOUN_WORD);
        Noun noun = m.orNull(NOUN);
        NotUnderstood.require(noun == null || (noun.located() && noun.objects()));
        Subject among = m.has(AffectedForms.AFFECTED)
                ? m.get(AffectedForms.AFFECTED)
                : noun == null ? NotUnderstood.known(THING.read(named, context)) : noun.subject();
        Sort sort = m.has(AffectedForms.AFFECTED)
                ? Sort.OBJECT
                : context.sortOf(among).several(false);
        TextContext.Saved start = context.save();
        context.loseTrack();
        context.mention(Ref.IT, sort);
        context.mentions().nextClause();
        List<Instruction> each = m.get(CLAUSE);
        Instruction only = each.get(0);
        NotUnderstood.require(each.size() == 1
                && !Understanding.mentions(only, Variable.RESULT)
                && !Understanding.mentions(only, Ref.RESULT)
                && (only instanceof Instruction.CreateCopies
                        || only instanceof Instruction.CreateTokens
                        || only instanceof Instruction.DealDamage
                        || only instanceof Instruction.AddCounters
                        || (only instanceof Instruction.Counted counted
                                && !counted.kind().movesCards())));
        context.leaveBranch(start);
        context.introduce(Sort.PERMANENT.asToken().several(true), Mention.Role.PLAIN);
        List<Instruction> all = List.of(new Instruction.ForEach(among, only));
        context.finish(all);
        return condition == Fact.ALWAYS
                ? ReadSentence.plain(all)
                : new ReadSentence(List.of(new Instruction.If(condition, all, List.of())), start, true, false);
    }

    private static ReadSentence conditional(Match m) {
        TextContext context = m.context();
        AmountForms.defineX(m);
        boolean leading =
                m.has(TEST) && m.words(TEST).start() < m.words(CLAUSES).start();
        TextContext.Saved start = context.save();
        Condition condition = leading ? m.get(TEST) : Fact.ALWAYS;
        // After "if that land is …", "it" is the land.
        context.referencesSince(start).stream()
                .filter(reference -> reference.words().begin("that")
                        && reference.words().start() == m.words(TEST).start())
                .map(TextContext.Reference::antecedent)
                .filter(Objects::nonNull)
                .forEach(topic -> context.mentions().again(topic, topic.sort(), topic.movedTo()));
        // In "if this spell was kicked, it deals 3 damage", "it" is the spell.
        if (leading
                && context.source.spell()
                && m.words(TEST).begin("<self>")
                && m.words(CLAUSES).begin("it deals")
                && !m.words(CLAUSES).has("its")) {
            context.mentions().nextClause();
            context.mention(Ref.SELF);
        }
        NotUnderstood.require(!m.says("instead") || m.has(TEST));
        context.mentions().nextClause();
        TextContext.Saved branch = context.save();
        int steps = context.step();
        List<Instruction> instructions = context.inside(
                condition == Fact.ALWAYS ? Frame.Within.EFFECT : new Frame.Tested(condition),
                () -> Build.join(fixX(m), m.get(CLAUSES)));
        if (m.count(TEST) > (leading ? 1 : 0)) {
            // A condition at the end governs only the last clause, and is tested before that clause acts.
            NotUnderstood.require(context.step() == steps + 1
                    && !DelayedForms.isDelayed(context.previous())
                    && !m.words(TEST, m.count(TEST) - 1).contain("this way"));
            Condition trailing = context.asBefore(branch, () -> m.get(TEST, leading ? 1 : 0));
            condition = Build.both(condition, Build.notIf(m.says("unless"), trailing));
        }
        return condition == Fact.ALWAYS
                ? ReadSentence.plain(instructions)
                : new ReadSentence(
                        List.of(new Instruction.If(condition, instructions, List.of())),
                        branch,
                        leading,
                        m.says("instead"));
    }

    /** 118.12a. */
    private static ReadSentence unlessPaid(Match m) {
        TextContext context = m.context();
        AmountForms.defineX(m);
        NotUnderstood.require(!m.says("instead") || m.has(TEST));
        Condition condition = m.or(TEST, Fact.ALWAYS);
        context.mentions().nextClause();
        TextContext.Saved branch = context.save();
        List<Instruction> otherwise = m.get(CLAUSE);
        NotUnderstood.require(!DelayedForms.isDelayed(context.previous()));
        Subject payer = SubjectForms.single(context.asBefore(branch, () -> m.get(PLAYER)), context);
        context.actor(new TextContext.Actor(payer, true));
        List<Instruction> payment = context.asBefore(branch, () -> m.get(PAYMENTS));
        // The payment comes first, and would change what the earlier instructions have left.
        NotUnderstood.require(!Understanding.mentions(otherwise, Ref.RESULT) || Introductions.last(otherwise) != null);
        NotUnderstood.require(!Understanding.mentions(otherwise, Amount.Variable.RESULT)
                && !payment.contains(Instruction.Simple.CHOOSE_X)
                && (Introductions.last(payment) == null || !Understanding.mentions(otherwise, Ref.THOSE)));
        List<Instruction> choice = List.of(
                new Instruction.May(payer, payment),
                new Instruction.If(new Condition.Not(Fact.DONE), otherwise, List.of()));
        context.finish(choice);
        return condition == Fact.ALWAYS
                ? ReadSentence.plain(choice)
                : new ReadSentence(
                        List.of(new Instruction.If(condition, choice, List.of())), branch, true, m.says("instead"));
    }

    /** An X that is used twice is worked out once, before the first use can change it. */
    private static List<Instruction> fixX(Match m) {
        TextContext context = m.context();
        if (m.has(WHERE_X)
                && m.words(WHERE_X).contain("this way")
                && m.words(CLAUSES).contain("on an? <noun>")) {
            Instruction fixed = new Instruction.SetX(context.readX());
            context.allowX();
            return List.of(fixed);
        }
        if (!m.has(WHERE_X)
                || m.words().contain("(value|power|toughness) x | its | x [other] targets?")
                || Lexer.words(m.words().line(), List.of()).list().stream()
                                .filter(SentenceForms::isX)
                                .count()
                        <= 2) {
            return List.of();
        }
        Instruction set = new Instruction.SetX(context.readX());
        context.allowX();
        return List.of(set);
    }

    private static boolean isX(Words.Word word) {
        return word.key().equals("x") || (word.key().contains("x") && word.key().contains("/"));
    }

    private static Instruction repeated(Instruction instruction, Amount times) {
        if (instruction instanceof Instruction.AddCounters add) {
            return new Instruction.AddCounters(add.on(), add.kind(), Build.times(add.amount(), times));
        } else if (instruction instanceof Instruction.CreateTokens create) {
            return new Instruction.CreateTokens(
                    create.players(),
                    Build.times(create.amount(), times),
                    create.token(),
                    create.placement(),
                    create.size());
        } else if (instruction instanceof Instruction.Counted counted && counted.kind() != CountedKind.SET_LIFE) {
            return new Instruction.Counted(counted.kind(), counted.players(), Build.times(counted.amount(), times));
        } else if (instruction instanceof Instruction.Continuous effect
                && effect.modifications().size() == 1
                && effect.modifications().get(0) instanceof Modification.Boost boost) {
            return new Instruction.Continuous(
                    effect.subject(), List.of(PredicateForms.scaled(boost, times)), effect.until());
        } else if (instruction instanceof Instruction.May may
                && may.instructions().size() == 1) {
            return new Instruction.May(
                    may.player(), List.of(repeated(may.instructions().get(0), times)));
        }
        throw new NotUnderstood();
    }

    /** The condition of an instruction. */
    public static void test(Phrase.Forms<Condition> f) {
        f.add(
                "(you | they | that player | the player | he or she) (do | does | don't | doesn't | can't | don't or can't make an exchange) &(, | . | $)",
                m -> {
                    NotUnderstood.require(!m.context().atFirstStep()
                            && !DelayedForms.isDelayed(m.context().previous()));
                    return Build.notIf(!m.says("do", "does"), Fact.DONE);
                });
        f.add("(a player | an opponent | no one) does &,", m -> {
            Mention willing = NotUnderstood.known(m.context()
                    .mentions()
                    .last(mention -> mention.subject() instanceof Subject.Where where
                            && where.condition().equals(new Condition.Decided(Ref.IT, 1))));
            return Build.notIf(m.says("no"), Build.exists(willing.subject()));
        });
        f.add("<condition>", m -> m.get(CONDITION));
    }
}
