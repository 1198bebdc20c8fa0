package dev.judgecall.magic.turn;

import dev.judgecall.magic.stack.Attempt;
import java.util.Objects;

/** Attackers or blockers turned out to be illegal after everyone had passed, so the whole action must be taken back. */
public final class IllegalDeclaration extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String rule;

    public IllegalDeclaration(String rule, String text) {
        super(text, null, false, false);
        this.rule = rule;
    }

    public Attempt.Refusal refusal() {
        return new Attempt.Refusal(rule, Objects.requireNonNull(getMessage()));
    }
}
