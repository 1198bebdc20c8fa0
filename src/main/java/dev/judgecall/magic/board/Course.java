package dev.judgecall.magic.board;

import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the coming turns and phases differ from the usual order, and whether it is day or night. */
public final class Course {
    private static final List<Step> PHASES = List.of(Step.MAIN1, Step.BEGIN_COMBAT, Step.MAIN2, Step.END);

    private final Deque<Player> extraTurns = new ArrayDeque<>(0);
    private final List<Step> phasesAhead = new ArrayList<>(0);
    private final Map<Player, List<String>> skips = new HashMap<>(0);
    private @Nullable Player regular;
    private @Nullable String time;

    /** Returns who takes them, the next first (500.7). */
    public Deque<Player> extraTurns() {
        return extraTurns;
    }

    /** Returns, during an extra turn, who took the last regular one. */
    public @Nullable Player regular() {
        return regular;
    }

    public void regular(@Nullable Player player) {
        regular = player;
    }

    /** Returns the rest of the turn's phases, each by its first step, or none if they are the usual ones. */
    public List<Step> phasesAhead() {
        return phasesAhead;
    }

    /** The phases that were added last come first (500.8). */
    public void addPhases(Step now, List<Step> phases) {
        if (phasesAhead.isEmpty()) {
            PHASES.stream().filter(phase -> phase.compareTo(now) > 0).forEach(phasesAhead::add);
        }
        phasesAhead.addAll(0, phases);
    }

    /** Returns whether the step is in one of the phases that are listed as ahead. */
    public boolean ahead(Step step) {
        boolean combat = step.compareTo(Step.BEGIN_COMBAT) >= 0 && step.compareTo(Step.END_OF_COMBAT) <= 0;
        return phasesAhead.contains(combat ? Step.BEGIN_COMBAT : step);
    }

    /** Returns "turn", and the names of steps, once for each that the player is to skip. */
    public List<String> skips(Player player) {
        return skips.getOrDefault(player, List.of());
    }

    public void skip(Player player, String what) {
        skips.computeIfAbsent(player, key -> new ArrayList<>()).add(what);
    }

    /** Uses one skip up, and returns whether there was one. */
    public boolean skipped(Player player, String what) {
        return skips.containsKey(player) && skips.get(player).remove(what);
    }

    public @Nullable String time() {
        return time;
    }

    public void time(@Nullable String dayOrNight) {
        time = dayOrNight;
    }
}
