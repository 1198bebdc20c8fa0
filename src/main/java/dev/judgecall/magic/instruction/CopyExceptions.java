package dev.judgecall.magic.instruction;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import dev.judgecall.magic.type.TypeLine;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Works out the copiable values of a copy that is made "except" for something (707.9a, 707.9b). */
final class CopyExceptions {
    private CopyExceptions() {}

    static Face applied(List<Modification> exceptions, GameObject original) {
        Face base = original.faceDown() ? original.characteristics().face() : original.shownFace();
        Set<Supertype> supertypes = new HashSet<>(base.type().supertypes());
        Set<CardType> types = new HashSet<>(base.type().types());
        Set<String> subtypes = new LinkedHashSet<>(base.type().subtypes());
        StringBuilder text = new StringBuilder(base.text());
        for (Modification exception : exceptions) {
            if (exception instanceof Modification.Grant grant) {
                text.append('\n').append(grant.abilities().get(0).text());
            } else if (exception instanceof Modification.AddTypes add) {
                supertypes.addAll(add.types().supertypes());
                types.addAll(add.types().types());
                subtypes.addAll(add.types().subtypes());
            } else if (exception instanceof Modification.RemoveTypes remove) {
                supertypes.removeAll(remove.types().supertypes());
                remove.types().subtypes().forEach(subtypes::remove);
            }
        }
        TypeLine type = new TypeLine(supertypes, types, List.copyOf(subtypes));
        return Faces.overridden(
                base,
                null,
                CardDefinition.builder()
                        .type(type.toString())
                        .text(text.toString())
                        .build());
    }
}
