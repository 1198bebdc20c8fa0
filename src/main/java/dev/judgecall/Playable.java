package dev.judgecall;

import dev.judgecall.magic.position.Action;
import java.util.List;

/** What the player with priority can do. Immutable. */
public interface Playable {

    /** Returns the legal actions, passing first. There are none while a question is open, or once the game is over. */
    List<Action> actions();

    /** Returns whether no choice of X, targets or division was left out for there being too many. */
    boolean complete();

    /** Returns the rules text that was not understood, and that could add an action or rule one out. */
    List<Verdict.Unread> unread();
}
