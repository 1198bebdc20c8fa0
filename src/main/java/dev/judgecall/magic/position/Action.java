package dev.judgecall.magic.position;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that a player does, or that the host reports. A reference is an id, a player's name, or a card name that
 * only one object has. Later releases may add kinds of action, and components to these; the constructors stay.
 */
public interface Action {
    /** An action that behaves as an instruction of a resolving spell would. */
    interface Host extends Action {}

    /** The player passes priority. */
    record Pass(String player) implements Action {}

    /** The player concedes. */
    record Concede(String player) implements Action {}

    /**
     * The player casts a spell.
     *
     * @param face the name of the half, adventure, omen, door or face; null for the front
     * @param with the alternative and additional costs that are used, each by its keyword
     * @param modes the modes' numbers, counted from 1
     * @param divide the amounts of what is divided, in the order of the targets
     */
    record Cast(
            String player,
            String object,
            List<String> targets,
            long x,
            @Nullable String face,
            List<String> with,
            List<Integer> modes,
            List<Long> divide)
            implements Action {
        /** Casts the front face for its mana cost. */
        public Cast(String player, String object, List<String> targets, long x) {
            this(player, object, targets, x, null, List.of(), List.of(), List.of());
        }
    }

    /**
     * The player activates one of the object's activated abilities, counted from 1.
     *
     * @param words the ability's first words, which then pick it in place of the number
     */
    record Activate(
            String player,
            String object,
            int ability,
            List<String> targets,
            long x,
            @Nullable String words,
            List<Integer> modes,
            List<Long> divide)
            implements Action {
        /** Activates an ability that has no modes and divides nothing. */
        public Activate(String player, String object, int ability, List<String> targets, long x) {
            this(player, object, ability, targets, x, null, List.of(), List.of());
        }
    }

    /** The player plays a land; {@code face} names the face, where both are lands. */
    record PlayLand(String player, String object, @Nullable String face) implements Action {
        /** Plays the first face that is a land. */
        public PlayLand(String player, String object) {
            this(player, object, null);
        }
    }

    /** The player turns a face-down permanent face up; {@code with} says for which cost, where there are several. */
    record TurnFaceUp(
            String player, String object, long x, @Nullable String with) implements Action {
        /** Pays the first cost that there is. */
        public TurnFaceUp(String player, String object) {
            this(player, object, 0, null);
        }
    }

    /**
     * The player takes another special action (116.2).
     *
     * @param kind {@code suspend}, {@code foretell}, {@code plot} or {@code unlock}
     * @param face the door to unlock, where both are locked
     */
    record Special(
            String player,
            String object,
            String kind,
            @Nullable String face,
            long x) implements Action {}

    /** Everyone passes to the declare attackers step; each key attacks its value. */
    record Attack(Map<String, String> attackers) implements Action {}

    /** Everyone passes to the declare blockers step; each key blocks its values. */
    record Block(Map<String, List<String>> blockers) implements Action {}

    /** Everyone passes until the top object has resolved or, with {@code all}, until the stack is empty. */
    record Resolve(boolean all) implements Action {}

    /** Everyone passes until the step has next begun, in the given turn if there is one. */
    record Advance(@Nullable Long turn, Step step) implements Action {}

    /** Damage is dealt to each of {@code to}. */
    record Damage(@Nullable String source, List<String> to, long amount, boolean combat) implements Host {}

    /** The objects are destroyed at once. */
    record Destroy(List<String> objects) implements Host {}

    /** The objects are sacrificed at once. */
    record Sacrifice(List<String> objects) implements Host {}

    /** The objects phase out at once. */
    record PhaseOut(List<String> objects) implements Host {}

    /** The damage marked on each of the permanents becomes that amount. None is dealt, so nothing else comes of it. */
    record SetDamage(List<String> objects, long amount) implements Host {}

    /** The permanents become tapped. */
    record Tap(List<String> objects) implements Host {}

    /** The permanents become untapped. */
    record Untap(List<String> objects) implements Host {}

    /** The objects move to a zone; {@code player} controls them on the battlefield, by default their owner. */
    record Move(List<String> objects, Zone to, @Nullable String player) implements Host {}

    /** The player gains or loses life. */
    record Life(String player, long change) implements Host {}

    /** The player draws cards. */
    record Draw(String player, long count) implements Host {}

    /** Counters are put on or removed from each of {@code to}. */
    record Counters(List<String> to, String kind, long change) implements Host {}

    /** The object becomes attached or, with a null {@code to}, unattached. */
    record Attach(String object, @Nullable String to) implements Host {}

    /** The player gains control of the objects, without end. */
    record Control(List<String> objects, String player) implements Host {}

    /** The object is created on the battlefield under the player's control. */
    record Create(String player, ObjectState object) implements Host {}

    /** A continuous effect begins. */
    record AddEffect(Effect effect) implements Host {}

    /** The actions happen in order, with no state check in between (704.4). */
    record Together(List<Host> actions) implements Host {}
}
