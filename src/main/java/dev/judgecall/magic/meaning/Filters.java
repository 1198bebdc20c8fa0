package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.type.Subtypes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether an object fits a description. */
final class Filters {
    private Filters() {}

    static boolean matches(Filter filter, GameObject object, Scope scope) {
        scope.board().effort().tested(1);
        if (!object.unknown()) {
            return test(filter, object, scope);
        }
        Boolean known = testUnknown(filter, object, scope);
        if (known == null) {
            scope.unknown(object);
        }
        return known != null && known;
    }

    /** Returns null where the answer depends on what the unknown card is. */
    private static @Nullable Boolean testUnknown(Filter filter, GameObject card, Scope scope) {
        if (filter instanceof Filter.All all) {
            return combineUnknown(all.parts(), false, card, scope);
        }
        if (filter instanceof Filter.AnyOf any) {
            return combineUnknown(any.parts(), true, card, scope);
        }
        if (filter instanceof Filter.Not not) {
            Boolean inner = testUnknown(not.filter(), card, scope);
            return inner == null ? null : !inner;
        }
        boolean plain = filter == Filter.Quality.ANYTHING
                || filter == Filter.Quality.CARD
                || filter == Filter.Quality.TOKEN
                || filter == Filter.Quality.UNKNOWN
                || filter instanceof Filter.OwnedBy
                || filter instanceof Filter.ControlledBy
                || filter instanceof Filter.Among;
        return plain ? test(filter, card, scope) : null;
    }

    private static @Nullable Boolean combineUnknown(
            List<Filter> parts, boolean decisive, GameObject card, Scope scope) {
        boolean doubt = false;
        for (Filter part : parts) {
            Boolean result = testUnknown(part, card, scope);
            if (result != null && result == decisive) {
                return decisive;
            }
            doubt |= result == null;
        }
        return doubt ? null : !decisive;
    }

    private static boolean test(Filter filter, GameObject object, Scope scope) {
        Characteristics is = object.characteristics();
        if (filter instanceof Filter.All all) {
            for (Filter part : all.parts()) {
                if (!test(part, object, scope)) {
                    return false;
                }
            }
            return true;
        }
        if (filter instanceof Filter.OfType type) {
            return is.is(type.type());
        }
        if (filter instanceof Filter.ControlledBy controlled) {
            return scope.includes(controlled.players(), object.controller());
        }
        if (filter instanceof Filter.OfSubtype subtype) {
            return is.is(subtype.subtype());
        }
        if (filter instanceof Filter.Not not) {
            return !test(not.filter(), object, scope);
        }
        if (filter instanceof Filter.Among among) {
            // "Another" also rules out the card that the source became.
            return scope.includes(among.subject(), object)
                    || (among.subject() == Subject.Ref.SELF
                            && scope.source() != null
                            && scope.follow(scope.source()) == object);
        }
        if (filter instanceof Filter.Quality quality) {
            return test(quality, object, scope);
        }
        if (filter instanceof Filter.AnyOf any) {
            for (Filter part : any.parts()) {
                if (test(part, object, scope)) {
                    return true;
                }
            }
            return false;
        }
        if (filter instanceof Filter.OfSupertype supertype) {
            return is.is(supertype.supertype());
        }
        if (filter instanceof Filter.OfColor color) {
            return is.colors().contains(color.color());
        }
        if (filter instanceof Filter.Costs costs) {
            return is.face().cost().equalsIgnoreCase(costs.symbols());
        }
        if (filter instanceof Filter.Named named) {
            return hasName(object, named.name(), scope);
        }
        if (filter instanceof Filter.HasKeyword keyword) {
            scope.board().reads().late = true;
            return is.has(keyword.keyword());
        }
        if (filter instanceof Filter.HasCounter counter) {
            return counter.kind() == null ? !object.counters().isEmpty() : object.count(counter.kind()) > 0;
        }
        if (filter instanceof Filter.Designated designated) {
            return object.designations().contains(designated.designation());
        }
        if (filter instanceof Filter.CastWith cast) {
            return object.castWith(cast.way());
        }
        if (filter instanceof Filter.CastFrom cast) {
            return object.castFrom() != null && cast.zones().contains(object.castFrom());
        }
        if (filter instanceof Filter.OwnedBy owned) {
            return scope.includes(owned.players(), object.owner());
        }
        return testRelation(filter, object, scope);
    }

    private static boolean testRelation(Filter filter, GameObject object, Scope scope) {
        if (filter instanceof Filter.Measures measures) {
            return measures.comparison()
                    .holds(Amounts.stat(measures.stat(), object, scope), scope.amount(measures.amount()));
        }
        scope.board().reads().wide = true;
        if (filter instanceof Filter.Ruled ruled) {
            scope.board().reads().late = true;
            return object.under(ruled.change());
        }
        if (filter instanceof Filter.Marked marked) {
            return Recollection.marked(marked, object, scope);
        }
        if (filter instanceof Filter.DamagedBy damaged) {
            return Recollection.damagedBy(damaged.source(), object, scope);
        }
        if (filter instanceof Filter.InCombatWith fight) {
            return scope.list(fight.foe()).stream()
                    .anyMatch(foe -> foe instanceof Permanent other
                            && other.combat() != null
                            && object instanceof Permanent permanent
                            && (other.combat().foes().contains(permanent)
                                    || (permanent.combat() != null
                                            && permanent.combat().foes().contains(other))));
        }
        if (filter instanceof Filter.TargetsOnly only) {
            return object instanceof StackObject entry
                    && Set.copyOf(entry.targets()).size() == 1
                    && scope.includes(only.subject(), entry.targets().get(0));
        }
        if (filter instanceof Filter.AttachedTo attached) {
            return object instanceof Permanent permanent && isAttached(permanent, attached.host(), scope);
        }
        if (filter instanceof Filter.Enchants enchants) {
            return scope.list(enchants.other()).stream()
                    .anyMatch(other -> enchants.aura()
                            ? Qualities.couldEnchant(scope.board(), object, other)
                            : other instanceof GameObject aura && Qualities.couldEnchant(scope.board(), aura, object));
        }
        if (filter instanceof Filter.Attacks attacks) {
            return object instanceof Permanent permanent
                    && permanent.attacked() != null
                    && scope.includes(attacks.defender(), permanent.attacked());
        }
        if (filter instanceof Filter.FromSource from) {
            return object instanceof StackObject entry
                    && !entry.spell()
                    && scope.includes(from.source(), entry.source());
        }
        if (filter instanceof Filter.AbilityOfKind of) {
            return object instanceof StackObject entry
                    && (entry.ability() instanceof Ability.Activated ability
                            ? ActivatedList.isOfKind(ability, of.kind())
                            : entry.triggered() && ActivatedList.begins(entry.text(), of.kind()));
        }
        if (filter instanceof Filter.Targets targets) {
            return object instanceof StackObject entry
                    && entry.targets().stream().anyMatch(target -> scope.includes(targets.subject(), target));
        }
        Filter.Shares shares = (Filter.Shares) filter;
        return Aspects.shared(shares.aspect(), object, shares.with(), scope);
    }

    private static boolean test(Filter.Quality quality, GameObject object, Scope scope) {
        Characteristics is = object.characteristics();
        boolean ability = object instanceof StackObject entry && !entry.spell();
        return switch (quality) {
            case ANYTHING -> true;
            case TOKEN -> object.token();
            case RETURNING -> object.under(RuleChange.RETURNS);
            case LINKED -> linked(object, scope, source -> isSource(source, scope.source()));
            case ACCOUNTED_FOR ->
                object.under(RuleChange.RETURNS)
                        || linked(object, scope, source -> source instanceof Permanent || !source.gone());
            case UNKNOWN -> object.unknown();
            case CARD -> !object.token() && !object.copy() && !ability;
            case PERMANENT -> object instanceof Permanent || object.permanentType();
            case SPELL -> object instanceof StackObject && !ability;
            case ACTIVATED_ABILITY -> ability && !((StackObject) object).triggered();
            case TRIGGERED_ABILITY -> ability && ((StackObject) object).triggered();
            case RESOLVING -> object instanceof StackObject entry && entry.progress() > 0;
            case COMMANDER -> object.commander();
            case TAPPED -> object instanceof Permanent permanent && permanent.tapped();
            case FACE_DOWN -> object.faceDown();
            case TRANSFORMED -> object.backFace() && object.identity().card().layout() != Card.Layout.FLIP;
            case ATTACKING -> object instanceof Permanent permanent && permanent.attacking();
            case BLOCKING -> object instanceof Permanent permanent && permanent.blocking();
            case BLOCKED -> object instanceof Permanent permanent && permanent.blocked();
            case COLORLESS -> is.colors().isEmpty();
            case MONOCOLORED -> is.colors().size() == 1;
            case MULTICOLORED -> is.colors().size() > 1;
            case ENCHANTED -> bears(object, Permanent::aura);
            case EQUIPPED -> bears(object, Permanent::equipment);
            case MODIFIED ->
                !object.counters().isEmpty()
                        || bears(
                                object,
                                attached -> attached.equipment()
                                        || (attached.aura() && attached.controller() == object.controller()));
            case PAIRED -> object instanceof Permanent permanent && permanent.pairedWith() != null;
            case ENTERING ->
                object instanceof Permanent
                        && !object.gone()
                        && !scope.board().battlefield().contains(object);
            case DAMAGED -> {
                scope.board().reads().damage = true;
                yield object instanceof Permanent permanent && permanent.damage() > 0;
            }
            case NO_ABILITIES -> {
                scope.board().reads().late = true;
                if (is.abilities().isEmpty() && Subtypes.BASIC_LAND.stream().anyMatch(is::is)) {
                    // The ability of a land type is not among the characteristics, so it is not known whether an effect
                    // took this one away (305.6).
                    scope.unread("whether " + object.label() + " has the mana ability of its land type");
                }
                yield is.abilities().isEmpty();
            }
            case X_IN_COST ->
                ability
                        ? ((StackObject) object).ability() instanceof Ability.Activated activated
                                && Understanding.find(activated.costs(), Cost.Mana.class).stream()
                                        .anyMatch(mana -> mana.symbols()
                                                .toUpperCase(Locale.ROOT)
                                                .contains("{X}"))
                        : is.face().cost().contains("{X}");
            // A spell that was cast as an Adventure has only those characteristics (715.3b).
            case ADVENTURER -> !object.faceDown() && !is.is("Adventure") && hasAdventure(object, scope);
            case CHOSEN_COLOR -> {
                Color color = scope.chosenColor();
                yield color != null && is.colors().contains(color);
            }
            case CHOSEN_TYPE -> {
                String type = scope.chosen("type");
                yield type != null
                        && (is.is(type)
                                || is.type().types().stream()
                                        .anyMatch(own -> own.name().equalsIgnoreCase(type)));
            }
            case CHOSEN_NAME -> hasName(object, scope.chosen("name"), scope);
        };
    }

    /** A split card has two names (709.4a). */
    private static boolean hasName(GameObject object, @Nullable String name, Scope scope) {
        Aspects.reportOpenNames(object, scope);
        return !object.name().isEmpty()
                && (object.name().equalsIgnoreCase(name)
                        || Stream.of(object.name().split(" // ", -1)).anyMatch(half -> half.equalsIgnoreCase(name)));
    }

    /** A stored position names a link's source by the card that it became, while an ability of it is still to resolve. */
    private static boolean isSource(GameObject linked, @Nullable GameObject source) {
        return linked == source
                || (source != null
                        && source.gone()
                        && !(linked instanceof Permanent)
                        && !linked.gone()
                        && linked.id().equals(source.id()));
    }

    private static boolean linked(GameObject object, Scope scope, Predicate<GameObject> source) {
        scope.board().reads().self = true;
        scope.board().reads().late = true;
        return object.characteristics().rules(RuleChange.LINKED).stream()
                .anyMatch(link -> link.source() != null && source.test(link.source()));
    }

    private static boolean bears(GameObject host, Predicate<Permanent> kind) {
        return host.attachments().stream()
                .anyMatch(attached -> attached.phase() == Permanent.Phase.IN && kind.test(attached));
    }

    /** A host that is gone is asked what was attached to it as it left (608.2h). */
    private static boolean isAttached(Permanent permanent, Subject host, Scope scope) {
        return (permanent.attachedTo() != null && scope.includes(host, permanent.attachedTo()))
                || ((host == Subject.Ref.IT
                                || host == Subject.Ref.OTHER
                                || host == Subject.Ref.SELF
                                || host instanceof Subject.Targeted)
                        && scope.list(host).stream()
                                .anyMatch(entity ->
                                        entity.gone() && entity.attachments().contains(permanent)));
    }

    /** An Adventure is copiable (715.2b). A copy keeps the values of one face, so its original is found by name. */
    private static boolean hasAdventure(GameObject object, Scope scope) {
        boolean copied = !object.copies().isEmpty();
        List<Card> originals = !copied && !object.token()
                ? List.of(object.identity().card())
                : scope.board().identities().values().stream()
                        .map(Identity::card)
                        .filter(card -> card.faces().stream()
                                .anyMatch(face -> face.name().equals(object.printedName())))
                        .toList();
        if (copied && originals.isEmpty()) {
            scope.unread("whether what " + object.label() + " is a copy of has an Adventure");
        }
        return originals.stream()
                .flatMap(card -> card.faces().stream())
                .anyMatch(face -> face.type().subtypes().contains("Adventure"));
    }
}
