package dev.judgecall.magic.text.build;

import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.Words;
import java.util.EnumSet;
import java.util.Set;

/** Works out where an ability functions from what it says of its own card (113.6). */
public final class AbilityZones {
    /** The verbs whose object is the card itself, as opposed to words that only end with its name. */
    private static final String MOVES = "(return | exile | put | shuffle | cast)";

    private AbilityZones() {}

    /** Returns the zones that the words say the card is in, or none. */
    public static Set<Zone> stated(Words words) {
        if (!words.has(Words.NAME) && !words.has("this")) {
            return Set.of();
        }
        Set<Zone> zones = EnumSet.noneOf(Zone.class);
        if (words.contain(
                "<self> (is|'s) ([on the battlefield or] in (your|a) graveyard | the only creature card in your graveyard)")) {
            zones.add(Zone.GRAVEYARD);
        }
        if (words.contain("<self> (is|'s) [on the battlefield or] in the command zone")) {
            zones.add(Zone.COMMAND);
        }
        if (words.contain("<self> (is|'s) (exiled | in exile | suspended)")) {
            zones.add(Zone.EXILE);
        }
        if (words.contain("<self> (is|'s) in your hand")) {
            zones.add(Zone.HAND);
        }
        if (words.contain("<self> (is|'s) on the stack")) {
            zones.add(Zone.STACK);
        }
        if (words.contain("<self> isn't on the battlefield")) {
            zones.addAll(EnumSet.complementOf(EnumSet.of(Zone.BATTLEFIELD)));
        }
        if (!zones.isEmpty() && words.contain("or on the battlefield | is on the battlefield or")) {
            zones.add(Zone.BATTLEFIELD);
        }
        return Set.copyOf(zones);
    }

    /** Returns where an ability with this cost, condition and effect works: also the zone that it moves its card out of. */
    public static Set<Zone> of(Words words, Source source) {
        Set<Zone> stated = stated(words);
        if (!stated.isEmpty()) {
            return stated;
        }
        if (words.has("graveyard")
                && words.contain(MOVES + " <self> [and ...] (from|in) your graveyard | and <self> from your graveyard")
                && !words.contain("sacrifice <self> ... :")) {
            return Set.of(Zone.GRAVEYARD);
        }
        if (words.contain("discard <self> ... : | (put|exile|reveal) <self> [onto the battlefield] from your hand")) {
            return Set.of(Zone.HAND);
        }
        if (words.contain("<self> [onto the battlefield] from the command zone") && !words.contain("cast <self>")) {
            return Set.of(Zone.COMMAND);
        }
        return words.contain("<self> from exile") && !words.contain("cast <self>") ? Set.of(Zone.EXILE) : source.home();
    }
}
