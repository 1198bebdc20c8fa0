package dev.judgecall.kernel.memory;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.drools.base.reteoo.PropertySpecificUtil;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PropagationContext;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.phreak.PropagationEntry;
import org.drools.core.reteoo.ObjectTypeConf;
import org.drools.kiesession.entrypoints.NamedEntryPoint;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;

/**
 * Takes changes of facts straight to the network, past the locks, the listeners and the index of all objects. Drools
 * tests a fact only when the current consequence is over, so all that befalls it until then is passed on as one change.
 */
final class ChangeQueue {
    private final ReteEvaluator session;
    private final NamedEntryPoint entry;
    private final IdentityHashMap<Class<?>, ObjectTypeConf> types = new IdentityHashMap<>();
    private final List<Seat> changed = new ArrayList<>();

    ChangeQueue(KieSession drools) {
        session = (ReteEvaluator) drools;
        entry = (NamedEntryPoint) session.getDefaultEntryPoint();
    }

    /** Returns null for a fact of a type that rules insert logically, since truth maintenance must see those. */
    @Nullable
    Seat insert(Object fact) {
        ObjectTypeConf type = types.get(fact.getClass());
        if (type == null) {
            type = entry.getObjectTypeConfigurationRegistry().getOrCreateObjectTypeConf(entry.getEntryPoint(), fact);
            types.put(fact.getClass(), type);
        }
        if (type.isTMSEnabled()) {
            return null;
        }
        Seat seat = new Seat(fact, type);
        note(seat);
        return seat;
    }

    void note(Seat seat) {
        if (seat.queued) {
            return;
        }
        seat.queued = true;
        changed.add(seat);
        if (changed.size() == 1) {
            session.addPropagation(new PropagationEntry.AbstractPropagationEntry() {
                @Override
                public void internalExecute(ReteEvaluator evaluator) {
                    passOn();
                }
            });
        }
    }

    void clear() {
        changed.clear();
    }

    private void passOn() {
        try {
            for (int i = 0; i < changed.size(); i++) {
                passOn(changed.get(i));
            }
        } finally {
            changed.clear();
        }
    }

    private void passOn(Seat seat) {
        seat.queued = false;
        InternalFactHandle handle = seat.handle;
        if (handle == null) {
            if (!seat.left) {
                handle = entry.getHandleFactory().newFactHandle(seat.fact, seat.type, session, entry);
                seat.handle = handle;
                PropagationEntry.Insert.execute(
                        handle, context(PropagationContext.Type.INSERTION, handle), session, seat.type);
            }
        } else if (!handle.isValid()) {
            // A rule has deleted it.
            seat.left = true;
        } else if (seat.left) {
            entry.getEntryPointNode()
                    .propagateRetract(handle, context(PropagationContext.Type.DELETION, handle), seat.type, session);
        } else {
            entry.getHandleFactory().increaseFactHandleRecency(handle);
            PropagationEntry.Update.execute(
                    handle, context(PropagationContext.Type.MODIFICATION, handle), seat.type, session);
        }
    }

    private PropagationContext context(PropagationContext.Type type, InternalFactHandle handle) {
        return entry.getPctxFactory()
                .createPropagationContext(
                        session.getNextPropagationIdCounter(),
                        type,
                        null,
                        null,
                        handle,
                        entry.getEntryPoint(),
                        PropertySpecificUtil.allSetBitMask(),
                        Object.class,
                        null);
    }
}
