package dev.judgecall.magic.layers;

import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.layers.reading.FactsRead;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The objects and players that must go through the layers again. */
final class Worklist {
    /** With more changed effects than this in a zone, testing each object against them costs more than it saves. */
    private static final int WORTH_TESTING = 8;

    private static final int WORTH_ROOM = 12;

    private static final Zone[] ZONES = Zone.values();

    private final Board board;
    private final EffectIndex index;
    private final Set<Zone> wholeZones = EnumSet.noneOf(Zone.class);
    private final Map<Zone, List<ContinuousEffect>> changedEffects = new EnumMap<>(Zone.class);
    private Set<Entity> entities = new LinkedHashSet<>();

    Worklist(Board board, EffectIndex index) {
        this.board = board;
        this.index = index;
    }

    /** Makes room for so many at once. To grow a large table costs as much as to fill it. */
    void expect(int number) {
        if (number > WORTH_ROOM && entities.isEmpty()) {
            entities = new LinkedHashSet<>(2 * number);
        }
    }

    void add(Entity entity) {
        entities.add(entity);
    }

    void addEverything() {
        Collections.addAll(wholeZones, ZONES);
        entities.addAll(board.players());
    }

    /** Adds all that an effect applies to, or did, since it begins, ends or has a new value. */
    void addReach(ContinuousEffect effect) {
        Collection<Entity> named = index.objectsOf(effect);
        if (named != null) {
            entities.addAll(named);
            return;
        }
        if (EffectIndex.reaches(effect, null)) {
            entities.addAll(board.players());
        }
        // A description of what is final before the effect's layer fits the finished object just as well.
        FactsRead reads = effect.subjectReads;
        boolean testable = reads.local() && !reads.sourceLinks() && (reads.own() & effect.first.unsettled) == 0;
        for (Zone zone : ZONES) {
            if (!wholeZones.contains(zone) && EffectIndex.reaches(effect, zone)) {
                List<ContinuousEffect> changed = changedEffects.computeIfAbsent(zone, key -> new ArrayList<>());
                changed.add(effect);
                if (!testable || changed.size() > WORTH_TESTING) {
                    wholeZones.add(zone);
                }
            }
        }
    }

    boolean isEmpty() {
        return entities.isEmpty() && wholeZones.isEmpty() && changedEffects.isEmpty();
    }

    Set<Entity> take() {
        Set<Entity> taken = entities;
        entities = new LinkedHashSet<>(8);
        if (wholeZones.isEmpty() && changedEffects.isEmpty()) {
            return taken;
        }
        for (Zone zone : ZONES) {
            List<ContinuousEffect> changed = changedEffects.remove(zone);
            if (wholeZones.remove(zone)) {
                taken.addAll(board.objectsIn(zone));
            } else if (changed != null) {
                for (GameObject object : board.objectsIn(zone)) {
                    if (!taken.contains(object) && anyDescribes(changed, object)) {
                        taken.add(object);
                    }
                }
            }
        }
        return taken;
    }

    private static boolean anyDescribes(List<ContinuousEffect> effects, GameObject object) {
        for (ContinuousEffect effect : effects) {
            if (effect.scope.includes(Objects.requireNonNull(effect.ability()).subject(), object)) {
                return true;
            }
        }
        return false;
    }
}
