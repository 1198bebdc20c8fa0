package dev.judgecall.skirmish;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Fact;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** An entry of the effect queue. It is a fact from when it joins the queue until it has happened. */
@ClassReactive
public abstract class QueuedEffect extends Fact {
    boolean happening;
    int cause = Entry.NO_CAUSE;
    /** The finding that queued it, if a check did. */
    @Nullable
    Due due;

    /** Returns whether it has left the front of the queue and is being carried out. */
    public final boolean happening() {
        return happening;
    }

    /** A player passes. */
    @ClassReactive
    public static final class Pass extends QueuedEffect {
        private final Contender player;

        Pass(Contender player) {
            this.player = player;
        }

        public Contender player() {
            return player;
        }
    }

    /** A player plays a unit. */
    @ClassReactive
    public static final class Play extends QueuedEffect {
        final Fighter unit;
        /** Whether it is one of the position's actions, and so can be refused; otherwise a death led to it. */
        final boolean action;

        Play(Fighter unit, boolean action) {
            this.unit = unit;
            this.action = action;
        }

        public Contender player() {
            return unit.owner();
        }

        public int slot() {
            return unit.slot();
        }
    }

    /** Damage or a boost. */
    @ClassReactive
    public static final class PowerChange extends QueuedEffect {
        private final String target;
        final long amount;
        final boolean damage;

        PowerChange(String target, long amount, boolean damage) {
            this.target = target;
            this.amount = amount;
            this.damage = damage;
        }

        public String target() {
            return target;
        }
    }

    /** A unit dies. */
    @ClassReactive
    public static final class Death extends QueuedEffect {
        private final Fighter unit;

        Death(Fighter unit) {
            this.unit = unit;
        }

        public Fighter fighter() {
            return unit;
        }
    }

    /** The round is scored and cleared away. */
    @ClassReactive
    public static final class RoundEnd extends QueuedEffect {}

    /** The match is decided. */
    @ClassReactive
    public static final class MatchEnd extends QueuedEffect {}
}
