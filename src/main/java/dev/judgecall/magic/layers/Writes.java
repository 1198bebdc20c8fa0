package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Modification.Simple;
import dev.judgecall.magic.layers.reading.Facets;
import java.util.List;

/** What a modification can change, as {@link Facets}. One that is not known here can change all that is unsettled. */
final class Writes {
    private Writes() {}

    /** Returns what it can change of the affected object. */
    static int directly(Modification modification) {
        if (addsOnlySubtypes(modification)) {
            return Facets.SUBTYPES;
        }
        if (modification instanceof Modification.SetSubtypes || modification == Simple.SET_CHOSEN_TYPE) {
            // 305.7
            return Facets.SUBTYPES | Facets.ABILITIES;
        }
        if (modification instanceof Modification.AddTypes
                || modification instanceof Modification.RemoveTypes
                || modification instanceof Modification.SetCardTypes) {
            return Facets.TYPES;
        }
        Layer layer = Layer.of(modification);
        return layer == Layer.TYPE || layer == Layer.TEXT ? layer.unsettled : Integer.lowestOneBit(layer.unsettled);
    }

    /** Returns what it can change of any object, by making or unmaking other effects. */
    static int throughOtherEffects(Modification modification) {
        boolean does = modification == Simple.CONTROL
                || removesAbilities(modification)
                || modification instanceof Modification.LoseKeyword
                || Layer.of(modification) == Layer.TEXT
                || (modification instanceof Modification.Grant grant && anyStatic(grant.abilities()));
        return does ? Layer.of(modification).unsettled : 0;
    }

    private static boolean anyStatic(List<Ability> abilities) {
        for (Ability ability : abilities) {
            if (ability instanceof Ability.Static) {
                return true;
            }
        }
        return false;
    }

    static boolean removesAbilities(Modification modification) {
        return modification == Simple.LOSE_ALL_ABILITIES
                || modification == Simple.LOSE_ALL_BUT_MANA_ABILITIES
                || modification == Simple.SET_CHOSEN_TYPE
                || modification instanceof Modification.SetSubtypes;
    }

    /** Returns whether it comes to the same before and after any other of which this is true. */
    static boolean commutes(Modification modification) {
        return modification instanceof Modification.Boost
                || modification instanceof Modification.Grant
                || modification instanceof Modification.Borrow
                || modification instanceof Modification.Rule
                || modification instanceof Modification.Unread
                || modification instanceof Modification.AddColors
                || modification == Simple.ADD_CHOSEN_COLOR
                || modification == Simple.SWITCH_POWER_AND_TOUGHNESS
                || addsOnlySubtypes(modification);
    }

    private static boolean addsOnlySubtypes(Modification modification) {
        return modification == Simple.ALL_CREATURE_TYPES
                || modification == Simple.ADD_CHOSEN_TYPE
                || (modification instanceof Modification.AddTypes add
                        && add.types().types().isEmpty()
                        && add.types().supertypes().isEmpty());
    }
}
