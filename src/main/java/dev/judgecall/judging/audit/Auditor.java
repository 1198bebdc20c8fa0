package dev.judgecall.judging.audit;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Expectation;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.magic.position.Position;
import java.util.function.Function;

/** Judges claims. Thread-safe. */
public final class Auditor {
    /** How many rulings one record may take, unless the caller says otherwise. */
    public static final int LIMIT = 2000;

    private final Referee referee;
    private final CardData cards;
    private final long limit;

    /** Takes the referee, the cards that it was built with, and the number of rulings that one record may take. */
    public Auditor(Referee referee, CardData cards, long limit) {
        this.referee = referee;
        this.cards = cards;
        this.limit = limit;
    }

    /** Reads one record and judges its claim, or throws a {@link BadInputException}. */
    public Audit audit(RawDocument raw) {
        return audit(Case.read(raw, referee));
    }

    /** Judges the claim of a record that has been read, or throws a {@link BadInputException}. */
    public <P> Audit audit(Case<P> subject) {
        Audit audit = search(subject);
        if (audit.standing() != Audit.Standing.ILLEGAL
                || !(subject.document().position() instanceof Position)
                || !Oversights.couldBeTiming(audit)) {
            return audit;
        }
        Inquiry inquiry = new Inquiry(audit, referee, limit);
        Oversight found = inquiry.likeliest(
                new Oversights(inquiry.sketch(), audit).ofTiming(),
                audit.violations().size() - 1L);
        return found == null ? audit : audit.with(found.cause(), null);
    }

    /** Adds to an illegal audit the smallest record found with the same fault, and looks harder for its cause. */
    public Audit shrink(Audit audit) {
        if (audit.standing() != Audit.Standing.ILLEGAL) {
            return audit;
        }
        Function<Node, Audit> again =
                tree -> search(Case.read(RawDocument.of(audit.document().file(), tree), referee));
        Minimal minimal = new Shrinker(audit, new Inquiry(audit, referee, limit), again, limit).run();
        return audit.with(minimal.cause(), minimal);
    }

    private <P> Audit search(Case<P> subject) {
        Expectation claim = subject.document().claim();
        if (claim == null || claim.stated().entries().isEmpty()) {
            throw new BadInputException(subject.document()
                    .problem("claim", "is missing, so there is nothing to audit; state what the engine says happened"));
        }
        Insight insight = subject.document().position() instanceof Position magic
                ? new MagicInsight(subject, claim, magic, () -> new Texts((Position) subject.normalPosition(), cards))
                : new SkirmishInsight();
        return new ClaimSearch<>(subject, claim, insight).run(limit);
    }
}
