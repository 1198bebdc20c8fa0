package dev.judgecall.skirmish;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.RuleFinding;
import dev.judgecall.kernel.Session;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.kie.api.definition.type.ClassReactive;

/** The effects that wait, first in and first out, and the explanation of each as it happens. */
@ClassReactive
public final class EffectQueue extends Fact {
    private final Session session;
    private final Deque<QueuedEffect> effects = new ArrayDeque<>();
    /** The entry of the effect that happened last, which is the cause of what the check after it finds. */
    private int latest = Entry.NO_CAUSE;

    EffectQueue(Session session) {
        this.session = session;
    }

    public boolean waiting() {
        return !effects.isEmpty();
    }

    /** Adds all that this check found, in the order of their rules' categories and then of the table. */
    public void addFindings() {
        List<RuleFinding> findings = session.takeFindings();
        for (int i = 0; i < findings.size(); i++) {
            Due due = (Due) findings.get(i);
            due.first = i == 0;
            due.effect.due = due;
            add(due.effect, latest);
        }
    }

    void add(QueuedEffect effect, int cause) {
        effect.cause = cause;
        effects.addLast(effect);
        session.put(effect);
        session.put(this);
    }

    /** Takes the effect at the front, for the rules to carry out. */
    public void next() {
        QueuedEffect effect = effects.removeFirst();
        effect.happening = true;
        session.put(effect);
        session.put(this);
    }

    /** Says what an effect that a check found came to, ends it, and returns its entry. */
    int found(QueuedEffect effect, String subject, String text) {
        Due due = Objects.requireNonNull(effect.due);
        if (due.first) {
            session.log().nextPass();
        }
        return end(effect, session.log().addAction("state-based-action", due, subject, text, effect.cause));
    }

    /** Says what any other effect came to, and ends it. */
    void done(QueuedEffect effect, String type, String rule, String subject, String text) {
        end(effect, session.log().add(type, rule, subject, text, effect.cause));
    }

    private int end(QueuedEffect effect, int entry) {
        session.remove(effect);
        latest = entry;
        return entry;
    }
}
