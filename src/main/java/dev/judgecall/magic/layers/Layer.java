package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Modification.Simple;
import dev.judgecall.magic.layers.reading.Facets;
import java.util.List;

/** The layers and sublayers in order (613.1, 613.4). Copiable values come before them, and 7a is the start of SET. */
enum Layer {
    CONTROL(Facets.CONTROLLER),
    TEXT(Facets.CARD_TYPES),
    TYPE(Facets.CARD_TYPES),
    COLOR(Facets.COLORS),
    ABILITY(Facets.ABILITIES),
    SET(Facets.SIZE),
    BOOST(Facets.SIZE),
    SWITCH(Facets.SIZE),
    /** Effects on the rules of the game, which see final characteristics (613.11). */
    RULE(Facets.RULES);

    /** The facets that are not final before this layer. */
    final int unsettled;

    Layer(int firstFacet) {
        unsettled = Facets.from(firstFacet);
    }

    static Layer of(Modification modification) {
        if (modification instanceof Simple simple) {
            return switch (simple) {
                case CONTROL -> CONTROL;
                case ALL_CREATURE_TYPES, ADD_CHOSEN_TYPE, SET_CHOSEN_TYPE -> TYPE;
                case SET_CHOSEN_COLOR, ADD_CHOSEN_COLOR -> COLOR;
                case CHOSEN_COLOR_WORDS -> TEXT;
                case LOSE_ALL_ABILITIES, LOSE_ALL_BUT_MANA_ABILITIES -> ABILITY;
                case SWITCH_POWER_AND_TOUGHNESS -> SWITCH;
            };
        }
        if (modification instanceof Modification.Boost) {
            return BOOST;
        }
        if (modification instanceof Modification.SetBase) {
            return SET;
        }
        if (modification instanceof Modification.Grant
                || modification instanceof Modification.LoseKeyword
                || modification instanceof Modification.Borrow) {
            return ABILITY;
        }
        if (modification instanceof Modification.ChangeWord || modification instanceof Modification.Rename) {
            return TEXT;
        }
        if (modification instanceof Modification.SetColors || modification instanceof Modification.AddColors) {
            return COLOR;
        }
        return modification instanceof Modification.Rule || modification instanceof Modification.Unread ? RULE : TYPE;
    }

    /** Returns the layer in which an effect starts to apply. */
    static Layer first(List<Modification> modifications) {
        Layer first = RULE;
        for (Modification modification : modifications) {
            Layer layer = of(modification);
            first = layer.before(first) ? layer : first;
        }
        return first;
    }

    boolean before(Layer other) {
        return compareTo(other) < 0;
    }
}
