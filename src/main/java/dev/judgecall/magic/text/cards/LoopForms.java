package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.TEST;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.Pace;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Instructions that are followed for each of several objects or players, or so many times. */
final class LoopForms {
    /** Sentences that speak of how one turn went belong to that turn. */
    private static final String ANSWERS = """
             (. &(if (you | they | that player | the player) (do | does | don't | doesn't | win | lose) | otherwise) <sentence>)*""";

    private LoopForms() {}

    static void extend() {
        SENTENCE.fallback(f -> {
            f.add(
                    "[then] [if <test> ,] for each (of <things> | <counted>) , <sentence> " + ANSWERS,
                    LoopForms::forEach);
            f.add("[then] starting with you , each player (!. _)* " + ANSWERS, LoopForms::eachPlayer);
            f.add("[if <test> ,] <clause> , then &(for each | ... (unless | if)) <sentence>", LoopForms::thenSentence);
        });
        CLAUSE.fallback(f -> {
            f.add("!pay <instruction> <for-each>", m -> {
                NotUnderstood.require(!m.words(INSTRUCTION).contain("target | its | that !player | _ that | pays?")
                        && !m.words(FOR_EACH).contain("their | they | that player"));
                Amount times = m.get(FOR_EACH);
                m.passOver(INSTRUCTION);
                List<Instruction> once = NotUnderstood.known(CLAUSE.read(m.words(INSTRUCTION), m.context()));
                return counted(times, once, m);
            });
            f.add("<instruction> (twice | <quantity> times)", m -> {
                NotUnderstood.require(m.words(INSTRUCTION)
                        .contain("(explores? | connives? | incubates? _ | ventures? ... | scry _ | power) $"));
                Amount times = m.or(QUANTITY, new Amount.Fixed(2));
                m.passOver(INSTRUCTION);
                List<Instruction> all = LoopLayout.oneByOne(
                        times, NotUnderstood.known(CLAUSE.read(m.words(INSTRUCTION), m.context())), m);
                m.context().loseTrack();
                m.context().finish(all);
                return all;
            });
            f.add("<actors> (explores? | connives?)", m -> {
                Subject permanents = m.get(ACTORS);
                Words one = m.context().source.words(m.says("explore", "explores") ? "it explores" : "it connives");
                return LoopLayout.of(
                        permanents,
                        Pace.ACTIVE_PLAYER_FIRST,
                        LoopLayout.read(
                                permanents, () -> NotUnderstood.known(CLAUSE.read(one, m.context())), m.context()),
                        m);
            });
            f.add(
                    "<actors> deals? (<quantity> damage | damage equal to (its | their) <stat>) to <things>",
                    LoopForms::eachDeals);
            f.add("any (player | opponent) may (<payment> | have it deal <number> damage to them)", LoopForms::anyMay);
        });
        PLAYER_INSTRUCTION.fallback(f -> f.add("chooses _ [, _ ,] or _ &.", LoopForms::pickWord));
        STANDING.fallback(f -> f.add("chose _", LoopForms::chose));
        PLAYER_INSTRUCTION.fallback(f -> f.add("faces? a villainous choice — (!. _)*", LoopForms::villainous));
    }

    /** Each player picks a word, which is then their decision. */
    private static List<Instruction> pickWord(Match m) {
        List<String> words = m.words().list().stream()
                .skip(1)
                .map(Words.Word::key)
                .filter(key -> !key.equals(",") && !key.equals("or"))
                .toList();
        NotUnderstood.require(words.stream().allMatch(word -> Seen.after(m).contains("who chose " + word)));
        return List.of(new Instruction.Decide(
                m.context().actor().who(),
                words.stream()
                        .map(word -> new Instruction.Alternative(word, List.of()))
                        .toList(),
                false));
    }

    private static Function<Subject, Condition> chose(Match m) {
        List<Instruction.Decide> picks = m.context().history().stream()
                .filter(Instruction.Decide.class::isInstance)
                .map(Instruction.Decide.class::cast)
                .distinct()
                .toList();
        // Who picked what is kept in the tally, which a later decision or a flip would overwrite.
        NotUnderstood.require(
                picks.size() == 1 && !m.words().line().matches("(?s).*\\b(unless|flips?|rolls?|clash|and/or)\\b.*"));
        int place = picks.get(0).alternatives().stream()
                .map(Instruction.Alternative::label)
                .toList()
                .indexOf(m.words().key(1));
        NotUnderstood.require(place >= 0);
        return player -> new Condition.Decided(player, place + 1);
    }

    private static List<Instruction> counted(Amount times, List<Instruction> once, Match m) {
        NotUnderstood.require(!once.isEmpty() && Understanding.whole(once));
        List<Instruction> all = LoopLayout.times(times, once, m);
        // What was read as one thing is now any number of them.
        Mention made = all.get(all.size() - 1) instanceof Instruction.Repeat || Introductions.last(all) == null
                ? null
                : Seen.last(m.context(), Ref.THOSE);
        m.context().loseTrack();
        if (made != null) {
            m.context().introduce(made.sort().several(true), made.role());
            if (made.movedTo() != null) {
                m.context().moved(Ref.THOSE, made.movedTo());
            }
        }
        m.context().finish(all);
        return all;
    }

    private static Words from(Words words, Words part) {
        return words.from(words.list().indexOf(part.list().get(0)));
    }

    private static ReadSentence forEach(Match m) {
        TextContext context = m.context();
        Condition condition = m.or(TEST, Fact.ALWAYS);
        TextContext.Saved branch = context.save();
        Amount times = m.has(THINGS) ? new Amount.Count(m.get(THINGS)) : context.aside(() -> m.get(COUNTED));
        Words words = from(m.words(), m.words(SENTENCE));
        m.passOver(SENTENCE);
        NotUnderstood.require(!words.has("target")
                && !Seen.after(m)
                        .matches("(?s)\\. (then )?(if (you|they|it|that|a player|the player) |when you do).*"));
        Supplier<List<Instruction>> reading =
                () -> ScriptReader.read(words, context).instructions();
        TextContext.Saved start = context.save();
        List<Instruction> all = null;
        if (times instanceof Amount.Count count) {
            LoopLayout.Body body = LoopLayout.read(count.of(), reading, context);
            if (Understanding.mentions(body.steps(), Ref.MEMBER)) {
                NotUnderstood.require(!words.contain("that (much|many) | attacking that | different"));
                all = LoopLayout.of(count.of(), Pace.ACTIVE_PLAYER_FIRST, body, m);
            } else {
                // A pronoun that passed over the member may have been meant for it.
                NotUnderstood.require(!words.contain("that (player | opponent | permanent) | its | they | their"));
                context.restore(start);
            }
        }
        if (all == null) {
            context.finish(List.of());
            List<Instruction> once = reading.get();
            NotUnderstood.require(Introductions.last(once) == null
                    || context.referencesSince(start).stream()
                            .noneMatch(reference -> reference.antecedent() != null
                                    && !start.precedesFirst(reference.antecedent())
                                    && Understanding.mentions(reference.subject(), Ref.THOSE)));
            all = counted(times, once, m);
        }
        return condition == Fact.ALWAYS
                ? ReadSentence.plain(all)
                : new ReadSentence(List.of(new Instruction.If(condition, all, List.of())), branch, true, false);
    }

    /** Each player in turn makes their choice, and then all do it at once (101.4). */
    private static ReadSentence eachPlayer(Match m) {
        TextContext context = m.context();
        m.passOver(SENTENCE);
        NotUnderstood.require(!m.words().contain("target | votes? | already | hasn't | different")
                && !Seen.after(m).matches("(?s)\\. (if|repeat).*"));
        Words words = Reworded.words(m.words().from(m.words().indexOf("each")), "each player", "that player", context);
        LoopLayout.Body body = LoopLayout.read(
                Ref.PLAYERS, () -> ScriptReader.read(words, context).instructions(), context);
        return ReadSentence.plain(LoopLayout.of(Ref.PLAYERS, Pace.YOU_FIRST, body, m));
    }

    /** What follows "then" has a condition or a "for each" of its own. */
    private static ReadSentence thenSentence(Match m) {
        TextContext context = m.context();
        NotUnderstood.require(
                !m.words().contain("instead | where x") && !m.words(SENTENCE).begin("if | otherwise"));
        Condition condition = m.or(TEST, Fact.ALWAYS);
        context.mentions().nextClause();
        TextContext.Saved branch = context.save();
        List<Instruction> first = m.get(CLAUSE);
        NotUnderstood.require(
                Understanding.find(first, Instruction.Delayed.class).isEmpty()
                        && !m.words(CLAUSE).has("may"));
        ReadSentence second = m.get(SENTENCE);
        List<Instruction> all = Build.join(first, second.instructions());
        return condition == Fact.ALWAYS
                ? new ReadSentence(all, second.branch(), false, false)
                : new ReadSentence(List.of(new Instruction.If(condition, all, List.of())), branch, true, false);
    }

    /** Each is a source of its own, and one that has left the battlefield deals none. */
    private static List<Instruction> eachDeals(Match m) {
        TextContext context = m.context();
        NotUnderstood.require(m.words(ACTORS).has("each")
                && !m.words(THINGS).contain("its | their | other | itself")
                && !m.words(ACTORS).contain("this way"));
        Subject sources = context.aside(() -> m.get(ACTORS));
        NotUnderstood.require(context.sortOf(sources).kinds().equals(Sort.PERMANENT.kinds()));
        Amount amount = m.has(STAT) ? new Amount.Total(m.get(STAT), Ref.MEMBER) : m.get(QUANTITY);
        Subject to = m.get(THINGS);
        NotUnderstood.require(!Understanding.mentions(sources, Ref.THOSE) || to != Ref.THOSE);
        List<Instruction> all = List.of(new Instruction.Loop(
                new Subject.Now(sources), Pace.AT_ONCE, List.of(new Instruction.DealDamage(Ref.MEMBER, amount, to))));
        context.loseTrack();
        context.finish(all);
        return all;
    }

    /** Every player decides, and "if a player does" asks whether any did. */
    private static List<Instruction> anyMay(Match m) {
        TextContext context = m.context();
        Subject players = m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS;
        Subject willing = new Subject.Where(players, new Condition.Decided(Ref.IT, 1));
        context.actor(new TextContext.Actor(willing, false));
        List<Instruction> payment = m.has(PAYMENT)
                ? m.get(PAYMENT)
                : List.of(new Instruction.DealDamage(Ref.SELF, new Amount.Fixed(m.get(NUMBER)), willing));
        NotUnderstood.require(payment.size() == 1
                && (m.has(PAYMENT) || Seen.before(m).matches("when(ever)? this [a-z]+ (enters|attacks), ")));
        context.mention(willing);
        context.actor(TextContext.Actor.YOU);
        String label = m.words().from(3).text().toLowerCase(Locale.ROOT);
        List<Instruction> all = List.of(
                new Instruction.Decide(players, List.of(new Instruction.Alternative(label, payment)), true),
                new Instruction.If(Build.exists(willing), payment, List.of()));
        context.finish(all);
        return all;
    }

    /** An option can be chosen even if it can't be done, and several players face it one at a time (701.55). */
    private static List<Instruction> villainous(Match m) {
        TextContext context = m.context();
        Subject players = context.actor().who();
        Words options = m.words().from(m.words().indexOf("—") + 1);
        int split = IntStream.range(0, options.size())
                .filter(i -> options.from(i).begin(", or (you | they | that | this | each | ~)"))
                .findFirst()
                .orElse(-1);
        NotUnderstood.require(split > 0 && !options.has("target"));
        List<Words> both = List.of(options.slice(0, split), options.from(split + 2));
        LoopLayout.Body body = LoopLayout.read(
                players,
                () -> {
                    TextContext.Saved start = context.save();
                    List<Instruction> first =
                            ScriptReader.read(both.get(0), context).instructions();
                    context.takeOtherBranch(start);
                    List<Instruction> second =
                            ScriptReader.read(both.get(1), context).instructions();
                    return List.of(
                            new Instruction.Decide(
                                    Ref.MEMBER,
                                    both.stream()
                                            .map(option -> new Instruction.Alternative(
                                                    option.text().toLowerCase(Locale.ROOT), List.of()))
                                            .toList(),
                                    false),
                            new Instruction.If(new Condition.Decided(Ref.MEMBER, 1), first, second));
                },
                context);
        context.loseTrack();
        return List.of(new Instruction.Loop(players, Pace.ACTIVE_PLAYER_FIRST, body.steps()));
    }
}
