package dev.judgecall.magic.layers;

import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.layers.count.Reckoner;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.layers.values.Copiable;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs computations, with all that they consult. */
final class Workbench {
    final Board board;
    final EffectIndex index;
    final Signals signals;
    final Reckoner reckoner;
    final Copiable copiable = new Copiable();

    Workbench(Board board, EffectIndex index, Signals signals, Reckoner reckoner) {
        this.board = board;
        this.index = index;
        this.signals = signals;
        this.reckoner = reckoner;
    }

    /**
     * Gives the entity the characteristics and controller that these effects leave it with.
     *
     * @param counted it is on the board, so that a count which is made on the way includes it
     * @return null if nothing could have changed its copiable values
     */
    @Nullable
    Computation compute(Entity entity, Characteristics start, List<ContinuousEffect> effects, boolean counted) {
        if (entity instanceof GameObject object) {
            object.controller(object.defaultController());
        }
        board.effort().tested(1L + effects.size());
        if (effects.isEmpty()
                && entity.counters().isEmpty()
                && entity.attachments().isEmpty()
                && !index.likeBonusesReach(entity)) {
            entity.characteristics(start);
            return null;
        }
        Computation computation = new Computation(entity, start, effects, this, new Trail(counted ? entity : null));
        computation.run();
        return computation;
    }
}
