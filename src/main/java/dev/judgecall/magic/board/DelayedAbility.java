package dev.judgecall.magic.board;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Instruction.Occasion;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Step;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A delayed triggered ability that waits for a step to begin (603.7). */
public final class DelayedAbility extends Fact {
    private final Step at;
    private final @Nullable Player turnOf;
    private final Player controller;
    private final GameObject source;
    private final List<Entity> objects;
    private final String text;
    private boolean sourceTransformed;
    private Window window = Window.ANY;

    /**
     * Narrows down which beginning of the step is meant.
     *
     * @param ahead how many combat phases follow the one that is meant or, for any other step, how many extra turns follow the extra turn
     */
    public record Window(
            @Nullable Long firstTurn,
            @Nullable Long lastTurn,
            @Nullable Long ahead) {
        public static final Window ANY = new Window(null, null, null);

        public static Window of(Occasion occasion, Turn turn) {
            long now = turn.number();
            Long combats = turn.course().combatsAfterAdded();
            return switch (occasion) {
                case NEXT -> ANY;
                case THIS_TURN -> new Window(null, now, null);
                case LATER_TURN -> new Window(now + 1, null, null);
                case ADDED_COMBAT -> new Window(null, combats == null ? now - 1 : now, combats);
                case EXTRA_TURN ->
                    new Window(
                            now + 1,
                            null,
                            Math.max(0L, turn.course().extraTurns().size() - 1L));
            };
        }
    }

    public DelayedAbility(
            Step at, @Nullable Player turnOf, Player controller, GameObject source, List<Entity> objects, String text) {
        this.at = at;
        this.turnOf = turnOf;
        this.controller = controller;
        this.source = source;
        this.objects = objects;
        this.text = text;
    }

    public Step at() {
        return at;
    }

    /** Returns the player in whose turn the step must be, or null for any. */
    public @Nullable Player turnOf() {
        return turnOf;
    }

    public Player controller() {
        return controller;
    }

    public GameObject source() {
        return source;
    }

    public List<Entity> objects() {
        return objects;
    }

    public String text() {
        return text;
    }

    /** Returns whether its source has transformed since it was created (701.27f). */
    public boolean sourceTransformed() {
        return sourceTransformed;
    }

    public void noteTransformation() {
        sourceTransformed = true;
    }

    public Window window() {
        return window;
    }

    public DelayedAbility within(Window narrowed) {
        window = narrowed;
        return this;
    }

    /** Returns whether the step that begins now is the one that is meant, if it is of its kind. */
    public boolean due(Turn turn) {
        return (window.firstTurn == null || turn.number() >= window.firstTurn)
                && !missed(turn)
                && (window.ahead == null || window.ahead == stillAhead(turn));
    }

    /** Returns whether the turn or phase that it waits for has gone by, or was skipped. */
    public boolean missed(Turn turn) {
        if (window.lastTurn != null) {
            return turn.number() > window.lastTurn;
        }
        return window.ahead != null
                && at != Step.BEGIN_COMBAT
                && (window.firstTurn == null || turn.number() >= window.firstTurn)
                && (turn.course().regular() == null || stillAhead(turn) < window.ahead);
    }

    /** Returns whether it triggers in each such step for the rest of the game (702.50a). */
    public boolean recurs() {
        return text.equals(PlayStep.EPIC_COPY);
    }

    /** One that waits for a step of a player's next turn waits for no later turn. */
    public void turnBegins(Turn turn) {
        if (turn.active() == turnOf
                && !recurs()
                && window.firstTurn != null
                && window.lastTurn == null
                && window.ahead == null
                && turn.number() >= window.firstTurn) {
            window = new Window(window.firstTurn, turn.number(), null);
        }
    }

    private long stillAhead(Turn turn) {
        return at == Step.BEGIN_COMBAT
                ? Collections.frequency(turn.course().phasesAhead(), at)
                : turn.course().extraTurns().size();
    }

    void combatAdded(long combatsAfterIt) {
        if (at == Step.BEGIN_COMBAT && window.ahead != null && window.ahead >= combatsAfterIt) {
            window = new Window(window.firstTurn, window.lastTurn, window.ahead + 1);
        }
    }
}
