package dev.judgecall.kernel.memory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.drools.core.common.Memory;
import org.drools.core.common.NodeMemories;
import org.drools.core.reteoo.SegmentMemory;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;

/**
 * Empties one session, time after time. It takes the steps of Drools's {@code reset} that rules without timers or
 * processes need, but remembers the segments, where Drools collects them and looks each one up anew.
 */
final class Emptier {
    private final StatefulKnowledgeSessionImpl session;
    private final List<Segment> segments = new ArrayList<>();
    private final Set<SegmentMemory> known = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The nodes whose segment is known. Drools makes memories and segments as facts first reach them. */
    private final BitSet placed = new BitSet();

    private @Nullable Memory[] memories = new Memory[0];

    private record Segment(SegmentMemory memory, SegmentMemory.SegmentPrototype start) {}

    Emptier(KieSession drools) {
        session = (StatefulKnowledgeSessionImpl) drools;
    }

    void empty() {
        emptyNodes();
        for (Segment segment : segments) {
            segment.memory().reset(segment.start());
            if (segment.memory().isSegmentLinked()) {
                segment.memory().notifyRuleLinkSegment();
            }
        }
        session.getAgenda().reset();
        session.getGlobalResolver().clear();
        session.getRuleRuntimeEventSupport().clear();
        session.getFactHandleFactory().clear(0, 0);
        session.getDefaultEntryPoint().reset();
        session.setInitialFactHandle(session.initInitialFact(null));
    }

    private void emptyNodes() {
        NodeMemories nodes = session.getNodeMemories();
        if (memories.length != nodes.length()) {
            memories = new Memory[nodes.length()];
        }
        for (int node = 0; node < memories.length; node++) {
            Memory memory = memories[node];
            if (memory == null) {
                memory = nodes.peekNodeMemory(node);
                memories[node] = memory;
            }
            if (memory != null) {
                memory.reset();
                if (!placed.get(node)) {
                    place(node, memory.getSegmentMemory());
                }
            }
        }
    }

    private void place(int node, @Nullable SegmentMemory segment) {
        if (segment != null) {
            placed.set(node);
            if (known.add(segment)) {
                segments.add(new Segment(
                        segment,
                        session.getKnowledgeBase().getSegmentPrototypeRegistry().getSegmentPrototype(segment)));
            }
        }
    }
}
