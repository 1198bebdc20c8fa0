package dev.judgecall.magic.stack;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An attempt that needs priority: to pass, to cast, to activate, or to take a special action. */
public final class Play extends Attempt {
    private final Kind kind;
    private final @Nullable GameObject object;

    @Nullable
    StackObject entry;

    List<Cost> costs = List.of();
    /** Whether the land is played with its back face up. */
    boolean backFace;

    /** The keywords that a face-down permanent would have face up. */
    List<Ability.Keyword> faceUp = List.of();

    boolean conditionHolds = true;

    @Nullable
    Refusal targetFault;

    @Nullable
    String unpayable;

    long loyaltyCost;

    /** What is attempted. */
    public enum Kind {
        PASS,
        CAST,
        ACTIVATE,
        PLAY_LAND,
        TURN_FACE_UP
    }

    Play(Kind kind, Player player, @Nullable GameObject object) {
        super(player);
        this.kind = kind;
        this.object = object;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the card or permanent, or null for a pass and for one that is no longer in the game. */
    public @Nullable GameObject object() {
        return object;
    }

    public @Nullable Zone zone() {
        return object == null ? null : object.zone();
    }

    public String what() {
        return object == null ? "that object" : object.label();
    }

    /** Returns the spell or ability as it would be on the stack; null if the object has no such ability. */
    public @Nullable StackObject entry() {
        return entry;
    }

    public boolean missing() {
        return object == null || !object.present();
    }

    /** Returns whether the player controls the object, or owns it where it has no controller. */
    public boolean theirs() {
        return object != null && object.controller() == player();
    }

    private Ability.@Nullable Activated ability() {
        return entry != null && entry.ability() instanceof Ability.Activated activated ? activated : null;
    }

    public boolean manaAbility() {
        return ability() != null && ability().mana();
    }

    public boolean loyaltyAbility() {
        return costs.stream().anyMatch(Cost.Loyalty.class::isInstance);
    }

    /** Returns how many loyalty counters the cost removes. */
    public long loyaltyCost() {
        return loyaltyCost;
    }

    public boolean limited(Ability.Limit limit) {
        return ability() != null && ability().limits().contains(limit);
    }

    public boolean usedThisTurn() {
        return object != null && entry != null && object.used(entry.text());
    }

    public boolean worksHere() {
        return object != null && ability() != null && object.worksIn(ability().zones());
    }

    public boolean conditionHolds() {
        return conditionHolds;
    }

    public boolean taps() {
        return costs.contains(Cost.Simple.TAP);
    }

    public boolean untaps() {
        return costs.contains(Cost.Simple.UNTAP);
    }

    public boolean landFace() {
        Face back = object == null ? null : object.identity().card().back();
        return (backFace && back != null)
                ? back.type().types().contains(CardType.LAND)
                : (object != null && object.land());
    }

    public boolean hasMorph() {
        return object != null && object.shownFace().abilities().stream().anyMatch(Play::turnsFaceUp);
    }

    /** Returns whether the permanent would have such an ability if it were face up. */
    public boolean keepsMorph() {
        return faceUp.stream().anyMatch(Play::turnsFaceUp);
    }

    private static boolean turnsFaceUp(Ability ability) {
        return ability instanceof Ability.Keyword keyword
                && Set.of("morph", "megamorph", "disguise").contains(keyword.name());
    }

    /** Returns whether the card is known to have no mana cost. An invented card that leaves its cost out is not. */
    public boolean costless() {
        return entry != null
                && entry.shownFace().cost().isEmpty()
                && entry.identity().card().costStated();
    }

    /** Returns what is wrong with the targets, or null. */
    public @Nullable Refusal targetFault() {
        return targetFault;
    }

    /** Returns a cost that can't be paid, as words that follow "can't", or null. */
    public @Nullable String unpayable() {
        return unpayable;
    }
}
