package dev.judgecall.judging.audit;

import dev.judgecall.Verdict;
import dev.judgecall.document.Document;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.judging.search.AllOutcomes.Branch;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The judgement of one claim.
 *
 * @param violations where the claim departs from the nearest outcome, earliest cause first
 * @param nearest the legal outcome that fits the claim best
 * @param limited whether the search stopped at its limit
 * @param cause what the engine most likely got wrong, if the claim is illegal and that was found
 * @param minimal the record cut down, if that was asked for
 */
public record Audit(
        Standing standing,
        List<Violation> violations,
        Branch nearest,
        boolean limited,
        @Nullable Cause cause,
        @Nullable Minimal minimal) {
    Audit(Standing standing, List<Violation> violations, Branch nearest, boolean limited) {
        this(standing, violations, nearest, limited, null, null);
    }

    Audit with(@Nullable Cause found, @Nullable Minimal smallest) {
        return new Audit(standing, violations, nearest, limited, found, smallest);
    }

    /** How a claim stands. */
    public enum Standing {
        LEGAL,
        ILLEGAL,
        /** Unread text, an assumption or the search limit could explain the difference. */
        UNSURE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One statement of the claim that the rules do not bear out.
     *
     * @param expected what the rules give
     * @param text a sentence that an engine's author can act on
     */
    public record Violation(String rule, String subject, String key, Node expected, Node claimed, String text) {
        Node toJson() {
            return Node.mapping()
                    .put("rule", rule)
                    .put("subject", subject)
                    .put("key", key)
                    .put("expected", expected)
                    .put("claimed", claimed)
                    .put("text", text);
        }
    }

    public Document<?> document() {
        return nearest.ruling().of().document();
    }

    public List<Verdict.Unread> unread() {
        return nearest.ruling().verdict().unread();
    }

    public List<Verdict.Assumption> assumed() {
        return nearest.ruling().verdict().assumed();
    }

    /** Returns the line that every front door writes, through {@code Json.line}. */
    public Node.Mapping toJson() {
        Node.Mapping json = Node.mapping()
                .put("title", document().header().title())
                .put("verdict", standing.toString())
                .put("violations", Node.list(violations, Violation::toJson))
                .put("unread", VerdictJson.unread(unread()))
                .put("assumed", VerdictJson.assumed(assumed()));
        if (standing == Standing.UNSURE) {
            json.put("reason", limited ? "limit" : unread().isEmpty() ? "assumed" : "unread");
        }
        if (cause != null) {
            json.put("cause", cause.toJson());
        }
        if (minimal != null) {
            json.put("minimal", minimal.record());
        }
        return standing == Standing.LEGAL ? json : json.put("nearest", nearest.toJson());
    }
}
