package dev.judgecall.magic.setup;

import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.TurnState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds every fault of a position at once. */
public final class Validation {
    private static final Place PLAYERS = Place.of("players");
    private static final Place ACTIONS = Place.of("actions");

    private final Position position;
    private final Faults faults = new Faults();
    private final Directory directory;
    private final TypedReferences references;
    private final ObjectCheck objects;

    private Validation(Position position, CardSource cards) {
        this.position = position;
        int listed = 0;
        for (PlayerState player : position.players()) {
            listed += player.battlefield().size()
                    + player.hand().size()
                    + player.graveyard().size()
                    + (player.library() == null ? 0 : player.library().size());
        }
        directory = new Directory(Math.min(listed, PositionLimits.OBJECTS));
        Set<String> lastKnown = new HashSet<>();
        Consumer<LastKnown> remember =
                known -> Optional.ofNullable(known.object().id()).ifPresent(lastKnown::add);
        position.stack().forEach(entry -> entry.lastKnown().forEach(remember));
        position.triggers().forEach(entry -> entry.lastKnown().forEach(remember));
        position.delayed().forEach(trigger -> trigger.lastKnown().forEach(remember));
        position.effects().forEach(effect -> effect.lastKnown().forEach(remember));
        lastKnown.forEach(directory::reserve);
        boolean someoneLeft = position.players().stream().anyMatch(PlayerState::lost);
        references = new TypedReferences(directory, faults, lastKnown, someoneLeft);
        objects = new ObjectCheck(directory, new CardLookup(position.cards(), cards, faults), references, faults);
    }

    /** Returns the position in normal form, or throws a {@link FaultException}. */
    public static ValidPosition validate(Position position, CardSource cards) {
        return new Validation(position, cards).run();
    }

    private ValidPosition run() {
        List<PlayerCheck> players = players();
        StackCheck stack = new StackCheck(position.stack(), "stack", objects, references, faults);
        StackCheck triggers = new StackCheck(position.triggers(), "triggers", objects, references, faults);
        EffectCheck effects = new EffectCheck(references, faults);
        ActionCheck actions = new ActionCheck(objects, effects, references, faults);
        ChoiceCheck choices = new ChoiceCheck(references, faults);

        players.forEach(PlayerCheck::reserve);
        stack.reserve();
        actions.reserve(position.actions(), ACTIONS, 0);
        players.forEach(PlayerCheck::identify);
        stack.identify();

        List<PlayerState> table = players.stream()
                .map(player -> player.normal(references, position.options(), faults))
                .toList();
        Teams.check(table, position.variants(), faults);
        faults.atLeast(
                Place.of("options"), "commanderDamage", position.options().commanderDamage(), 1);
        Position.Builder normal = Position.builder()
                .variants(position.variants())
                .options(position.options())
                .cards(position.cards())
                .players(table)
                .turn(turn(position.turn(), Place.of("turn")))
                .stack(stack.normal())
                .triggers(triggers.normal())
                .effects(each(position.effects(), "effects", (effect, place) -> effects.normal(effect, place, false)))
                .delayed(each(position.delayed(), "delayed", effects::normal))
                .gone(position.gone())
                .actions(each(position.actions(), "actions", actions::normal));
        each(position.choices(), "choices", choices::normal).forEach(normal::addAllChoices);
        faults.throwIfAny();
        return new ValidPosition(normal.build(), directory.cards());
    }

    private List<PlayerCheck> players() {
        List<PlayerState> players = position.players();
        faults.limit(PLAYERS, players.size(), PositionLimits.PLAYERS, "players");
        if (players.size() < 2) {
            faults.add(PLAYERS, "a game has at least two players (100.1); add one, such as `- name: Bob`");
        }
        List<PlayerCheck> checks = new ArrayList<>(players.size());
        for (int i = 0; i < players.size(); i++) {
            String name = players.get(i).name();
            Place place = PLAYERS.at(i);
            faults.fits(place, "name", name, PositionLimits.NAME);
            if (name.isBlank()) {
                faults.add(place.in("name"), "the name is empty; give the player one");
            } else if (!directory.addPlayer(name)) {
                faults.add(
                        place.in("name"),
                        "two players are called " + Faults.quote(name) + "; give each their own name");
            }
            checks.add(new PlayerCheck(players.get(i), place, objects));
        }
        return checks;
    }

    private TurnState turn(TurnState turn, Place place) {
        faults.atLeast(place, "number", turn.number(), 1);
        faults.atLeast(place, "landsPlayed", turn.landsPlayed(), 0);
        faults.atLeast(place, "shuffles", turn.shuffles(), 0);
        faults.number(place, "clock", turn.clock());
        return TurnState.builder()
                .from(turn)
                .active(references.playerIfAny(turn.active(), place, "active"))
                .priority(references.playerIfAny(turn.priority(), place, "priority"))
                .passed(turn.passed().stream()
                        .map(name -> references.player(name, place, "passed"))
                        .distinct()
                        .toList())
                .build();
    }

    private <T, R> List<R> each(List<T> typed, String field, BiFunction<T, Place, R> check) {
        faults.limit(Place.of(field), typed.size(), PositionLimits.ENTRIES, field);
        List<R> normal = new ArrayList<>(typed.size());
        for (int i = 0; i < typed.size(); i++) {
            normal.add(check.apply(typed.get(i), new Place(null, field, i)));
        }
        return normal;
    }

    /** Returns the card of an object that is in no zone, or null if neither the definitions nor the card data have it. */
    public static @Nullable Card cardOf(ObjectState object, Map<String, CardDefinition> definitions, CardSource data) {
        return new CardLookup(definitions, data, new Faults()).of(object, Place.of("cards"));
    }
}
