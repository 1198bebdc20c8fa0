package dev.judgecall.magic.layers.reading;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Subject;
import java.util.List;

/**
 * The most that some words can read, told from the words alone. The numbers are {@link Facets}.
 *
 * @param own of the object in question: the one that is tested, or "it"
 * @param near of the source, what it is attached to, and what it is paired with
 * @param far of any other objects
 * @param game something that changes with no object being altered: the turn, a player, a pile, the stack
 * @param it they say "it", and so come out differently for each affected object
 * @param source they can come out differently for two like sources with one controller
 * @param sourceLinks they follow the source to its host, its partner or what was chosen for it
 */
public record FactsRead(int own, int near, int far, boolean game, boolean it, boolean source, boolean sourceLinks) {
    public static final FactsRead NOTHING = new FactsRead(0, 0, 0, false, false, false, false);

    public static FactsRead by(Condition condition) {
        return condition == Condition.Fact.ALWAYS
                ? NOTHING
                : new ReadFinder().condition(condition).found();
    }

    public static FactsRead by(List<Amount> amounts) {
        if (amounts.isEmpty()) {
            return NOTHING;
        }
        ReadFinder finder = new ReadFinder();
        for (Amount amount : amounts) {
            finder.amount(amount);
        }
        return finder.found();
    }

    /** Returns what it takes to tell whether an object is one of the subject. */
    public static FactsRead byTesting(Subject subject) {
        return new ReadFinder().tested(subject).found();
    }

    /** Returns the facets that are read of other objects than the one in question. */
    public int ofOthers() {
        return near | far;
    }

    public int facets() {
        return own | near | far;
    }

    /** Returns whether the result for an object can change only when that object does. */
    public boolean local() {
        return ofOthers() == 0 && !game;
    }
}
