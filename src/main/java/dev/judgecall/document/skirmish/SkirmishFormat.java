package dev.judgecall.document.skirmish;

import dev.judgecall.document.Expectation;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.RecordShape;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.shape.Slot;
import dev.judgecall.document.shape.Tagged;
import dev.judgecall.document.tree.Node;
import dev.judgecall.skirmish.position.SkirmishAction;
import dev.judgecall.skirmish.position.SkirmishPlayer;
import dev.judgecall.skirmish.position.SkirmishPosition;
import dev.judgecall.skirmish.position.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The documents of Skirmish. */
public final class SkirmishFormat {
    private static final Slot<String> PLAYER_NAME = Slot.required("player", Scalars.TEXT);
    private static final Slot<Integer> SLOT_NUMBER = Slot.required("slot", Scalars.ORDINAL);
    private static final Slot<String> TO = Slot.required("to", Scalars.TEXT);
    private static final Slot<Long> AMOUNT = Slot.required("amount", Scalars.AMOUNT);
    private static final long USUAL_ROUNDS = SkirmishPosition.builder().build().roundsToWin();
    private static final Slot<Long> ROUNDS =
            Slot.optional("roundsToWin", Scalars.number(1, Long.MAX_VALUE), USUAL_ROUNDS);

    /** Its kinds are added in {@link #actions}, since a unit holds actions and a play holds a unit. */
    private static final Tagged<SkirmishAction> ACTION = new Tagged<>("skirmish action", "pass: Ann");

    private static final Shape<Unit, Unit.Builder> UNIT = new Shape<>("unit", Unit::builder, Unit.Builder::build)
            .referable()
            .text("id", Unit::id, Unit.Builder::id)
            .required("power", Scalars.NUMBER, Unit::power, Unit.Builder::power)
            .key("onDeath", Groups.list(ACTION), Unit::onDeath, Unit.Builder::onDeath, List.of());

    private static final Shape<SkirmishPlayer, SkirmishPlayer.Builder> PLAYER = new Shape<>(
                    "skirmish player", SkirmishPlayer::builder, SkirmishPlayer.Builder::build)
            .referable()
            .required("name", Scalars.TEXT, SkirmishPlayer::name, SkirmishPlayer.Builder::name)
            .key("passed", Scalars.FLAG, SkirmishPlayer::passed, SkirmishPlayer.Builder::passed)
            .key("roundsWon", Scalars.AMOUNT, SkirmishPlayer::roundsWon, SkirmishPlayer.Builder::roundsWon);

    public static final GameFormat<SkirmishPosition> FORMAT = new GameFormat<>("skirmish", position(), outcome());

    private SkirmishFormat() {}

    private static Shape<SkirmishPosition, ?> position() {
        Codec<Long> options = new RecordShape<Long>("set of skirmish options", values -> values.get(ROUNDS))
                .with(ROUNDS, rounds -> rounds)
                .shape();
        Codec<SkirmishPlayer> playerOrName = Codec.of(
                field -> field.scalar() == null ? PLAYER.read(field) : SkirmishPlayer.named(field.scalar()),
                PLAYER::write,
                schemas -> Schemas.anyOf(Schemas.type("string"), PLAYER.schema(schemas)));
        return new Shape<>("skirmish position", SkirmishPosition::builder, SkirmishPosition.Builder::build)
                .key(
                        "options",
                        options,
                        SkirmishPosition::roundsToWin,
                        SkirmishPosition.Builder::roundsToWin,
                        USUAL_ROUNDS)
                .required(
                        "players",
                        Groups.list(playerOrName),
                        SkirmishPosition::players,
                        SkirmishPosition.Builder::players)
                .key("slots", slots(), SkirmishPosition::slots, SkirmishPosition.Builder::slots)
                .key("gone", Groups.TEXTS, SkirmishPosition::gone, SkirmishPosition.Builder::gone, List.of())
                .key("actions", actions(), SkirmishPosition::actions, SkirmishPosition.Builder::actions, List.of());
    }

    /** Other lists skip a dash with nothing after it. Here it is an empty slot, or later slots would be miscounted. */
    private static Codec<List<Map<String, Unit>>> slots() {
        Codec<List<Map<String, Unit>>> slots = Groups.list(Groups.map(UNIT, "{Ann: {id: archer, power: 2}}"));
        return Codec.of(
                field -> slots.read(field.node() instanceof Node.Sequence list ? field.as(filled(list)) : field),
                slots::write,
                slots::schema);
    }

    private static Node filled(Node.Sequence slots) {
        return new Node.Sequence(
                slots.items().stream()
                        .map(slot -> slot.isNull()
                                        || (slot instanceof Node.Scalar text
                                                && text.text().isBlank())
                                ? new Node.Mapping(List.of(), slot.line())
                                : slot)
                        .toList(),
                slots.line());
    }

    private static Codec<List<SkirmishAction>> actions() {
        Slot<Unit> unit = Slot.required("unit", UNIT);
        Codec<SkirmishAction.Play> play = new RecordShape<>(
                        "play",
                        values -> new SkirmishAction.Play(
                                values.get(PLAYER_NAME), values.get(SLOT_NUMBER), values.get(unit)))
                .with(PLAYER_NAME, SkirmishAction.Play::player)
                .with(SLOT_NUMBER, SkirmishAction.Play::slot)
                .shape()
                .referable()
                .embed(UNIT, SkirmishAction.Play::unit, (values, read) -> values.put(unit, read));
        Codec<SkirmishAction.Damage> damage = new RecordShape<>(
                        "damage to a unit", values -> new SkirmishAction.Damage(values.get(TO), values.get(AMOUNT)))
                .with(TO, SkirmishAction.Damage::to)
                .with(AMOUNT, SkirmishAction.Damage::amount)
                .shape();
        Codec<SkirmishAction.Boost> boost = new RecordShape<>(
                        "boost", values -> new SkirmishAction.Boost(values.get(TO), values.get(AMOUNT)))
                .with(TO, SkirmishAction.Boost::to)
                .with(AMOUNT, SkirmishAction.Boost::amount)
                .shape();
        return Groups.list(ACTION.kind(
                        "pass",
                        SkirmishAction.Pass.class,
                        Scalars.TEXT.as(SkirmishAction.Pass::new, SkirmishAction.Pass::player))
                .kind("play", SkirmishAction.Play.class, play)
                .kind("damage", SkirmishAction.Damage.class, damage)
                .kind("boost", SkirmishAction.Boost.class, boost));
    }

    private static Shape<Node.Mapping, ?> outcome() {
        Map<String, Codec<?>> player = PLAYER.codecs();
        player.remove("name");
        Map<String, Codec<?>> unit = new LinkedHashMap<>();
        unit.put("zone", Scalars.word("slot", "gone"));
        unit.put("power", Scalars.NUMBER);
        return Expectation.shape("skirmish", Map.of(), player, unit);
    }
}
