package dev.judgecall.magic.object;

import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One player's hand, library, graveyard, exile or command zone. Unknown cards that lie together are one run. */
public final class Pile {
    private final Zone zone;
    private final Player owner;
    private Set<ZoneObject> objects = new LinkedHashSet<>();
    private @Nullable ZoneObject last;
    private long size;

    Pile(Zone zone, Player owner) {
        this.zone = zone;
        this.owner = owner;
    }

    /** Returns the objects and runs in order; a library's top is first. */
    public Collection<ZoneObject> objects() {
        return objects;
    }

    public long size() {
        return size;
    }

    public boolean holdsUnknown() {
        return objects.stream().anyMatch(ZoneObject::unknown);
    }

    /** Returns all cards, a run once for each of its cards. */
    public List<ZoneObject> all() {
        return top(size);
    }

    /** Returns the first cards. A run is listed once for each of its cards among them. */
    public List<ZoneObject> top(long number) {
        ObjectLimit.requireRoom(Math.min(number, size));
        List<ZoneObject> top = new ArrayList<>();
        for (ZoneObject object : objects) {
            if (top.size() >= number) {
                break;
            }
            top.addAll(Collections.nCopies((int) Math.min(object.cards(), number - top.size()), object));
        }
        return top;
    }

    public void addLast(ZoneObject object) {
        size += object.cards();
        if (object.unknown() && last != null && last.unknown()) {
            last.cards(last.cards() + object.cards());
        } else {
            objects.add(object);
            last = object;
        }
    }

    public void addFirst(ZoneObject object) {
        List<ZoneObject> below = clear();
        addLast(object);
        below.forEach(this::addLast);
    }

    /** Takes out the object, or one card of a run. */
    public void remove(ZoneObject card) {
        ZoneObject object = card.unknown() && !objects.contains(card) ? firstRun(card) : card;
        if (object.cards() > 1) {
            object.cards(object.cards() - 1);
            size--;
        } else if (objects.remove(object)) {
            size--;
            if (object == last) {
                last = null;
            }
        }
    }

    /** An unknown card that has been merged into a run is as good as any other. */
    private ZoneObject firstRun(ZoneObject otherwise) {
        return objects.stream().filter(ZoneObject::unknown).findFirst().orElse(otherwise);
    }

    /** Moves some of its cards, in that order, to under so many others. The unknown ones are the topmost such. */
    public void place(List<ZoneObject> cards, long under) {
        cards.forEach(card -> remove(card.unknown() ? firstRun(card) : card));
        List<ZoneObject> below = new ArrayList<>();
        for (ZoneObject object : clear()) {
            long above = Math.min(object.cards(), under - size);
            if (above < object.cards()) {
                below.add(object.unknown() ? ZoneObject.unknownCards(owner, zone, object.cards() - above) : object);
            }
            if (above > 0) {
                addLast(object.unknown() ? ZoneObject.unknownCards(owner, zone, above) : object);
            }
        }
        cards.forEach(card -> addLast(card.unknown() ? ZoneObject.unknownCards(owner, zone, 1) : card));
        below.forEach(this::addLast);
    }

    /** Empties the pile and returns what was in it. */
    public List<ZoneObject> clear() {
        List<ZoneObject> all = new ArrayList<>(objects);
        objects = new LinkedHashSet<>();
        last = null;
        size = 0;
        return all;
    }

    /** Deals the known cards to random places among the unknown ones, in time that the number of unknown ones does not affect. */
    public void shuffle(Random random) {
        long total = size;
        SortedMap<Long, ZoneObject> places = new TreeMap<>();
        for (ZoneObject object : clear()) {
            boolean placed = object.unknown();
            while (!placed) {
                placed = places.putIfAbsent(random.nextLong(total), object) == null;
            }
        }
        places.forEach((place, object) -> {
            fillTo(place);
            addLast(object);
        });
        fillTo(total);
    }

    private void fillTo(long wanted) {
        if (wanted > size) {
            addLast(ZoneObject.unknownCards(owner, zone, wanted - size));
        }
    }
}
