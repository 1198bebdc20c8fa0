package dev.judgecall.magic.run;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a reference means in the game as it is now. */
final class LiveReferences {
    private final Board board;
    private final Predicate<String> onceKnown;
    private final Map<List<Object>, GameObject> departed = new HashMap<>();
    private String path = "";

    /** Takes a test for the ids that the game has had, whose objects may be gone by now. */
    LiveReferences(Board board, Predicate<String> onceKnown) {
        this.board = board;
        this.onceKnown = onceKnown;
    }

    /** Returns the objects that were rebuilt from last known information, by their id, zone and timestamp. */
    Map<List<Object>, GameObject> departed() {
        return departed;
    }

    /** Says which field the next references come from, for errors. */
    void at(String field) {
        path = field;
    }

    FaultException fault(String message) {
        return new FaultException(path, message);
    }

    Player player(String name) {
        Player player = findPlayer(name);
        if (player == null) {
            throw fault("There is no player \"" + name + "\". The players are " + Prose.labels(board.players()) + ".");
        }
        return player;
    }

    private @Nullable Player findPlayer(String name) {
        for (Player player : board.players()) {
            if (player.id().equals(name)) {
                return player;
            }
        }
        return null;
    }

    /** Returns the player or object with exactly that name or id, if there is one. */
    @Nullable
    Entity existing(@Nullable String reference) {
        Identity identity = reference == null ? null : board.identities().get(reference);
        return identity != null ? identity.current() : reference == null ? null : findPlayer(reference);
    }

    /** Returns what the reference means, or null if that is no longer in the game. */
    @Nullable
    Entity one(String reference) {
        Entity exact = existing(reference);
        if (exact != null || onceKnown.test(reference) || board.gone().contains(reference)) {
            return exact;
        }
        List<Entity> named = Stream.<Entity>concat(
                        board.players().stream(),
                        board.identities().values().stream()
                                .map(Identity::current)
                                .flatMap(Stream::ofNullable))
                .filter(entity -> Prose.names(reference, entity))
                .sorted(Comparator.comparingLong(Entity::order))
                .toList();
        if (named.size() > 1
                && named.stream().allMatch(entity -> entity instanceof GameObject object && object.token())) {
            // The name of several tokens means the newest.
            return named.stream()
                    .max(Comparator.comparingLong((Entity token) -> ((GameObject) token).timestamp())
                            .thenComparingLong(Entity::order))
                    .orElseThrow();
        }
        if (named.size() > 1) {
            throw fault("\"" + reference + "\" could mean " + Prose.list(Prose.ids(named)) + ". Use one of those ids.");
        }
        if (named.isEmpty()
                && board.stack().stream().noneMatch(entry -> entry.id().equals(reference))) {
            String nearest = Names.nearest(
                    reference,
                    Stream.concat(
                                    board.identities().keySet().stream(),
                                    board.players().stream().map(Player::id))
                            .sorted()
                            .toList());
            throw fault("Nothing in the game is called \"" + reference + "\" at this point."
                    + (nearest == null
                            ? " Use an object's id or a player's name."
                            : " Did you mean \"" + nearest + "\"?"));
        }
        return named.isEmpty() ? null : named.get(0);
    }

    @Nullable
    GameObject object(String reference) {
        Entity entity = one(reference);
        if (entity instanceof Player) {
            throw fault("\"" + reference + "\" is a player, but an object is needed here. Use an object's id.");
        }
        return (GameObject) entity;
    }

    /** Returns those of the references that are still in the game. */
    List<Entity> all(List<String> references) {
        List<Entity> entities = new ArrayList<>(references.size());
        for (String reference : references) {
            Entity entity = one(reference);
            if (entity != null) {
                entities.add(entity);
            }
        }
        return entities;
    }

    /** Returns those of the references that an instruction can act on and that are of the kind. */
    <T extends Entity> List<T> present(List<String> references, Class<T> kind) {
        List<T> present = new ArrayList<>(references.size());
        for (Entity entity : all(references)) {
            if (entity.present() && kind.isInstance(entity)) {
                present.add(kind.cast(entity));
            }
        }
        return present;
    }
}
