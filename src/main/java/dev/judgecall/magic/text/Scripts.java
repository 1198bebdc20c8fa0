package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.ACTION;
import static dev.judgecall.magic.text.Grammar.CLAUSE;
import static dev.judgecall.magic.text.Grammar.CLAUSES;
import static dev.judgecall.magic.text.Grammar.CONDITION;
import static dev.judgecall.magic.text.Grammar.COUNTED;
import static dev.judgecall.magic.text.Grammar.DEED;
import static dev.judgecall.magic.text.Grammar.ENERGY;
import static dev.judgecall.magic.text.Grammar.LATER;
import static dev.judgecall.magic.text.Grammar.LONE_TARGET;
import static dev.judgecall.magic.text.Grammar.PAYMENT;
import static dev.judgecall.magic.text.Grammar.PLAYER;
import static dev.judgecall.magic.text.Grammar.QUANTITY;
import static dev.judgecall.magic.text.Grammar.SENTENCE;
import static dev.judgecall.magic.text.Grammar.STEP;
import static dev.judgecall.magic.text.Grammar.TARGET;
import static dev.judgecall.magic.text.Grammar.TEST;
import static dev.judgecall.magic.text.Grammar.WHERE_X;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.Deed;
import dev.judgecall.magic.ability.Instruction.Verb;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.TypeLine;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.text.Scope.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a spell or ability does: sentences, made of clauses. */
final class Scripts {
    /** After these words, "target" speaks of a target without asking for one. */
    private static final Set<String> NOT_CHOSEN = Lexicon.set("the new single a that could its their legal same");

    private Scripts() {}

    static Script read(Words text, Scope scope) {
        List<Instruction> instructions = instructions(text, scope);
        return new Script(List.copyOf(scope.targets), instructions);
    }

    static List<Instruction> instructions(Words text, Scope scope) {
        scope.resolving = true;
        if (text.has("•") || text.has("|")) {
            if (text.has("target")) {
                scope.targets.add(new Script.Target(null, 0, 1, false, text.text()));
            }
            return List.of(new Instruction.Unread(text.text()));
        }
        List<Instruction> instructions = new ArrayList<>();
        Scope.Saved previous = scope.save();
        int previousStart = 0;
        for (Words rest = text; !rest.isEmpty(); ) {
            scope.actor = Ref.YOU;
            // What follows "When you do" is another ability, with targets of its own (603.12).
            if (rest.begin("when | whenever")) {
                List<Instruction> reflexive = reflexive(rest, scope);
                if (reflexive == null || !Branches.add(instructions, reflexive, rest, false)) {
                    instructions.add(new Instruction.Unread(rest.text()));
                }
                break;
            }
            Scope.Saved before = scope.save();
            Sentences.Read<List<Instruction>> next = Sentences.next(SENTENCE, rest, scope);
            List<Instruction> meaning = next.meaning();
            int settled = previous.targets();
            boolean goesOn = scope.referencesSince(before).stream()
                    .map(Scope.Reference::subject)
                    .anyMatch(subject -> subject == Ref.RESULT
                            || (subject instanceof Subject.Targeted target
                                    && target.index() >= settled
                                    && target.index() < before.targets()));
            // A form that passes over a target has not understood it.
            boolean allTargets = scope.targets.size() - before.targets() >= targetWords(next.words());
            int start = instructions.size();
            boolean instead = next.words().has("instead") && !next.words().has("would");
            boolean fits = meaning != null
                    && allTargets
                    && (instead
                            ? scope.targets.size() == before.targets()
                                    && scope.referencesSince(before).stream()
                                            .noneMatch(reference -> reference.subject() == Ref.RESULT)
                                    && Branches.instead(instructions, previousStart, meaning)
                            : Branches.add(instructions, meaning, next.words(), goesOn));
            previousStart = Math.min(start, instructions.size());
            if (!fits) {
                scope.restore(before);
                findTargets(next.words(), scope);
                scope.loseTrack();
                instructions.add(new Instruction.Unread(next.printed()));
            }
            previous = goesOn ? previous : before;
            rest = next.rest();
        }
        return List.copyOf(instructions);
    }

    private static @Nullable List<Instruction> reflexive(Words rest, Scope scope) {
        if (!rest.begin("when you do , !if") || scope.atFirstStep()) {
            return null;
        }
        Words effect = rest.from(4);
        Scope.Saved before = scope.save();
        try {
            NotUnderstood.require(Understanding.whole(instructions(effect, scope)));
            List<Scope.Reference> outside = scope.referencesSince(before).stream()
                    .filter(reference -> !(reference.subject() instanceof Subject.Targeted target
                            && target.index() >= before.targets()))
                    .toList();
            // With a target of its own, a later "it" would be read as that target.
            NotUnderstood.require(
                    !effect.has("target") || outside.stream().allMatch(reference -> reference.subject() == Ref.SELF));
            NotUnderstood.require(outside.stream().noneMatch(reference -> reference.subject() == Ref.RESULT));
            Rewriting.Detached detached = Rewriting.detach(effect, outside);
            Script alone = bare(scope.source.inner("", TypeLine.EMPTY), detached.text());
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
            scope.restore(before);
        }
    }

    private static long targetWords(Words sentence) {
        return IntStream.range(0, sentence.size())
                .filter(i -> sentence.key(i).equals("target") && !NOT_CHOSEN.contains(sentence.key(i - 1)))
                .count();
    }

    /** Targets are chosen long before the effect happens, so they are read even where the effect is not. */
    private static void findTargets(Words sentence, Scope scope) {
        for (int at = 0; at < sentence.size(); ) {
            Words rest = sentence.from(at);
            Phrase.Node node = LONE_TARGET.atStartOf(rest);
            if (node != null
                    && !sentence.slice(0, at).contain("for each")
                    && LONE_TARGET.tryMeaning(node, scope) != null) {
                at += node.words().size();
            } else if (NOT_CHOSEN.contains(rest.key(0)) && rest.from(1).begin("targets?")) {
                at += 2;
            } else {
                if (rest.begin("targets?")) {
                    scope.targets.add(new Script.Target(null, 0, 1, false, sentence.text()));
                    return;
                }
                at++;
            }
        }
    }

    /** A target phrase that is certainly whole, since what follows it could not narrow it. */
    static void loneTarget(Phrase.Forms<Subject> f) {
        f.add("""
                !(x | that many | other than) <target> &($ | , !(or | and/or | _ , | _ or) | 's | <verb> | to | onto | into | on (top | the bottom) | until | this turn
                | and !<noun> | for each | for as long as | equal to | where | unless | if | instead | at the beginning | each <verb> | <quantity> | then | can | connives? | explores? | chooses | looks | searches | takes | skips | phases)""", m -> {
            NotUnderstood.require(
                    !m.words().line().substring(0, m.words().start()).endsWith(" X "));
            return m.get(TARGET);
        });
    }

    static void sentence(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "[then | otherwise ,] [if <test> ,] [instead] <clauses> [instead] [(if|unless) <test>] [<where-x>]",
                m -> {
                    Amounts.defineX(m);
                    boolean leading = m.has(TEST)
                            && m.words(TEST).start() < m.words(CLAUSES).start();
                    Condition condition = leading ? m.get(TEST) : Fact.ALWAYS;
                    NotUnderstood.require(!m.says("instead") || m.has(TEST));
                    int before = m.scope().step();
                    List<Instruction> instructions = Build.join(fixX(m), m.get(CLAUSES));
                    if (m.count(TEST) > (leading ? 1 : 0)) {
                        // A condition at the end governs only the last clause, and is tested before that clause acts.
                        NotUnderstood.require(m.scope().step() == before + 1
                                && !m.words(TEST, m.count(TEST) - 1).contain("this way"));
                        Condition trailing = m.scope().beforeLastStep(() -> m.get(TEST, leading ? 1 : 0));
                        condition = Build.both(condition, Build.notIf(m.says("unless"), trailing));
                    }
                    return condition == Fact.ALWAYS
                            ? instructions
                            : List.of(new Instruction.If(condition, instructions, List.of()));
                });
        f.add("[then] [if <test> ,] <clause> unless <player> <payment>", m -> {
            Condition condition = m.or(TEST, Fact.ALWAYS);
            List<Instruction> otherwise = m.get(CLAUSE);
            Subject payer = Amounts.one(m.scope().beforeLastStep(() -> m.get(PLAYER)));
            NotUnderstood.require(
                    m.scope().references.stream().noneMatch(reference -> reference.subject() == Ref.RESULT));
            m.scope().actor = payer;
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
        Scope scope = m.scope();
        if (!m.has(WHERE_X)
                || m.words().contain("(value|power|toughness) x | its")
                || Lexer.words(m.words().line(), List.of()).list().stream()
                                .filter(Scripts::isX)
                                .count()
                        <= 2) {
            return List.of();
        }
        Instruction set = new Instruction.SetX(scope.readX());
        scope.allowX();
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
    static void test(Phrase.Forms<Condition> f) {
        f.add(
                "(you | they | that player | the player | he or she) (do | does | don't | doesn't | can't) &(, | . | $)",
                m -> {
                    NotUnderstood.require(!m.scope().atFirstStep());
                    return Build.notIf(!m.says("do", "does"), Fact.DONE);
                });
        f.add("<condition>", m -> m.get(CONDITION));
    }

    /** What a player may give to avoid or get something. Mana counts as paid. */
    static void payment(Phrase.Forms<List<Instruction>> f) {
        f.put("pays? <mana> [<for-each>]", List.of());
        f.add("[pays] pays? <quantity> life", m -> {
            Amount life = m.get(QUANTITY);
            Subject payer = m.scope().actor;
            return affordable(
                    new Amount.Total(Stat.LIFE, payer), life, new Instruction.Perform(Deed.LOSE_LIFE, payer, life));
        });
        f.add("pays? <energy>", m -> {
            Amount energy = m.get(ENERGY);
            Subject payer = m.scope().actor;
            return affordable(
                    new Amount.Counters("energy", payer),
                    energy,
                    new Instruction.RemoveCounters(payer, "energy", energy));
        });
        f.add("[pays] &(sacrifices? an? | discards? a card) <deed>", m -> m.get(DEED));
    }

    /** A cost is paid in full or not at all (118.3). */
    private static List<Instruction> affordable(Amount has, Amount cost, Instruction paying) {
        return List.of(
                new Instruction.If(new Condition.Compare(has, Comparison.AT_LEAST, cost), List.of(paying), List.of()));
    }

    static void clauses(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "<clause> ((, [and] [then] | and [then] | then) <clause>)*",
                m -> m.says("then") ? m.flat(CLAUSE) : together(m.flat(CLAUSE)));
    }

    static void clause(Phrase.Forms<List<Instruction>> f) {
        f.add("<action>", m -> {
            List<Instruction> instructions = m.get(ACTION);
            m.scope().lastHadAmount = instructions.size() == 1 && hasAmount(instructions.get(0));
            m.scope().nextStep();
            return instructions;
        });
        f.add("<player> may [have] (<clauses> | <payment> !(and | or))", m -> {
            Subject player = Amounts.one(m.get(PLAYER));
            m.scope().actor = player;
            m.scope().choosing = player;
            try {
                List<Instruction> chosen = m.has(PAYMENT) ? m.get(PAYMENT) : m.get(CLAUSES);
                if (m.has(PAYMENT)) {
                    m.scope().nextStep();
                }
                return List.of(new Instruction.May(player, chosen));
            } finally {
                m.scope().choosing = Ref.YOU;
            }
        });
        f.add("<action> <later> | <later> , <clauses>", Scripts::delayed);
    }

    private static boolean hasAmount(Instruction instruction) {
        return instruction instanceof Instruction.DealDamage
                || instruction instanceof Instruction.RemoveCounters
                || (instruction instanceof Instruction.Perform deed
                        && (deed.deed() == Deed.GAIN_LIFE || deed.deed() == Deed.LOSE_LIFE));
    }

    /** A sentence in which players both win and lose is one event (104.3f). */
    private static List<Instruction> together(List<Instruction> instructions) {
        boolean ends = instructions.size() > 1
                && instructions.stream()
                        .allMatch(part -> part instanceof Instruction.Do verb
                                && (verb.verb() == Verb.WIN || verb.verb() == Verb.LOSE));
        return ends ? List.of(new Instruction.AtOnce(instructions)) : instructions;
    }

    /** When a delayed trigger is due. */
    record Later(Step step, boolean yourTurn) {}

    static void later(Phrase.Forms<Later> f) {
        f.add(
                "at the beginning of (the next [turn's &upkeep] | your next) <step>",
                m -> new Later(m.get(STEP), m.says("your")));
        f.put("at [the] end of combat", new Later(Step.END_OF_COMBAT, false));
        f.put("at end of turn", new Later(Step.END, false));
    }

    private static List<Instruction> delayed(Match m) {
        Scope scope = m.scope();
        Phrase<List<Instruction>> body = m.has(ACTION) ? ACTION : CLAUSES;
        Scope.Saved before = scope.save();
        NotUnderstood.require(m.get(body) != null && !m.words(body).has("target") && scope.choosing == Ref.YOU);
        Rewriting.Detached detached = Rewriting.detach(m.words(body), scope.referencesSince(before));
        NotUnderstood.require(Understanding.whole(bare(scope.source.inner("", TypeLine.EMPTY), detached.text())));
        Later when = m.get(LATER);
        scope.nextStep();
        return List.of(new Instruction.Delayed(when.step(), when.yourTurn(), detached.about(), detached.text()));
    }

    /** Reads instructions that stand alone, in which "it", "them" and "that creature" are {@code IT}. */
    static Script bare(Source source, String text) {
        Scope scope = new Scope(source);
        Words words = source.words(String.join(" ", Lexer.lines(text)));
        scope.mention(Ref.IT, words.contain("them | those | they") ? Sort.OBJECTS : Sort.EITHER, "");
        return read(words, scope);
    }
}
