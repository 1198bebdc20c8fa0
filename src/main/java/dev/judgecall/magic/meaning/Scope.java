package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings that give an ability's words their meaning.
 *
 * @param source the object that has the ability; null for an effect that names no source
 * @param you the ability's controller
 */
public record Scope(Board board, @Nullable GameObject source, Player you, Bindings bindings) {
    public static Scope of(Board board, GameObject source) {
        return new Scope(board, source, source.controller(), new Bindings());
    }

    public static Scope of(Board board, StackObject entry) {
        return new Scope(board, entry.source(), entry.controller(), entry.bindings());
    }

    public static Scope of(Board board, RuleInForce rule) {
        return new Scope(board, rule.source(), rule.controller(), new Bindings());
    }

    /** Returns a copy in which "it" is the entity. */
    public Scope about(Entity entity) {
        Bindings copy = bindings.copy();
        copy.it = List.of(entity);
        return new Scope(board, source, you, copy);
    }

    /** Returns a copy in which the entity is the one, of several, that an instruction is at. */
    public Scope forEach(Entity entity) {
        Bindings copy = bindings.copy();
        copy.each = entity;
        return new Scope(board, source, you, copy);
    }

    /** Returns the subject's members; those that are gone stand for their last known information. */
    public List<Entity> list(Subject subject) {
        return Subjects.list(subject, this);
    }

    /** Returns the subject's members that an instruction can act on, followed to their new zones where 400.7 allows. */
    public List<Entity> live(Subject subject) {
        List<Entity> live = new ArrayList<>();
        for (Entity entity : list(subject)) {
            Entity now = follow(entity);
            if (now.present()) {
                live.add(now);
            }
        }
        return live;
    }

    public <T extends Entity> List<T> live(Subject subject, Class<T> kind) {
        return live(subject).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns what the entity has become, as far as this ability can follow it. */
    public Entity follow(Entity entity) {
        Entity now = entity;
        while (now instanceof GameObject object && object.successor() != null && bindings.followed.contains(object)) {
            now = object.successor();
        }
        return now;
    }

    public boolean includes(Subject subject, @Nullable Entity entity) {
        return Subjects.includes(subject, entity, this, true);
    }

    /** Like {@link #includes}, for a party to an event, whose zone the event's pattern has already settled. */
    public boolean describes(Subject subject, @Nullable Entity entity) {
        return Subjects.includes(subject, entity, this, false);
    }

    public boolean matches(Filter filter, GameObject object) {
        return Filters.matches(filter, object, this);
    }

    public long amount(Amount amount) {
        return Amounts.of(amount, this);
    }

    public boolean holds(Condition condition) {
        return Conditions.holds(condition, this);
    }

    /** Reports text of this ability that the verdict cannot account for. */
    public void unread(String text) {
        board.unread().report(source, text);
    }

    /** Reports that the result depends on what some unknown cards are. */
    void unknown(GameObject cards) {
        unread("what the unknown cards in " + cards.owner().id() + "'s " + cards.zone() + " are");
    }

    /** Returns what was chosen for the source, such as its color. If the position does not say, that is reported. */
    public @Nullable String chosen(String what) {
        board.reads().self = true;
        String choice = source == null ? null : source.chosen().get(what);
        if (choice == null) {
            unread("the chosen " + what + " (the position does not state it)");
        }
        return choice;
    }

    public @Nullable Color chosenColor() {
        String letter = chosen("color");
        return Arrays.stream(Color.values())
                .filter(color -> color.name().equalsIgnoreCase(letter))
                .findFirst()
                .orElse(null);
    }
}
