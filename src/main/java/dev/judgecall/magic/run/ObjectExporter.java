package dev.judgecall.magic.run;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Combatant;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Printed;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.CopiedValues;
import dev.judgecall.magic.position.Current;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes one object out. */
final class ObjectExporter {
    /** The keywords that say little without their parameter. */
    private static final Set<String> NAMED_IN_FULL = Set.of("protection", "hexproof", "landwalk");

    private ObjectExporter() {}

    static ObjectState of(GameObject object) {
        return object instanceof Permanent permanent
                ? permanent(permanent)
                : object instanceof ZoneObject card ? card(card) : spell((StackObject) object);
    }

    static ObjectState card(ZoneObject card) {
        return anywhere(card, card.owner())
                .justArrived(card.justArrived())
                .lastRoom(card.lastRoom())
                .counters(card.counters())
                .build();
    }

    static ObjectState spell(StackObject spell) {
        return anywhere(spell, null).counters(spell.counters()).build();
    }

    static ObjectState permanent(Permanent permanent) {
        ObjectState.Builder state = status(anywhere(permanent, permanent.defaultController()), permanent)
                .counters(counters(permanent))
                .copyOf(
                        permanent.copies().isEmpty() || permanent.printedName().isEmpty()
                                ? null
                                : permanent.printedName())
                .copies(permanent.copies().stream()
                        .map(copy -> CopiedValues.builder()
                                .values(Printed.stating(copy.face()).build())
                                .until(copy.until())
                                .controller(
                                        copy.until() == Until.YOUR_NEXT_TURN
                                                ? copy.controller().id()
                                                : null)
                                .build())
                        .toList())
                .merged(permanent.identity().components().stream()
                        .map(part -> Printed.of(part.stated())
                                .id(part.id())
                                .token(part.stated().token())
                                .build())
                        .toList())
                .summoningSick(permanent.summoningSick())
                .phasedOut(permanent.phase() != Permanent.Phase.IN)
                .phasedOutIndirectly(permanent.phase() == Permanent.Phase.OUT_INDIRECTLY)
                .phasedOutUnder(
                        permanent.present() || permanent.controller() == permanent.defaultController()
                                ? null
                                : permanent.controller().id())
                .attachedTo(id(permanent.attachedTo()))
                .pairedWith(id(permanent.pairedWith()))
                .protector(
                        permanent.protector() == null
                                ? null
                                : permanent.protector().id())
                .sector(permanent.sector())
                .worldSince(permanent.worldSince() == permanent.timestamp() ? null : permanent.worldSince());
        Combatant part = permanent.combat();
        if (part != null && part.attacker()) {
            state.attacking(id(part.attacked()))
                    .attackingNothing(id(part.attacked()) == null)
                    .defendingPlayer(
                            id(part.attacked()) != null || part.defendingPlayer() == null
                                    ? null
                                    : part.defendingPlayer().id())
                    .blocked(part.blocked());
        } else if (part != null) {
            state.blocking(Prose.ids(part.foes())).blockingNothing(part.foes().isEmpty());
        }
        return state.struckFirst(permanent.struckFirst()).build();
    }

    private static ObjectState.Builder status(ObjectState.Builder state, Permanent permanent) {
        return state.tapped(permanent.tapped())
                .damage(permanent.damage())
                .deathtouched(permanent.deathtouched())
                .regenerationShields(permanent.regenerationShields());
    }

    /** No loyalty or defense is written out, since an absent entry would mean the printed number. */
    private static Map<String, Long> counters(Permanent permanent) {
        Face face = permanent.shownFace();
        if (face.loyalty() == null && face.defense() == null) {
            return permanent.counters();
        }
        Map<String, Long> counters = new TreeMap<>(permanent.counters());
        if (face.loyalty() != null) {
            counters.putIfAbsent("loyalty", 0L);
        }
        if (face.defense() != null) {
            counters.putIfAbsent("defense", 0L);
        }
        return counters;
    }

    private static @Nullable String id(@Nullable Entity entity) {
        return entity == null || entity.gone() ? null : entity.id();
    }

    private static ObjectState.Builder casting(ObjectState.Builder state, GameObject object) {
        HowCast how = object.howCast();
        boolean usual = object instanceof StackObject && how.from() == Zone.HAND && !object.copy();
        return state.faceName(object instanceof StackObject ? how.half() : null)
                .with(how.with())
                .castFrom(usual ? null : how.from())
                .manaSpent(how.manaSpent())
                .thisTurn(object.marks());
    }

    private static ObjectState.Builder anywhere(GameObject object, @Nullable Player listedUnder) {
        return casting(Printed.of(object.identity().stated()), object)
                .id(object.id())
                .owner(object.owner() == listedUnder ? null : object.owner().id())
                .token(object.token())
                .copy(object.copy())
                .commander(object.commander())
                .commanderCasts(object.identity().commanderCasts())
                .faceDown(object.faceDown())
                .backFace(object.backFace())
                .bestowed(object.bestowed())
                .timestamp(object.timestamp())
                .counterTimestamps(object.counterTimestamps())
                .chosen(object.chosen())
                .designations(object.designations())
                .usedThisTurn(object.usedThisTurn())
                .current(current(object));
    }

    private static Current current(GameObject object) {
        Characteristics values = object.characteristics();
        Current.Builder current = Current.builder()
                .controller(object.controller().id())
                .type(values.type().toString())
                .everyCreatureType(values.everyCreatureType())
                .name(
                        values.face().name().equals(values.copiable().name())
                                ? null
                                : values.face().name())
                .power(object.creature() ? values.power() : null)
                .toughness(object.creature() ? values.toughness() : null);
        for (Color color : Color.values()) {
            if (values.colors().contains(color)) {
                current.addColors(color);
            }
        }
        return current.keywords(keywords(object)).build();
    }

    static List<String> keywords(GameObject object) {
        List<String> keywords = new ArrayList<>();
        for (HeldAbility held : object.characteristics().abilities()) {
            if (held.ability() instanceof Ability.Keyword keyword) {
                String word = NAMED_IN_FULL.contains(keyword.name())
                        ? keyword.text().toLowerCase(Locale.ROOT)
                        : keyword.name();
                if (!keywords.contains(word)) {
                    keywords.add(word);
                }
            }
        }
        return keywords;
    }

    /** Returns a gone object as it last was, with those values as printed ones. Of its abilities, the keywords are kept. */
    static ObjectState.Builder lastKnown(GameObject object) {
        Characteristics values = object.characteristics();
        String keywords = values.abilities(Ability.Keyword.class).stream()
                .map(Ability::text)
                .distinct()
                .collect(Collectors.joining("\n"));
        Face printed = values.face();
        // Only on the battlefield does a noncreature lack its printed size (208.3).
        boolean sized = object.creature() || (!(object instanceof Permanent) && printed.power() != null);
        Face last = new Face(
                printed.name(),
                values.type(),
                printed.cost(),
                printed.manaValue(),
                values.colors(),
                sized ? values.power() : null,
                sized ? values.toughness() : null,
                null,
                null,
                keywords,
                List.of());
        ObjectState.Builder state = casting(Printed.stating(last), object)
                .id(object.id())
                .owner(object.owner().id())
                .token(object.token())
                .copy(object.copy())
                .commander(object.commander())
                .timestamp(object.timestamp())
                .counters(object.counters())
                .chosen(object.chosen())
                .designations(object.designations())
                .faceDown(object.faceDown())
                .backFace(object.backFace());
        if (object instanceof Permanent permanent) {
            Combatant part = permanent.combat();
            Player defender = part == null ? null : part.defendingPlayer();
            status(state, permanent)
                    .attacking(defender == null ? null : defender.id())
                    .blockingNothing(permanent.blocking())
                    .blocked(permanent.blocked());
        }
        return state;
    }
}
