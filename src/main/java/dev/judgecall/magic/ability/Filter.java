package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The adjectives and relative clauses of a noun phrase: a test of one object. */
public sealed interface Filter {
    enum Quality implements Filter {
        ANYTHING,
        TOKEN,
        /** Neither a token, a copy nor an ability. */
        CARD,
        /** Has a permanent card type, in any zone. */
        PERMANENT,
        SPELL,
        ACTIVATED_ABILITY,
        TRIGGERED_ABILITY,
        COMMANDER,
        TAPPED,
        FACE_DOWN,
        TRANSFORMED,
        ATTACKING,
        BLOCKING,
        BLOCKED,
        COLORLESS,
        MONOCOLORED,
        MULTICOLORED,
        ENCHANTED,
        EQUIPPED,
        MODIFIED,
        PAIRED,
        /** Is the permanent that something would be, and has yet to enter (614.12). */
        ENTERING,
        /** A card of which the position says only that it is there. */
        UNKNOWN,
        /** An exiled card that some effect will bring back; see {@link RuleChange#RETURNS}. */
        RETURNING,
        /** Is linked to the ability's source; see {@link RuleChange#LINKED}. */
        LINKED,
        /** The position says which permanent exiled it. */
        ACCOUNTED_FOR,
        /** A spell or ability that has begun to resolve. */
        RESOLVING,
        /** Has damage marked on it. */
        DAMAGED,
        NO_ABILITIES,
        /** Has {X} in its mana cost or, if it is an ability, in its activation cost. */
        X_IN_COST,
        /** Has an Adventure in an inset frame (715.2a). */
        ADVENTURER,
        /** Has the color chosen for the ability's source. */
        CHOSEN_COLOR,
        CHOSEN_TYPE,
        CHOSEN_NAME
    }

    record All(List<Filter> parts) implements Filter {}

    record AnyOf(List<Filter> parts) implements Filter {}

    record Not(Filter filter) implements Filter {}

    record OfType(CardType type) implements Filter {}

    record OfSupertype(Supertype supertype) implements Filter {}

    record OfSubtype(String subtype) implements Filter {}

    record OfColor(Color color) implements Filter {}

    /** Has just that mana cost. */
    record Costs(String symbols) implements Filter {}

    record Named(String name) implements Filter {}

    /** Has the keyword, named in lower case. */
    record HasKeyword(String keyword) implements Filter {}

    /** Was cast with that cost; see {@link Ability.Way#name}. */
    record CastWith(String way) implements Filter {}

    /** Was cast from one of the zones. */
    record CastFrom(Set<Zone> zones) implements Filter {}

    /** Did or underwent that this turn, with one of those as the other party if any are named; see {@code ObjectState.thisTurn}. */
    record Marked(String mark, @Nullable Subject with) implements Filter {
        /** Ends a mark of combat that counts only if it is from the current combat phase. */
        public static final String THIS_COMBAT = " this combat";
    }

    /** Was dealt damage this turn by a source that fitted the description then. */
    record DamagedBy(Subject source) implements Filter {}

    /** Is blocking one of the subject, or is blocked by one. */
    record InCombatWith(Subject foe) implements Filter {}

    /** A spell or ability with just one target. */
    record TargetsOnly(Subject subject) implements Filter {}

    /** Some effect changes that rule for it, as for a goaded creature. */
    record Ruled(RuleChange change) implements Filter {}

    /** Has a counter of the kind, or of any kind. */
    record HasCounter(@Nullable String kind) implements Filter {}

    /** Has a designation such as "monstrous"; see {@code ObjectState.designations}. */
    record Designated(String designation) implements Filter {}

    record Measures(Stat stat, Comparison comparison, Amount amount) implements Filter {}

    record ControlledBy(Subject players) implements Filter {}

    record OwnedBy(Subject players) implements Filter {}

    /** Is one of the subject; "other" is {@code Not(Among(SELF))}. */
    record Among(Subject subject) implements Filter {}

    record AttachedTo(Subject host) implements Filter {}

    /** Could enchant the other or, unless it is the {@code aura}, be enchanted by it. */
    record Enchants(Subject other, boolean aura) implements Filter {}

    /** Is attacking one of these players or permanents. */
    record Attacks(Subject defender) implements Filter {}

    /** A spell or ability with one of the subject among its targets. */
    record Targets(Subject subject) implements Filter {}

    /** An ability on the stack whose source fits. */
    record FromSource(Subject source) implements Filter {}

    /** An activated ability of the kind "mana" or "loyalty", or any ability that begins with that keyword. */
    record AbilityOfKind(String kind) implements Filter {}

    /** Shares a color, creature type, card type or name with one of the subject. */
    record Shares(Aspect aspect, Subject with) implements Filter {}
}
