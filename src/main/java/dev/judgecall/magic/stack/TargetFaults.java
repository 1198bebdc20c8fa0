package dev.judgecall.magic.stack;

import static dev.judgecall.magic.text.phrase.Phrases.TOKEN;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says, in the terms of the game, why something does not fit a use of the word "target" (115). */
public final class TargetFaults {
    private TargetFaults() {}

    /** Returns the refusal of targets, given by id, that do not fit the script's phrases. */
    public static Attempt.Refusal of(Board board, StackObject entry, Script script, List<String> ids) {
        List<Script.Target> phrases =
                script.targets().stream().filter(phrase -> phrase.most() > 0).toList();
        String needs = entry.label()
                + (phrases.isEmpty()
                        ? " has no targets"
                        : " needs "
                                + Prose.list(phrases.stream()
                                        .map(phrase -> '"' + phrase.text() + '"')
                                        .toList()));
        if (ids.isEmpty()) {
            return new Attempt.Refusal("601.2c", needs + ", and none was given");
        }
        List<String> names = ids.stream().map(id -> label(board, id)).toList();
        boolean aligned = phrases.size() == 1 || phrases.size() == ids.size();
        for (int i = 0; aligned && i < ids.size(); i++) {
            Script.Target phrase = phrases.get(Math.min(i, phrases.size() - 1));
            Entity target = find(board, ids.get(i));
            String why =
                    target == null ? "it is no longer in the game" : why(target, phrase, Scope.of(board, entry), entry);
            if (why != null) {
                return new Attempt.Refusal("601.2c", needs + ", so " + names.get(i) + " won't do: " + why);
            }
            if (phrases.size() == 1 && ids.indexOf(ids.get(i)) < i) {
                return new Attempt.Refusal(
                        "601.2c",
                        needs + ", and " + names.get(i)
                                + " is named twice: one use of the word \"target\" takes each only once (115.3)");
            }
        }
        return new Attempt.Refusal("601.2c", needs + ", so " + Prose.list(names) + " won't do");
    }

    private static String label(Board board, String id) {
        Entity entity = find(board, id);
        return entity == null ? id : entity.label();
    }

    private static @Nullable Entity find(Board board, String id) {
        Identity identity = board.identities().get(id);
        return identity != null
                ? identity.current()
                : Stream.<Entity>concat(board.players().stream(), board.stack().stream())
                        .filter(entity -> entity.id().equals(id))
                        .findFirst()
                        .orElse(null);
    }

    /** Returns a clause about "it", or null if it fits or there is nothing plain to say. */
    public static @Nullable String why(Entity target, Script.Target phrase, Scope scope, StackObject entry) {
        Subject among = phrase.among();
        if (among == null || scope.includes(among, target)) {
            return null;
        }
        if (!(target instanceof GameObject object)) {
            return among instanceof Subject.Each ? "that is a player" : null;
        }
        List<Subject> parts = among instanceof Subject.Union union ? union.parts() : List.of(among);
        List<Subject.Each> kinds = parts.stream()
                .filter(Subject.Each.class::isInstance)
                .map(Subject.Each.class::cast)
                .toList();
        for (Subject.Each each : kinds) {
            if (each.zone() == null || each.zone() == object.zone()) {
                return object.present() ? against(each.filter(), object, scope) : "it is phased out";
            }
        }
        if (kinds.isEmpty()) {
            return null;
        }
        boolean paidAway = entry.source() == object
                && entry.ability() instanceof Ability.Activated ability
                && !Collections.disjoint(
                        ability.costs(), List.of(Cost.Simple.SACRIFICE_SELF, Cost.Simple.DISCARD_SELF));
        return paidAway
                ? "it is still " + place(object) + ", since targets are chosen before costs are paid (601.2h)"
                : "it is " + place(object);
    }

    /** Returns "on the battlefield", "in Ann's hand" and so on. */
    public static String place(GameObject object) {
        return switch (Objects.requireNonNull(object.zone())) {
            case BATTLEFIELD, STACK -> "on the " + object.zone();
            case EXILE -> "in exile";
            case COMMAND -> "in the command zone";
            case HAND, LIBRARY, GRAVEYARD -> "in " + object.owner().id() + "'s " + object.zone();
        };
    }

    private static @Nullable String against(Filter filter, GameObject object, Scope scope) {
        if (filter instanceof Filter.All all) {
            return all.parts().stream()
                    .filter(part -> !scope.matches(part, object))
                    .findFirst()
                    .map(part -> against(part, object, scope))
                    .orElse(null);
        }
        if (filter instanceof Filter.AnyOf any && !any.parts().isEmpty()) {
            List<String> reasons = any.parts().stream()
                    .map(part -> against(part, object, scope))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            return reasons.isEmpty() ? null : Prose.list(reasons);
        }
        return filter instanceof Filter.Not not ? against(not.filter(), object, scope) : fact(filter, object, scope);
    }

    /** Returns what is true of the object, in the respect that the filter tests. */
    private static @Nullable String fact(Filter filter, GameObject object, Scope scope) {
        boolean is = scope.matches(filter, object);
        String copula = is ? "it is " : "it is not ";
        if (filter instanceof Filter.OfType
                || filter instanceof Filter.OfSubtype
                || filter instanceof Filter.OfSupertype) {
            return "it is " + Prose.article(object.characteristics().type().toString());
        } else if (filter instanceof Filter.OfColor color) {
            return copula + Prose.color(color.color());
        } else if (filter instanceof Filter.ControlledBy) {
            return object.controller().id() + " controls it";
        } else if (filter instanceof Filter.OwnedBy) {
            return object.owner().id() + " owns it";
        } else if (filter instanceof Filter.HasKeyword keyword) {
            return (is ? "it has " : "it does not have ") + keyword.keyword();
        } else if (filter instanceof Filter.Among among && among.subject() == Subject.Ref.SELF) {
            return copula + "the source itself";
        } else if (filter instanceof Filter.Measures measures) {
            String value = switch (measures.stat()) {
                case POWER -> "its power is " + object.power();
                case TOUGHNESS -> "its toughness is " + object.toughness();
                case MANA_VALUE ->
                    "its mana value is " + object.manaValue()
                            + (object.token() && object.manaValue() > 0
                                    ? ", since a copy has the mana cost of what it copies (707.2)"
                                    : "");
                default -> null;
            };
            return value == null || measures.amount() instanceof Amount.Fixed
                    ? value
                    : value + ", and " + (measures.amount() == Amount.Variable.X ? "X" : "what it is compared with")
                            + " is " + scope.amount(measures.amount());
        } else if (filter instanceof Filter.Quality quality) {
            String word = quality.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            return switch (quality) {
                case TOKEN, CARD, PERMANENT, SPELL, COMMANDER, ACTIVATED_ABILITY, TRIGGERED_ABILITY ->
                    copula + Prose.article(word);
                case TAPPED,
                        FACE_DOWN,
                        ATTACKING,
                        BLOCKING,
                        BLOCKED,
                        COLORLESS,
                        MONOCOLORED,
                        MULTICOLORED,
                        ENCHANTED,
                        EQUIPPED,
                        MODIFIED -> copula + word;
                default -> null;
            };
        }
        return null;
    }
}
