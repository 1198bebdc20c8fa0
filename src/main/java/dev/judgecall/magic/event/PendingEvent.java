package dev.judgecall.magic.event;

import dev.judgecall.kernel.Fact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kie.api.definition.type.ClassReactive;

/** The changes that will happen together, as one event. It is a fact while there are any. */
@ClassReactive
public final class PendingEvent extends Fact {
    final List<Change> changes = new ArrayList<>();
    /** The changes that others of the same kind join, by what they have in common. */
    final Map<List<Object>, Change> joinable = new HashMap<>();
    /** Whether the rules have yet to look at it again. */
    boolean announced;
}
