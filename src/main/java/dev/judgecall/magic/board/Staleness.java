package dev.judgecall.magic.board;

import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import java.util.LinkedHashSet;
import java.util.Set;
import org.kie.api.definition.type.ClassReactive;

/** What has changed since the rules last looked. It is a fact while there is something to refresh. */
@ClassReactive
public final class Staleness extends Fact {
    private static final Notes NOTHING = new Notes(Set.of(), Set.of(), false);

    private final Session session;
    private Set<Entity> changed = new LinkedHashSet<>();
    private Set<Entity> altered;
    private boolean marked;
    private boolean gameAltered;

    Staleness(Session session, int alteredAtFirst) {
        altered = new LinkedHashSet<>(2 * alteredAtFirst);
        this.session = session;
    }

    /** Notes a change that no characteristic depends on, such as marked damage. */
    public void changed(Entity entity) {
        changed.add(entity);
        mark();
    }

    /** Notes a change that may bear on the characteristics of this and of others. */
    public void altered(Entity entity) {
        altered.add(entity);
        // An ability that comes or goes tells of nothing but itself.
        gameAltered |= !(entity instanceof StackObject entry) || entry.spell();
        mark();
    }

    /** Returns whether the entity has been altered since the last refresh, and so by the current event. */
    public boolean isAltered(Entity entity) {
        return altered.contains(entity);
    }

    /** Notes a change to no one object that an effect's condition or amount may read, such as the step. */
    public void gameAltered() {
        gameAltered = true;
        mark();
    }

    public boolean marked() {
        return marked;
    }

    /** Asks for a refresh. */
    public void mark() {
        if (!marked) {
            marked = true;
            session.put(this);
        }
    }

    /** What one refresh has to look at. */
    public record Notes(Set<Entity> changed, Set<Entity> altered, boolean gameAltered) {}

    public Notes take() {
        if (changed.isEmpty() && altered.isEmpty() && !gameAltered) {
            marked = false;
            return NOTHING;
        }
        Notes notes = new Notes(changed, altered, gameAltered);
        changed = new LinkedHashSet<>(4);
        altered = new LinkedHashSet<>(8);
        gameAltered = false;
        marked = false;
        return notes;
    }
}
