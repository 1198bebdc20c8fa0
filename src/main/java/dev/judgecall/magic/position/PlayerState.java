package dev.judgecall.magic.position;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One player and their zones. */
@PositionStyle
@Value.Immutable
public interface PlayerState {
    /** Returns the name, unique in the position. */
    String name();

    /** Returns the life total; by default the variant's starting life. */
    @Nullable
    Long life();

    /** Returns the counters by kind, such as {@code poison}. */
    Map<String, Long> counters();

    /** Returns whether they tried to draw from an empty library since the last check. */
    @Value.Default
    default boolean drewFromEmptyLibrary() {
        return false;
    }

    /** Returns the combat damage taken from each commander. */
    Map<String, Long> commanderDamage();

    /** Returns the speed, if they have one. */
    @Nullable
    Long speed();

    /** Returns whether their speed's own ability has triggered this turn (702.179d). */
    @Value.Default
    default boolean speedRaised() {
        return false;
    }

    /** Returns how many lands they played this turn, as the active player's team-mate (805.4c). */
    @Value.Default
    default long landsPlayed() {
        return 0;
    }

    /** Returns the team; team-mates that share life and poison state them on the first member. */
    @Nullable
    String team();

    /** Returns whether they have lost and left the game. */
    @Value.Default
    default boolean lost() {
        return false;
    }

    /** Returns their designations, such as {@code monarch} or {@code city's blessing}. */
    Set<String> designations();

    /** Returns their mana pool, by the letters W, U, B, R, G and C. */
    Map<String, Long> mana();

    /** Returns the mana in that pool of which there is more to say. */
    List<MarkedMana> markedMana();

    /** Returns the permanents that they control before any effects. */
    List<ObjectState> battlefield();

    /** Returns their hand. */
    List<ObjectState> hand();

    /** Returns their library, top first; null means 40 unknown cards. */
    @Nullable
    List<ObjectState> library();

    /** Returns their graveyard. */
    List<ObjectState> graveyard();

    /** Returns their cards in exile. */
    List<ObjectState> exile();

    /** Returns their objects in the command zone; face-down schemes and planes are a deck, top first. */
    List<ObjectState> command();

    /** Returns a builder for the player of that name. */
    static Builder named(String name) {
        return builder().name(name);
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link PlayerState}. */
    final class Builder extends ImmutablePlayerState.Builder {}
}
