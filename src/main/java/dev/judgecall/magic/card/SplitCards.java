package dev.judgecall.magic.card;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.event.EventForms;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts the halves of a split card together (709.4). */
public final class SplitCards {
    public static final String LEFT_UNLOCKED = "left half unlocked";
    public static final String RIGHT_UNLOCKED = "right half unlocked";

    private SplitCards() {}

    static Card of(String name, Face printedLeft, Face printedRight) {
        Face left = asDoor(printedLeft, LEFT_UNLOCKED);
        Face right = asDoor(printedRight, RIGHT_UNLOCKED);
        TypeLine type = new TypeLine(
                Set.copyOf(both(left.type().supertypes(), right.type().supertypes())),
                Set.copyOf(both(left.type().types(), right.type().types())),
                both(left.type().subtypes(), right.type().subtypes()));
        Set<Color> colors = EnumSet.noneOf(Color.class);
        colors.addAll(both(left.colors(), right.colors()));
        List<Ability> abilities = new ArrayList<>(left.abilities());
        abilities.addAll(right.abilities());
        Face both = new Face(
                name,
                type,
                left.cost() + right.cost(),
                left.manaValue() + right.manaValue(),
                Collections.unmodifiableSet(colors),
                null,
                null,
                null,
                null,
                left.text() + "\n" + right.text(),
                List.copyOf(abilities));
        Face neither = new Face("", type, "", 0, Set.of(), null, null, null, null, "", List.of());

        // A spell whose half the position does not state can't resolve.
        abilities.removeIf(Ability.Spell.class::isInstance);
        abilities.add(new Ability.Unread(
                Set.of(UnreadTopic.RESOLVING),
                Subject.Ref.SELF,
                Set.of(Zone.STACK),
                "choice of half",
                "which half was cast (state `face`)"));
        return new Card(
                name,
                Card.Layout.SPLIT,
                Faces.with(both, both.manaValue(), List.copyOf(abilities)),
                null,
                new Card.Halves(left, right, both, neither),
                false);
    }

    /** "This door" is read before it is known which half the text is on. */
    private static Face asDoor(Face half, String unlocked) {
        return Faces.with(
                half,
                half.manaValue(),
                half.abilities().stream()
                        .map(ability -> ability instanceof Ability.Triggered trigger
                                ? new Ability.Triggered(
                                        trigger.events().stream()
                                                .map(event -> EventForms.THIS_DOOR.equals(event.counter())
                                                        ? event.ofCounter(unlocked)
                                                        : event)
                                                .toList(),
                                        trigger.when(),
                                        trigger.intervening(),
                                        trigger.script(),
                                        trigger.chapters(),
                                        trigger.oncePerTurn(),
                                        trigger.zones(),
                                        trigger.text())
                                : ability)
                        .toList());
    }

    private static <T> List<T> both(Collection<T> left, Collection<T> right) {
        return Stream.concat(left.stream(), right.stream()).distinct().toList();
    }

    /** Returns the designation that a Room has while the door of that name is unlocked. */
    public static String unlocked(Card room, String door) {
        return Names.key(room.faces().get(0).name()).equals(Names.key(door)) ? LEFT_UNLOCKED : RIGHT_UNLOCKED;
    }
}
