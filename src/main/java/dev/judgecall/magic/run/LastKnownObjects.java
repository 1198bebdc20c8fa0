package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.instruction.Tokens;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.stack.Division;
import dev.judgecall.magic.stack.Scripts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects that one stack entry remembers and that have since changed zones, rebuilt from their last known information. */
final class LastKnownObjects {
    private final LiveReferences references;
    private final Map<String, GameObject> byId = new HashMap<>();
    private final List<GameObject> followed = new ArrayList<>();

    LastKnownObjects(Board board, LiveReferences references, List<LastKnown> known) {
        this.references = references;
        List<LastKnown> fresh = new ArrayList<>();
        for (LastKnown last : known) {
            // Entries that remember one object share it. A typed one has no timestamp to tell its stays apart by.
            List<Object> stay = last.object().timestamp() == null
                    ? List.of(new Object())
                    : List.of(
                            String.valueOf(last.object().id()),
                            last.zone(),
                            last.object().timestamp());
            GameObject departed = references.departed().computeIfAbsent(stay, key -> {
                fresh.add(last);
                return departed(board, last);
            });
            byId.put(departed.id(), departed);
            Identity living = board.identities().get(departed.id());
            if (last.followed()) {
                departed.becomes(living == null ? null : living.current());
                followed.add(departed);
            }
        }
        fresh.forEach(last -> link(board, last));
    }

    private void link(Board board, LastKnown last) {
        GameObject departed = byId.get(last.object().id());
        if (departed instanceof StackObject spell) {
            spell.bindings().modes = last.modes();
            spell.script(Scripts.of(board, spell));
            spell.bindings().x = last.x();
            spell.bindings().targets = last.targets().stream().map(this::all).toList();
            Division.announce(
                    Division.of(spell.script(), spell.bindings().targets, Scope.of(board, spell)),
                    last.divide(),
                    spell.bindings());
        } else if (departed instanceof Permanent permanent) {
            ObjectState state = last.object();
            permanent.rememberHost(state.attachedTo() == null ? null : find(state.attachedTo()));
            all(last.attachments()).stream()
                    .filter(Permanent.class::isInstance)
                    .forEach(attached -> permanent.addAttachment((Permanent) attached));
            if (state.attacking() != null || state.blockingNothing()) {
                Combatant part = new Combatant(state.attacking() != null, references.existing(state.attacking()));
                if (state.blocked()) {
                    part.block();
                }
                all(last.foes()).stream()
                        .filter(Permanent.class::isInstance)
                        .forEach(foe -> part.foes().add((Permanent) foe));
                permanent.combat(part);
            }
        }
    }

    private GameObject departed(Board board, LastKnown last) {
        ObjectState state = last.object();
        String id = Objects.requireNonNullElse(state.id(), "");
        Player controller = references.player(last.controller());
        Face face = Faces.of(Objects.requireNonNullElse(state.name(), ""), state);
        Identity living = board.identities().get(id);
        Identity identity = new Identity(
                id,
                card(last, living, face),
                last.copiable() != null
                        ? ObjectState.builder()
                                .from(last.copiable())
                                .token(state.token())
                                .copy(state.copy())
                                .build()
                        : living != null ? living.stated() : state,
                state.owner() == null ? controller : references.player(state.owner()));
        GameObject departed = switch (last.zone()) {
            case BATTLEFIELD -> new Permanent(identity, controller);
            case STACK -> new StackObject(identity, controller);
            default -> new ZoneObject(identity, last.zone());
        };
        departed.characteristics(new Characteristics(face));
        Loader.describeAnywhere(departed, state);
        departed.timestamp(Objects.requireNonNullElse(state.timestamp(), 0L));
        state.counters().forEach(departed::setCounters);
        if (departed instanceof Permanent permanent) {
            Loader.describeStatus(permanent, state);
        }
        departed.becomes(null);
        return departed;
    }

    /** Returns the card that a copy of it would be made from. */
    private static Card card(LastKnown last, @Nullable Identity living, Face lastValues) {
        if (last.copiable() == null && living != null) {
            return living.card();
        }
        Face face = last.copiable() == null
                ? lastValues
                : Faces.of(Objects.requireNonNullElse(last.copiable().name(), ""), last.copiable());
        return new Card(face.name(), Card.Layout.NORMAL, face, null);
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
