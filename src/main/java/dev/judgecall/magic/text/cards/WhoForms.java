package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words for players that no earlier words named outright. */
final class WhoForms {
    private static final String PLAYERS_VERB =
            "(control | own | pay | discard | draw | sacrifice | reveal | mill | scry | search | create | (gain | lose) <quantity> life)";
    private static final Pattern HOLDS = Pattern.compile("\\b(an opponent|a player|defending player) controls\\b");
    private static final Pattern OWNS = Pattern.compile("\\b(an opponent's|a player's|a) graveyard\\b");

    private WhoForms() {}

    static void extend() {
        // A qualifier's words are out of view, though they name the nearest player.
        PLAYER.prefer(f -> f.add("that player", m -> {
            NotUnderstood.require(m.words().line().contains("attached to enchanted player")
                    && Seen.before(m).matches("(?s).*attached to enchanted player((?!player|opponent|controller).)*"));
            m.context().depend(Ref.ATTACHED, m.words());
            return m.context().mention(Ref.ATTACHED, Sort.PLAYER);
        }));
        PLAYER.fallback(f -> {
            f.add("that (player | opponent)", WhoForms::implied);

            f.add("each of (them | those players)", m -> {
                List<Mention> several =
                        m.context().mentions().inView(mention -> mention.sort().plural());
                NotUnderstood.require(several.size() == 1
                        && several.get(0).sort().players()
                        && several.get(0).subject() instanceof Subject.Targeted);
                return m.context().refer(several.get(0), m.words(), TextContext.Use.ACT);
            });
            f.add("each player who searched (their | a) library this way", m -> {
                List<Subject> searchers = m.context().history().stream()
                        .flatMap(step -> step instanceof Instruction.OnCards cards
                                        && cards.step() instanceof CardStep.Search search
                                ? Stream.of(search.players())
                                : Stream.empty())
                        .distinct()
                        .toList();
                NotUnderstood.require(searchers.size() == 1
                        && searchers.get(0) instanceof Subject.Where willing
                        && willing.condition() instanceof Condition.Decided);
                return m.context().mention(searchers.get(0));
            });
            f.add("they &" + PLAYERS_VERB, WhoForms::they);
            f.add(
                    "that player or that permanent's controller | that (permanent | creature) 's controller or that player",
                    m -> {
                        List<Mention> either = m.context()
                                .mentions()
                                .inView(mention -> mention.sort().mayBePlayer()
                                        && !mention.sort().plural()
                                        && mention.subject() instanceof Subject.Targeted);
                        NotUnderstood.require(either.size() == 1);
                        return m.context()
                                .mention(new Subject.ControllerOf(
                                        m.context().refer(either.get(0), Words.NONE, TextContext.Use.ASK)));
                    });
            f.add("those players &shuffle", m -> {
                NotUnderstood.require(Seen.before(m).endsWith("owners' libraries, then ")
                        && m.context().latest() instanceof Instruction.OnCards);
                m.context().depend(Ref.RESULT, Words.NONE);
                return new Subject.OwnerOf(Ref.RESULT);
            });
            f.add("each opponent attacking that player", m -> {
                NotUnderstood.require(Seen.before(m).startsWith("whenever enchanted player is attacked"));
                Subject attackers =
                        Build.permanents(new Filter.ControlledBy(Ref.OPPONENTS), new Filter.Attacks(Ref.ATTACHED));
                return m.context()
                        .mention(new Subject.Where(
                                Ref.OPPONENTS,
                                new Condition.Matches(Ref.IT, new Filter.Among(new Subject.ControllerOf(attackers)))));
            });
        });
        WHOSE.fallback(f -> f.add("their &(hand | graveyard | library | life)", WhoForms::they));
        PLAYER_INSTRUCTION.fallback(f -> f.add("does the same &(. | $)", m -> {
            Subject players = m.context().actor().who();
            Instruction last = m.context().previous();
            NotUnderstood.require(m.context().step() == 1);
            m.context().loseTrack();
            if (last instanceof Instruction.CreateTokens create
                    && create.players() == Ref.YOU
                    && create.amount() instanceof Amount.Fixed) {
                return List.of(
                        new Instruction.CreateTokens(players, create.amount(), create.token(), create.placement()));
            } else if (last instanceof Instruction.Counted counted
                    && counted.players() == Ref.YOU
                    && counted.amount() instanceof Amount.Fixed) {
                return List.of(new Instruction.Counted(counted.kind(), players, counted.amount()));
            }
            throw new NotUnderstood();
        }));
    }

    /** Returns the player that a target's words imply, as in "target creature an opponent controls". */
    private static Subject implied(Match m) {
        TextContext context = m.context();
        List<Script.Target> targets = context.targets();
        List<Integer> implying = IntStream.range(0, targets.size())
                .filter(i -> HOLDS.matcher(targets.get(i).text()).find()
                        || OWNS.matcher(targets.get(i).text()).find())
                .boxed()
                .toList();
        NotUnderstood.require(context.mentions()
                        .inView(mention -> mention.sort().mayBePlayer())
                        .isEmpty()
                && !context.mentions().inDoubt()
                && implying.size() == 1);
        Script.Target phrase = targets.get(implying.get(0));
        NotUnderstood.require(phrase.most() == 1 && phrase.number() == null);
        Subject target = new Subject.Targeted(implying.get(0));
        boolean holds = HOLDS.matcher(phrase.text()).find();
        // Its controller may be another by now.
        NotUnderstood.require(!holds || !Seen.before(m).contains("control of"));
        context.depend(target, Words.NONE);
        return context.mention(holds ? new Subject.ControllerOf(target) : new Subject.OwnerOf(target));
    }

    /** They are the player who is told to act or, of several, each in turn. */
    private static Subject they(Match m) {
        TextContext context = m.context();
        Subject actor = context.actor().who();
        if (actor == Ref.YOU || !context.sortOf(actor).players()) {
            return implied(m);
        }
        if (context.sortOf(actor).plural()) {
            NotUnderstood.require(context.within(Frame.Within.EACH_PLAYER));
            context.depend(Ref.EACH, Words.NONE);
            return Ref.EACH;
        }
        context.depend(actor, m.words());
        return actor;
    }
}
