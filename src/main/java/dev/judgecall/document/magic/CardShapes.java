package dev.judgecall.document.magic;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.Field;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Color;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The printed values of a card. */
final class CardShapes {
    private static final Codec<Set<Color>> COLOR_LIST = Groups.set(Scalars.word(
            List.of(Color.values()),
            Map.of("white", Color.W, "blue", Color.U, "black", Color.B, "red", Color.R, "green", Color.G)));

    /** A list of letters or names, or the letters run together. */
    static final Codec<Set<Color>> COLORS = Codec.of(CardShapes::colors, COLOR_LIST::write, COLOR_LIST::schema);

    /** A printed number, or text such as {@code 1+*}. */
    static final Codec<String> STAT = Codec.of(CardShapes::stat, CardShapes::writeStat, Scalars.TEXT::schema);

    static final Codec<String> COST =
            Codec.of(CardShapes::cost, Node::of, Scalars.TEXT::schema).takingEmptyText();

    static final Codec<String> RULES_TEXT = Scalars.LINES.takingEmptyText();

    private static final Shape<CardDefinition, CardDefinition.Builder> BACK = face("back face");

    static final Shape<CardDefinition, CardDefinition.Builder> DEFINITION =
            face("card definition").key("back", BACK, CardDefinition::back, CardDefinition.Builder::back);

    private static final Pattern NUMBER = Pattern.compile("-?[1-9]\\d{0,17}");
    private static final Pattern COLOR_LETTERS = Pattern.compile("[WUBRG][WUBRG, ]{1,20}");

    private CardShapes() {}

    private static Shape<CardDefinition, CardDefinition.Builder> face(String name) {
        return new Shape<>(name, CardDefinition::builder, CardDefinition.Builder::build)
                .referable()
                .text("name", CardDefinition::name, CardDefinition.Builder::name)
                .text("type", CardDefinition::type, CardDefinition.Builder::type)
                .key("power", STAT, CardDefinition::power, CardDefinition.Builder::power)
                .key("toughness", STAT, CardDefinition::toughness, CardDefinition.Builder::toughness)
                .key("loyalty", STAT, CardDefinition::loyalty, CardDefinition.Builder::loyalty)
                .key("defense", STAT, CardDefinition::defense, CardDefinition.Builder::defense)
                .key("cost", COST, CardDefinition::cost, CardDefinition.Builder::cost)
                .key("colors", COLORS, CardDefinition::colors, CardDefinition.Builder::colors)
                .key("text", RULES_TEXT, CardDefinition::text, CardDefinition.Builder::text);
    }

    private static @Nullable Set<Color> colors(Field field) {
        String text = Objects.requireNonNullElse(field.scalar(), "").toUpperCase(Locale.ROOT);
        if (text.equals("C") || text.equals("COLORLESS")) {
            return Set.of();
        }
        if (COLOR_LETTERS.matcher(text).matches()) {
            return COLOR_LIST.read(
                    field.as(Node.texts(List.of(text.replaceAll("[, ]", "").split("")))));
        }
        return COLOR_LIST.read(field);
    }

    private static @Nullable String stat(Field field) {
        String text = field.scalar();
        if (text == null) {
            return field.mustBe("a number, or text such as \"*\"");
        }
        if (text.length() == 1) {
            return Scalars.plainSigns(text);
        }
        BigDecimal number = Scalars.whole(text);
        return number == null ? Scalars.plainSigns(text) : number.toBigInteger().toString();
    }

    private static Node writeStat(String stat) {
        boolean number = stat.length() == 1
                ? stat.charAt(0) >= '0' && stat.charAt(0) <= '9'
                : NUMBER.matcher(stat).matches();
        return new Node.Scalar(number ? Node.Kind.NUMBER : Node.Kind.TEXT, stat, 0);
    }

    /** Without quotes, YAML takes a cost of one symbol for a mapping. */
    private static @Nullable String cost(Field field) {
        if (field.node() instanceof Node.Mapping symbol
                && symbol.entries().size() == 1
                && symbol.entries().get(0).value().isNull()) {
            return "{" + symbol.entries().get(0).key() + "}";
        }
        return Scalars.TEXT.read(field);
    }
}
