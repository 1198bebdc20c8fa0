package dev.judgecall.magic.object;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.mana.ManaPool;
import dev.judgecall.magic.position.Zone;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** A player. */
@ClassReactive
public final class Player extends Entity implements dev.judgecall.magic.house.Player {
    /** The kind of counter that team-mates share (810.10). */
    public static final String POISON = "poison";

    private static final int HAND_SIZE = 7;

    private final String name;
    private final int seat;
    private final Team team;
    private final boolean twoHeaded;
    private final Map<Zone, Pile> piles = new EnumMap<>(Zone.class);
    private final Map<String, Long> commanderDamage = new TreeMap<>();
    private final Map<String, GameObject> standIns = new HashMap<>(0);
    private final ManaPool pool = new ManaPool();
    private long landsPlayed;
    private long speed;
    private boolean drewFromEmptyLibrary;
    private boolean won;
    private boolean lost;
    private long lastLife;
    private boolean departed;
    private boolean cleared;

    /** The combat damage that one commander has dealt to a player. */
    public record Tally(String commander, long amount) {}

    public Player(String name, int seat, Team team, boolean twoHeaded) {
        this.name = name;
        this.seat = seat;
        this.team = team;
        this.twoHeaded = twoHeaded;
        team.members().add(this);
    }

    @Override
    public String id() {
        return name;
    }

    @Override
    public String label() {
        return name;
    }

    @Override
    public Player controller() {
        return this;
    }

    @Override
    public boolean gone() {
        return lost;
    }

    /** Players come before all objects. */
    @Override
    public long order() {
        return Long.MIN_VALUE + seat;
    }

    public int seat() {
        return seat;
    }

    public Team team() {
        return team;
    }

    @Override
    public boolean twoHeaded() {
        return twoHeaded;
    }

    /** Returns the players who share this one's turns, priority and fate: their team in Two-Headed Giant (805, 810.8a). */
    public List<Player> side() {
        return twoHeaded ? team.members() : List.of(this);
    }

    public boolean sideOf(@Nullable Player other) {
        return other == this || (twoHeaded && other != null && other.team == team);
    }

    public boolean opponentOf(Player other) {
        return other.team != team;
    }

    /** Returns how that rule is changed for any player of this side, as 810.8a and 810.9g have it. */
    public List<RuleInForce> sideRules(RuleChange change) {
        return twoHeaded
                ? side().stream()
                        .flatMap(player -> player.characteristics().rules(change).stream())
                        .toList()
                : characteristics().rules(change);
    }

    public boolean sideUnder(RuleChange change) {
        return !sideRules(change).isEmpty();
    }

    /** A bar on poison counters covers the team (810.10c). */
    @Override
    public boolean barredFrom(String kind) {
        return kind.equals(POISON) ? side().stream().anyMatch(player -> player.barredAlone(kind)) : barredAlone(kind);
    }

    private boolean barredAlone(String kind) {
        return super.barredFrom(kind);
    }

    @Override
    public boolean damageable() {
        return true;
    }

    public boolean hasTeamMates() {
        return team.members().size() > 1;
    }

    public long librarySize() {
        return pile(Zone.LIBRARY).size();
    }

    public boolean cantLose() {
        return sideUnder(RuleChange.CANT_LOSE);
    }

    public boolean survivesNoLife() {
        return sideUnder(RuleChange.NO_LOSS_FROM_LIFE);
    }

    @Override
    public long life() {
        return lost ? lastLife : team.life();
    }

    @Override
    public long poison() {
        return count(POISON);
    }

    /** The effects apply in timestamp order (613.11), which is the order that they are held in. */
    public long maximumHandSize() {
        long size = HAND_SIZE;
        for (RuleInForce held : characteristics().rules()) {
            size = switch (held.rule().change()) {
                case NO_MAXIMUM_HAND_SIZE -> Long.MAX_VALUE;
                case HAND_SIZE_SET -> held.number();
                case HAND_SIZE_CHANGE -> size == Long.MAX_VALUE ? size : Numbers.add(size, held.number());
                default -> size;
            };
        }
        return Math.max(0, size);
    }

    public long handSize() {
        return pile(Zone.HAND).size();
    }

    public long landsPerTurn() {
        return 1 + sum(RuleChange.EXTRA_LANDS);
    }

    private long sum(RuleChange change) {
        return characteristics().rules(change).stream()
                .mapToLong(RuleInForce::number)
                .sum();
    }

    /** Returns their hand, library, graveyard, exile or command zone. */
    public Pile pile(Zone zone) {
        return piles.computeIfAbsent(zone, key -> new Pile(key, this));
    }

    public ManaPool pool() {
        return pool;
    }

    public Map<String, Long> commanderDamage() {
        return commanderDamage;
    }

    public List<Tally> tallies() {
        return commanderDamage.entrySet().stream()
                .map(entry -> new Tally(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Returns their speed; 0 means that they have none. */
    public long speed() {
        return speed;
    }

    public void speed(long now) {
        speed = now;
    }

    public long landsPlayed() {
        return landsPlayed;
    }

    public void landsPlayed(long lands) {
        landsPlayed = lands;
    }

    /** Returns what stands for the source of an ability that the rules give them, which has none. */
    public GameObject standIn(String name) {
        return standIns.computeIfAbsent(name, id -> ZoneObject.standIn(id, this));
    }

    public void forgetTurn() {
        landsPlayed = 0;
        standIns.values().forEach(GameObject::forgetUses);
    }

    public boolean drewFromEmptyLibrary() {
        return drewFromEmptyLibrary;
    }

    public void drewFromEmptyLibrary(boolean drew) {
        drewFromEmptyLibrary = drew;
    }

    public boolean won() {
        return won;
    }

    public void won(boolean has) {
        won = has;
    }

    @Override
    public boolean lost() {
        return lost;
    }

    public void lose() {
        lose(life());
    }

    /** They lose, and keep that life total as their last. */
    public void lose(long life) {
        lastLife = life;
        lost = true;
    }

    /** Returns whether their objects have begun to leave the game with them (800.4a). */
    public boolean departed() {
        return departed;
    }

    public void depart() {
        departed = true;
    }

    /** Returns whether their departure is complete, so that what they still control is left over. */
    public boolean cleared() {
        return cleared;
    }

    public void cleared(boolean complete) {
        cleared = complete;
    }
}
