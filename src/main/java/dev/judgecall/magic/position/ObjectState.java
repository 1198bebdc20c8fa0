package dev.judgecall.magic.position;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One object in a zone, or a run of unknown cards. Printed values that it states replace those of its card. */
@PositionStyle
@Value.Immutable
public interface ObjectState extends PrintedValues {
    /** Returns the name of the card. */
    @Nullable
    String card();

    /** Returns the name of this physical card in the whole position, across zone changes. */
    @Nullable
    String id();

    /** Returns how many alike there are; they get the ids {@code id-1}, {@code id-2} and so on. */
    @Nullable
    Integer count();

    /** Returns the number of unknown cards that this entry stands for, in place of all else. */
    @Value.Default
    default int unknown() {
        return 0;
    }

    /** Returns the name, if it is not the card's. */
    @Nullable
    String name();

    /** Returns the owner, if not the player that it is listed under. */
    @Nullable
    String owner();

    /** Returns whether it is a token. */
    @Value.Default
    default boolean token() {
        return false;
    }

    /** Returns whether it is a copy of a spell or card. */
    @Value.Default
    default boolean copy() {
        return false;
    }

    /** Returns whether it is a commander. */
    @Value.Default
    default boolean commander() {
        return false;
    }

    /** Returns whether it is tapped. */
    @Value.Default
    default boolean tapped() {
        return false;
    }

    /** Returns whether it is face down. */
    @Value.Default
    default boolean faceDown() {
        return false;
    }

    /** Returns whether it is phased out. */
    @Value.Default
    default boolean phasedOut() {
        return false;
    }

    /** Returns whether it phased out along with what it is attached to (702.26g). */
    @Value.Default
    default boolean phasedOutIndirectly() {
        return false;
    }

    /** Returns who controlled it as it phased out, if not the player that it is listed under (702.26a). */
    @Nullable
    String phasedOutUnder();

    /** Returns whether it came under its controller's control since their latest turn began. */
    @Value.Default
    default boolean summoningSick() {
        return false;
    }

    /** Returns whether it is an Aura by its bestow ability. */
    @Value.Default
    default boolean bestowed() {
        return false;
    }

    /** Returns whether its back face is up. */
    @Value.Default
    default boolean backFace() {
        return false;
    }

    /** Returns the name of the half, adventure or other face that is up; a document writes it as {@code face}. */
    @Nullable
    String faceName();

    /** Returns the alternative and additional costs that it was cast with, each by its keyword. */
    List<String> with();

    /** Returns the zone that it was cast from. A spell that is no copy was by default cast from a hand. */
    @Nullable
    Zone castFrom();

    /** Returns the mana that was spent to cast it, by type, where mana is tracked. */
    Map<String, Long> manaSpent();

    /** Returns the damage marked on it. */
    @Value.Default
    default long damage() {
        return 0;
    }

    /** Returns whether a source with deathtouch dealt it damage since the last check. */
    @Value.Default
    default boolean deathtouched() {
        return false;
    }

    /** Returns the number of unused regeneration shields. */
    @Value.Default
    default long regenerationShields() {
        return 0;
    }

    /** Returns the counters by kind; with no loyalty or defense entry, the printed number holds. */
    Map<String, Long> counters();

    /** Returns the timestamps of keyword counters that are newer than the object (613.7c). */
    Map<String, Long> counterTimestamps();

    /** Returns the object or player that it is attached to. */
    @Nullable
    String attachedTo();

    /** Returns the timestamp; by default the order of appearance. */
    @Nullable
    Long timestamp();

    /** Returns the timestamp at which it became a world permanent, if later than its own (704.5k). */
    @Nullable
    Long worldSince();

    /** Returns whether it was put into this zone since the last check. */
    @Value.Default
    default boolean justArrived() {
        return false;
    }

    /** Returns the player or permanent that it attacks. */
    @Nullable
    String attacking();

    /** Returns whether it is still attacking though what it attacked is gone (506.4c). */
    @Value.Default
    default boolean attackingNothing() {
        return false;
    }

    /** Returns who defended against it, once it attacks nothing (508.5). */
    @Nullable
    String defendingPlayer();

    /** Returns the attackers that it blocks. */
    List<String> blocking();

    /** Returns whether it is still blocking though its attackers are gone. */
    @Value.Default
    default boolean blockingNothing() {
        return false;
    }

    /** Returns whether it stays blocked though its blockers are gone. */
    @Value.Default
    default boolean blocked() {
        return false;
    }

    /** Returns whether it had first or double strike as the first combat damage step began (510.4). */
    @Value.Default
    default boolean struckFirst() {
        return false;
    }

    /** Returns the protector of a battle. */
    @Nullable
    String protector();

    /** Returns the sector: {@code alpha}, {@code beta} or {@code gamma}. */
    @Nullable
    String sector();

    /** Returns whether the venture marker is on this dungeon's bottom room. */
    @Value.Default
    default boolean lastRoom() {
        return false;
    }

    /** Returns how often it was cast from the command zone. */
    @Value.Default
    default long commanderCasts() {
        return 0;
    }

    /** Returns what was chosen for it, under {@code color}, {@code type}, {@code player} or {@code name}. */
    Map<String, String> chosen();

    /** Returns the exceptions that a copy was made with (707.9), each worded like "has haste". They hold for both faces. */
    List<String> except();

    /** Returns the card that it is a copy of, while {@code card} stays the physical one. */
    @Nullable
    String copyOf();

    /** Returns its copy effects, the earliest first. Where there are any, they say what {@code copyOf} would. */
    List<CopiedValues> copies();

    /** Returns the cards and tokens that make up a merged or melded permanent, top first (730). */
    List<ObjectState> merged();

    /** Returns what it did or underwent this turn, such as {@code entered}, {@code attacked} or {@code damaged}. */
    Set<String> thisTurn();

    /** Returns its designations, such as {@code monstrous}, {@code renowned} or {@code solved}. */
    Set<String> designations();

    /** Returns the creature that it is paired with (702.95). */
    @Nullable
    String pairedWith();

    /** Returns its once-a-turn abilities that are spent: {@code loyalty}, or an ability's text. */
    List<String> usedThisTurn();

    /** Returns the values after all effects; a verdict states them and input ignores them. */
    @Nullable
    Current current();

    /** Returns a builder for a creature that names no card, with that id and size. */
    static Builder creature(String id, long power, long toughness) {
        return builder().id(id).type("Creature").power(Long.toString(power)).toughness(Long.toString(toughness));
    }

    /** Returns a builder for the card of that name. */
    static Builder of(String card) {
        return builder().card(card);
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link ObjectState}. */
    final class Builder extends ImmutableObjectState.Builder {}
}
