package dev.judgecall.magic.card;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.Supertype;
import dev.judgecall.magic.type.TypeLine;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the copiable values of a copy that is made "except" for something (707.9). */
public final class CopyExceptions {
    private CopyExceptions() {}

    public static Card applied(List<Modification> exceptions, Card card) {
        Face back = card.back();
        return exceptions.isEmpty()
                ? card
                : card.withFaces(applied(exceptions, card.front()), back == null ? null : applied(exceptions, back));
    }

    public static Face applied(List<Modification> exceptions, Face original) {
        Face face = original;
        for (Modification exception : exceptions) {
            face = exception instanceof Modification.Rename rename
                    ? Faces.overridden(
                            face,
                            rename.name(),
                            CardDefinition.builder()
                                    .text(
                                            face.name().isEmpty()
                                                    ? face.text()
                                                    : face.text().replace(face.name(), rename.name()))
                                    .build())
                    : Faces.overridden(face, null, values(exception, face));
        }
        return face;
    }

    private static CardDefinition values(Modification exception, Face face) {
        CardDefinition.Builder values = CardDefinition.builder();
        if (exception instanceof Modification.Grant grant) {
            values.text(face.text() + "\n" + grant.abilities().get(0).text());
        } else if (exception instanceof Modification.SetBase size) {
            values.power(number(size.power()))
                    .toughness(number(size.toughness()))
                    .text(withoutDefinition(face, Modification.SetBase.class::isInstance));
        } else if (exception instanceof Modification.NoManaCost) {
            values.cost("").colors(face.colors());
        } else if (exception instanceof Modification.SetColors set) {
            values.colors(set.colors()).text(withoutDefinition(face, Modification.SetColors.class::isInstance));
        } else if (exception instanceof Modification.AddColors add) {
            values.colors(Stream.concat(face.colors().stream(), add.colors().stream())
                    .distinct()
                    .sorted()
                    .toList());
        } else {
            values.type(type(exception, face.type()).toString());
            if (exception instanceof Modification.SetSubtypes) {
                values.text(withoutDefinition(face, change -> change == Modification.Simple.ALL_CREATURE_TYPES));
            }
        }
        return values.build();
    }

    private static @Nullable String number(@Nullable Amount amount) {
        return amount instanceof Amount.Fixed fixed ? Long.toString(fixed.value()) : null;
    }

    /** An ability that defines a value which the exception gives is not copied (707.9d). */
    private static String withoutDefinition(Face face, Predicate<Modification> defines) {
        String text = face.text();
        for (Ability ability : face.abilities()) {
            if (ability instanceof Ability.Static effect
                    && effect.defining()
                    && effect.modifications().stream().anyMatch(defines)) {
                text = text.replaceFirst("(?i)" + Pattern.quote(effect.text()) + "(, | \\([^)]*\\))?", "");
            }
        }
        return text;
    }

    private static TypeLine type(Modification exception, TypeLine base) {
        Set<Supertype> supertypes = new HashSet<>(base.supertypes());
        Set<CardType> types = new HashSet<>(base.types());
        Set<String> subtypes = new LinkedHashSet<>(base.subtypes());
        if (exception instanceof Modification.SetCardTypes set) {
            types.retainAll(set.types());
            types.addAll(set.types());
            subtypes.removeIf(subtype -> !types.contains(Subtypes.family(subtype)));
        } else if (exception instanceof Modification.AddTypes add) {
            supertypes.addAll(add.types().supertypes());
            types.addAll(add.types().types());
            subtypes.addAll(add.types().subtypes());
        } else if (exception instanceof Modification.RemoveTypes remove) {
            supertypes.removeAll(remove.types().supertypes());
            remove.types().subtypes().forEach(subtypes::remove);
        } else if (exception instanceof Modification.SetSubtypes set) {
            subtypes.removeIf(subtype -> Subtypes.family(subtype) == set.family());
            subtypes.addAll(set.subtypes());
        }
        return new TypeLine(supertypes, types, List.copyOf(subtypes));
    }
}
