package dev.judgecall.magic.card;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Puts the halves of a split card together (709.4). */
final class SplitCards {
    private SplitCards() {}

    static Face combined(String name, Face left, Face right) {
        TypeLine type = new TypeLine(
                Set.copyOf(both(left.type().supertypes(), right.type().supertypes())),
                Set.copyOf(both(left.type().types(), right.type().types())),
                both(left.type().subtypes(), right.type().subtypes()));
        String text = left.text() + "\n" + right.text();
        boolean room = type.types().stream().anyMatch(CardType::permanent);
        List<Ability> abilities = new ArrayList<>(abilities(left, room, "left"));
        abilities.addAll(abilities(right, room, "right"));
        // A position has no way to say which half was cast (709.3).
        abilities.add(new Ability.Unread(
                Set.of(UnreadTopic.CASTING, UnreadTopic.RESOLVING),
                Subject.Ref.SELF,
                EnumSet.complementOf(EnumSet.of(Zone.BATTLEFIELD)),
                "choice of half",
                text));
        Set<Color> colors = EnumSet.noneOf(Color.class);
        colors.addAll(both(left.colors(), right.colors()));
        return new Face(
                name,
                type,
                left.cost() + right.cost(),
                left.manaValue() + right.manaValue(),
                Collections.unmodifiableSet(colors),
                null,
                null,
                null,
                null,
                text,
                List.copyOf(abilities));
    }

    private static List<Ability> abilities(Face half, boolean room, String side) {
        Condition unlocked = new Condition.Matches(Subject.Ref.SELF, new Filter.Designated(side + " half unlocked"));
        return half.abilities().stream()
                .filter(ability -> !(ability instanceof Ability.Spell))
                .map(ability -> room ? onlyWhile(unlocked, ability) : ability)
                .toList();
    }

    /** A locked half has no rules text (709.5). */
    private static Ability onlyWhile(Condition unlocked, Ability ability) {
        UnaryOperator<Condition> and = condition -> new Condition.All(List.of(unlocked, condition));
        if (ability instanceof Ability.Static it) {
            return new Ability.Static(
                    it.subject(), it.modifications(), and.apply(it.condition()), it.defining(), it.zones(), it.text());
        }
        if (ability instanceof Ability.Replacement it) {
            return new Ability.Replacement(
                    it.event(),
                    and.apply(it.condition()),
                    it.instead(),
                    it.also(),
                    it.optional(),
                    it.zones(),
                    it.text());
        }
        if (ability instanceof Ability.Triggered it) {
            return new Ability.Triggered(
                    it.events(),
                    and.apply(it.when()),
                    it.intervening(),
                    it.script(),
                    it.chapters(),
                    it.oncePerTurn(),
                    it.zones(),
                    it.text());
        }
        if (ability instanceof Ability.Activated it) {
            return new Ability.Activated(
                    it.costs(), it.script(), it.limits(), and.apply(it.onlyIf()), it.mana(), it.zones(), it.text());
        }
        if (ability instanceof Ability.TriggerChange it) {
            return new Ability.TriggerChange(
                    it.cause(), it.sources(), and.apply(it.condition()), it.stops(), it.text());
        }
        return ability;
    }

    private static <T> List<T> both(Collection<T> left, Collection<T> right) {
        return Stream.concat(left.stream(), right.stream()).distinct().toList();
    }
}
