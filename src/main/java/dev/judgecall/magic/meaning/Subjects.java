package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.board.Reads;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who or what a noun phrase means. */
final class Subjects {
    private Subjects() {}

    static List<Entity> list(Subject subject, Scope scope) {
        scope.board().reads().wide = true;
        if (subject instanceof Ref ref) {
            return list(ref, scope);
        }
        if (subject instanceof Subject.Each each) {
            return list(each, object -> true, scope);
        }
        if (subject instanceof Subject.Targeted targeted) {
            List<List<Entity>> targets = scope.bindings().targets;
            int place = scope.bindings().firstTarget + targeted.index();
            return place < targets.size() ? targets.get(place) : List.of();
        }
        if (subject instanceof Subject.Top top) {
            return list(top.players(), scope).stream()
                    .<Entity>flatMap(player -> player
                            .controller()
                            .pile(Zone.LIBRARY)
                            .top(Math.max(0, scope.forEach(player).amount(top.cards())))
                            .stream())
                    .toList();
        }
        if (subject instanceof Subject.ControllerOf controller) {
            return list(controller.of(), scope).stream()
                    .<Entity>map(Entity::controller)
                    .distinct()
                    .toList();
        }
        if (subject instanceof Subject.OwnerOf owner) {
            return list(owner.of(), scope).stream()
                    .map(entity -> entity instanceof GameObject object ? object.owner() : entity)
                    .distinct()
                    .toList();
        }
        if (subject instanceof Subject.HostOf host) {
            return list(host.of(), scope).stream()
                    .flatMap(entity ->
                            Stream.ofNullable(entity instanceof Permanent permanent ? permanent.attachedTo() : null))
                    .distinct()
                    .toList();
        }
        if (subject instanceof Subject.Entered entered) {
            return list(entered.of(), scope).stream()
                    .map(entity -> scope.follow(entity) instanceof Permanent now && now != entity
                            ? now
                            : entered.orAsItWas() ? entity : null)
                    .filter(Objects::nonNull)
                    .toList();
        }
        if (subject instanceof Subject.Now now) {
            return scope.live(now.of());
        }
        if (subject instanceof Subject.Formerly formerly) {
            Set<Entity> now = new HashSet<>(list(formerly.now(), scope));
            return scope.bindings().followed.stream()
                    .filter(object -> now.contains(object.successor()) || now.contains(object))
                    .sorted(Comparator.comparingLong(Entity::order))
                    .map(Entity.class::cast)
                    .toList();
        }
        if (subject instanceof Subject.Recalled recalled) {
            return Recollection.subjects(recalled.event(), scope);
        }
        if (subject instanceof Subject.AttackedBy attack) {
            return list(attack.attacker(), scope).stream()
                    .flatMap(entity ->
                            Stream.ofNullable(entity instanceof Permanent permanent ? permanent.attacked() : null))
                    .distinct()
                    .toList();
        }
        if (subject instanceof Subject.Union union) {
            return union.parts().stream()
                    .flatMap(part -> list(part, scope).stream())
                    .distinct()
                    .toList();
        }
        Subject.Where where = (Subject.Where) subject;
        return list(where.among(), scope).stream()
                .filter(entity -> holdsFor(where, entity, scope))
                .toList();
    }

    private static boolean holdsFor(Subject.Where where, Entity entity, Scope scope) {
        Reads reads = scope.board().reads();
        boolean usedOuterIt = reads.it;
        boolean holds = scope.about(entity).holds(where.condition());
        reads.it = usedOuterIt;
        return holds;
    }

    /** Returns the members. Those that are not wanted may be left out, which spares testing them. */
    static List<Entity> narrowed(Subject subject, Predicate<GameObject> wanted, Scope scope) {
        scope.board().reads().wide = true;
        if (subject instanceof Subject.Union union) {
            List<Entity> members = new ArrayList<>();
            union.parts().forEach(part -> members.addAll(narrowed(part, wanted, scope)));
            return members;
        }
        return subject instanceof Subject.Each each ? list(each, wanted, scope) : list(subject, scope);
    }

    private static List<Entity> list(Subject.Each each, Predicate<GameObject> wanted, Scope scope) {
        List<Entity> members = new ArrayList<>();
        Zone zone = each.zone();
        if (zone == Zone.BATTLEFIELD) {
            for (Permanent permanent : scope.board().battlefield()) {
                if (wanted.test(permanent) && permanent.present() && scope.matches(each.filter(), permanent)) {
                    members.add(permanent);
                }
            }
        } else if (zone == null || zone == Zone.STACK) {
            scope.board().objectsIn(zone).stream()
                    .filter(object -> scope.matches(each.filter(), object))
                    .forEach(members::add);
        } else {
            for (Player player : scope.board().players()) {
                for (ZoneObject object : player.pile(zone).objects()) {
                    if (wanted.test(object) && scope.matches(each.filter(), object)) {
                        // A run of unknown cards is listed once for each of them.
                        ObjectLimit.requireRoom(object.cards());
                        members.addAll(Collections.nCopies((int) object.cards(), object));
                    }
                }
            }
        }
        return members;
    }

    private static List<Entity> list(Ref ref, Scope scope) {
        Bindings bindings = scope.bindings();
        return switch (ref) {
            case SELF, ATTACHED, PAIRED -> maybe(ofSource(ref, scope));
            case IT -> {
                scope.board().reads().it = true;
                yield bindings.it;
            }
            case OTHER -> maybe(bindings.other);
            case RESULT -> bindings.result;
            case SEEN -> bindings.seen;
            case KEPT -> bindings.gathered;
            case MEMBER -> bindings.members.stream().limit(1).toList();
            case LINKED_CARD, LINKED_CARDS -> LinkedCards.list(scope, ref == Ref.LINKED_CARD);
            case THOSE -> bindings.those;
            case BOUND -> {
                scope.board().reads().self = true;
                yield bindings.bound;
            }
            case YOU -> List.of(scope.you());
            case THAT_PLAYER -> maybe(bindings.thatPlayer);
            case PLAYERS, OPPONENTS, YOUR_TEAM, ACTIVE_PLAYER -> {
                List<Entity> players = new ArrayList<>(scope.board().apnap());
                players.removeIf(player -> !includes(ref, player, scope));
                yield players;
            }
            case DEFENDING_PLAYER -> defendingPlayers(scope);
            case CHOSEN_PLAYER -> {
                String name = scope.chosen("player");
                yield scope.board().players().stream()
                        .filter(player -> player.id().equals(name))
                        .map(Entity.class::cast)
                        .toList();
            }
            case EACH -> maybe(bindings.each);
            case ANY, EFFECT -> List.of();
        };
    }

    private static @Nullable Entity ofSource(Ref ref, Scope scope) {
        scope.board().reads().self = true;
        if (ref == Ref.SELF) {
            return scope.source();
        }
        return scope.source() instanceof Permanent source
                ? (ref == Ref.ATTACHED ? source.attachedTo() : source.pairedWith())
                : null;
    }

    /** The player that the creature in question, or else the source, attacks (508.5); failing that, any who could be. */
    private static List<Entity> defendingPlayers(Scope scope) {
        List<Entity> attackers = new ArrayList<>(list(Ref.IT, scope));
        attackers.addAll(list(Ref.SELF, scope));
        attackers.addAll(list(Ref.ATTACHED, scope));
        for (Entity entity : attackers) {
            Combatant part = entity instanceof Permanent permanent ? permanent.combat() : null;
            if (part != null && part.defendingPlayer() != null) {
                return List.of(part.defendingPlayer());
            }
        }
        Player active = scope.board().turn().active();
        return scope.board().apnap().stream()
                .filter(active::opponentOf)
                .map(Entity.class::cast)
                .toList();
    }

    private static List<Entity> maybe(@Nullable Entity entity) {
        return entity == null ? List.of() : List.of(entity);
    }

    static boolean includes(Subject subject, @Nullable Entity entity, Scope scope, boolean inZone) {
        if (subject == Ref.ANY || subject == Ref.EFFECT) {
            return true;
        }
        if (entity == null) {
            // Damage with no stated source still has one, of which nothing is known.
            return subject instanceof Subject.Each each
                    && each.zone() == null
                    && each.filter() == Filter.Quality.ANYTHING;
        }
        if (subject instanceof Subject.Each each) {
            return entity instanceof GameObject object
                    && (!inZone || each.zone() == null || each.zone() == object.zone())
                    && scope.matches(each.filter(), object);
        }
        if (subject instanceof Ref ref) {
            return includes(ref, entity, scope);
        }
        if (subject instanceof Subject.Union union) {
            for (int i = 0; i < union.parts().size(); i++) {
                if (includes(union.parts().get(i), entity, scope, inZone)) {
                    return true;
                }
            }
            return false;
        }
        if (subject instanceof Subject.Where where) {
            return includes(where.among(), entity, scope, inZone) && holdsFor(where, entity, scope);
        }
        return list(subject, scope).contains(entity);
    }

    private static boolean includes(Ref ref, Entity entity, Scope scope) {
        return switch (ref) {
            case SELF, ATTACHED, PAIRED -> entity == ofSource(ref, scope);
            case YOU -> entity == scope.you();
            case PLAYERS -> entity instanceof Player;
            case OPPONENTS -> entity instanceof Player player && player.opponentOf(scope.you());
            case YOUR_TEAM -> entity instanceof Player player && !player.opponentOf(scope.you());
            case ACTIVE_PLAYER -> {
                scope.board().reads().wide = true;
                yield entity instanceof Player player
                        && player.sideOf(scope.board().turn().active());
            }
            default -> list((Subject) ref, scope).contains(entity);
        };
    }
}
