package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.ENERGY;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.LATER;
import static dev.judgecall.magic.text.phrase.Phrases.LONE_TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STEP;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.TEST;
import static dev.judgecall.magic.text.phrase.Phrases.WHERE_X;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Sentences;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Sort;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Delay;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a spell or ability does: sentences, made of clauses. */
public final class SentenceForms {
    /** After these words, "target" speaks of a target without asking for one. */
    private static final Set<String> NOT_CHOSEN = Lexicon.set("the new single a that could its their legal same");

    private SentenceForms() {}

    public static Script read(Words text, TextContext context) {
        List<Instruction> instructions = instructions(text, context);
        return new Script(List.copyOf(context.targets), instructions);
    }

    public static List<Instruction> instructions(Words text, TextContext context) {
        context.resolving = true;
        if (text.has("•") || text.has("|")) {
            if (text.has("target")) {
                context.targets.add(new Script.Target(null, 0, 1, false, text.text()));
            }
            return List.of(new Instruction.Unread(text.text()));
        }
        List<Instruction> instructions = new ArrayList<>();
        TextContext.Saved previous = context.save();
        int previousStart = 0;
        for (Words rest = text; !rest.isEmpty(); ) {
            context.actor = Ref.YOU;
            // What follows "When you do" is another ability, with targets of its own (603.12).
            if (rest.begin("when | whenever")) {
                List<Instruction> reflexive = reflexive(rest, context);
                if (reflexive == null || !Branches.add(instructions, reflexive, rest, false)) {
                    instructions.add(new Instruction.Unread(rest.text()));
                }
                break;
            }
            TextContext.Saved before = context.save();
            Sentences.Read<List<Instruction>> next = Sentences.next(SENTENCE, rest, context);
            List<Instruction> meaning = next.meaning();
            int settled = previous.targets();
            boolean goesOn = context.referencesSince(before).stream()
                    .map(TextContext.Reference::subject)
                    .anyMatch(subject -> subject == Ref.RESULT
                            || (subject instanceof Subject.Targeted target
                                    && target.index() >= settled
                                    && target.index() < before.targets()));
            // A form that passes over a target has not understood it.
            boolean allTargets = context.targets.size() - before.targets() >= targetWords(next.words());
            int start = instructions.size();
            boolean instead = next.words().has("instead") && !next.words().has("would");
            boolean fits = meaning != null
                    && allTargets
                    && (instead
                            ? context.targets.size() == before.targets()
                                    && context.referencesSince(before).stream()
                                            .noneMatch(reference -> reference.subject() == Ref.RESULT)
                                    && Branches.instead(instructions, previousStart, meaning)
                            : Branches.add(instructions, meaning, next.words(), goesOn));
            previousStart = Math.min(start, instructions.size());
            if (!fits) {
                context.restore(before);
                findTargets(next.words(), context);
                context.loseTrack();
                instructions.add(new Instruction.Unread(next.printed()));
            }
            previous = goesOn ? previous : before;
            rest = next.rest();
        }
        return List.copyOf(instructions);
    }

    private static @Nullable List<Instruction> reflexive(Words rest, TextContext context) {
        if (!rest.begin("when you do , !if") || context.atFirstStep()) {
            return null;
        }
        Words effect = rest.from(4);
        TextContext.Saved before = context.save();
        try {
            NotUnderstood.require(Understanding.whole(instructions(effect, context)));
            List<TextContext.Reference> outside = context.referencesSince(before).stream()
                    .filter(reference -> !(reference.subject() instanceof Subject.Targeted target
                            && target.index() >= before.targets()))
                    .toList();
            // With a target of its own, a later "it" would be read as that target.
            NotUnderstood.require(
                    !effect.has("target") || outside.stream().allMatch(reference -> reference.subject() == Ref.SELF));
            NotUnderstood.require(outside.stream().noneMatch(reference -> reference.subject() == Ref.RESULT));
            Rewriting.Detached detached = Rewriting.detach(effect, outside);
            Script alone = bare(context.source.inner("", TypeLine.EMPTY), detached.text());
            NotUnderstood.require(Understanding.whole(alone)
                    && (!effect.has("target")
                            || outside.stream()
                                    .allMatch(reference -> reference.words().start()
                                            < effect.list()
                                                    .get(effect.indexOf("target"))
                                                    .start())));
            return List.of(new Instruction.If(
                    Fact.DONE, List.of(new Instruction.Reflexive(detached.about(), detached.text())), List.of()));
        } catch (NotUnderstood e) {
            return null;
        } finally {
            context.restore(before);
        }
    }

    private static long targetWords(Words sentence) {
        return IntStream.range(0, sentence.size())
                .filter(i -> sentence.key(i).equals("target") && !NOT_CHOSEN.contains(sentence.key(i - 1)))
                .count();
    }

    /** Targets are chosen long before the effect happens, so they are read even where the effect is not. */
    private static void findTargets(Words sentence, TextContext context) {
        for (int at = 0; at < sentence.size(); ) {
            Words rest = sentence.from(at);
            Phrase.Node node = LONE_TARGET.atStartOf(rest);
            if (node != null
                    && !sentence.slice(0, at).contain("for each")
                    && LONE_TARGET.tryMeaning(node, context) != null) {
                at += node.words().size();
            } else if (NOT_CHOSEN.contains(rest.key(0)) && rest.from(1).begin("targets?")) {
                at += 2;
            } else {
                if (rest.begin("targets?")) {
                    context.targets.add(new Script.Target(null, 0, 1, false, sentence.text()));
                    return;
                }
                at++;
            }
        }
    }

    /** A target phrase that is certainly whole, since what follows it could not narrow it. */
    public static void loneTarget(Phrase.Forms<Subject> f) {
        f.add("""
                !(x | that many | other than) <target> &($ | , !(or | and/or | _ , | _ or) | 's | <verb> | to | onto | into | on (top | the bottom) | until | this turn
                | and !<noun> | for each | for as long as | equal to | where | unless | if | instead | at the beginning | each <verb> | <quantity> | then | can | connives? | explores? | chooses | looks | searches | takes | skips | phases)""", m -> {
            NotUnderstood.require(
                    !m.words().line().substring(0, m.words().start()).endsWith(" X "));
            return m.get(TARGET);
        });
    }

    public static void sentence(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "[then | otherwise ,] [if <test> ,] [instead] <clauses> [instead] [(if|unless) <test>] [<where-x>]",
                m -> {
                    AmountForms.defineX(m);
                    boolean leading = m.has(TEST)
                            && m.words(TEST).start() < m.words(CLAUSES).start();
                    Condition condition = leading ? m.get(TEST) : Fact.ALWAYS;
                    NotUnderstood.require(!m.says("instead") || m.has(TEST));
                    int before = m.context().step();
                    List<Instruction> instructions = Build.join(fixX(m), m.get(CLAUSES));
                    if (m.count(TEST) > (leading ? 1 : 0)) {
                        // A condition at the end governs only the last clause, and is tested before that clause acts.
                        NotUnderstood.require(m.context().step() == before + 1
                                && !m.words(TEST, m.count(TEST) - 1).contain("this way"));
                        Condition trailing = m.context().beforeLastStep(() -> m.get(TEST, leading ? 1 : 0));
                        condition = Build.both(condition, Build.notIf(m.says("unless"), trailing));
                    }
                    return condition == Fact.ALWAYS
                            ? instructions
                            : List.of(new Instruction.If(condition, instructions, List.of()));
                });
        f.add("[then] [if <test> ,] <clause> unless <player> <payment>", m -> {
            Condition condition = m.or(TEST, Fact.ALWAYS);
            List<Instruction> otherwise = m.get(CLAUSE);
            Subject payer = AmountForms.one(m.context().beforeLastStep(() -> m.get(PLAYER)));
            NotUnderstood.require(
                    m.context().references.stream().noneMatch(reference -> reference.subject() == Ref.RESULT));
            m.context().actor = payer;
            List<Instruction> choice = List.of(
                    new Instruction.May(payer, m.get(PAYMENT)),
                    new Instruction.If(new Condition.Not(Fact.DONE), otherwise, List.of()));
            return condition == Fact.ALWAYS ? choice : List.of(new Instruction.If(condition, choice, List.of()));
        });
        f.add("for each <counted> , [you may] <clause>", m -> {
            Amount times = m.get(COUNTED);
            List<Instruction> once = m.get(CLAUSE);
            NotUnderstood.require(once.size() == 1 && !m.words(CLAUSE).contain("it | its | that | their"));
            List<Instruction> all = List.of(repeated(once.get(0), times));
            return m.says("may") ? List.of(new Instruction.May(Ref.YOU, all)) : all;
        });
    }

    /** An X that is used twice is worked out once, before the first use can change it. */
    private static List<Instruction> fixX(Match m) {
        TextContext context = m.context();
        if (!m.has(WHERE_X)
                || m.words().contain("(value|power|toughness) x | its")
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
                    create.players(), Build.times(create.amount(), times), create.token(), create.placement());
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
                "(you | they | that player | the player | he or she) (do | does | don't | doesn't | can't) &(, | . | $)",
                m -> {
                    NotUnderstood.require(!m.context().atFirstStep());
                    return Build.notIf(!m.says("do", "does"), Fact.DONE);
                });
        f.add("<condition>", m -> m.get(CONDITION));
    }

    /** What a player may give to avoid or get something. Mana counts as paid. */
    public static void payment(Phrase.Forms<List<Instruction>> f) {
        f.put("pays? <mana> [<for-each>]", List.of());
        f.add("[pays] pays? <quantity> life", m -> {
            Amount life = m.get(QUANTITY);
            Subject payer = m.context().actor;
            return affordable(
                    new Amount.Total(Stat.LIFE, payer),
                    life,
                    new Instruction.Counted(CountedKind.LOSE_LIFE, payer, life));
        });
        f.add("pays? <energy>", m -> {
            Amount energy = m.get(ENERGY);
            Subject payer = m.context().actor;
            return affordable(
                    new Amount.Counters("energy", payer),
                    energy,
                    new Instruction.RemoveCounters(payer, "energy", energy));
        });
        f.add("[pays] &(sacrifices? an? | discards? a card) <player-instruction>", m -> m.get(PLAYER_INSTRUCTION));
    }

    /** A cost is paid in full or not at all (118.3). */
    private static List<Instruction> affordable(Amount has, Amount cost, Instruction paying) {
        return List.of(
                new Instruction.If(new Condition.Compare(has, Comparison.AT_LEAST, cost), List.of(paying), List.of()));
    }

    public static void clauses(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "<clause> ((, [and] [then] | and [then] | then) <clause>)*",
                m -> m.says("then") ? m.flat(CLAUSE) : together(m.flat(CLAUSE)));
    }

    public static void clause(Phrase.Forms<List<Instruction>> f) {
        f.add("<instruction>", m -> {
            List<Instruction> instructions = m.get(INSTRUCTION);
            m.context().lastHadAmount = instructions.size() == 1 && hasAmount(instructions.get(0));
            m.context().nextStep();
            return instructions;
        });
        f.add("<player> may [have] (<clauses> | <payment> !(and | or))", m -> {
            Subject player = AmountForms.one(m.get(PLAYER));
            m.context().actor = player;
            m.context().choosing = player;
            try {
                List<Instruction> chosen = m.has(PAYMENT) ? m.get(PAYMENT) : m.get(CLAUSES);
                if (m.has(PAYMENT)) {
                    m.context().nextStep();
                }
                return List.of(new Instruction.May(player, chosen));
            } finally {
                m.context().choosing = Ref.YOU;
            }
        });
        f.add("<instruction> <later> | <later> , <clauses>", SentenceForms::delayed);
    }

    private static boolean hasAmount(Instruction instruction) {
        return instruction instanceof Instruction.DealDamage
                || instruction instanceof Instruction.RemoveCounters
                || (instruction instanceof Instruction.Counted counted
                        && (counted.kind() == CountedKind.GAIN_LIFE || counted.kind() == CountedKind.LOSE_LIFE));
    }

    /** A sentence in which players both win and lose is one event (104.3f). */
    private static List<Instruction> together(List<Instruction> instructions) {
        boolean ends = instructions.size() > 1
                && instructions.stream()
                        .allMatch(part -> part instanceof Instruction.Plain verb
                                && (verb.kind() == PlainKind.WIN || verb.kind() == PlainKind.LOSE));
        return ends ? List.of(new Instruction.AtOnce(instructions)) : instructions;
    }

    public static void later(Phrase.Forms<Delay> f) {
        f.add(
                "at the beginning of (the next [turn's &upkeep] | your next) <step>",
                m -> new Delay(m.get(STEP), m.says("your")));
        f.put("at [the] end of combat", new Delay(Step.END_OF_COMBAT, false));
        f.put("at end of turn", new Delay(Step.END, false));
    }

    private static List<Instruction> delayed(Match m) {
        TextContext context = m.context();
        Phrase<List<Instruction>> body = m.has(INSTRUCTION) ? INSTRUCTION : CLAUSES;
        TextContext.Saved before = context.save();
        NotUnderstood.require(m.get(body) != null && !m.words(body).has("target") && context.choosing == Ref.YOU);
        Rewriting.Detached detached = Rewriting.detach(m.words(body), context.referencesSince(before));
        NotUnderstood.require(Understanding.whole(bare(context.source.inner("", TypeLine.EMPTY), detached.text())));
        Delay when = m.get(LATER);
        context.nextStep();
        return List.of(new Instruction.Delayed(when.step(), when.yourTurn(), detached.about(), detached.text()));
    }

    /** Reads instructions that stand alone, in which "it", "them" and "that creature" are {@code IT}. */
    public static Script bare(Source source, String text) {
        TextContext context = new TextContext(source);
        Words words = source.words(String.join(" ", Lexer.lines(text)));
        context.mention(Ref.IT, words.contain("them | those | they") ? Sort.OBJECTS : Sort.EITHER, "");
        return read(words, context);
    }
}
