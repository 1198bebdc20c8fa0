package dev.judgecall.document.magic;

import static dev.judgecall.document.shape.Scalars.AMOUNT;
import static dev.judgecall.document.shape.Scalars.TEXT;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Field;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.RecordShape;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Slot;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.Action;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The actions in which a player casts, activates or takes a special action. */
final class PlayShapes {
    private static final Slot<String> PLAYER = Slot.required("player", TEXT);
    private static final Slot<String> OBJECT = Slot.required("object", TEXT);
    private static final Slot<Long> X = Slot.optional("x", AMOUNT, 0L);
    private static final Slot<List<String>> TARGETS = Slot.optional("targets", Groups.TEXTS, List.of());
    private static final Slot<String> ABILITY = Slot.optional(
            "ability", Codec.of(PlayShapes::ability, PlayShapes::writeAbility, Scalars.TEXT::schema), "1");
    private static final Slot<String> FACE = Slot.optional("face", TEXT);
    private static final Slot<List<String>> WITH = Slot.optional("with", Groups.TEXTS, List.of());
    private static final Slot<String> COST = Slot.optional("with", TEXT);
    private static final Slot<List<Integer>> MODES = Slot.optional("modes", Groups.list(Scalars.ORDINAL), List.of());
    private static final Slot<List<Long>> DIVIDE = Slot.optional("divide", Groups.list(AMOUNT), List.of());
    private static final Slot<String> DO = Slot.required("do", Scalars.word("suspend", "foretell", "plot", "unlock"));

    private PlayShapes() {}

    static Codec<Action.Cast> cast() {
        return new RecordShape<>(
                        "cast",
                        v -> new Action.Cast(
                                v.get(PLAYER),
                                v.get(OBJECT),
                                v.get(TARGETS),
                                v.get(X),
                                v.find(FACE),
                                v.get(WITH),
                                v.get(MODES),
                                v.get(DIVIDE)))
                .with(PLAYER, Action.Cast::player)
                .with(OBJECT, Action.Cast::object)
                .with(FACE, Action.Cast::face)
                .with(WITH, Action.Cast::with)
                .with(MODES, Action.Cast::modes)
                .with(TARGETS, Action.Cast::targets)
                .with(DIVIDE, Action.Cast::divide)
                .with(X, Action.Cast::x)
                .shape();
    }

    static Codec<Action.Activate> activate() {
        return new RecordShape<>("activation", PlayShapes::activation)
                .with(PLAYER, Action.Activate::player)
                .with(OBJECT, Action.Activate::object)
                .with(ABILITY, use -> Objects.requireNonNullElse(use.words(), Integer.toString(use.ability())))
                .with(MODES, Action.Activate::modes)
                .with(TARGETS, Action.Activate::targets)
                .with(DIVIDE, Action.Activate::divide)
                .with(X, Action.Activate::x)
                .shape();
    }

    private static Action.Activate activation(Slot.Values v) {
        String ability = v.get(ABILITY);
        boolean numbered = isNumber(ability);
        return new Action.Activate(
                v.get(PLAYER),
                v.get(OBJECT),
                numbered ? Integer.parseInt(ability) : 1,
                v.get(TARGETS),
                v.get(X),
                numbered ? null : ability,
                v.get(MODES),
                v.get(DIVIDE));
    }

    /** An ability goes by its number or by its first words. */
    private static @Nullable String ability(Field field) {
        String text = TEXT.read(field);
        if (text == null || Scalars.whole(text) == null) {
            return text;
        }
        Integer number = Scalars.ORDINAL.read(field);
        return number == null ? null : number.toString();
    }

    private static Node writeAbility(String ability) {
        return isNumber(ability) ? Node.of(Long.parseLong(ability)) : Node.of(ability);
    }

    private static boolean isNumber(String ability) {
        return Scalars.whole(ability) != null;
    }

    static Codec<Action.PlayLand> playLand() {
        return new RecordShape<>("land play", v -> new Action.PlayLand(v.get(PLAYER), v.get(OBJECT), v.find(FACE)))
                .with(PLAYER, Action.PlayLand::player)
                .with(OBJECT, Action.PlayLand::object)
                .with(FACE, Action.PlayLand::face)
                .shape();
    }

    static Codec<Action.TurnFaceUp> turnFaceUp() {
        return new RecordShape<>(
                        "turning face up",
                        v -> new Action.TurnFaceUp(v.get(PLAYER), v.get(OBJECT), v.get(X), v.find(COST)))
                .with(PLAYER, Action.TurnFaceUp::player)
                .with(OBJECT, Action.TurnFaceUp::object)
                .with(COST, Action.TurnFaceUp::with)
                .with(X, Action.TurnFaceUp::x)
                .shape();
    }

    static Codec<Action.Special> special() {
        return new RecordShape<>(
                        "special action",
                        v -> new Action.Special(v.get(PLAYER), v.get(OBJECT), v.get(DO), v.find(FACE), v.get(X)))
                .with(PLAYER, Action.Special::player)
                .with(OBJECT, Action.Special::object)
                .with(DO, Action.Special::kind)
                .with(FACE, Action.Special::face)
                .with(X, Action.Special::x)
                .shape();
    }
}
