package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.board.Bindings;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.meaning.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kie.api.definition.type.ClassReactive;

/** A triggered ability whose event has happened. The rules have yet to say whether, and how often, it triggers. */
@ClassReactive
public final class Sighting extends Fact {
    private final Armed armed;
    private final String rule;
    private final List<Happening> happenings = new ArrayList<>(1);
    private final List<String> repeatedBy = new ArrayList<>(0);
    private boolean ripe;

    Sighting(Armed armed, String rule) {
        this.armed = armed;
        this.rule = rule;
    }

    Armed armed() {
        return armed;
    }

    String rule() {
        return rule;
    }

    public GameObject source() {
        return armed.source();
    }

    List<Happening> happenings() {
        return happenings;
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
        return armed.ability().intervening() == Condition.Fact.ALWAYS
                || scope().holds(armed.ability().intervening());
    }

    public boolean spent() {
        return armed.ability().oncePerTurn() && source().used(armed.ability().text());
    }

    /** Returns a new scope in which the ability's words refer to its event. */
    Scope scope() {
        if (happenings.isEmpty()) {
            return armed.scope().about(source());
        }
        Happening first = happenings.get(0);
        Scope scope = first.bind(armed.scope());
        Bindings bindings = scope.bindings();
        if (happenings.size() > 1) {
            bindings.it = happenings.stream()
                    .map(Happening::subject)
                    .distinct()
                    .sorted(Comparator.comparingLong(Entity::order))
                    .toList();
            bindings.amount = happenings.stream().map(Happening::amount).reduce(0L, Numbers::add);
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
