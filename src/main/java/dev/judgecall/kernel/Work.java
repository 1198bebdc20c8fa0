package dev.judgecall.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.kie.api.definition.type.ClassReactive;

/** Jobs that must be done before the state is checked again, such as the parts of one effect. */
@ClassReactive
public final class Work extends Fact {
    private final Session session;
    private final Deque<Runnable> jobs = new ArrayDeque<>();

    Work(Session session) {
        this.session = session;
    }

    /** Puts jobs, in the given order, ahead of those that wait. Each is a step: see {@link Session#attempt}. */
    public void first(List<? extends Runnable> next) {
        for (int i = next.size() - 1; i >= 0; i--) {
            jobs.addFirst(next.get(i));
        }
        session.put(this);
    }

    public void first(Runnable job) {
        jobs.addFirst(job);
        session.put(this);
    }

    public boolean waiting() {
        return !jobs.isEmpty();
    }

    /** Does one job. What it starts is finished by the higher bands before the next. */
    public void next() {
        Runnable job = jobs.removeFirst();
        session.put(this);
        session.attempt(job);
    }
}
