package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.Attachment;
import dev.judgecall.magic.meaning.Qualities;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts attempts before the rules, and answers the questions that those rules have about keywords. */
public final class Legality {
    private final Session session;
    private final Board board;

    public Legality(Session session, Board board) {
        this.session = session;
        this.board = board;
    }

    /** Goes on with {@code then} once the rules have examined the attempts. */
    public void examine(List<? extends Attempt> attempts, Runnable then) {
        attempts.forEach(session::put);
        session.work().first(() -> {
            attempts.forEach(session::remove);
            then.run();
        });
    }

    /** The first refusal stands, so the attempt is withdrawn. */
    public void refuse(Attempt attempt, String rule, String why) {
        attempt.refusal(new Attempt.Refusal(rule, Prose.sentence(why)));
        session.remove(attempt);
    }

    public void forbid(Attachment attachment, String misfit) {
        attachment.forbid(misfit);
        session.put(attachment);
    }

    /** Returns whether the holder has that keyword against the other, such as hexproof from its color. */
    public boolean guards(Entity holder, String keyword, @Nullable Entity other) {
        return !Qualities.matching(board, holder, keyword, other).isEmpty();
    }

    /** Returns whether a changed rule of the holder covers the other. */
    public boolean ruled(Entity holder, RuleChange change, GameObject other) {
        return Qualities.ruled(board, holder, change, other);
    }

    /** Returns whether the player controls a land of a kind that the attacker walks. */
    public boolean walks(GameObject attacker, Player player) {
        return attacker.has("landwalk")
                && board.permanents().stream()
                        .anyMatch(land -> land.controller() == player
                                && land.land()
                                && Qualities.matching(board, attacker, "landwalk", land).stream()
                                        .anyMatch(held -> !ignored(attacker, held)));
    }

    private static boolean ignored(GameObject attacker, HeldAbility landwalk) {
        return attacker.characteristics().rules(RuleChange.LANDWALK_IGNORED).stream()
                .anyMatch(rule -> rule.rule().counter() == null
                        || landwalk.ability()
                                .text()
                                .equalsIgnoreCase(rule.rule().counter()));
    }

    /** Returns whether the player controls what the attacker needs its defender to. */
    public boolean holds(Player player, GameObject attacker) {
        return board.permanents().stream()
                .anyMatch(permanent -> permanent.controller() == player
                        && ruled(attacker, RuleChange.ATTACKS_ONLY_HOLDERS, permanent));
    }
}
