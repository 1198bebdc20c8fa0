package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One instruction while it is carried out: its scope, and the changes that it has proposed. */
final class Execution {
    final Scope scope;
    private final Events events;
    private List<ProposedEvent> changes = new ArrayList<>();
    private @Nullable List<Entity> result;

    private @Nullable List<Entity> spokenOf;
    private @Nullable Supplier<List<Entity>> introduced;
    private boolean vacuous;
    private @Nullable LongSupplier amount;
    private @Nullable Boolean succeeded;

    Execution(Scope scope, Events events) {
        this.scope = scope;
        this.events = events;
    }

    /** Returns a part of this one, in which "it" is the entity. */
    Execution about(Entity entity) {
        Execution part = new Execution(scope.about(entity), events);
        part.changes = changes;
        return part;
    }

    /** Returns a part of this one, in which it is the member's turn. */
    Execution forMember(Entity member) {
        Bindings own = scope.bindings().copy();
        own.members = List.of(member);
        Execution part = new Execution(new Scope(scope.board(), scope.source(), scope.you(), own), events);
        part.changes = changes;
        return part;
    }

    /** Proposes what that player is told to do. */
    void propose(ProposedEvent change, Player by) {
        changes.add(events.propose(change, new Scope(scope.board(), scope.source(), by, scope.bindings())));
    }

    /** Says what "that many" is next. It is asked once the changes are committed. */
    void comesTo(LongSupplier number) {
        amount = number;
    }

    void propose(ProposedEvent change) {
        changes.add(events.propose(change, scope));
    }

    /** Says what an instruction that proposes nothing has acted on. */
    void actedOn(List<? extends Entity> entities) {
        result = List.copyOf(entities);
    }

    /** Says what "them" means next, even where the instruction finds nothing to do to some: "untap them all". */
    void spokeOf(List<Entity> entities) {
        spokenOf = entities;
    }

    /** Says what "those" means from here on. It is asked once the changes are committed. */
    void introduces(Supplier<List<Entity>> entities) {
        introduced = entities;
    }

    /** Says that the instruction is followed even if it finds nothing to do, as discarding an empty hand is. */
    void doneInAnyCase() {
        vacuous = true;
    }

    /** Says that "this way" and "that card" go on meaning what they did, and whether the instruction was followed. */
    void keepsResult(boolean followed) {
        succeeded = followed;
    }

    /** Returns the objects that it acted on, as they were before. */
    List<Entity> subjects() {
        return changes.stream()
                .filter(ProposedEvent::performed)
                .map(ProposedEvent::subject)
                .toList();
    }

    /** Returns what its committed changes made, moved or acted on. */
    List<Entity> outcome() {
        return changes.stream().flatMap(change -> change.outcome().stream()).toList();
    }

    /** Leaves what was done for "it", "this way" and "if you do" in the instructions that follow. */
    void finish() {
        Bindings bindings = scope.bindings();
        bindings.drawsLeft = Map.of();
        if (succeeded != null) {
            bindings.done = succeeded;
            return;
        }
        bindings.result = result != null ? result : outcome();
        bindings.resultAmount = amount != null
                ? amount.getAsLong()
                : changes.stream()
                        .filter(ProposedEvent::performed)
                        .map(ProposedEvent::amount)
                        .reduce(0L, Numbers::add);
        bindings.done =
                vacuous || !bindings.result.isEmpty() || changes.stream().anyMatch(ProposedEvent::attempted);
        if (introduced != null) {
            bindings.those = introduced.get();
        }
        if (spokenOf != null) {
            bindings.result = spokenOf;
        }
        // An effect can find what it has moved (400.7j).
        changes.stream().filter(change -> change.subject().gone()).forEach(change -> {
            if (change.subject() instanceof GameObject moved) {
                bindings.follow(moved);
            }
        });
    }
}
