package dev.judgecall.magic.event;

import dev.judgecall.kernel.Fact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kie.api.definition.type.ClassReactive;

/** The proposed events that will happen together. It is a fact while there are any. */
@ClassReactive
public final class SimultaneousEvents extends Fact {
    final List<ProposedEvent> changes = new ArrayList<>();
    /** The changes that others of the same kind join, by what they have in common. */
    final Map<List<Object>, ProposedEvent> joinable = new HashMap<>();
    /** Whether the rules have yet to look at it again. */
    boolean announced;
}
