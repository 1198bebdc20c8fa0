package dev.judgecall.magic.board;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Pile;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Assumptions;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.report.UnreadText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything in the game, and where it is. */
public final class Board {

    /** How many ids of objects that are gone a game remembers, so that a long one does not grow. */
    private static final int GONE_KEPT = 500;

    private final Settings settings;
    private final Session session;
    private final List<Player> players;
    private final Turn turn;
    private final Staleness stale;
    private final Combat combat;
    private final UnreadText unread;
    private final Assumptions assumed;
    private final Effort effort = new Effort();
    private final Reads reads = new Reads();
    private final History history = new History();
    private final Watching watching = new Watching();
    private final Map<String, Identity> identities;
    private final Set<String> gone = new LinkedHashSet<>();
    private final Set<Permanent> battlefield;
    private final List<StackObject> stack = new ArrayList<>();
    private final Set<StackObject> waiting = new LinkedHashSet<>();
    private final Set<LastingEffect> lasting = new LinkedHashSet<>();
    private final Set<DelayedAbility> delayed = new LinkedHashSet<>();
    private long clock;
    private @Nullable Long clockBeforeEvent;
    private long shuffles;
    private Deeds deeds = Deeds.UNHEARD;

    /** Takes about how many objects there will be at first. */
    public Board(
            int objects,
            Session session,
            Settings settings,
            List<Player> players,
            Turn turn,
            UnreadText unread,
            Assumptions assumed) {
        this.session = session;
        this.settings = settings;
        this.players = players;
        this.turn = turn;
        this.unread = unread;
        this.assumed = assumed;
        identities = new HashMap<>(2 * objects);
        battlefield = new LinkedHashSet<>(2 * objects);
        stale = new Staleness(session, objects + players.size());
        combat = new Combat(stale);
    }

    public Settings settings() {
        return settings;
    }

    /** Returns all players in turn order, those who have left too. */
    public List<Player> players() {
        return players;
    }

    /** Returns the players who are still in the game, in APNAP order (101.4). */
    public List<Player> apnap() {
        List<Player> order = new ArrayList<>(players.size());
        for (int i = 0; i < players.size(); i++) {
            Player player = players.get((turn.active().seat() + i) % players.size());
            if (!player.lost()) {
                order.add(player);
            }
        }
        return order;
    }

    public Turn turn() {
        return turn;
    }

    public Staleness stale() {
        return stale;
    }

    public Combat combat() {
        return combat;
    }

    public UnreadText unread() {
        return unread;
    }

    public Assumptions assumed() {
        return assumed;
    }

    public Effort effort() {
        return effort;
    }

    public History history() {
        return history;
    }

    public Deeds deeds() {
        return deeds;
    }

    public void deeds(Deeds listener) {
        deeds = listener;
    }

    /** Returns the spell or ability whose instructions are being followed. A cost that is paid meanwhile is not its doing. */
    public @Nullable StackObject resolving() {
        String origin = session.log().origin();
        return Origin.SPELL_RESOLUTION.equals(origin) || Origin.ABILITY_RESOLUTION.equals(origin)
                ? stack.stream()
                        .filter(entry -> entry.progress() > 0)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** Adds phases after this one or, if {@code what} names it, after the turn's second main phase. */
    public void addPhases(String what, List<Step> phases) {
        Course course = turn.course();
        course.addPhases(turn.step(), what.equals(Course.SECOND_MAIN), phases);
        Long later = course.combatsAfterAdded();
        if (later != null) {
            delayed.forEach(ability -> ability.combatAdded(later));
        }
    }

    public Watching watching() {
        return watching;
    }

    public Reads reads() {
        return reads;
    }

    /** Returns all permanents, the phased-out ones too. */
    public Set<Permanent> battlefield() {
        return battlefield;
    }

    /** Returns the permanents that are phased in. */
    public List<Permanent> permanents() {
        List<Permanent> present = new ArrayList<>(battlefield.size());
        for (Permanent permanent : battlefield) {
            if (permanent.present()) {
                present.add(permanent);
            }
        }
        return present;
    }

    /** Returns the stack, bottom first. */
    public List<StackObject> stack() {
        return stack;
    }

    /** Returns the abilities that have triggered and are not yet on the stack. */
    public Set<StackObject> waiting() {
        return waiting;
    }

    /** Returns the object's abilities that are on the stack, or are waiting to go there. */
    public List<StackObject> pendingAbilitiesOf(GameObject source) {
        if (stack().isEmpty() && waiting().isEmpty()) {
            return List.of();
        }
        return Stream.concat(stack().stream(), waiting().stream())
                .filter(entry -> !entry.spell() && entry.source() == source)
                .toList();
    }

    public Set<LastingEffect> lasting() {
        return lasting;
    }

    public Set<DelayedAbility> delayed() {
        return delayed;
    }

    /** Returns the known objects of a zone, or with null, of all zones. */
    public List<? extends GameObject> objectsIn(@Nullable Zone zone) {
        if (zone == Zone.BATTLEFIELD) {
            return permanents();
        }
        if (zone == Zone.STACK) {
            return stack;
        }
        List<GameObject> objects = new ArrayList<>();
        if (zone == null) {
            for (Zone each : Zone.values()) {
                objects.addAll(objectsIn(each));
            }
            return objects;
        }
        for (Player player : players) {
            for (ZoneObject object : player.pile(zone).objects()) {
                if (!object.unknown()) {
                    objects.add(object);
                }
            }
        }
        return objects;
    }

    /** Returns the cards and tokens in the game, by id. */
    public Map<String, Identity> identities() {
        return identities;
    }

    /** Returns the ids of the latest objects to cease to exist or leave the game. */
    public Set<String> gone() {
        return gone;
    }

    public void rememberGone(String id) {
        gone.add(id);
        if (gone.size() > GONE_KEPT) {
            gone.remove(gone.iterator().next());
        }
    }

    /** Returns whether a new token can't have the id. */
    public boolean idTaken(String id) {
        return identities.containsKey(id)
                || players.stream().anyMatch(player -> player.id().equals(id));
    }

    /** Adds an ability that has triggered. No effect applies to it while it waits, so it needs no refresh. */
    public void await(StackObject trigger) {
        waiting.add(trigger);
        ObjectLimit.requireRoom(size());
        session.put(trigger);
    }

    public void putOnStack(StackObject trigger) {
        waiting.remove(trigger);
        trigger.waiting(false);
        stack.add(trigger);
    }

    public int size() {
        return identities.size() + stack.size() + waiting.size();
    }

    /** Puts an object into its zone: on top of the stack, or else last unless {@code first}. */
    public void add(GameObject object, boolean first) {
        if (object instanceof Permanent permanent) {
            battlefield.add(permanent);
            if (!permanent.marks().isEmpty()) {
                history.damageMarked();
            }
        } else if (object instanceof StackObject entry) {
            (entry.waiting() ? waiting : stack).add(entry);
        } else if (first) {
            pileOf(object).addFirst((ZoneObject) object);
        } else {
            pileOf(object).addLast((ZoneObject) object);
        }
        if (object.unknown()) {
            stale.gameAltered();
            return;
        }
        if (!(object instanceof StackObject entry) || entry.spell()) {
            object.identity().current(object);
            identities.put(object.id(), object.identity());
            gone.remove(object.id());
        }
        ObjectLimit.requireRoom(size());
        stale.altered(object);
    }

    /** Takes an object out of its zone. With no successor it leaves the game; the caller adds any successor. */
    public void remove(GameObject object, @Nullable GameObject successor) {
        if (object instanceof ZoneObject card && card.zone() != null) {
            pileOf(card).remove(card);
        }
        if (object.unknown()) {
            stale.gameAltered();
            return;
        }
        object.becomes(successor);
        if (object instanceof Permanent permanent) {
            battlefield.remove(permanent);
        } else if (object instanceof StackObject entry && !waiting.remove(entry)) {
            stack.remove(stack.lastIndexOf(entry));
            if (!entry.spell() && entry.progress() > 0) {
                deeds.resolved(entry);
            }
        }
        if (successor == null && object.identity().current() == object) {
            object.identity().current(null);
            identities.remove(object.id());
            rememberGone(object.id());
        }
        stale.altered(object);
    }

    private static Pile pileOf(GameObject object) {
        return object.owner().pile(Objects.requireNonNull(object.zone()));
    }

    public long clock() {
        return clock;
    }

    public void clock(long latest) {
        clock = latest;
    }

    /** Returns the clock without what an event that has yet to happen has taken from it, as for the ids of its tokens. */
    public long settledClock() {
        return clockBeforeEvent == null ? clock : clockBeforeEvent;
    }

    public void eventPending(boolean pending) {
        clockBeforeEvent = pending ? settledClock() : null;
    }

    /** Gives out the next timestamp. */
    public long tick() {
        return ++clock;
    }

    public long shuffles() {
        return shuffles;
    }

    public void shuffles(long made) {
        shuffles = made;
    }

    /** Returns the source of one random choice. It depends only on the seed and on how many came before. */
    public Random random() {
        return new Random(new SplittableRandom(settings.options().seed() + 31 * shuffles++).nextLong());
    }
}
