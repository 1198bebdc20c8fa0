package dev.judgecall.magic.layers;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Modification.Simple;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.layers.values.Loans;
import dev.judgecall.magic.layers.values.Types;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Influence;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One object's characteristics while the layers are applied to them. */
final class Draft {
    private final Entity entity;
    private final Characteristics values;
    private List<HeldAbility> lingering = List.of();
    private List<String> barred = List.of();
    private boolean tangled;
    private boolean lostPossibleCause;

    Draft(Entity entity, Characteristics start) {
        this.entity = entity;
        values = new Characteristics(start);
    }

    Characteristics values() {
        return values;
    }

    /** Returns the abilities that it has lost and whose effects go on all the same (613.6). */
    List<HeldAbility> lingering() {
        return lingering;
    }

    /** Returns whether an effect changed the source of an effect of its own kind, so that each might undo the other. */
    boolean tangled() {
        return tangled;
    }

    /** Returns whether it lost an ability on which, with other objects around, the loss itself could depend. */
    boolean lostPossibleCause() {
        return lostPossibleCause;
    }

    /** Applies the effect's part in the layer, with {@code amounts} for those that depend on the affected object. */
    void apply(ContinuousEffect effect, Layer layer, ToLongFunction<Amount> amounts) {
        for (Modification modification : effect.value().modifications()) {
            if (Layer.of(modification) == layer) {
                apply(FixedAmounts.fixed(modification, amounts), effect);
            }
        }
    }

    /** Applies the fixed bonuses of that many like effects. */
    void boost(ContinuousEffect effect, int times) {
        for (Modification modification : effect.value().modifications()) {
            Modification.Boost boost = (Modification.Boost) modification;
            values.apply(new Influence(
                    Influence.Kind.BOOST,
                    Numbers.multiply(number(boost.power(), 0), times),
                    Numbers.multiply(number(boost.toughness(), 0), times),
                    effect.scope.source(),
                    null,
                    times));
        }
    }

    private void apply(Modification modification, ContinuousEffect effect) {
        GameObject source = effect.scope.source();
        if (modification instanceof Modification.Boost boost) {
            values.apply(new Influence(
                    Influence.Kind.BOOST, number(boost.power(), 0), number(boost.toughness(), 0), source, null));
        } else if (modification instanceof Modification.SetBase base) {
            values.apply(new Influence(
                    Influence.Kind.SET,
                    number(base.power(), values.power()),
                    number(base.toughness(), values.toughness()),
                    source,
                    null));
        } else if (modification instanceof Modification.Grant grant) {
            gain(grant.abilities(), effect);
        } else if (modification instanceof Modification.LoseKeyword lose) {
            loseKeyword(lose.keyword(), effect);
            barred = lose.forGood() ? plus(barred, lose.keyword()) : barred;
        } else if (modification instanceof Modification.Rule rule) {
            values.add(new RuleInForce(rule, source, effect.scope.you()));
        } else if (modification instanceof Modification.Unread unread) {
            gain(List.of(effect.standIn(unread)), effect);
        } else if (modification instanceof Modification.SetColors set) {
            values.colors(set.colors());
        } else if (modification instanceof Modification.AddColors add) {
            values.colors(Types.union(values.colors(), add.colors()));
        } else if (modification instanceof Modification.Borrow borrow) {
            List<Ability> lent = Loans.of(borrow, entity, effect.scope);
            gain(lent, effect);
            values.borrows(values.borrows() || !lent.isEmpty());
        } else if (modification instanceof Modification.ChangeWord || modification instanceof Modification.Rename) {
            effect.rewrites.apply(modification, values, effect.scope);
        } else if (modification instanceof Simple simple) {
            apply(simple, effect);
        } else {
            applyToType(modification, effect);
        }
    }

    private void applyToType(Modification modification, ContinuousEffect effect) {
        if (modification instanceof Modification.AddTypes add) {
            Types.add(values, add.types());
        } else if (modification instanceof Modification.RemoveTypes remove) {
            Types.remove(values, remove.types());
        } else if (modification instanceof Modification.SetCardTypes set) {
            Types.setCardTypes(values, set.types());
        } else {
            Modification.SetSubtypes set = (Modification.SetSubtypes) modification;
            setSubtypes(set.family(), set.subtypes(), effect);
        }
    }

    private void apply(Simple simple, ContinuousEffect effect) {
        Scope scope = effect.scope;
        switch (simple) {
            case CONTROL -> {
                // A player who has left the game gains control of nothing (800.4a, 800.4b).
                if (entity instanceof GameObject object && !scope.you().lost()) {
                    object.controller(scope.you());
                    tangled |=
                            values.abilities().stream().anyMatch(held -> makes(held, part -> part == Simple.CONTROL));
                }
            }
            case ALL_CREATURE_TYPES ->
                values.everyCreatureType(
                        Types.holds(CardType.CREATURE, values.type().types()));
            case ADD_CHOSEN_TYPE, SET_CHOSEN_TYPE -> {
                String type = scope.chosen("type");
                if (type != null && simple == Simple.SET_CHOSEN_TYPE) {
                    setSubtypes(Subtypes.family(type), List.of(type), effect);
                } else if (type != null) {
                    Types.add(values, new TypeLine(Set.of(), Set.of(), List.of(type)));
                }
            }
            case SET_CHOSEN_COLOR -> {
                Color color = scope.chosenColor();
                values.colors(color == null ? values.colors() : Set.of(color));
            }
            case ADD_CHOSEN_COLOR -> {
                Color color = scope.chosenColor();
                values.colors(Types.union(values.colors(), color == null ? Set.of() : Set.of(color)));
            }
            case LOSE_ALL_ABILITIES -> lose(held -> true, effect, Layer.ABILITY);
            case LOSE_ALL_BUT_MANA_ABILITIES -> lose(held -> !isManaAbility(held.ability()), effect, Layer.ABILITY);
            case CHOSEN_COLOR_WORDS -> {
                Color chosen = scope.chosenColor();
                for (Color color : Color.values()) {
                    if (chosen != null && color != chosen) {
                        effect.rewrites.apply(
                                new Modification.ChangeWord(Lexicon.word(color), Lexicon.word(chosen)), values, scope);
                    }
                }
            }
            case SWITCH_POWER_AND_TOUGHNESS ->
                values.apply(new Influence(Influence.Kind.SWITCH, 0, 0, scope.source(), null));
        }
    }

    /** 605.1. */
    private static boolean isManaAbility(Ability ability) {
        return ability instanceof Ability.Activated activated
                ? activated.mana()
                : ability instanceof Ability.Triggered trigger
                        && trigger.events().stream().anyMatch(event -> event.kind() == EventKind.TAP_FOR_MANA)
                        && !Understanding.find(trigger.script(), Instruction.AddMana.class)
                                .isEmpty();
    }

    private void setSubtypes(CardType family, List<String> subtypes, ContinuousEffect effect) {
        Types.setSubtypes(values, family, subtypes);
        // 305.7
        if (values.is(CardType.LAND) && !Collections.disjoint(subtypes, Subtypes.BASIC_LAND)) {
            lose(held -> true, effect, Layer.TYPE);
        }
    }

    private void gain(List<Ability> abilities, ContinuousEffect effect) {
        List<HeldAbility> all = new ArrayList<>(values.abilities().size() + abilities.size());
        all.addAll(values.abilities());
        for (Ability ability : abilities) {
            if (!(ability instanceof Ability.Keyword keyword) || !barred.contains(keyword.name())) {
                all.add(new HeldAbility(ability, effect.scope.source(), effect.timestamp));
            }
        }
        values.abilities(all);
    }

    /** What a keyword stands for has the keyword's text, and goes with it. */
    private void loseKeyword(String name, ContinuousEffect effect) {
        Set<String> texts = values.abilities(Ability.Keyword.class).stream()
                .filter(keyword -> keyword.name().equals(name))
                .map(Ability::text)
                .collect(Collectors.toSet());
        lose(
                held -> held.ability() instanceof Ability.Keyword keyword
                        ? keyword.name().equals(name)
                        : texts.contains(held.ability().text()),
                effect,
                Layer.ABILITY);
    }

    private void lose(Predicate<HeldAbility> lost, ContinuousEffect effect, Layer layer) {
        List<HeldAbility> kept = new ArrayList<>();
        for (HeldAbility held : values.abilities()) {
            if (!lost.test(held)) {
                kept.add(held);
            } else if (lingers(held, effect, layer)) {
                lingering = plus(lingering, held);
            } else {
                tangled |= makes(held, Writes::removesAbilities);
                lostPossibleCause |= mightLeadTo(effect, held, layer);
            }
        }
        values.abilities(kept);
    }

    /** An effect that starts in the layer of the loss depends on the loss (613.8a), unless it causes the loss or leads to it. */
    @SuppressWarnings("ReferenceEquality")
    private boolean lingers(HeldAbility held, ContinuousEffect effect, Layer layer) {
        if (held.ability() instanceof Ability.Unread unread) {
            return layer == Layer.ABILITY && unread.topics().contains(UnreadTopic.ALWAYS);
        }
        return held.ability() instanceof Ability.Static ability
                && (Layer.first(ability.modifications()).before(layer)
                        || Stream.concat(Stream.of(effect), effect.dependsOn.stream())
                                .anyMatch(earlier -> ability == earlier.ability() && earlier.scope.source() == entity));
    }

    private static boolean mightLeadTo(ContinuousEffect loss, HeldAbility held, Layer layer) {
        int tested = loss.testedFacets() & layer.unsettled;
        return makes(held, part -> Layer.of(part) == layer && (Writes.directly(part) & tested) != 0);
    }

    private static boolean makes(HeldAbility held, Predicate<Modification> kind) {
        return held.ability() instanceof Ability.Static ability
                && ability.modifications().stream().anyMatch(kind);
    }

    private static long number(@Nullable Amount fixed, long otherwise) {
        return fixed == null ? otherwise : ((Amount.Fixed) fixed).value();
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(item);
        return longer;
    }
}
