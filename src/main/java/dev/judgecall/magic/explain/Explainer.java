package dev.judgecall.magic.explain;

import dev.judgecall.kernel.Ask;
import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.Log;
import dev.judgecall.kernel.Pick;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.Aftermath;
import dev.judgecall.magic.instruction.Followed;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Turns what the log is shown into facts for the rules that explain, and takes down what they find. Those rules all
 * match this fact or one that it inserts, so a game without it pays for none of them. They change nothing in the game.
 */
public final class Explainer extends Fact implements Log.Witness {
    /** Like objects share their way through the layers, and a trace of each does not, so a huge board gets a sample. */
    static final int MOST_TRACED = 500;

    private final Session session;
    private final Board board;
    private final Review review;
    private final Watchers watchers;
    private final StackWatch stack;
    private final ChoiceAccount choices;
    private final List<Fact> passing = new ArrayList<>();
    private final Set<String> saidHere = new HashSet<>();
    private int here;

    /** What a refresh has just looked at again. */
    public record Refreshed(Collection<Entity> altered, Collection<Entity> changed) {}

    public Explainer(Session session, Board board, Layers layers) {
        this.session = session;
        this.board = board;
        watchers = new Watchers(board, layers);
        stack = new StackWatch(board);
        review = new Review(this, layers);
        choices = new ChoiceAccount(this, board);
    }

    @Override
    public void chose(Ask<?> ask, Pick pick) {
        choices.tell(ask, pick);
    }

    @Override
    public void saw(Object happening) {
        if (happening instanceof Refreshed refreshed) {
            passing.forEach(session::remove);
            passing.clear();
            choices.eventOver();
            watchers.refreshed(refreshed.altered());
            review.add(refreshed.altered());
            review.add(refreshed.changed());
            session.put(review);
        } else if (happening instanceof Aftermath aftermath) {
            watchers.note(aftermath.subject());
            pass(aftermath);
        } else if (happening instanceof TriggerEvent event) {
            pass(new Sighting(event, board));
        } else if (happening instanceof Followed followed) {
            pass(quietly(board, () -> new Performance(followed, stack, choices.takeDeclined())));
        }
    }

    private void pass(Fact fact) {
        passing.add(fact);
        session.put(fact);
    }

    public Watchers watchers() {
        return watchers;
    }

    public StackWatch stack() {
        return stack;
    }

    public ChoiceAccount choices() {
        return choices;
    }

    /** Takes down an explanation. A step that is run again after a question does not repeat it. */
    public void say(Entity subject, String rule, String text) {
        say(subject.id(), rule, text);
    }

    void say(String subject, String rule, String text) {
        if (here != session.log().size()) {
            here = session.log().size();
            saidHere.clear();
        }
        if (saidHere.add(text)) {
            session.log().aside(subject, rule, Prose.sentence(text));
        }
    }

    /** The rules have said all that they have to say of the board as it is. */
    public void reviewed() {
        review.clear();
        session.remove(review);
        stack.reviewed();
        saidHere.clear();
    }

    /** Returns an ability's text in quotes, cut short if it is long. */
    public String quote(String text) {
        return Looks.quote(text);
    }

    /** Looking at what did not happen must not add to what the verdict reports as unread or assumed. */
    static <T> T quietly(Board board, Supplier<T> look) {
        int unread = board.unread().size();
        int assumed = board.assumed().size();
        try {
            return look.get();
        } finally {
            board.unread().rewind(unread);
            board.assumed().rewind(assumed);
        }
    }
}
