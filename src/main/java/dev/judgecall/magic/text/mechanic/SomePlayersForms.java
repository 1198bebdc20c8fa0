package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.HOLDER;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What only some of the players do: those who choose to, who can't, or of whom something is true. All choose first (101.4). */
final class SomePlayersForms {
    private static final Phrase<Subject> WHO = Phrase.of("who");

    private SomePlayersForms() {}

    static void extend() {
        WHO.define(SomePlayersForms::who);
        PLAYER.extend(SomePlayersForms::players);
        COUNTED.extend(f -> f.add("[of] [your] <who>", m -> new Amount.Count(m.get(WHO))));
        CLAUSE.prefer(f -> f.add("(&each <player> | any (player|opponent)) may <clauses>", m -> {
            TextContext context = m.context();
            Subject players = m.has(PLAYER) ? m.get(PLAYER) : all(m);
            NotUnderstood.require(context.innermost(Frame.Option.class).isEmpty()
                    && !m.words().has("target")
                    && !m.words(CLAUSES).has("you"));
            Subject willing = context.mention(DecisionForms.who(players, 1));
            context.actor(new TextContext.Actor(willing, false));
            List<Instruction> option = context.inside(new Frame.Option(willing), () -> m.get(CLAUSES)).stream()
                    .map(step -> ownersControl(step, willing))
                    .toList();
            DecisionForms.requireKeepsTally(option);
            NotUnderstood.require(option.stream().allMatch(SomePlayersForms::takesSeveral));
            context.actor(TextContext.Actor.YOU);
            Instruction.Alternative only =
                    new Instruction.Alternative(DecisionForms.label(m.words(CLAUSES)), option.subList(0, 1));
            return Build.join(List.of(new Instruction.Decide(players, List.of(only), true)), option);
        }));
        SENTENCE.extend(f -> f.add(
                "[then] &each <player> <player-instruction> unless (they | that player) <payment> [or <payment>]",
                SomePlayersForms::unless));
        SENTENCE.extend(f -> {
            f.add("<clause> unless (any player | a player | an opponent) <payment>", SomePlayersForms::unlessAnyone);
            f.add(
                    "for each <who> , that player <player-instruction> [and you <player-instruction>]",
                    SomePlayersForms::forEachWho);
        });
        INSTRUCTION.extend(f -> {
            f.add("an opponent (gains control of <things> | <player-instruction>)", m -> {
                m.context().actor(new TextContext.Actor(Ref.RESULT, true));
                List<Instruction> steps = m.has(THINGS)
                        ? List.of(new Instruction.GiveControl(Ref.RESULT, m.get(THINGS), Until.FOREVER))
                        : m.get(PLAYER_INSTRUCTION);
                NotUnderstood.require(steps.size() == 1
                        && !Understanding.mentions(steps, Ref.THOSE)
                        && !m.words().contain("they | their | that | this way"));
                m.context().actor(TextContext.Actor.YOU);
                m.context().loseTrack();
                return Build.join(List.of(new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, Ref.OPPONENTS)), steps);
            });
            f.add("each player gains control of all <term> they own", m -> {
                Filter kind = m.get(TERM).filter();
                m.context().loseTrack();
                return List.of(new Instruction.ForEach(
                        Build.permanents(kind),
                        new Instruction.GiveControl(new Subject.OwnerOf(Ref.IT), Ref.IT, Until.FOREVER)));
            });
            f.add(
                    "exchange life totals with <player> | &two <target> exchange life totals",
                    m -> List.of(new Instruction.ExchangeLife(
                            m.has(TARGET)
                                    ? m.get(TARGET)
                                    : Build.union(List.of(Ref.YOU, AmountForms.one(m.get(PLAYER)))))));
            f.add("double <whose> life total", m -> {
                Subject player = AmountForms.one(m.get(WHOSE));
                return List.of(new Instruction.Counted(
                        CountedKind.SET_LIFE, player, Build.times(2, new Amount.Total(Stat.LIFE, player))));
            });
        });
        // "Each opponent and each creature they control".
        HOLDER.prefer(f -> f.add("they", m -> {
            String before = m.words().line().substring(0, m.words().start());
            Matcher all = Pattern.compile("(?s).*[Ee]ach (opponent|player) (and each|sacrifices all) [^.,]*")
                    .matcher(before);
            NotUnderstood.require(all.matches() && !before.contains(" among "));
            return all.group(1).equals("player") ? Ref.PLAYERS : Ref.OPPONENTS;
        }));
    }

    private static boolean takesSeveral(Instruction step) {
        return step instanceof Instruction.Counted
                || step instanceof Instruction.Choose
                || step instanceof Instruction.SacrificeChosen
                || step instanceof Instruction.CreateTokens
                || step instanceof Instruction.OnCards
                || (step instanceof Instruction.Plain plain
                        && (plain.subject() == Ref.RESULT || plain.subject() instanceof Subject.Where))
                || (step instanceof Instruction.ChangeZone move
                        && (move.subject() == Ref.RESULT || move.subject() == Ref.THOSE)
                        && move.placement().controller() == null);
    }

    /** Each puts their own cards onto the battlefield. */
    private static Instruction ownersControl(Instruction step, Subject players) {
        return step instanceof Instruction.ChangeZone move
                        && players.equals(move.placement().controller())
                ? new Instruction.ChangeZone(
                        move.subject(),
                        move.to(),
                        new Placement(
                                move.placement().flags(),
                                null,
                                move.placement().counters(),
                                move.placement().attachedTo()))
                : step;
    }

    private static ReadSentence unlessAnyone(Match m) {
        TextContext context = m.context();
        TextContext.Saved start = context.save();
        List<Instruction> effect = m.get(CLAUSE);
        Subject payers = DecisionForms.who(m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS, 1);
        context.actor(new TextContext.Actor(payers, true));
        List<Instruction> payment = context.asBefore(start, () -> m.get(PAYMENT));
        NotUnderstood.require(payment.size() == 1
                && !Understanding.mentions(effect, Ref.RESULT)
                && !Understanding.mentions(effect, Ref.THOSE));
        List<Instruction> all = List.of(
                new Instruction.Decide(
                        ((Subject.Where) payers).among(),
                        List.of(new Instruction.Alternative(DecisionForms.label(m.words(PAYMENT)), payment)),
                        true),
                new Instruction.If(Build.exists(payers), payment, effect));
        context.finish(all);
        return ReadSentence.plain(all);
    }

    /** "For each opponent who doesn't, that player loses 2 life and you draw a card." */
    private static ReadSentence forEachWho(Match m) {
        TextContext context = m.context();
        Subject players = m.get(WHO);
        NotUnderstood.require(!Understanding.mentions(players, Ref.THOSE));
        context.actor(new TextContext.Actor(players, true));
        List<Instruction> steps = new ArrayList<>(m.get(PLAYER_INSTRUCTION, 0));
        context.actor(TextContext.Actor.YOU);
        for (Instruction yours :
                m.count(PLAYER_INSTRUCTION) > 1 ? m.get(PLAYER_INSTRUCTION, 1) : List.<Instruction>of()) {
            if (!(yours instanceof Instruction.Counted counted)
                    || !Understanding.mentions(players, new Condition.Decided(Ref.IT, 0))) {
                throw new NotUnderstood();
            }
            steps.add(new Instruction.Counted(
                    counted.kind(), Ref.YOU, Build.times(counted.amount(), new Amount.Count(players))));
        }
        context.loseTrack();
        context.finish(steps);
        return ReadSentence.plain(steps);
    }

    private static ReadSentence unless(Match m) {
        TextContext context = m.context();
        Subject players = m.get(PLAYER);
        List<Instruction.Alternative> alternatives = new ArrayList<>();
        List<Instruction> steps = new ArrayList<>();
        for (int i = 0; i < m.count(PAYMENT); i++) {
            Subject payers = DecisionForms.who(players, i + 1);
            context.actor(new TextContext.Actor(payers, true));
            int index = i;
            List<Instruction> payment = context.aside(() -> m.get(PAYMENT, index));
            alternatives.add(
                    new Instruction.Alternative(DecisionForms.label(m.words(PAYMENT, i)), payment.subList(0, 1)));
            steps.add(new Instruction.If(Build.exists(payers), payment, List.of()));
        }
        context.actor(new TextContext.Actor(DecisionForms.who(players, 0), true));
        steps.addAll(m.get(PLAYER_INSTRUCTION));
        DecisionForms.requireKeepsTally(steps);
        NotUnderstood.require(!m.words().contain("this way | that (much|many) | it"));
        steps.add(0, new Instruction.Decide(players, alternatives, true));
        context.loseTrack();
        context.finish(steps);
        return ReadSentence.plain(steps);
    }

    private static void players(Phrase.Forms<Subject> f) {
        f.add("each <who>", m -> {
            // A second verb would ask again who they are.
            NotUnderstood.require(
                    !m.words().line().substring(m.words().end()).matches("(?s)[^.]*( and (?!each)|, then ).*"));
            return m.context().mention(m.get(WHO));
        });
        f.add("each other (player | opponent)", m -> {
            List<Mention> named = m.context()
                    .mentions()
                    .inView(mention ->
                            mention.sort().mayBePlayer() && !mention.sort().plural());
            NotUnderstood.require((named.size() == 1 || (named.isEmpty() && m.says("player")))
                    && !m.context().mentions().inDoubt());
            Subject but = named.isEmpty() ? Ref.YOU : m.context().refer(named.get(0), Words.NONE, TextContext.Use.ASK);
            NotUnderstood.require(but != Ref.IT);
            return m.context()
                    .mention(new Subject.Where(
                            m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS,
                            new Condition.Not(new Condition.Matches(Ref.IT, new Filter.Among(but)))));
        });
        f.add("that player or that planeswalker's controller", m -> {
            List<Mention> either = m.context()
                    .mentions()
                    .inView(mention ->
                            mention.sort().mayBePlayer() && !mention.sort().plural());
            NotUnderstood.require(either.size() == 1 && either.get(0).subject() instanceof Subject.Targeted);
            return m.context()
                    .mention(
                            new Subject.ControllerOf(m.context().refer(either.get(0), m.words(), TextContext.Use.ASK)));
        });
        f.add("each player other than <player>", m -> {
            Subject but = AmountForms.one(m.get(PLAYER));
            NotUnderstood.require(!Understanding.mentions(but, Ref.IT));
            return m.context()
                    .mention(new Subject.Where(
                            Ref.PLAYERS, new Condition.Not(new Condition.Matches(Ref.IT, new Filter.Among(but)))));
        });
        f.add("that source's controller", m -> {
            String before = m.words().line().substring(0, m.words().start());
            boolean received =
                    m.context().replacing(EventKind.DAMAGE) || before.matches("(?s)Whenever [^,]* is dealt damage.*");
            NotUnderstood.require(received || before.matches("(?s)Whenever a source [^,]*deals [a-z ]*damage.*"));
            if (!m.context().replacing(EventKind.DAMAGE)) {
                m.context().depend(Ref.ANY, Words.NONE);
            }
            return m.context().mention(new Subject.ControllerOf(received ? Ref.OTHER : Ref.IT));
        });
        f.add("[that] attacking player", m -> m.context().mention(Ref.ACTIVE_PLAYER));
        f.add(
                "the monarch",
                m -> m.context()
                        .mention(new Subject.ControllerOf(
                                new Subject.Where(Ref.PLAYERS, new Condition.Designated(Ref.IT, "monarch")))));
    }

    private static void who(Phrase.Forms<Subject> f) {
        f.add(
                "(players? | opponents?) (who <standing> | with <bound> cards? in hand)",
                m -> new Subject.Where(
                        all(m),
                        m.has(BOUND)
                                ? m.get(BOUND).on(new Amount.Total(Stat.HAND_SIZE, Ref.IT))
                                : m.context().aside(() -> m.get(STANDING)).apply(Ref.IT)));
        f.add("(player | opponent) who (does | doesn't | did | didn't)", m -> {
            Mention willing = NotUnderstood.known(m.context()
                    .mentions()
                    .last(mention -> mention.subject() instanceof Subject.Where where
                            && where.condition().equals(new Condition.Decided(Ref.IT, 1))));
            Subject offered = ((Subject.Where) willing.subject()).among();
            NotUnderstood.require(offered == Ref.PLAYERS || offered == all(m));
            m.context().depend(Ref.RESULT, m.words());
            return DecisionForms.who(all(m), m.says("does", "did") ? 1 : 0);
        });
        f.add("(player | opponent) who can't", m -> {
            Instruction last = m.context().previous();
            Subject told = last instanceof Instruction.SacrificeChosen sacrifice
                            && sacrifice.amount().equals(Build.ONE)
                    ? sacrifice.players()
                    : last instanceof Instruction.Counted counted
                                    && counted.kind() == CountedKind.DISCARD
                                    && counted.amount().equals(Build.ONE)
                            ? counted.players()
                            : null;
            NotUnderstood.require(told == Ref.PLAYERS || told == all(m));
            m.context().depend(Ref.RESULT, m.words());
            return new Subject.Where(
                    all(m),
                    new Condition.Not(
                            new Condition.Matches(Ref.IT, new Filter.Among(new Subject.ControllerOf(Ref.THOSE)))));
        });
    }

    private static Subject all(Match m) {
        return m.says("player", "players") ? Ref.PLAYERS : Ref.OPPONENTS;
    }
}
