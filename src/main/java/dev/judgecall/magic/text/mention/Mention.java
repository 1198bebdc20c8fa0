package dev.judgecall.magic.text.mention;

import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One time that something was spoken of.
 *
 * @param movedTo where an instruction or the event has put it, if anywhere; it is a new object there (400.7)
 * @param clause the clause that spoke of it, counted from 0
 * @param first the place in the text's mentions at which it was first spoken of, which all its mentions share
 * @param place this mention's own place
 */
public record Mention(
        Subject subject, Sort sort, Role role, @Nullable Zone movedTo, int clause, int first, int place) {
    /** The part that it played, where that bears on what can refer to it. */
    public enum Role {
        PLAIN,
        /** The second party to an event, which "it" means only if the first can't be meant. */
        OTHER_PARTY,
        /** The enchanted or equipped permanent, which a card calls so wherever "that creature" could be another. */
        HOST,
        /** A card that was drawn, discarded or milled on the way. */
        IN_PASSING,
        SACRIFICED,
        /** What a cost tapped. */
        TAPPED,
        /** What a cost exiled. */
        EXILED,
        /** Words after which no earlier mention can be trusted. */
        BARRIER
    }

    public boolean isSource() {
        return subject == Ref.SELF;
    }

    /** Returns what it can be by now. */
    public Set<Sort.Kind> kindsNow() {
        return movedTo == null ? sort.kinds() : Set.of(Sort.Kind.in(movedTo));
    }

    Sort.Fit fit(Sort noun) {
        return sort.fit(noun, movedTo);
    }
}
