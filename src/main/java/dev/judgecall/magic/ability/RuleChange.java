package dev.judgecall.magic.ability;

/** The rules that a {@link Modification.Rule} can change. Each says which of that record's values it uses. */
public enum RuleChange {
    // For players.
    CANT_LOSE,
    /** Skips the step that {@code counter} names. */
    SKIPS_STEP,
    SKIPS_EXTRA_TURNS,
    /** Can't draw more than {@code number} cards each turn. */
    DRAW_LIMIT,
    /** Can't untap more than {@code number} permanents that match {@code filter} in their untap step. */
    UNTAP_LIMIT,
    /** The maximum hand size is {@code number}. */
    HAND_SIZE_SET,
    /** No more than {@code number} creatures can attack in a combat of theirs. */
    ATTACKER_LIMIT,
    /** No more than {@code number} creatures can attack them in a combat. */
    ATTACKED_LIMIT,
    /** No more than {@code number} creatures can block in a combat of theirs. */
    BLOCKER_LIMIT,
    /** Rolls one more die, and ignores the lowest (706.6). */
    EXTRA_DIE,
    /** Flips two coins for each, and ignores one. */
    EXTRA_COIN,
    CANT_WIN,
    NO_LOSS_FROM_LIFE,
    CANT_GAIN_LIFE,
    CANT_LOSE_LIFE,
    NO_MAXIMUM_HAND_SIZE,
    /** The maximum hand size changes by {@code number}. */
    HAND_SIZE_CHANGE,
    /** May play {@code number} more lands each turn. */
    EXTRA_LANDS,
    /** Can't cast spells that match {@code filter}. */
    CANT_CAST,
    /** May cast spells that match {@code filter} as though they had flash. */
    CASTS_WITH_FLASH,
    /** Can cast spells only when they could cast a sorcery. */
    CASTS_ONLY_AS_SORCERY,
    /** Can't play lands that match {@code filter}. */
    CANT_PLAY_LANDS,
    /** Can't activate the abilities of what matches {@code filter}; with a {@code counter}, only those that are no mana abilities. */
    CANT_ACTIVATE_OF,
    /** Keeps unspent mana of the type {@code counter}, or of any, as steps end. */
    KEEPS_MANA,
    /** May spend mana as though it were of any color, on spells that match {@code filter} or, with null, on anything. */
    SPENDS_AS_ANY_COLOR,
    /** Damage to this player and their permanents can't be prevented. */
    NO_PREVENTION,
    /** Opponents' spells and abilities can't make this player sacrifice permanents. */
    NO_FORCED_SACRIFICE,
    /** Makes one more copy whenever they copy a spell, and may choose new targets for it. */
    COPIES_ONCE_MORE,
    /** Foretells for {@code number} less, and on any player's turn. */
    FORETELLS_FREELY,

    // For players and objects.
    /** Can't get counters of kind {@code counter}, or of any kind. */
    CANT_GET_COUNTERS,

    // For objects.
    LEGEND_RULE_EXEMPT,
    /** Has the name of every nonlegendary creature card too (612.7). */
    ALL_CREATURE_NAMES,
    LETHAL_DAMAGE_BY_POWER,
    /** Having no loyalty does not put it into the graveyard. */
    SURVIVES_NO_LOYALTY,
    /** Can't have more than {@code number} counters of kind {@code counter}. */
    COUNTER_LIMIT,
    /** Can't be enchanted or equipped by objects that match {@code filter}. */
    CANT_BE_ATTACHED,
    /** An Equipment that can be attached only to what matches {@code filter}. */
    ATTACHES_ONLY_TO,
    /** An Aura that protection does not remove: "This effect doesn't remove this Aura." */
    STAYS_DESPITE_PROTECTION,
    /** An Aura whose protection does not remove what is attached already and matches {@code filter} (702.16n, 702.16p). */
    SPARES_ATTACHMENTS,
    /** An exiled card that returns to the battlefield when this effect's source leaves it (610.3). */
    RETURNS,
    /** A card that this effect's source exiled, or put onto the battlefield, and that its other abilities refer to (607.2). */
    LINKED,
    /** The effect that says this ends once its object has no counter of the kind {@code counter} (611.2b). */
    NEEDS_COUNTER,
    /** Can't be the target of the spells and abilities that match {@code filter}. */
    CANT_BE_TARGETED,
    /** Has hexproof from the abilities that match {@code filter}, which are told by themselves and not by their sources. */
    HEXPROOF_FROM_ABILITIES,
    /** Its hexproof does not stop the spells and abilities that match {@code filter}. */
    HEXPROOF_IGNORED,
    /** The effect that says this ends once its object does not match {@code filter} (611.2b). */
    LASTS_WHILE,
    CANT_UNTAP,
    CANT_TRANSFORM,
    /** It is "the chosen source" of the prevention or redirection that has the same timestamp as this effect. */
    CHOSEN_SOURCE,
    /** Its marked damage is not removed in the cleanup step (514.2). */
    KEEPS_DAMAGE,
    /** Counters of the kind {@code counter} can't be removed from it. */
    KEEPS_COUNTERS,
    /** Its counters stay on it as it moves to any zone but a hand or a library. */
    CARRIES_COUNTERS,
    CANT_BE_REGENERATED,
    CANT_BE_SACRIFICED,
    CANT_TURN_FACE_UP,
    CANT_BE_COUNTERED,
    /** X can't be 0 when it is cast or suspended. */
    X_NOT_ZERO,
    CANT_ACTIVATE,
    CANT_ACTIVATE_EXCEPT_MANA,
    DOESNT_UNTAP,
    UNTAPS_ON_OTHERS_TURNS,
    MAY_STAY_TAPPED,
    MAY_BE_EXERTED,
    /** Can't attack the effect's controller; with {@code number} 1, nor their planeswalkers. */
    CANT_ATTACK_YOU,
    /** Can't attack a player who controls nothing that matches {@code filter}. */
    ATTACKS_ONLY_HOLDERS,
    /** Attacking costs the mana {@code counter}, {@code times} over: always, or with {@code number} as for {@code CANT_ATTACK_YOU} plus 1. */
    ATTACK_COSTS,
    /** Blocking costs the mana {@code counter}, {@code times} over. */
    BLOCK_COSTS,
    /** Can be blocked as though it did not have the landwalk that {@code counter} names, or with null any. */
    LANDWALK_IGNORED,
    /** Attacks the effect's controller if able. */
    MUST_ATTACK_YOU,
    /** Its damage can't be prevented; with {@code number} 1, its combat damage. */
    UNPREVENTABLE,
    CANT_ATTACK_ALONE,
    CANT_BLOCK_ALONE,
    /** Attacks only if {@code number} other creatures that match {@code filter} do. */
    ATTACKS_ONLY_WITH,
    /** Blocks only if {@code number} other creatures that match {@code filter} do. */
    BLOCKS_ONLY_WITH,
    /** Can't attack if it matches {@code filter}, in which "that player" is the one who would defend, and {@code OTHER} what it would attack. */
    CANT_ATTACK_SUCH,
    ATTACKS_AS_HASTY,
    /** By the effect's controller (701.15b). */
    GOADED,
    /** Blocks if able: what matches {@code filter}, or with null anything. */
    MUST_BLOCK,
    /** By what matches {@code filter}, or with null by anything. */
    MUST_BE_BLOCKED,
    /** All creatures that are able to block it, and that match any {@code filter}, do so. */
    LURES,
    ASSIGNS_NO_DAMAGE,
    /** Its controller may have it assign its damage as though it were not blocked. */
    ASSIGNS_AS_UNBLOCKED,
    CANT_ATTACK,
    MUST_ATTACK,
    ATTACKS_DESPITE_DEFENDER,
    /** Can't block attackers that match {@code filter}; null means any. */
    CANT_BLOCK,
    /** Can't be blocked by creatures that match {@code filter}; null means any. */
    CANT_BE_BLOCKED,
    /** Can't be blocked by fewer than {@code number} creatures. */
    MINIMUM_BLOCKERS,
    /** Can't be blocked by more than {@code number} creatures. */
    MAXIMUM_BLOCKERS,
    /** Can block {@code number} more attackers. */
    EXTRA_BLOCKS,
    ASSIGNS_BY_TOUGHNESS,
    /** May be cast from its owner's graveyard. */
    CAST_FROM_GRAVEYARD,
    /** May be cast from exile by its owner. */
    CAST_FROM_EXILE,
    /** The effect's controller may cast it from where it is. */
    MAY_BE_CAST,
    /** They may cast it, or play it as a land. */
    MAY_BE_PLAYED,
    /** When they play it so, they pay no mana cost. */
    PLAYED_FREE,
    /** When they cast it, any mana pays for any symbol but snow. */
    CAST_WITH_ANY_MANA,
    /** It is its owner who may play it. */
    PLAYED_BY_OWNER,
    /** When it is cast so, life equal to its mana value is paid in place of its mana cost. */
    CAST_FOR_LIFE,
    /** When it is cast so, {2} is paid in place of its mana cost (701.65a). */
    CAST_FOR_TWO,
    /** Once it is cast so, it is exiled if it would be put into a graveyard. */
    CAST_THEN_EXILED,
    /** Its abilities can be activated as though it had haste. */
    ACTIVATES_AS_HASTY,
    /** Its abilities of the kind {@code counter}, equip or loyalty, need no sorcery timing. */
    ACTIVATES_AS_INSTANT,
    TWO_LOYALTY_ABILITIES,
    /** It crews as though its power were {@code number} greater, and saddles so too unless {@code counter} is "crew". */
    CREWS_STRONGER
}
