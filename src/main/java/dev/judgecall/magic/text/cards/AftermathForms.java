package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Use;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.ReadSentence;
import java.util.List;

/** What follows from where an earlier instruction put things "this way". */
final class AftermathForms {

    private AftermathForms() {}

    static void extend() {
        CLAIM.extend(f -> {
            f.add("you put <bound> <noun> (onto the battlefield | into your hand) this way", AftermathForms::put);
            f.add(
                    "<bound> <noun> (is | was) put (onto the battlefield | into your hand) this way",
                    AftermathForms::put);
        });
        SENTENCE.extend(
                f -> f.add("for each <group> , its controller <player-instruction>", AftermathForms::controllers));

        PLAYER.extend(f -> f.add("each player who searched (their | a) library this way", m -> {
            // All who are told to search do.
            String before = Seen.before(m);
            NotUnderstood.require(before.matches("(?s)(.*[.:,] )?each player searches their library[^.]*\\. then ")
                    && !before.contains("may"));
            return m.context().mention(Ref.PLAYERS);
        }));
    }

    private static Condition put(Match m) {
        Zone zone = m.says("hand") ? Zone.HAND : Zone.BATTLEFIELD;
        Noun noun = m.get(NOUN);
        List<Mention> cards =
                m.context().mentions().inView(mention -> mention.movedTo() == zone && mention.subject() == Ref.THOSE);
        NotUnderstood.require(cards.size() == 1);
        Subject chosen = m.context().refer(cards.get(0), m.words(), Use.ASK_OF_CARD);
        Condition fits = Build.both(new Condition.InZone(Ref.IT, zone), new Condition.Matches(Ref.IT, noun.filter()));
        return m.get(BOUND).on(new Amount.Count(new Subject.Where(chosen, fits)));
    }

    /** Each player does it as many times as they controlled such permanents. */
    private static ReadSentence controllers(Match m) {
        TextContext context = m.context();
        NotUnderstood.require(m.words(GROUP).contain("this way")
                && !m.words(PLAYER_INSTRUCTION).contain("it | its | that | x | their"));
        Subject theirs =
                new Subject.Where(m.get(GROUP), new Condition.Matches(Ref.IT, new Filter.ControlledBy(Ref.EACH)));
        context.actor(new TextContext.Actor(Ref.PLAYERS, true));
        List<Instruction> once = m.get(PLAYER_INSTRUCTION);
        Amount times = new Amount.Count(theirs);
        NotUnderstood.require(once.size() == 1);
        Instruction all;
        if (once.get(0) instanceof Instruction.CreateTokens tokens) {
            all = new Instruction.CreateTokens(
                    Ref.PLAYERS, Build.times(tokens.amount(), times), tokens.token(), tokens.placement());
        } else if (once.get(0) instanceof Instruction.Counted counted && counted.kind() == CountedKind.DRAW) {
            all = new Instruction.Counted(CountedKind.DRAW, Ref.PLAYERS, Build.times(counted.amount(), times));
        } else {
            throw new NotUnderstood();
        }
        context.loseTrack();
        context.finish(List.of(all));
        return ReadSentence.plain(List.of(all));
    }
}
