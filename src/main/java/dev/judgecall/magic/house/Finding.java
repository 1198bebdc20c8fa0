package dev.judgecall.magic.house;

import dev.judgecall.magic.house.spi.FindingMaker;
import dev.judgecall.magic.position.Zone;
import java.util.ServiceLoader;

/**
 * What a house rule can find. The rule inserts the result, and it happens with the pass's other state-based actions as
 * one event (704.3), subject to replacement effects.
 *
 * <p>In each method {@code rule} is the number that the event cites, and {@code because} follows the subject's name in
 * its sentence: "has 15 poison counters".
 */
public final class Finding {
    private static final FindingMaker MAKER = ServiceLoader.load(FindingMaker.class, Finding.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    private Finding() {}

    /** Returns that the player loses the game, unless they can't. */
    public static Object loses(String rule, Player player, String because) {
        return MAKER.loses(rule, player, because);
    }

    /** Returns that the player concedes, which nothing can stop or replace (104.3a). */
    public static Object concedes(String rule, Player player, String because) {
        return MAKER.concedes(rule, player, because);
    }

    /** Returns that the player wins the game, unless they can't. */
    public static Object wins(String rule, Player player, String because) {
        return MAKER.wins(rule, player, because);
    }

    /** Returns that the permanent is destroyed, unless it is indestructible. It can regenerate. */
    public static Object destroyed(String rule, Permanent permanent, String because) {
        return MAKER.destroyed(rule, permanent, because);
    }

    /** Returns that the object is put into a zone other than the stack. */
    public static Object moves(String rule, GameObject object, Zone to, String because) {
        return MAKER.moves(rule, object, to, because);
    }
}
