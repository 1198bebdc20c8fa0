package dev.judgecall.magic.stack;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.Subtypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a spell does and targets, and which activated abilities an object has. */
public final class Scripts {
    private static final Ability.Activated LAND_MANA = new Ability.Activated(
            List.of(Cost.Simple.TAP),
            new Script(List.of(), List.of(Instruction.Simple.ADD_MANA)),
            Set.of(),
            Condition.Fact.ALWAYS,
            true,
            Set.of(Zone.BATTLEFIELD),
            "{T}: Add mana of its land type.");

    private Scripts() {}

    /** Returns an instant's or sorcery's instructions, or the target of an Aura spell (303.4a). */
    public static Script ofSpell(Characteristics spell) {
        if (spell.is("Aura")) {
            Optional<Ability.Keyword> enchant = spell.abilities(Ability.Keyword.class).stream()
                    .filter(keyword -> keyword.name().equals("enchant"))
                    .findFirst();
            return new Script(
                    List.of(new Script.Target(
                            enchant.map(Ability.Keyword::quality).orElse(null),
                            1,
                            1,
                            false,
                            enchant.map(Ability::text).orElse("what it enchants"))),
                    List.of());
        }
        return spell.abilities(Ability.Spell.class).stream()
                .findFirst()
                .map(Ability.Spell::script)
                .orElse(Script.EMPTY);
    }

    /** Returns the activated abilities in printed order. Those of basic land types (305.6) come first where the type is printed. */
    public static List<Ability.Activated> activated(GameObject object) {
        List<Ability.Activated> abilities =
                new ArrayList<>(object.characteristics().abilities(Ability.Activated.class));
        for (String type : Subtypes.BASIC_LAND) {
            if (object.characteristics().is(type)) {
                abilities.add(object.shownFace().type().subtypes().contains(type) ? 0 : abilities.size(), LAND_MANA);
            }
        }
        return abilities;
    }
}
