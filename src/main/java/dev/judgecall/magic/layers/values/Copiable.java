package dev.judgecall.magic.layers.values;

import dev.judgecall.kernel.Memo;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.CopyExceptions;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.card.SplitCards;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Layer 1: the values that an object starts from. Like cards share them. */
public final class Copiable {
    private static final int CACHE_LIMIT = 4_096;
    /** A face-down spell or permanent (708.2a). */
    private static final Characteristics FACE_DOWN = new Characteristics(new Face(
            "",
            new TypeLine(Set.of(), Set.of(CardType.CREATURE), List.of()),
            "",
            0,
            Set.of(),
            2L,
            2L,
            null,
            null,
            "",
            List.of()));

    private static final HeldAbility ENCHANT_CREATURE = new HeldAbility(
            new Ability.Keyword(
                    "enchant",
                    new Subject.Each(Zone.BATTLEFIELD, new Filter.OfType(CardType.CREATURE)),
                    0,
                    "Enchant creature"),
            null,
            0);

    private static final Memo<Face, Characteristics> PRINTED = new Memo<>(Characteristics::new);

    private final IdentityHashMap<Face, Map<String, Face>> shapes = new IdentityHashMap<>(0);

    public Characteristics of(Entity entity) {
        if (!(entity instanceof GameObject object) || (object instanceof StackObject entry && !entry.spell())) {
            return Characteristics.NONE;
        }
        if (object.faceDown()) {
            return object instanceof ZoneObject ? Characteristics.NONE : hasWard(object) ? Warded.VALUES : FACE_DOWN;
        }

        Characteristics values = PRINTED.of(object.chosen().isEmpty() ? face(object) : shaped(object));
        if (object.bestowed()) {
            return asAura(values);
        }
        boolean reconfigured = object instanceof Permanent equipment
                && equipment.attachedTo() instanceof Permanent host
                && !host.gone()
                && values.has("reconfigure");
        return reconfigured ? asNoncreature(values) : values;
    }

    /** A card with disguise that the position says no more of was disguised (701.58a, 702.168a). */
    private static boolean hasWard(GameObject object) {
        return object.designated("cloaked")
                || (object.castWith("disguise") && !object.designated("turned face down"))
                || (object.designations().isEmpty()
                        && object.howCast().with().isEmpty()
                        && object.shownFace().text().contains("Disguise"));
    }

    /** The shape that was chosen as it entered is among its copiable values (707.2). */
    private Face shaped(GameObject object) {
        Face face = face(object);
        if (shapes.size() > CACHE_LIMIT) {
            shapes.clear();
        }
        String mode = object.chosen().get("mode");
        for (Ability ability : face.abilities()) {
            if (mode != null
                    && ability instanceof Ability.Replacement own
                    && own.instead() instanceof Instead.EnterShaped choice
                    && choice.shapes().containsKey(mode)) {
                return shapes.computeIfAbsent(face, key -> new HashMap<>())
                        .computeIfAbsent(
                                mode,
                                key -> CopyExceptions.applied(
                                        Objects.requireNonNull(choice.shapes().get(key)), face));
            }
        }
        return face;
    }

    /** A locked door has no name, mana cost or text (709.5). */
    private static Face face(GameObject object) {
        Card.Halves halves = object.identity().card().halves();
        return halves != null && object instanceof Permanent && object.copies().isEmpty()
                ? halves.of(object.designated(SplitCards.LEFT_UNLOCKED), object.designated(SplitCards.RIGHT_UNLOCKED))
                : object.shownFace();
    }

    /** Its text is read on first use. */
    private static final class Warded {
        static final Characteristics VALUES = new Characteristics(Faces.overridden(
                FACE_DOWN.face(),
                null,
                CardDefinition.builder().text("Ward {2}").build()));

        private Warded() {}
    }

    /** 702.103b. */
    private static Characteristics asAura(Characteristics values) {
        Characteristics aura = new Characteristics(values);
        Types.setCardTypes(aura, Set.of(CardType.ENCHANTMENT));
        Types.add(aura, new TypeLine(Set.of(), Set.of(), List.of("Aura")));
        aura.abilities(Stream.concat(values.abilities().stream(), Stream.of(ENCHANT_CREATURE))
                .toList());
        return aura;
    }

    /** 702.151b. */
    private static Characteristics asNoncreature(Characteristics values) {
        Characteristics equipment = new Characteristics(values);
        Types.remove(equipment, new TypeLine(Set.of(), Set.of(CardType.CREATURE), List.of()));
        return equipment;
    }
}
