package dev.judgecall.document.magic;

import static dev.judgecall.document.magic.CardShapes.COLORS;
import static dev.judgecall.document.magic.CardShapes.STAT;
import static dev.judgecall.document.shape.Groups.TEXTS;
import static dev.judgecall.document.shape.Scalars.AMOUNT;
import static dev.judgecall.document.shape.Scalars.NUMBER;

import dev.judgecall.document.shape.Codec;
import dev.judgecall.document.shape.DocumentReading;
import dev.judgecall.document.shape.Field;
import dev.judgecall.document.shape.Groups;
import dev.judgecall.document.shape.Scalars;
import dev.judgecall.document.shape.Schemas;
import dev.judgecall.document.shape.Shape;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import dev.judgecall.magic.position.CopiedValues;
import dev.judgecall.magic.position.Current;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Objects, and the zones that list them. */
final class ObjectShapes {
    static final Codec<Map<String, Long>> COUNTERS = Groups.map(AMOUNT, "{\"+1/+1\": 2}");
    static final Codec<Set<String>> DESIGNATIONS = Groups.set(Scalars.TEXT);

    private static final Shape<Current, Current.Builder> CURRENT = new Shape<>(
                    "set of current values", () -> Current.builder().type(""), Current.Builder::build)
            .required("controller", Scalars.TEXT, Current::controller, Current.Builder::controller)
            .key("power", NUMBER, Current::power, Current.Builder::power)
            .key("toughness", NUMBER, Current::toughness, Current.Builder::toughness)
            .key("type", Scalars.TEXT, Current::type, Current.Builder::type)
            .key("colors", COLORS.as(List::copyOf, LinkedHashSet::new), Current::colors, Current.Builder::colors)
            .key("keywords", TEXTS, Current::keywords, Current.Builder::keywords)
            .text("name", Current::name, Current.Builder::name)
            .flag("everyCreatureType", Current::everyCreatureType, Current.Builder::everyCreatureType);

    /** Input ignores the current values, so nothing in them is a fault. */
    private static final Codec<Current> IGNORED_CURRENT = Codec.of(
            field -> CURRENT.read(new DocumentReading(field.node(), 0).root()),
            ObjectShapes::writeCurrent,
            schemas -> Schemas.type("object"));

    static final Codec<Map<String, Long>> MANA = Groups.map(AMOUNT, "{G: 2}");

    static final Codec<Zone> ZONE_NAME = Scalars.word(List.of(Zone.values()), Map.of("command zone", Zone.COMMAND));

    private static final Shape<ObjectState, ObjectState.Builder> COPIABLE = printed("set of copiable values");

    private static final Shape<ObjectState, ObjectState.Builder> COMPONENT = printed("component")
            .required("id", Scalars.TEXT, ObjectState::id, ObjectState.Builder::id)
            .text("card", ObjectState::card, ObjectState.Builder::card)
            .key("except", TEXTS, ObjectState::except, ObjectState.Builder::except, List.of())
            .flag("token", ObjectState::token, ObjectState.Builder::token);
    private static final Shape<CopiedValues, CopiedValues.Builder> COPIED = new Shape<>(
                    "copy effect", CopiedValues::builder, CopiedValues.Builder::build)
            .required("values", COPIABLE, CopiedValues::values, CopiedValues.Builder::values)
            .key("until", Scalars.word(Until.values()), CopiedValues::until, CopiedValues.Builder::until, Until.FOREVER)
            .text("controller", CopiedValues::controller, CopiedValues.Builder::controller);
    static final Shape<ObjectState, ObjectState.Builder> OBJECT = new Shape<>(
                    "object", ObjectState::builder, ObjectState.Builder::build)
            .referable()
            .text("id", ObjectState::id, ObjectState.Builder::id)
            .text("card", ObjectState::card, ObjectState.Builder::card)
            .key("count", Scalars.COUNT, ObjectState::count, ObjectState.Builder::count)
            .key("unknown", Scalars.COUNT, ObjectState::unknown, ObjectState.Builder::unknown, 0)
            .text("name", ObjectState::name, ObjectState.Builder::name)
            .text("type", ObjectState::type, ObjectState.Builder::type)
            .key("power", STAT, ObjectState::power, ObjectState.Builder::power)
            .key("toughness", STAT, ObjectState::toughness, ObjectState.Builder::toughness)
            .key("loyalty", STAT, ObjectState::loyalty, ObjectState.Builder::loyalty)
            .key("defense", STAT, ObjectState::defense, ObjectState.Builder::defense)
            .key("cost", CardShapes.COST, ObjectState::cost, ObjectState.Builder::cost)
            .key("colors", COLORS, ObjectState::colors, ObjectState.Builder::colors)
            .key("text", CardShapes.RULES_TEXT, ObjectState::text, ObjectState.Builder::text)
            .key("except", TEXTS, ObjectState::except, ObjectState.Builder::except, List.of())
            .text("owner", ObjectState::owner, ObjectState.Builder::owner)
            .flag("token", ObjectState::token, ObjectState.Builder::token)
            .flag("copy", ObjectState::copy, ObjectState.Builder::copy)
            .flag("commander", ObjectState::commander, ObjectState.Builder::commander)
            .flag("tapped", ObjectState::tapped, ObjectState.Builder::tapped)
            .key("damage", AMOUNT, ObjectState::damage, ObjectState.Builder::damage, 0L)
            .key("counters", COUNTERS, ObjectState::counters, ObjectState.Builder::counters, Map.of())
            .text("attachedTo", ObjectState::attachedTo, ObjectState.Builder::attachedTo)
            .flag("faceDown", ObjectState::faceDown, ObjectState.Builder::faceDown)
            .text("face", object -> object.backFace() ? "back" : object.faceName(), ObjectShapes::face)
            .key("with", TEXTS, ObjectState::with, ObjectState.Builder::with, List.of())
            .key("castFrom", ZONE_NAME, ObjectState::castFrom, ObjectState.Builder::castFrom)
            .key("manaSpent", MANA, ObjectState::manaSpent, ObjectState.Builder::manaSpent, Map.of())
            .flag("phasedOut", ObjectState::phasedOut, ObjectState.Builder::phasedOut)
            .flag("phasedOutIndirectly", ObjectState::phasedOutIndirectly, ObjectState.Builder::phasedOutIndirectly)
            .flag("summoningSick", ObjectState::summoningSick, ObjectState.Builder::summoningSick)
            .flag("bestowed", ObjectState::bestowed, ObjectState.Builder::bestowed)
            .flag("deathtouched", ObjectState::deathtouched, ObjectState.Builder::deathtouched)
            .key(
                    "regenerationShields",
                    AMOUNT,
                    ObjectState::regenerationShields,
                    ObjectState.Builder::regenerationShields,
                    0L)
            .key("timestamp", NUMBER, ObjectState::timestamp, ObjectState.Builder::timestamp)
            .key(
                    "counterTimestamps",
                    Groups.map(NUMBER, "{flying: 7}"),
                    ObjectState::counterTimestamps,
                    ObjectState.Builder::counterTimestamps,
                    Map.of())
            .key("worldSince", NUMBER, ObjectState::worldSince, ObjectState.Builder::worldSince)
            .flag("justArrived", ObjectState::justArrived, ObjectState.Builder::justArrived)
            .text("attacking", ObjectState::attacking, ObjectState.Builder::attacking)
            .flag("attackingNothing", ObjectState::attackingNothing, ObjectState.Builder::attackingNothing)
            .text("defendingPlayer", ObjectState::defendingPlayer, ObjectState.Builder::defendingPlayer)
            .key("blocking", TEXTS, ObjectState::blocking, ObjectState.Builder::blocking, List.of())
            .flag("blockingNothing", ObjectState::blockingNothing, ObjectState.Builder::blockingNothing)
            .flag("blocked", ObjectState::blocked, ObjectState.Builder::blocked)
            .flag("struckFirst", ObjectState::struckFirst, ObjectState.Builder::struckFirst)
            .text("protector", ObjectState::protector, ObjectState.Builder::protector)
            .key("sector", Scalars.word("alpha", "beta", "gamma"), ObjectState::sector, ObjectState.Builder::sector)
            .flag("lastRoom", ObjectState::lastRoom, ObjectState.Builder::lastRoom)
            .key("commanderCasts", AMOUNT, ObjectState::commanderCasts, ObjectState.Builder::commanderCasts, 0L)
            .key(
                    "chosen",
                    Groups.map(Scalars.TEXT, "{color: R}"),
                    ObjectState::chosen,
                    ObjectState.Builder::chosen,
                    Map.of())
            .key("designations", DESIGNATIONS, ObjectState::designations, ObjectState.Builder::designations, Set.of())
            .text("phasedOutUnder", ObjectState::phasedOutUnder, ObjectState.Builder::phasedOutUnder)
            .text("pairedWith", ObjectState::pairedWith, ObjectState.Builder::pairedWith)
            .text("copyOf", ObjectState::copyOf, ObjectState.Builder::copyOf)
            .key("copies", Groups.list(COPIED), ObjectState::copies, ObjectState.Builder::copies, List.of())
            .key("merged", Groups.list(COMPONENT), ObjectState::merged, ObjectState.Builder::merged, List.of())
            .key("thisTurn", DESIGNATIONS, ObjectState::thisTurn, ObjectState.Builder::thisTurn, Set.of())
            .key("usedThisTurn", TEXTS, ObjectState::usedThisTurn, ObjectState.Builder::usedThisTurn, List.of())
            .key("current", IGNORED_CURRENT, ObjectState::current, ObjectState.Builder::current);

    private static final Pattern SEVERAL = Pattern.compile("(?s)(\\d+)(?:\\h*[xX×]\\h+|\\h*×|\\h+)(\\S.*)");

    /** An object or just its card's name. */
    private static final Codec<ObjectState> LISTED = Codec.of(
            ObjectShapes::listed,
            OBJECT::write,
            schemas -> Schemas.anyOf(Schemas.type("string"), OBJECT.schema(schemas)));

    private static final Codec<List<ObjectState>> LIST = Groups.list(LISTED);

    static final Codec<List<ObjectState>> ZONE = Codec.of(ObjectShapes::openZone, LIST::write, LIST::schema);

    /** A hand or a library, which may be a number of unknown cards. */
    static final Codec<List<ObjectState>> HIDDEN_ZONE = Codec.of(
            ObjectShapes::hiddenZone,
            ObjectShapes::writeHiddenZone,
            schemas -> Schemas.anyOf(Scalars.COUNT.schema(schemas), LIST.schema(schemas)));

    private ObjectShapes() {}

    private static void face(ObjectState.Builder object, String face) {
        String word = Names.key(face);
        object.backFace(word.equals("back")).faceName(word.equals("back") || word.equals("front") ? null : face);
    }

    private static Node writeCurrent(Current current) {
        var node = Node.mapping()
                .put("controller", current.controller())
                .put("power", CURRENT.valueOf(current, "power"))
                .put("toughness", CURRENT.valueOf(current, "toughness"))
                .put("type", current.type())
                .put("colors", CURRENT.valueOf(current, "colors"))
                .put("keywords", Node.texts(current.keywords()));
        if (current.name() != null) {
            node = node.put("name", current.name());
        }
        return current.everyCreatureType()
                ? node.put("everyCreatureType", CURRENT.valueOf(current, "everyCreatureType"))
                : node;
    }

    private static @Nullable ObjectState listed(Field field) {
        String name = field.scalar();
        if (name == null) {
            return OBJECT.read(field);
        }
        Matcher several = SEVERAL.matcher(name);
        // A card whose own name starts with a number is not several of a shorter name.
        if (!several.matches() || field.namesUnder("cards").contains(Names.key(name))) {
            return ObjectState.of(name).build();
        }
        Integer count = Scalars.COUNT.read(field.as(Node.of(several.group(1))));
        return ObjectState.of(several.group(2)).count(count).build();
    }

    private static boolean isNumber(Field field) {
        String text = field.scalar();
        return text != null && Scalars.whole(text) != null;
    }

    private static @Nullable List<ObjectState> openZone(Field field) {
        if (!isNumber(field)) {
            return LIST.read(field);
        }
        return "0".equals(field.scalar())
                ? List.of()
                : field.mustBe("a list of objects (only a hand or a library can be a number)");
    }

    private static @Nullable List<ObjectState> hiddenZone(Field field) {
        if (!isNumber(field)) {
            return LIST.read(field);
        }
        Integer count = Scalars.COUNT.read(field);
        if (count == null) {
            return null;
        }
        return count == 0
                ? List.of()
                : List.of(ObjectState.builder().unknown(count).build());
    }

    private static Node writeHiddenZone(List<ObjectState> objects) {
        return objects.stream().allMatch(object -> object.unknown() > 0)
                ? Node.of(objects.stream().mapToLong(ObjectState::unknown).sum())
                : LIST.write(objects);
    }

    private static Shape<ObjectState, ObjectState.Builder> printed(String name) {
        return new Shape<ObjectState, ObjectState.Builder>(name, ObjectState::builder, ObjectState.Builder::build)
                .text("name", ObjectState::name, ObjectState.Builder::name)
                .text("type", ObjectState::type, ObjectState.Builder::type)
                .key("power", STAT, ObjectState::power, ObjectState.Builder::power)
                .key("toughness", STAT, ObjectState::toughness, ObjectState.Builder::toughness)
                .key("loyalty", STAT, ObjectState::loyalty, ObjectState.Builder::loyalty)
                .key("defense", STAT, ObjectState::defense, ObjectState.Builder::defense)
                .key("cost", CardShapes.COST, ObjectState::cost, ObjectState.Builder::cost)
                .key("colors", COLORS, ObjectState::colors, ObjectState.Builder::colors)
                .key("text", CardShapes.RULES_TEXT, ObjectState::text, ObjectState.Builder::text);
    }
}
