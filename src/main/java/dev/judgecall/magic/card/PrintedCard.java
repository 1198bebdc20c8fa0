package dev.judgecall.magic.card;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A card whose text has not been read yet.
 *
 * @param name the full name
 * @param definition the first face, with the second as its {@code back}; for a split card, the two halves
 * @param rank the EDHREC rank, or 0 for none
 */
public record PrintedCard(String name, Card.Layout layout, CardDefinition definition, int rank) {
    /** Returns a card that a position defines. A definition does not say how its faces relate, but they show it. */
    public static PrintedCard defined(String name, CardDefinition definition) {
        return new PrintedCard(name, layoutOf(name, definition), definition, 0);
    }

    /** Returns the definition with the front face's name in it, so that it can be listed under any other. */
    public CardDefinition named() {
        return CardDefinition.builder().from(definition).name(frontName()).build();
    }

    private String frontName() {
        return Objects.requireNonNullElse(definition.name(), definition.back() == null ? name : Names.front(name));
    }

    /** Reads the card's text. */
    public Card read() {
        CardDefinition second = definition.back();
        Face front = Faces.of(frontName(), definition);
        if (second == null) {
            return new Card(name, Card.Layout.NORMAL, front, null, null, definition.cost() != null);
        }
        String backName = name.contains(" // ") ? name.substring(name.indexOf(" // ") + 4) : name;
        Face back = Faces.of(Objects.requireNonNullElse(second.name(), backName), second);
        return switch (layout) {
            case SPLIT -> SplitCards.of(name, front, back);
            // 202.3b
            case TRANSFORMING -> new Card(name, layout, front, Faces.with(back, front.manaValue(), back.abilities()));
            default -> new Card(name, layout, front, back);
        };
    }

    private static final Pattern FLIPS = Pattern.compile("\\b[Ff]lip (it|this \\w+)\\.");

    private static Card.Layout layoutOf(String name, CardDefinition front) {
        CardDefinition back = front.back();
        if (back == null) {
            return Card.Layout.NORMAL;
        }
        TypeLine frontType = Faces.typeLine(Objects.requireNonNullElse(front.type(), ""));
        TypeLine backType = Faces.typeLine(Objects.requireNonNullElse(back.type(), ""));
        if (backType.subtypes().contains("Adventure") || backType.subtypes().contains("Omen")) {
            return Card.Layout.ADVENTURE;
        }
        if (Objects.requireNonNullElse(front.text(), "").contains("prepared")) {
            return Card.Layout.PREPARE;
        }
        if (FLIPS.matcher(Objects.requireNonNullElse(front.text(), "").replace(name, "it"))
                .find()) {
            return Card.Layout.FLIP;
        }
        boolean spell = frontType.types().stream().noneMatch(CardType::permanent);
        boolean halves = spell
                ? backType.types().stream().noneMatch(CardType::permanent)
                : frontType.subtypes().contains("Room");
        if (halves && (name.contains(" // ") || !spell)) {
            return Card.Layout.SPLIT;
        }
        boolean castable = back.cost() != null && !back.cost().isBlank();
        return spell || castable ? Card.Layout.MODAL : Card.Layout.TRANSFORMING;
    }
}
