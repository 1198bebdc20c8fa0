package dev.judgecall;

import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.run.MagicGame;
import java.util.List;

/** A game's legal plays, as the API shows them. */
record ListedPlays(List<Action> actions, boolean complete, List<Verdict.Unread> unread) implements Playable {

    static Playable of(MagicGame game) {
        MagicGame.Plays plays = game.plays();
        return new ListedPlays(plays.found().actions(), plays.found().complete(), SessionVerdict.shown(plays.unread()));
    }
}
