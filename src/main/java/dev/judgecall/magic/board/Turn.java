package dev.judgecall.magic.board;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Step;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** Where the turn stands, and who has priority or is about to. */
@ClassReactive
public final class Turn extends Fact {
    private final List<Player> players;
    private final Set<Player> passed = new LinkedHashSet<>();
    private final Course course = new Course();
    private long number;
    private Player active;
    private Step step;
    private Player priority;
    private boolean attacked;
    private boolean actionsPending;

    public Turn(List<Player> players, long number, Player active, Step step) {
        this.players = players;
        this.number = number;
        this.active = active;
        this.step = step;
        this.priority = active;
    }

    public Course course() {
        return course;
    }

    /** Returns "day", "night" or null. */
    public @Nullable String time() {
        return course.time();
    }

    public long number() {
        return number;
    }

    /** Returns whose turn it is, even if they have left the game (800.4j). */
    public Player active() {
        return active;
    }

    /** Returns the active player or, if they have left, the next in turn order (800.4j, 800.4p). */
    public Player activeOrNext() {
        return active.lost() ? after(active) : active;
    }

    public void begin(Player player) {
        number++;
        course.phasesBegun(0, 0);
        active = player;
        players.forEach(Player::forgetTurn);
    }

    public Step step() {
        return step;
    }

    public void step(Step next) {
        step = next;
    }

    public boolean mainPhase() {
        return step == Step.MAIN1 || step == Step.MAIN2;
    }

    public boolean combatPhase() {
        return step.compareTo(Step.BEGIN_COMBAT) >= 0 && step.compareTo(Step.END_OF_COMBAT) <= 0;
    }

    public Player priority() {
        return priority;
    }

    public void priority(Player player) {
        priority = player;
    }

    public Set<Player> passed() {
        return passed;
    }

    public boolean allPassed() {
        return !passed.isEmpty() && players.stream().allMatch(player -> player.lost() || passed.contains(player));
    }

    /** Returns the next player in turn order who is still in the game and shares no turn with the given one. */
    public Player after(Player player) {
        for (int i = 1; i < players.size(); i++) {
            Player next = players.get((player.seat() + i) % players.size());
            if (!next.lost() && !next.sideOf(player)) {
                return next;
            }
        }
        return player;
    }

    /** Returns the player's place in APNAP order (101.4), from 0. */
    public int rank(Player player) {
        return Math.floorMod(player.seat() - active.seat(), players.size());
    }

    public boolean comesBefore(Player first, Player second) {
        return rank(first) < rank(second);
    }

    /** Returns whether the game is between two players, or two teams that share turns. */
    public boolean twoSided() {
        return players.size() == 2 * active.side().size();
    }

    /** Returns whether any creature has been an attacker in this combat (508.8). */
    public boolean attacked() {
        return attacked;
    }

    public void attacked(boolean any) {
        attacked = any;
    }

    /** Returns whether the turn-based actions of this step are still under way. */
    public boolean actionsPending() {
        return actionsPending;
    }

    public void actionsPending(boolean pending) {
        actionsPending = pending;
    }
}
