package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.text.build.Ties;
import java.util.List;

/** What a target phrase means when it speaks of the target before it. See {@link Ties}. */
public final class TiedTargets {
    private TiedTargets() {}

    /** Returns the scope in which to test the phrase at that place, given the targets of all phrases. */
    public static Scope scope(Scope scope, List<Script.Target> phrases, List<List<Entity>> targets, int place) {
        return place > 0
                        && place < phrases.size()
                        && Ties.tied(phrases.get(place))
                        && !targets.get(place - 1).isEmpty()
                ? scope.forEach(targets.get(place - 1).get(0))
                : scope;
    }
}
