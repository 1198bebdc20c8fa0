package dev.judgecall.magic.board;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Step;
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
}
