package dev.judgecall.magic.text.parser;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Subject;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that holds while part of a text is read, and ends with that part. */
public sealed interface Frame {
    /** The frames that need no more said. */
    enum Within implements Frame {
        /** The effect of a spell or ability, as opposed to a static ability or a trigger's event. */
        EFFECT,
        /** What can differ for each of several players, so that "they" is each in turn. */
        EACH_PLAYER,
        /** The noun after "target". */
        TARGET,
        /** A sentence that ends "It's still a land", so that new types are added to the old. */
        KEEPING_TYPES,
        /** A sentence that goes on to say that other card types are lost. */
        LOSING_TYPES,
        /** A delayed ability that is stored as a lasting effect. */
        DELAYED
    }

    /** What follows an event. With {@code replaced}, it takes the place of an event of that kind. */
    record AfterEvent(boolean hasAmount, @Nullable EventKind replaced) implements Frame {}

    /** What an "if" governs. */
    record Tested(Condition condition) implements Frame {}

    /** What a player "may" do. */
    record Option(Subject player) implements Frame {}

    /** The object of a verb, whose "it" is not that verb's subject. */
    record ObjectOf(Subject agent) implements Frame {}

    /** A clause that can't act on these, so that its pronouns mean something else. */
    record Unfit(Set<Subject> subjects) implements Frame {}
}
