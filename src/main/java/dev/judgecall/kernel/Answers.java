package dev.judgecall.kernel;

import dev.judgecall.kernel.fault.FaultException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where answers come from: first a list that was given beforehand, then whoever can be asked. */
public final class Answers {
    private static final int OPTIONS_SHOWN = 20;

    private final List<Given> given;
    private final Respondent respondent;
    /** What each look-up since the last {@link #forget} gave, so that a replay gets the same without asking again. */
    private final List<Optional<Pick>> history = new ArrayList<>();

    private BitSet used = new BitSet();
    private int replayed;

    /** An answer that was given beforehand. With no {@code about}, any question of its kind takes it. */
    public record Given(String ask, @Nullable String about, Pick pick, boolean repeat) {}

    /** Someone who can be asked. */
    @FunctionalInterface
    public interface Respondent {
        /** Returns an answer or null. An {@code indifferent} question has a default, and is not left open. */
        @Nullable
        Pick answer(Ask<?> ask, boolean indifferent);
    }

    /** A point to go back to. */
    public record Mark(BitSet used, int lookUps) {}

    public Answers(List<Given> given, Respondent respondent) {
        this.given = given;
        this.respondent = respondent;
    }

    /** Takes the first unused answer that is meant for the question. An illegal one is a fault, unless lenient. */
    @Nullable
    Pick takeGiven(Ask<?> ask, boolean lenient) {
        return given.isEmpty() ? null : lookUp(() -> findGiven(ask, lenient));
    }

    private @Nullable Pick findGiven(Ask<?> ask, boolean lenient) {
        for (int i = 0; i < given.size(); i++) {
            Given answer = given.get(i);
            if ((answer.repeat() || !used.get(i))
                    && answer.ask().equals(ask.kind())
                    && (answer.about() == null || ask.isAbout(answer.about()))) {
                if (lenient && ask.read(answer.pick()) == null) {
                    return null;
                }
                requireLegal(ask, answer.pick(), "choices[" + i + "].pick");
                used.set(i);
                return answer.pick();
            }
        }
        return null;
    }

    @Nullable
    Pick askAnswerer(Ask<?> ask, boolean indifferent) {
        return lookUp(() -> {
            Pick pick = respondent.answer(ask, indifferent);
            if (pick != null) {
                requireLegal(ask, pick, "pick");
            }
            return pick;
        });
    }

    private @Nullable Pick lookUp(Supplier<@Nullable Pick> source) {
        if (replayed == history.size()) {
            history.add(Optional.ofNullable(source.get()));
        }
        return history.get(replayed++).orElse(null);
    }

    public static void requireLegal(Ask<?> ask, Pick pick, String path) {
        if (ask.read(pick) == null) {
            List<String> options = ask.options();
            throw new FaultException(
                    path,
                    (pick.amounts().isEmpty() ? pick.items() : pick.amounts())
                            + " is not a legal answer to \"" + ask.text() + "\" Pick from: "
                            + String.join(", ", options.subList(0, Math.min(options.size(), OPTIONS_SHOWN)))
                            + (options.size() > OPTIONS_SHOWN ? ", …" : "."));
        }
    }

    public boolean used(int index) {
        return used.get(index);
    }

    public Mark mark() {
        return new Mark((BitSet) used.clone(), history.size());
    }

    /** Drops what came after the mark, and gives what came before it again. */
    public void replayUpTo(Mark mark) {
        used = (BitSet) mark.used().clone();
        history.subList(mark.lookUps(), history.size()).clear();
        replayed = 0;
    }

    public void forget() {
        history.clear();
        replayed = 0;
    }
}
