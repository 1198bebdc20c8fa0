package dev.judgecall.magic.event;

import dev.judgecall.kernel.Memo;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where an object is going, and how it will arrive. */
public final class Destination {
    private static final Memo<Face, Boolean> ASKS_WHAT_IT_EXILED = new Memo<>(face -> Understanding.mentions(
            face.abilities(), Filter.Quality.ACCOUNTED_FOR, Subject.Ref.LINKED_CARD, Subject.Ref.LINKED_CARDS));

    final Set<Placement.Flag> flags = EnumSet.noneOf(Placement.Flag.class);
    final Map<String, Long> counters = new LinkedHashMap<>(0);
    Zone zone;

    @Nullable
    Player controller;

    @Nullable
    Entity host;
    /** Whether it was told what to be attached to, even if that turned out to be nothing. */
    boolean hostGiven;

    /** Whether its own ability has chosen who controls it. */
    boolean givenAway;

    Consumer<Permanent> preparation = permanent -> {};

    Consumer<GameObject> marking = card -> {};

    @Nullable
    Permanent arrival;

    @Nullable
    StackObject spell;

    @Nullable
    Entity attacked;

    private @Nullable Player against;
    /** The kinds of counter whose number is settled: the host stated it, or the rules have added theirs. */
    final Set<String> settledCounters = new HashSet<>(0);

    public Destination(Zone zone) {
        this.zone = zone;
    }

    /** Works out a placement as of now. */
    public static Destination of(Zone zone, Placement placement, Scope scope) {
        Destination destination = new Destination(zone);
        destination.flags.addAll(placement.flags());
        if (placement.has(Placement.Flag.AGAINST_IT)) {
            destination.against = scope.bindings().it.get(0).controller();
        }
        placement.counters().forEach((kind, amount) -> destination.counters.put(kind, scope.amount(amount)));
        if (placement.controller() != null) {
            scope.list(placement.controller()).stream()
                    .findFirst()
                    .ifPresent(player -> destination.under(player.controller()));
        }
        if (placement.attachedTo() != null) {
            destination.attachedTo(
                    scope.live(placement.attachedTo()).stream().findFirst().orElse(null));
        }
        if (placement.has(Placement.Flag.IN_PLACE)) {
            destination.inPlaceOf(scope.bindings().other);
        }
        return destination;
    }

    /** Returns whether one of the object's abilities refers to the cards that another exiles (607.2a). */
    public static boolean asksWhatItExiled(GameObject source) {
        return ASKS_WHAT_IT_EXILED.of(source.shownFace());
    }

    /** Has it attack what another creature did. If that is no longer there, it does not attack (506.3c). */
    void inPlaceOf(@Nullable Entity defender) {
        attacked = defender;
        if (defender != null && !defender.present()) {
            flags.remove(Placement.Flag.ATTACKING);
        }
    }

    /** Returns the stack, where the card will be the given spell. */
    public static Destination as(StackObject spell) {
        Destination destination = new Destination(Zone.STACK);
        destination.spell = spell;
        return destination;
    }

    public Destination attacking(@Nullable Entity defender) {
        attacked = defender;
        return this;
    }

    boolean mayAttack(Entity defender) {
        return against == null
                || (defender.controller() == against
                        && !(defender instanceof Permanent permanent && permanent.battle()));
    }

    public Destination under(@Nullable Player player) {
        controller = player;
        return this;
    }

    public Destination with(Placement.Flag flag) {
        flags.add(flag);
        return this;
    }

    /** Has it enter with these counters, in place of the loyalty, defense or lore that the rules would give it. */
    public Destination withCounters(Map<String, Long> stated) {
        counters.putAll(stated);
        settledCounters.addAll(stated.keySet());
        return this;
    }

    public Destination attachedTo(@Nullable Entity entity) {
        host = entity;
        hostGiven = true;
        return this;
    }

    /** Has more of the new permanent's state set before it enters. */
    public Destination preparedBy(Consumer<Permanent> setting) {
        preparation = setting;
        return this;
    }

    /** Has a card that does not enter the battlefield marked as it arrives. */
    public Destination markedBy(Consumer<GameObject> setting) {
        marking = setting;
        return this;
    }

    public Destination copy() {
        Destination copy =
                new Destination(zone).under(controller).attacking(attacked).preparedBy(preparation);
        copy.counters.putAll(counters);
        copy.settledCounters.addAll(settledCounters);
        copy.flags.addAll(flags);
        copy.host = host;
        copy.against = against;
        copy.hostGiven = hostGiven;
        return copy;
    }
}
