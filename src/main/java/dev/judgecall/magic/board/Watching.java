package dev.judgecall.magic.board;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.position.Zone;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Counts what trigger conditions wait for, so that an event which none could see need not become a fact. */
public final class Watching {
    private final Map<EventKind, Integer> kinds = new EnumMap<>(EventKind.class);

    /** Moves that are seen looking back, by where they begin, and the others by where they end. */
    private final Map<Zone, Integer> departures = new EnumMap<>(Zone.class);

    private final Map<Zone, Integer> arrivals = new EnumMap<>(Zone.class);

    /** Counts a condition in or, with -1, out. */
    public void count(EventPattern pattern, boolean looksBack, int change) {
        kinds.merge(pattern.kind(), change, Integer::sum);
        if (pattern.kind() == EventKind.ZONE_CHANGE) {
            Set<Zone> zones = looksBack ? pattern.from() : pattern.to();
            for (Zone zone : zones.isEmpty() ? EnumSet.allOf(Zone.class) : zones) {
                (looksBack ? departures : arrivals).merge(zone, change, Integer::sum);
            }
        }
    }

    public boolean any(EventKind kind) {
        return kinds.getOrDefault(kind, 0) > 0;
    }

    /** Takes the zone that a move begins in if it is seen looking back, and otherwise the one that it ends in. */
    public boolean anyMove(boolean lookingBack, Zone zone) {
        return (lookingBack ? departures : arrivals).getOrDefault(zone, 0) > 0;
    }
}
