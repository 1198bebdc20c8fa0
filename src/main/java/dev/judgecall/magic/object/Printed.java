package dev.judgecall.magic.object;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import org.jspecify.annotations.Nullable;

/** The part of an object's statement in a document that says what it is, as opposed to how it stands. */
public final class Printed {
    private Printed() {}

    /** Returns a builder with the card and printed values of the statement. */
    public static ObjectState.Builder of(ObjectState stated) {
        boolean nameless =
                stated.card() == null && stated.name() == null && stated.type() == null && stated.unknown() == 0;
        return ObjectState.builder()
                .card(stated.card())
                .name(stated.name())
                .type(stated.type())
                .power(stated.power())
                .toughness(stated.toughness())
                .loyalty(stated.loyalty())
                .defense(stated.defense())
                .cost(stated.cost())
                .colors(stated.colors())
                // A face-down card that nobody has named must still be stated once it is face up.
                .text(nameless && stated.text() == null ? "" : stated.text())
                .except(stated.except());
    }

    /** Returns a builder that defines the face without naming a card. */
    public static ObjectState.Builder stating(Face face) {
        // A token can get its size from an effect alone.
        boolean sizeless = face.power() == null
                && face.text().isEmpty()
                && face.type().types().contains(CardType.CREATURE);
        return ObjectState.builder()
                .name(face.name().isEmpty() ? null : face.name())
                .type(face.type().equals(TypeLine.EMPTY) ? null : face.type().toString())
                .power(sizeless ? "*" : number(face.power()))
                .toughness(sizeless ? "*" : number(face.toughness()))
                .loyalty(number(face.loyalty()))
                .defense(number(face.defense()))
                .cost(face.cost().isEmpty() ? null : face.cost())
                .colors(face.colors().stream().sorted().toList())
                .text(face.text().isEmpty() ? null : face.text());
    }

    private static @Nullable String number(@Nullable Long value) {
        return value == null ? null : value.toString();
    }
}
