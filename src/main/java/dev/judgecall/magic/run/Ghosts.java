package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Characteristics;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Identity;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.board.StackObject;
import dev.judgecall.magic.board.ZoneObject;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.perform.Tokens;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects that one stack entry remembers and that have since changed zones, rebuilt from their last known information. */
final class Ghosts {
    private final References references;
    private final Map<String, GameObject> byId = new HashMap<>();
    private final List<GameObject> followed = new ArrayList<>();

    Ghosts(Board board, References references, List<LastKnown> known) {
        this.references = references;
        for (LastKnown last : known) {
            GameObject ghost = ghost(board, last);
            byId.put(ghost.id(), ghost);
        }
        for (LastKnown last : known) {
            String host = last.object().attachedTo();
            if (host != null && byId.get(last.object().id()) instanceof Permanent ghost) {
                ghost.rememberHost(find(host));
            }
        }
    }

    private GameObject ghost(Board board, LastKnown last) {
        ObjectState state = last.object();
        String id = Objects.requireNonNullElse(state.id(), "");
        Player controller = references.player(last.controller());
        Face face = Faces.of(Objects.requireNonNullElse(state.name(), ""), state);
        Identity living = board.identities().get(id);
        Identity identity = new Identity(
                id,
                new Card(face.name(), Card.Layout.NORMAL, face, null),
                state,
                state.owner() == null ? controller : references.player(state.owner()));
        GameObject ghost = switch (last.zone()) {
            case BATTLEFIELD -> new Permanent(identity, controller);
            case STACK -> new StackObject(identity, controller);
            default -> new ZoneObject(identity, last.zone());
        };
        ghost.characteristics(new Characteristics(face));
        ghost.chosen(state.chosen());
        ghost.timestamp(Objects.requireNonNullElse(state.timestamp(), 0L));
        state.counters().forEach(ghost::setCounters);
        if (ghost instanceof Permanent permanent) {
            Loader.describeStatus(permanent, state);
        }
        ghost.becomes(living != null && last.followed() ? living.current() : null);
        if (last.followed()) {
            followed.add(ghost);
        }
        return ghost;
    }

    List<GameObject> followed() {
        return followed;
    }

    @Nullable
    Entity find(String reference) {
        return byId.containsKey(reference) ? byId.get(reference) : references.existing(reference);
    }

    List<Entity> all(List<String> ids) {
        return ids.stream().map(this::find).flatMap(Stream::ofNullable).toList();
    }

    /** Returns an ability's source, or a stand-in if the position says nothing of it. */
    GameObject source(@Nullable String reference, Player controller) {
        return reference != null && find(reference) instanceof GameObject object
                ? object
                : Tokens.nameless(reference, controller);
    }

    GameObject gone(String reference, Player controller) {
        return byId.containsKey(reference) ? byId.get(reference) : Tokens.nameless(reference, controller);
    }
}
