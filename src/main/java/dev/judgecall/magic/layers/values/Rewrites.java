package dev.judgecall.magic.layers.values;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.effect.WordChanges;
import dev.judgecall.magic.type.TypeLine;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Layer 3: what one effect makes of each text (612). It gives the same face each time, so that nothing seems to change. */
public final class Rewrites {
    private @Nullable IdentityHashMap<Face, Map<Modification, Face>> known;

    /** Takes a {@code Rename} or a {@code ChangeWord}. */
    public void apply(Modification change, Characteristics draft, Scope scope) {
        known = known == null ? new IdentityHashMap<>(1) : known;
        Face old = draft.face();
        Face changed = known.computeIfAbsent(old, key -> new HashMap<>(2))
                .computeIfAbsent(
                        change, key -> rewritten(key, old, draft.copiable().name(), scope));
        if (change instanceof Modification.ChangeWord word) {
            draft.type(changed(draft.type(), word));
        }
        if (!changed.equals(old)) {
            draft.rewrite(changed);
        }
    }

    private static Face rewritten(Modification change, Face old, String printedName, Scope scope) {
        if (change instanceof Modification.Rename rename) {
            return with(old, rename.name(), old.type(), old.text(), old.abilities());
        }
        Modification.ChangeWord word = (Modification.ChangeWord) change;
        TypeLine type = changed(old.type(), word);
        String text = WordChanges.applied(word, old.text(), printedName, old.type());
        if (text.equals(old.text())) {
            return with(old, old.name(), type, text, old.abilities());
        }
        if (!RulesText.abilities(printedName, old.type(), old.text()).equals(old.abilities())) {
            // As a Room's are, its abilities are more than its text says.
            scope.unread(
                    "what the text of " + printedName + " is with \"" + word.to() + "\" for \"" + word.from() + "\"");
            return old;
        }
        return with(old, old.name(), type, text, RulesText.abilities(printedName, type, text));
    }

    private static TypeLine changed(TypeLine line, Modification.ChangeWord word) {
        return new TypeLine(
                line.supertypes(),
                line.types(),
                line.subtypes().stream()
                        .map(subtype -> subtype.equals(word.from()) ? word.to() : subtype)
                        .distinct()
                        .toList());
    }

    private static Face with(Face old, String name, TypeLine type, String text, List<Ability> abilities) {
        return new Face(
                name,
                type,
                old.cost(),
                old.manaValue(),
                old.colors(),
                old.power(),
                old.toughness(),
                old.loyalty(),
                old.defense(),
                text,
                abilities);
    }
}
