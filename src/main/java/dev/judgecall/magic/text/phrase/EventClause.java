package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.text.build.Build;
import java.util.List;
import java.util.function.UnaryOperator;

/** Events, and what must hold as they happen. */
public record EventClause(List<EventPattern> patterns, Condition when) {
    public static EventClause of(EventPattern... patterns) {
        return new EventClause(List.of(patterns), Fact.ALWAYS);
    }

    public EventClause during(Condition condition) {
        return new EventClause(patterns, Build.both(when, condition));
    }

    public EventClause map(UnaryOperator<EventPattern> change) {
        return new EventClause(patterns.stream().map(change).toList(), when);
    }
}
