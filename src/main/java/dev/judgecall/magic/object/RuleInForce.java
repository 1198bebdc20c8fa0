package dev.judgecall.magic.object;

import dev.judgecall.magic.ability.Modification;
import org.jspecify.annotations.Nullable;

/** A changed rule that holds for an object or player, with where it comes from. */
public record RuleInForce(Modification.Rule rule, @Nullable GameObject source, Player controller) {
    public long number() {
        return rule.number();
    }

    /** Returns the source, for a sentence. */
    public String origin() {
        return source == null ? "an effect" : source.label();
    }
}
