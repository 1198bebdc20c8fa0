package dev.judgecall.judging;

import dev.judgecall.Verdict;
import dev.judgecall.document.Problem;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.FieldLines;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.Choice;
import java.util.ArrayList;
import java.util.List;

/**
 * A verdict on a document.
 *
 * @param <P> the type of the game's positions
 */
public record Ruling<P>(Case<P> of, Verdict<P> verdict) {
    /** Returns the verdict as every front door writes it, through {@code Json.line}. */
    public Node.Mapping toJson() {
        Node.Mapping json = VerdictJson.verdict(
                of.document().header().title(), verdict, of.game().format().write(verdict.state()));
        return of.explains() ? json.put("explanations", VerdictJson.explanations(verdict.explanations())) : json;
    }

    /** Returns the resulting state as {@code expect} and {@code claim} see it. */
    public Outcome outcome() {
        return of.game().outcome(verdict);
    }

    /** Returns the entries of a stated stack, by id. */
    public List<Outcome.Stacked> stacked(Node stated) {
        return of.stacked(stated, outcome());
    }

    /** Returns the resulting state in a few lines for people. */
    public List<String> describeState() {
        return of.game().describe(verdict);
    }

    /** Returns what is worth a note but is no part of the verdict: what an import left out, and unused answers. */
    public List<Problem> notes() {
        List<Problem> notes = new ArrayList<>(of.document().warnings());
        int line = verdict.unusedChoices().isEmpty()
                ? 0
                : FieldLines.of(of.document().tree(), "choices");
        for (Choice unused : verdict.unusedChoices()) {
            String message = "no question took the answer " + Difference.show(MagicFormat.write(unused));
            notes.add(new Problem(of.document().file(), line, "choices", message));
        }
        return notes;
    }
}
