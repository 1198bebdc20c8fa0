package dev.judgecall.magic.text.mention;

import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that one ability has spoken of so far. Reading can go back to an earlier point, and can hide what it has passed. */
public final class Mentions {
    private final List<Mention> all = new ArrayList<>();
    private BitSet hidden = new BitSet(0);
    private int clause;

    /** A point in the reading. */
    public record Mark(int size, int clause, BitSet hidden) {}

    public Mark mark() {
        return new Mark(all.size(), clause, hidden);
    }

    public void restore(Mark mark) {
        all.subList(mark.size(), all.size()).clear();
        clause = mark.clause();
        hidden = mark.hidden();
    }

    /** No pronoun can refer to what was spoken of since the mark, though its sort stays known. */
    public void hideSince(Mark mark) {
        if (mark.size() < all.size()) {
            hidden = (BitSet) hidden.clone();
            hidden.set(mark.size(), all.size());
        }
    }

    public void nextClause() {
        clause++;
    }

    public int clause() {
        return clause;
    }

    /** Adds a mention. What an instruction has just introduced is new each time; anything else may be known already. */
    public void add(Subject subject, Sort sort, Mention.Role role) {
        Mention known = subject == Ref.THOSE || subject == Ref.SEEN
                ? null
                : inView(mention -> mention.subject().equals(subject)).stream()
                        .findFirst()
                        .orElse(null);
        all.add(new Mention(
                subject,
                sort,
                role,
                known == null ? null : known.movedTo(),
                clause,
                known == null ? all.size() : known.first(),
                all.size()));
    }

    /** Speaks of something again, with what is known of it by now. */
    public void again(Mention earlier, Sort sort, @Nullable Zone movedTo) {
        Mention.Role role = earlier.role() == Mention.Role.OTHER_PARTY ? Mention.Role.PLAIN : earlier.role();
        all.add(new Mention(earlier.subject(), sort, role, movedTo, clause, earlier.first(), all.size()));
    }

    /** Returns the last mention that passes the test, hidden or not. */
    public @Nullable Mention last(Predicate<Mention> test) {
        for (int i = all.size() - 1; i >= 0; i--) {
            if (test.test(all.get(i))) {
                return all.get(i);
            }
        }
        return null;
    }

    /** Returns the things that a pronoun can reach and that pass the test, each by its last mention, the nearest first. */
    public List<Mention> inView(Predicate<Mention> test) {
        List<Mention> found = new ArrayList<>(4);
        BitSet seen = new BitSet();
        for (int i = hidden.previousClearBit(all.size() - 1); i >= 0; i = hidden.previousClearBit(i - 1)) {
            Mention mention = all.get(i);
            if (mention.role() == Mention.Role.BARRIER) {
                break;
            }
            if (!seen.get(mention.first()) && test.test(mention)) {
                found.add(mention);
            }
            seen.set(mention.first());
        }
        return found;
    }

    /** Returns whether something has been said that a pronoun might mean, and that is not known. */
    public boolean inDoubt() {
        return last(mention -> mention.role() == Mention.Role.BARRIER && !hidden.get(mention.place())) != null;
    }
}
