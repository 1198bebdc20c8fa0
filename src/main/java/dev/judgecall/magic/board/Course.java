package dev.judgecall.magic.board;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the coming turns and phases differ from the usual order, and whether it is day or night. */
public final class Course {
    public static final String SECOND_MAIN = "second main phase";

    private static final List<Step> PHASES = List.of(Step.MAIN1, Step.BEGIN_COMBAT, Step.MAIN2, Step.END);

    private final Deque<Player> extraTurns = new ArrayDeque<>(0);
    private final List<Step> phasesAhead = new ArrayList<>(0);
    private final Map<Player, List<String>> skips = new HashMap<>(0);
    private @Nullable Player regular;
    private @Nullable String time;
    private long mainPhases;
    private long combatPhases;
    private @Nullable Long combatsAfterAdded;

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
        addPhases(now, false, phases);
    }

    void addPhases(Step now, boolean afterSecondMain, List<Step> phases) {
        combatsAfterAdded = null;
        if (afterSecondMain && mainPhases >= 2 && !(mainPhases == 2 && now == Step.MAIN2)) {
            return;
        }
        if (phasesAhead.isEmpty()) {
            PHASES.stream().filter(phase -> phase.compareTo(now) > 0).forEach(phasesAhead::add);
        }
        int place = 0;
        for (long mains = mainPhases; afterSecondMain && mains < 2; place++) {
            if (place == phasesAhead.size()) {
                return;
            }
            mains += phasesAhead.get(place) == Step.MAIN1 || phasesAhead.get(place) == Step.MAIN2 ? 1 : 0;
        }
        combatsAfterAdded =
                (long) Collections.frequency(phasesAhead.subList(place, phasesAhead.size()), Step.BEGIN_COMBAT);
        phasesAhead.addAll(place, phases);
    }

    /** Returns how many combat phases follow the one that has just been added, or null if none has. */
    public @Nullable Long combatsAfterAdded() {
        return combatsAfterAdded;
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

    /** Returns how many main phases have begun in this turn (505.1b). */
    public long mainPhases() {
        return mainPhases;
    }

    /** Returns how many combat phases have begun in this turn. */
    public long combatPhases() {
        return combatPhases;
    }

    public void phasesBegun(long mains, long combats) {
        mainPhases = mains;
        combatPhases = combats;
    }

    /** Counts the phase that begins with the step, if one does. */
    public void begin(Step step) {
        combatsAfterAdded = null;
        mainPhases = Numbers.add(mainPhases, step == Step.MAIN1 || step == Step.MAIN2 ? 1 : 0);
        combatPhases = Numbers.add(combatPhases, step == Step.BEGIN_COMBAT ? 1 : 0);
    }

    /** Returns how many main phases have begun by that step of an ordinary turn. */
    public static long usualMainPhases(Step step) {
        return step.compareTo(Step.MAIN1) < 0 ? 0 : step.compareTo(Step.MAIN2) < 0 ? 1 : 2;
    }

    public static long usualCombatPhases(Step step) {
        return step.compareTo(Step.BEGIN_COMBAT) < 0 ? 0 : 1;
    }
}
