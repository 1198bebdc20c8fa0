package dev.judgecall;

import dev.judgecall.kernel.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Tells a game's listeners what an update holds. A check that a question interrupts is told once it is through. */
final class Broadcast {
    private final List<GameListener> listeners;
    /** The state-based actions of the check that is under way. */
    private final List<Entry> actions = new ArrayList<>();

    private record Check(int actions, int passes, Set<Category> categories, ChangeSource source)
            implements StateCheck {}

    Broadcast(List<GameListener> listeners) {
        this.listeners = List.copyOf(listeners);
    }

    /** Takes, as {@code currentCheck}, the number of the check that the game is in or has last been in. */
    void tell(SessionVerdict<?> update, int currentCheck, boolean newQuestion) {
        if (listeners.isEmpty()) {
            return;
        }
        // The calls are drawn up first, since a listener may move the game on.
        List<Consumer<GameListener>> calls = new ArrayList<>();
        for (Entry entry : update.entries()) {
            closeCheckUnless(entry.check(), calls);
            calls.add(listener -> listener.onEvent(new LoggedEvent(entry)));
            if (entry.pass() > 0) {
                actions.add(entry);
            }
        }
        closeCheckUnless(update.status() == Verdict.Status.WAITING ? currentCheck : -1, calls);
        update.question()
                .filter(question -> newQuestion)
                .ifPresent(question -> calls.add(listener -> listener.onQuestion(question)));
        if (update.status() == Verdict.Status.OVER) {
            calls.add(listener -> listener.onEnd(update.result(), update.winners()));
        }
        calls.forEach(listeners::forEach);
    }

    private void closeCheckUnless(int check, List<Consumer<GameListener>> calls) {
        if (actions.isEmpty() || actions.get(0).check() == check) {
            return;
        }
        List<Event> events = LoggedEvent.of(actions);
        Set<Category> categories = EnumSet.noneOf(Category.class);
        events.forEach(event -> event.category().ifPresent(categories::add));
        int passes = (int) actions.stream().mapToInt(Entry::pass).distinct().count();
        StateCheck done = new Check(
                actions.size(),
                passes,
                Collections.unmodifiableSet(categories),
                events.get(0).source());
        calls.add(listener -> listener.onCheck(done));
        actions.clear();
    }
}
