package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** A triggered ability whose event has happened. The rules have yet to say whether, and how often, it triggers. */
@ClassReactive
public final class TriggerMatch extends Fact {
    private final WorkingTrigger trigger;
    private final String rule;
    private final List<TriggerEvent> events = new ArrayList<>(1);
    private final List<String> repeatedBy = new ArrayList<>(0);
    private boolean ripe;
    private @Nullable Player causedBy;

    TriggerMatch(WorkingTrigger trigger, String rule) {
        this.trigger = trigger;
        this.rule = rule;
    }

    WorkingTrigger trigger() {
        return trigger;
    }

    String rule() {
        return rule;
    }

    public GameObject source() {
        return trigger.source();
    }

    List<TriggerEvent> events() {
        return events;
    }

    /** Takes, in {@code cause}, the spell or ability that the condition speaks of, if it does. */
    void add(TriggerEvent event, @Nullable StackObject cause) {
        events.add(event);
        causedBy = cause == null ? causedBy : cause.controller();
    }

    List<String> repeatedBy() {
        return repeatedBy;
    }

    /** Returns whether characteristics have been refreshed since the event. */
    public boolean ripe() {
        return ripe;
    }

    void ripen() {
        ripe = true;
    }

    public boolean conditionHolds() {
        return trigger.ability().intervening() == Condition.Fact.ALWAYS
                || scope().holds(trigger.ability().intervening());
    }

    /** Returns whether mana triggered it, and it adds mana and has no targets (605.1b). */
    public boolean manaAbility() {
        Script script = trigger.ability().script();
        return !events.isEmpty()
                && events.get(0).kind() == EventKind.TAP_FOR_MANA
                && script.targets().isEmpty()
                && !Understanding.find(script, Instruction.AddMana.class).isEmpty();
    }

    public List<Instruction> instructions() {
        return trigger.ability().script().instructions();
    }

    public boolean spent() {
        return trigger.ability().oncePerTurn() && source().used(nextUse());
    }

    /** Returns what the source notes when an ability that is limited triggers. */
    String nextUse() {
        String text = trigger.ability().text();
        return text.endsWith("only twice each turn.") && source().used(text) ? text + " (again)" : text;
    }

    /** Returns a new scope in which the ability's words refer to its event. */
    public Scope scope() {
        if (events.isEmpty()) {
            return trigger.scope().about(source());
        }
        TriggerEvent first = events.get(0);
        Scope scope = first.bind(trigger.scope());
        Bindings bindings = scope.bindings();
        if (events.size() > 1) {
            bindings.it = events.stream()
                    .map(TriggerEvent::subject)
                    .distinct()
                    .sorted(Comparator.comparingLong(Entity::order))
                    .toList();
            bindings.amount = events.stream().map(TriggerEvent::amount).reduce(0L, Numbers::add);
        }
        if (causedBy != null && !(first.subject() instanceof Player)) {
            bindings.thatPlayer = causedBy;
        }
        bindings.x = first.subject() == source() ? first.x() : 0;
        for (Entity entity : bindings.it) {
            if (entity instanceof GameObject object && object.gone()) {
                bindings.follow(object);
                // An Aura's ability finds the Aura in the graveyard that it goes to next (400.7f).
                if (source() instanceof Permanent aura && aura.attachedTo() == object) {
                    bindings.follow(aura);
                }
            }
        }
        return scope;
    }
}
