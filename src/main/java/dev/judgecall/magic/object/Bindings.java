package dev.judgecall.magic.object;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the words of one spell or ability refer to: its targets, its triggering event, and what it has done so far. */
public final class Bindings {
    /** The targets for each use of the word; an illegal one is left out on resolution. */
    public List<List<Entity>> targets = List.of();

    /** Where the targets of the part that is being followed begin. */
    public int firstTarget;

    public List<Integer> modes = List.of();
    /** What each target was given of something divided, by the place of its phrase. */
    public Map<Integer, Map<Entity, Long>> shares = Map.of();

    /** How often the instructions that are being repeated have been begun. */
    public long repeats;

    /** The types of mana that the triggering event produced. */
    public Set<String> produced = Set.of();

    /** Whether the next mana that is added is what a permanent was tapped for (106.12). */
    public boolean tappedForMana;

    /** The mana that was chosen for the next instruction that adds any, if that was asked beforehand. */
    public @Nullable Map<String, Long> chosenMana;

    public long x;
    public List<Entity> it = List.of();
    public List<Entity> bound = List.of();
    public @Nullable Entity other;
    public @Nullable Player thatPlayer;
    public @Nullable Entity each;
    public long amount;
    public List<Entity> result = List.of();
    public long resultAmount;
    public List<Entity> those = List.of();
    public List<Entity> seen = List.of();
    /** Those that a loop has yet to finish with, the one whose turn it is first. */
    public List<Entity> members = List.of();
    /** What the earlier turns of that loop made or chose. */
    public List<Entity> gathered = List.of();

    /** What the last coins, dice, clash or vote came to. */
    public long tally;

    public long prevented;
    /** Whether the ability's source has transformed since the ability was put on the stack, or created (701.27f). */
    public boolean sourceTransformed;

    /** Whether the source has untapped since the ability was activated or triggered (611.2b). */
    public boolean sourceUntapped;

    /** Whether the ability's controller has lost control of the source since then (611.2b). */
    public boolean sourceLost;
    /** The cards that each player has yet to draw, while an instruction to draw is under way (121.2). */
    public Map<Player, Long> drawsLeft = Map.of();

    /** Whether the previous instruction did something. */
    public boolean done;
    /** Objects that have changed zones and that this can still find in the zone they went to (400.7). */
    public Set<GameObject> followed = Set.of();

    /** The replacement effects that led to these instructions, and so do not apply to them again (614.5). */
    public Set<Object> spent = Set.of();

    public void follow(GameObject object) {
        if (followed.isEmpty()) {
            followed = new HashSet<>();
        }
        followed.add(object);
    }

    public void forget(Entity entity) {
        if (entity instanceof GameObject object && followed.contains(object)) {
            followed.remove(object);
        }
    }

    public Bindings copy() {
        Bindings copy = new Bindings();
        copy.targets = targets;
        copy.firstTarget = firstTarget;
        copy.modes = modes;
        copy.shares = shares;
        copy.produced = produced;
        copy.x = x;
        copy.it = it;
        copy.bound = bound;
        copy.other = other;
        copy.thatPlayer = thatPlayer;
        copy.each = each;
        copy.amount = amount;
        copy.result = result;
        copy.resultAmount = resultAmount;
        copy.done = done;
        copy.those = those;
        copy.seen = seen;
        copy.gathered = gathered;
        copy.members = members;
        copy.tally = tally;
        copy.prevented = prevented;
        copy.sourceTransformed = sourceTransformed;
        copy.sourceUntapped = sourceUntapped;
        copy.sourceLost = sourceLost;
        copy.spent = spent;
        copy.followed = followed.isEmpty() ? Set.of() : new HashSet<>(followed);
        return copy;
    }
}
