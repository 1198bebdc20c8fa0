package dev.judgecall.kernel;

import dev.judgecall.kernel.fault.HouseFault;
import dev.judgecall.kernel.fault.LimitException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import org.drools.modelcompiler.constraints.ConstraintEvaluationException;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;

/** Watches the house rules of one session, so that one that fails or runs away is named. Other sessions have none. */
final class HouseWatch {
    /** How often house rules may fire with no built-in rule in between. */
    private static final int FIRINGS = 200_000;

    private final Map<String, HouseRule> rules;
    private @Nullable HouseRule firing;
    private boolean firedLast;
    private int inARow;

    HouseWatch(Map<String, HouseRule> rules, KieSession drools) {
        this.rules = rules;
        drools.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                begin(rules.get(event.getMatch().getRule().getName()));
            }

            @Override
            public void afterMatchFired(AfterMatchFiredEvent event) {
                firing = null;
            }
        });
        drools.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (event.getObject() instanceof RuleFinding finding) {
                    finding.houseRule = firing;
                }
            }

            @Override
            public void objectDeleted(ObjectDeletedEvent event) {
                if (firing != null && event.getOldObject() instanceof Fact) {
                    throw firing.fault("deletes a fact of the game; insert a finding that removes it instead", null);
                }
            }
        });
    }

    private void begin(@Nullable HouseRule rule) {
        firing = rule;
        firedLast = rule != null;
        inARow = rule == null ? 0 : inARow + 1;
        if (rule != null && inARow > FIRINGS) {
            throw rule.fault(
                    String.format(Locale.ROOT, "never stops: house rules fired %,d times in one pass. ", FIRINGS)
                            + "See that it does not insert or update what it matches",
                    null);
        }
    }

    /** Runs the agenda. If a house rule makes it fail, throws a {@link HouseFault}. */
    void watch(Runnable agenda) {
        firing = null;
        inARow = 0;
        try {
            // A house rule that halts the agenda must not cut the check short.
            do {
                firedLast = false;
                agenda.run();
            } while (firedLast);
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError failure) {
            blame(failure);
            throw failure;
        }
    }

    private void blame(Throwable failure) {
        HouseRule rule = firing;
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof HouseFault fault) {
                throw fault;
            }
            if (rule == null && cause instanceof ConstraintEvaluationException) {
                rule = namedIn(String.valueOf(cause.getMessage()));
            }
            root = cause;
        }
        if (rule != null && !(root instanceof LimitException)) {
            throw rule.fault("threw " + root + "; mend the rule", root);
        }
    }

    /** Drools says only in its message whose constraint failed. */
    private @Nullable HouseRule namedIn(String message) {
        return rules.values().stream()
                .filter(rule -> message.contains(rule.name() + "\"") || message.contains(rule.name() + ","))
                .max(Comparator.comparingInt(rule -> rule.name().length()))
                .orElse(null);
    }
}
