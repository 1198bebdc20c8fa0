package dev.judgecall.document.magic;

import static dev.judgecall.document.magic.ObjectShapes.HIDDEN_ZONE;
import static dev.judgecall.document.magic.ObjectShapes.ZONE;
import static dev.judgecall.document.shape.Groups.list;
import static dev.judgecall.document.shape.Scalars.AMOUNT;
import static dev.judgecall.document.shape.Scalars.NUMBER;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.MarkedMana;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Options;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Variant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Players, the turn, the options, and the position that holds them. */
final class PositionShapes {
    private static final Codec<Long> POSITIVE = Scalars.number(1, Long.MAX_VALUE);
    private static final Codec<List<ObjectState>> OPEN = DeckLines.orLines(ZONE);
    private static final Codec<List<ObjectState>> HIDDEN = DeckLines.orLines(HIDDEN_ZONE);

    private static final Shape<MarkedMana, MarkedMana.Builder> MARKED_MANA = new Shape<>(
                    "marked mana", MarkedMana::builder, MarkedMana.Builder::build)
            .required("type", Scalars.word("W", "U", "B", "R", "G", "C"), MarkedMana::type, MarkedMana.Builder::type)
            .key("amount", AMOUNT, MarkedMana::amount, MarkedMana.Builder::amount)
            .flag("snow", MarkedMana::snow, MarkedMana.Builder::snow)
            .text("text", MarkedMana::text, MarkedMana.Builder::text)
            .text("source", MarkedMana::source, MarkedMana.Builder::source);

    static final Shape<PlayerState, PlayerState.Builder> PLAYER = new Shape<>(
                    "player", PlayerState::builder, PlayerState.Builder::build)
            .referable()
            .required("name", Scalars.TEXT, PlayerState::name, PlayerState.Builder::name)
            .key("life", NUMBER, PlayerState::life, PlayerState.Builder::life)
            .key("lost", Scalars.FLAG, PlayerState::lost, PlayerState.Builder::lost)
            .key("counters", Groups.map(AMOUNT, "{poison: 3}"), PlayerState::counters, PlayerState.Builder::counters)
            .key(
                    "commanderDamage",
                    Groups.map(AMOUNT, "{general: 12}"),
                    PlayerState::commanderDamage,
                    PlayerState.Builder::commanderDamage,
                    Map.of())
            .flag("drewFromEmptyLibrary", PlayerState::drewFromEmptyLibrary, PlayerState.Builder::drewFromEmptyLibrary)
            .key("speed", AMOUNT, PlayerState::speed, PlayerState.Builder::speed)
            .flag("speedRaised", PlayerState::speedRaised, PlayerState.Builder::speedRaised)
            .key("landsPlayed", AMOUNT, PlayerState::landsPlayed, PlayerState.Builder::landsPlayed, 0L)
            .text("team", PlayerState::team, PlayerState.Builder::team)
            .key(
                    "designations",
                    ObjectShapes.DESIGNATIONS,
                    PlayerState::designations,
                    PlayerState.Builder::designations,
                    Set.of())
            .key("mana", ObjectShapes.MANA, PlayerState::mana, PlayerState.Builder::mana, Map.of())
            .key("markedMana", list(MARKED_MANA), PlayerState::markedMana, PlayerState.Builder::markedMana, List.of())
            .key("battlefield", OPEN, PlayerState::battlefield, PlayerState.Builder::battlefield)
            .key("hand", HIDDEN, PlayerState::hand, PlayerState.Builder::hand)
            .key("library", HIDDEN, PlayerState::library, PlayerState.Builder::library)
            .key("graveyard", OPEN, PlayerState::graveyard, PlayerState.Builder::graveyard)
            .key("exile", OPEN, PlayerState::exile, PlayerState.Builder::exile)
            .key("command", OPEN, PlayerState::command, PlayerState.Builder::command);

    private static final Shape<TurnState, TurnState.Builder> TURN =
            TurnShapes.withCourse(new Shape<>("turn", TurnState::builder, TurnState.Builder::build)
                    .key("number", POSITIVE, TurnState::number, TurnState.Builder::number)
                    .text("active", TurnState::active, TurnState.Builder::active)
                    .key("step", StackShapes.STEP, TurnState::step, TurnState.Builder::step)
                    .text("priority", TurnState::priority, TurnState.Builder::priority)
                    .key("passed", Groups.TEXTS, TurnState::passed, TurnState.Builder::passed)
                    .key("landsPlayed", AMOUNT, TurnState::landsPlayed, TurnState.Builder::landsPlayed)
                    .flag("actionsPending", TurnState::actionsPending, TurnState.Builder::actionsPending)
                    .key("clock", NUMBER, TurnState::clock, TurnState.Builder::clock)
                    .flag("attacked", TurnState::attacked, TurnState.Builder::attacked)
                    .key("shuffles", AMOUNT, TurnState::shuffles, TurnState.Builder::shuffles, 0L));

    private static final Shape<Options, Options.Builder> OPTIONS = new Shape<>(
                    "set of options", Options::builder, Options.Builder::build)
            .key("seed", NUMBER, Options::seed, Options.Builder::seed)
            .key("commanderDamage", POSITIVE, Options::commanderDamage, Options.Builder::commanderDamage)
            .key(
                    "commanderRule",
                    Scalars.word(Options.CommanderRule.values()),
                    Options::commanderRule,
                    Options.Builder::commanderRule)
            .key("autoPass", Scalars.FLAG, Options::autoPass, Options.Builder::autoPass)
            .key(
                    "mana",
                    Scalars.word(Options.ManaMode.values()),
                    Options::mana,
                    Options.Builder::mana,
                    Options.ManaMode.PAID);

    /** A player with nothing but a name may be just the name. */
    private static final Codec<PlayerState> SEATED = Codec.of(
            field -> PLAYER.read(field.scalar() == null ? field : field.as(named(field.node()))),
            PLAYER::write,
            schemas -> Schemas.anyOf(Schemas.type("string"), PLAYER.schema(schemas)));

    static final Shape<Position, Position.Builder> POSITION = new Shape<>(
                    "position", Position::builder, Position.Builder::build)
            .key(
                    "variants",
                    Groups.set(Scalars.word(Variant.values())),
                    Position::variants,
                    Position.Builder::variants,
                    Set.of())
            .key(
                    "options",
                    OPTIONS,
                    Position::options,
                    Position.Builder::options,
                    Options.builder().build())
            .key(
                    "cards",
                    Groups.filledMap(CardShapes.DEFINITION, "{Grove Scout: {type: Creature, power: 1, toughness: 1}}"),
                    Position::cards,
                    Position.Builder::cards,
                    Map.of())
            .required("players", list(SEATED), Position::players, Position.Builder::players)
            .key("turn", TURN, Position::turn, Position.Builder::turn)
            .key("stack", list(StackShapes.ENTRY), Position::stack, Position.Builder::stack)
            .key("triggers", list(StackShapes.ENTRY), Position::triggers, Position.Builder::triggers, List.of())
            .key("effects", list(StackShapes.EFFECT), Position::effects, Position.Builder::effects, List.of())
            .key("delayed", list(StackShapes.DELAYED), Position::delayed, Position.Builder::delayed, List.of())
            .key("gone", Groups.TEXTS, Position::gone, Position.Builder::gone, List.of())
            .key("actions", list(ActionShapes.ACTION), Position::actions, Position.Builder::actions, List.of())
            .key("choices", list(ChoiceShapes.CHOICE), Position::choices, Position.Builder::choices, List.of());

    private PositionShapes() {}

    private static Node named(Node name) {
        return new Node.Mapping(List.of(new Node.Entry("name", name, name.line())), name.line());
    }
}
