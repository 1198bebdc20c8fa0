package dev.judgecall.magic.layers.reading;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries word of each change to those who read what changed. However often a fact changes in a round, they hear once. */
public final class Signals {
    private final Signal game = new Signal();
    private final Signal[] ofAnyObject = new Signal[Facets.COUNT];
    private final Map<Entity, Signal> ofEntity = new HashMap<>();
    private final List<Signal> raised = new ArrayList<>();

    public Signals() {
        for (int i = 0; i < ofAnyObject.length; i++) {
            ofAnyObject[i] = new Signal();
        }
    }

    /** Puts on the trail all that such words read, in an ability of that source. */
    public void record(FactsRead read, @Nullable GameObject source, Trail trail) {
        if (read.local()) {
            return;
        }
        trail.readMoreThanCounts();
        if (read.game()) {
            trail.add(game);
        }
        for (int facets = read.far(); facets != 0; facets &= facets - 1) {
            trail.add(ofAnyObject[Integer.numberOfTrailingZeros(facets)]);
        }
        if (read.near() != 0) {
            record(source, trail);
            if (read.sourceLinks() && source instanceof Permanent permanent) {
                record(permanent.attachedTo(), trail);
                record(permanent.pairedWith(), trail);
            }
        }
    }

    private void record(@Nullable Entity entity, Trail trail) {
        if (entity != null && !entity.gone()) {
            trail.add(ofEntity.computeIfAbsent(entity, key -> new Signal()));
        }
    }

    public void recordGame(Trail trail) {
        trail.add(game);
    }

    public void gameChanged() {
        raise(game);
    }

    public void changed(Entity entity, int facets) {
        Signal own = entity.gone() ? ofEntity.remove(entity) : ofEntity.get(entity);
        if (own != null) {
            raise(own);
        }
        for (int left = facets; left != 0; left &= left - 1) {
            raise(ofAnyObject[Integer.numberOfTrailingZeros(left)]);
        }
    }

    public void raise(Signal signal) {
        if (!signal.raised && signal.hasSubscribers()) {
            signal.raised = true;
            raised.add(signal);
        }
    }

    public void deliver() {
        for (Signal signal : raised) {
            signal.raised = false;
            for (Subscriber subscriber : signal.subscribers) {
                subscriber.outdated();
            }
        }
        raised.clear();
    }
}
