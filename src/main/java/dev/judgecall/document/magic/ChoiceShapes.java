package dev.judgecall.document.magic;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Field;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.Choice;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers to questions. */
final class ChoiceShapes {
    /** The questions of the format. */
    static final Codec<String> ASK = Scalars.word(
            "legend",
            "commander",
            "replacement",
            "order",
            "targets",
            "may",
            "protector",
            "sector",
            "defender",
            "discard",
            "sacrifice",
            "assign",
            "choose",
            "timestamps",
            "prevent",
            "player",
            "number",
            "modes",
            "divide",
            "face",
            "with",
            "cost",
            "color",
            "pay",
            "type",
            "name",
            "mode",
            "arrange",
            "pile",
            "coin",
            "die",
            "vote",
            "room",
            "copy",
            "mutate");

    private static final Set<String> ANSWERED_BY_LIST =
            Set.of("order", "targets", "discard", "sacrifice", "choose", "timestamps", "modes", "with", "arrange");
    private static final Codec<Map<String, Long>> AMOUNTS = Groups.filledMap(Scalars.AMOUNT, "{wall: 2, Bob: 1}");

    /** The answer alone, which is read before it is known what was asked. */
    private static final Codec<Choice> PICK = Codec.of(
            ChoiceShapes::pick,
            ChoiceShapes::writePick,
            schemas -> Schemas.anyOf(Schemas.type("boolean"), Groups.TEXTS.schema(schemas), AMOUNTS.schema(schemas)));

    private static final Shape<Choice, Choice.Builder> KEYS = new Shape<>(
                    "choice", Choice::builder, Choice.Builder::build)
            .required("ask", ASK, Choice::ask, Choice.Builder::ask)
            .text("about", Choice::about, Choice.Builder::about)
            .required(
                    "pick",
                    PICK,
                    choice -> choice,
                    (choice, answer) -> choice.pick(answer.pick()).amounts(answer.amounts()))
            .flag("repeat", Choice::repeat, Choice.Builder::repeat);

    static final Codec<Choice> CHOICE = Codec.of(ChoiceShapes::choice, KEYS::write, KEYS::schema);

    private ChoiceShapes() {}

    private static @Nullable Choice choice(Field field) {
        Choice choice = KEYS.read(withNone(field));
        if (choice == null || !choice.ask().equals("may")) {
            return choice;
        }
        Node typed = Objects.requireNonNullElse(((Node.Mapping) field.node()).get("pick"), field.node());
        Node answer = choice.pick().size() == 1 ? Node.of(choice.pick().get(0)) : typed;
        Boolean yes = Scalars.FLAG.read(field.child("pick", new Node.Entry("pick", answer, typed.line())));
        return yes == null
                ? null
                : Choice.builder().from(choice).pick(List.of(yes.toString())).build();
    }

    /** To copy nothing is written `pick: null`, which elsewhere would be a key that is left out. */
    private static Field withNone(Field field) {
        if (!(field.node() instanceof Node.Mapping mapping)
                || !(mapping.get("ask") instanceof Node.Scalar ask && ask.text().equals("copy"))) {
            return field;
        }
        List<Node.Entry> entries = mapping.entries().stream()
                .map(entry -> entry.key().equals("pick") && entry.value().isNull()
                        ? new Node.Entry("pick", Node.of("none"), entry.line())
                        : entry)
                .toList();
        return field.as(new Node.Mapping(entries, mapping.line()));
    }

    private static @Nullable Choice pick(Field field) {
        Choice.Builder answer = Choice.builder().ask("");
        if (field.node() instanceof Node.Mapping) {
            Map<String, Long> amounts = AMOUNTS.read(field);
            return amounts == null ? null : answer.amounts(amounts).build();
        }
        List<String> picked = Groups.TEXTS.read(field);
        return picked == null ? null : answer.pick(picked).build();
    }

    private static Node writePick(Choice choice) {
        if (!choice.amounts().isEmpty()
                || (choice.ask().equals("assign") && choice.pick().isEmpty())) {
            return AMOUNTS.write(choice.amounts());
        }
        if (choice.pick().size() != 1 || ANSWERED_BY_LIST.contains(choice.ask())) {
            return Node.texts(choice.pick());
        }
        String pick = choice.pick().get(0);
        return choice.ask().equals("may") ? Node.of(Boolean.parseBoolean(pick)) : Node.of(pick);
    }
}
