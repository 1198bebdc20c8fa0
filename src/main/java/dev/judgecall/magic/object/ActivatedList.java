package dev.judgecall.magic.object;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.Subtypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The activated abilities of an object, as an action numbers them. */
public final class ActivatedList {
    private static final List<Ability.Activated> OF_LAND_TYPES =
            Mana.COLORS.stream().map(ActivatedList::tapFor).toList();

    private ActivatedList() {}

    private static Ability.Activated tapFor(String color) {
        String text = "{T}: Add {" + color + "}.";
        Instruction add = new Instruction.AddMana(
                Subject.Ref.YOU,
                new Amount.Fixed(1),
                List.of(color),
                Instruction.ManaTypes.LISTED,
                Subject.Ref.ANY,
                false,
                "",
                text);
        return new Ability.Activated(
                List.of(Cost.Simple.TAP),
                new Script(List.of(), List.of(add)),
                Set.of(),
                Condition.Fact.ALWAYS,
                true,
                Set.of(Zone.BATTLEFIELD),
                text);
    }

    /** Returns them in printed order. Those of basic land types (305.6) come first where the type is printed. */
    public static List<Ability.Activated> of(GameObject object) {
        List<Ability.Activated> abilities =
                new ArrayList<>(object.characteristics().abilities(Ability.Activated.class));
        int printed = 0;
        for (int i = 0; i < Subtypes.BASIC_LAND.size(); i++) {
            String type = Subtypes.BASIC_LAND.get(i);
            if (object.characteristics().is(type)) {
                abilities.add(
                        object.shownFace().type().subtypes().contains(type) ? printed++ : abilities.size(),
                        OF_LAND_TYPES.get(i));
            }
        }
        return abilities;
    }

    /** Returns whether an ability's text begins with the words, or does so after an ability word. */
    public static boolean begins(String text, String words) {
        String wanted = Names.key(words);
        int dash = text.indexOf(" — ");
        return Names.key(text).startsWith(wanted)
                || (dash > 0 && Names.key(text.substring(dash + 3)).startsWith(wanted));
    }

    /** Takes "mana", "loyalty" or a keyword. */
    public static boolean isOfKind(Ability.Activated ability, String kind) {
        return switch (kind) {
            case "mana" -> ability.mana();
            case "loyalty" -> ability.costs().stream().anyMatch(Cost.Loyalty.class::isInstance);
            default -> begins(ability.text(), kind) || begins(ability.text(), "commander " + kind);
        };
    }

    /** Returns the number of the first ability that begins with the words or, failing that, has them. With none it is 0. */
    public static int numberOf(GameObject object, String words) {
        List<Ability.Activated> abilities = of(object);
        String lower = words.toLowerCase(Locale.ROOT);
        int holding = 0;
        for (int i = abilities.size(); i > 0; i--) {
            holding = abilities.get(i - 1).text().toLowerCase(Locale.ROOT).contains(lower) ? i : holding;
        }
        return IntStream.rangeClosed(1, abilities.size())
                .filter(number -> abilities
                        .get(number - 1)
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .startsWith(lower))
                .findFirst()
                .orElse(holding);
    }
}
