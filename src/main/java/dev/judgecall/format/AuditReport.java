package dev.judgecall.format;

import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.document.OneDocument;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.audit.Audit;
import dev.judgecall.judging.audit.Auditor;
import dev.judgecall.magic.position.Position;
import java.util.List;
import java.util.function.Supplier;

/** Whether what another engine claims is legal, and if not, why. Immutable. */
public final class AuditReport {
    private final Audit audit;

    private AuditReport(Audit audit) {
        this.audit = audit;
    }

    /**
     * Audits one record: a document with a {@code claim}.
     *
     * @throws FormatException if the record is faulty, or has no claim
     */
    public static AuditReport of(Referee referee, String record) {
        return of(referee, () -> OneDocument.in("record", record));
    }

    /**
     * Audits a claim about a position and its actions.
     *
     * @param claim what a record would have under {@code claim}, in JSON or YAML
     * @throws FormatException if the position or the claim is faulty
     */
    public static AuditReport of(Referee referee, Position position, String claim) {
        return of(
                referee,
                () -> RawDocument.of(
                        "claim",
                        MagicFormat.FORMAT
                                .write(position)
                                .put("claim", OneDocument.in("claim", claim).parse(warning -> {}))));
    }

    private static AuditReport of(Referee referee, Supplier<RawDocument> record) {
        return FormatException.translated(
                () -> new AuditReport(new Auditor(referee, referee.cardData(), Auditor.LIMIT).audit(record.get())));
    }

    /** Returns how the claim stands. */
    public Standing standing() {
        return switch (audit.standing()) {
            case LEGAL -> Standing.LEGAL;
            case ILLEGAL -> Standing.ILLEGAL;
            case UNSURE -> Standing.UNSURE;
        };
    }

    /** Returns where the claim departs from the nearest legal outcome, earliest cause first. */
    public List<Violation> violations() {
        return audit.violations().stream()
                .map(it -> new Violation(it.rule(), it.subject(), it.key(), it.text()))
                .toList();
    }

    /** Returns the verdict on the legal outcome that fits the claim best, with what is unread and assumed in it. */
    public Verdict<?> nearest() {
        return audit.nearest().ruling().verdict();
    }

    /** Returns the line that {@code audit --format json} writes. */
    public String json() {
        return Json.line(audit.toJson());
    }

    /** How a claim stands. */
    public enum Standing {
        /** Some legal answers to the open questions lead to it. */
        LEGAL,
        /** None do. */
        ILLEGAL,
        /** Unread text, an assumption or the limit of the search could explain the difference. */
        UNSURE
    }

    /**
     * One statement of the claim that the rules do not bear out.
     *
     * @param rule the number of the rule
     * @param subject the id of the object or the name of the player
     * @param key the claim's key, such as {@code zone}
     * @param text what the rules give and why, as a sentence
     */
    public record Violation(String rule, String subject, String key, String text) {}
}
