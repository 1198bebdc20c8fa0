package dev.judgecall.magic.run;

import dev.judgecall.kernel.fault.Fault;
import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.instruction.Tokens;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.setup.ValidPosition;
import dev.judgecall.magic.setup.Validation;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Validates an object that is created in a game under way, as the only action of a position with the same players. */
final class Creations {
    private static final String PATH = "actions[0].";

    private Creations() {}

    static HostActions.ValidCreation validate(
            Action.Create create, Board board, Map<String, CardDefinition> definitions, CardSource cardData) {
        ObjectState object = create.object();
        if (object.id() == null) {
            String name = Objects.requireNonNullElse(object.name(), Objects.requireNonNullElse(object.card(), ""));
            object = ObjectState.builder()
                    .from(object)
                    .id(Tokens.freshId(board, name))
                    .build();
        }
        Position.Builder position =
                Position.builder().cards(definitions).addActions(new Action.Create(create.player(), object));
        board.players()
                .forEach(player ->
                        position.addPlayers(PlayerState.named(player.id()).build()));
        try {
            ValidPosition valid = Validation.validate(position.build(), cardData);
            Action normal = valid.position().actions().get(0);
            List<? extends Action> parts =
                    normal instanceof Action.Together together ? together.actions() : List.of(normal);
            return new HostActions.ValidCreation(
                    parts.stream().map(part -> ((Action.Create) part).object()).toList(), valid.cards());
        } catch (FaultException faults) {
            throw new FaultException(
                    faults.faults().stream()
                            .map(fault -> new Fault(fault.path().replace(PATH, ""), fault.message(), fault.overLimit()))
                            .toList(),
                    faults);
        }
    }
}
