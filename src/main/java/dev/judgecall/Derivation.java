package dev.judgecall;

import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.OptionalLong;

/** How an object came by its values: what is printed on it, and then each effect, layer by layer (613). Immutable. */
public interface Derivation {
    /** Returns the object's id. */
    String object();

    /** Returns the zone that it is in. */
    Zone zone();

    /** Returns its printed values, and its controller before any effect. */
    Values printed();

    /** Returns the effects in the order applied. Those that would have applied follow the others of their layer. */
    List<Step> steps();

    /** Returns what it is after all of them. */
    Values result();

    /** Returns the texts of its activated abilities, in the order in which an action numbers them. */
    List<String> activated();

    /** Returns the rules text that was not understood in the game so far, and that could change these values. */
    List<Verdict.Unread> unread();

    /** Returns what the position does not state and the game so far hangs on. */
    List<Verdict.Assumption> assumed();

    /** An object's characteristics and controller. */
    interface Values {
        /** Returns the name, which can be empty. */
        String name();

        /** Returns the controller. */
        String controller();

        /** Returns the type line. */
        String type();

        /** Returns the colors. */
        List<Color> colors();

        /** Returns the power of a creature. */
        OptionalLong power();

        /** Returns the toughness of a creature. */
        OptionalLong toughness();

        /** Returns the text of each ability. */
        List<String> abilities();
    }

    /** One effect's part in one layer. */
    interface Step {
        /** Returns the layer, such as {@code 4} or {@code 7b}, or {@code rules} for an effect on the game's rules. */
        String layer();

        /** Returns the number of the rule. */
        String rule();

        /** Returns the id of the effect's source; empty if it has none. */
        String source();

        /** Returns the text of the static ability that makes the effect; empty for any other effect. */
        String ability();

        /** Returns false for an effect that would have applied, and does not. */
        boolean applies();

        /** Returns what it does, as a sentence. */
        String text();

        /** Returns why it has this place in the order, or why it does not apply; empty if it is first or alone. */
        String why();
    }
}
