package dev.judgecall.magic.setup;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.card.CopyExceptions;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.card.ManaCost;
import dev.judgecall.magic.card.PrintedCard;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PrintedValues;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.instruction.TokenForms;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import dev.judgecall.magic.type.TypeLines;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the card of each object: in the position's definitions, then the card data, then the built-in cards. */
final class CardLookup {
    private static final CardDefinition BLANK = CardDefinition.builder().build();

    /** Room for the cards of an ordinary game. */
    private static final int USUAL_CAPACITY = 128;

    private final Map<String, CardDefinition> definitions;
    private final CardSource data;
    private final Faults faults;
    private final Map<String, Card> found = new HashMap<>(USUAL_CAPACITY);
    /** The definitions' names by their keys; made when a name is first not found as typed. */
    private @Nullable Map<String, String> definedByKey;

    private final Set<String> faulty = new HashSet<>();

    CardLookup(Map<String, CardDefinition> definitions, CardSource data, Faults faults) {
        this.definitions = definitions;
        this.data = data;
        this.faults = faults;
        Place cards = Place.of("cards");
        faults.limit(cards, definitions.size(), PositionLimits.ENTRIES, "cards");
        definitions.forEach((name, definition) -> {
            if (!faults.fits(cards, Faults.quote(name), name, PositionLimits.NAME)
                    || !isSound(definition, cards.in(name))) {
                faulty.add(name);
            }
        });
    }

    /** Returns the object's card with its own values in place, or null after a fault. */
    @Nullable
    Card of(ObjectState object, Place place) {
        Card card = withOwnValues(object, place);
        for (String exception : object.except()) {
            if (card == null || !faults.fits(place, "except", exception, PositionLimits.TEXT)) {
                return null;
            }
            List<Modification> changes = RulesText.predicate(exception);
            if (!changes.stream().allMatch(TokenForms::copiable)) {
                faults.add(
                        place.in("except"),
                        Faults.quote(exception)
                                + " is not an exception to a copy; word it like \"has haste\" or \"isn't legendary\"");
                return null;
            }
            card = CopyExceptions.applied(changes, card);
        }
        return card;
    }

    private @Nullable Card withOwnValues(ObjectState object, Place place) {
        boolean overrides = statesValues(object);
        if ((overrides && !valuesAreSound(object, place))
                || !faults.fits(place, "name", object.name(), PositionLimits.NAME)) {
            return null;
        }
        Card card = base(object, place);
        if (card == null) {
            return null;
        }
        Face back = card.back();
        String named = object.faceName();
        if (named != null
                && card.faces().stream()
                        .noneMatch(face -> Names.key(face.name()).equals(Names.key(named)))) {
            faults.add(
                    place.in("face"),
                    Faults.quote(named) + " is no face of " + Faults.quote(card.name())
                            + "; use front, back or the name of a face");
            return null;
        }
        if (object.backFace() && back == null) {
            faults.add(
                    place.in("face"), Faults.quote(card.name()) + " has no back face; remove `face` or define `back`");
            return null;
        }
        if (!overrides && (object.name() == null || object.card() == null)) {
            return card;
        }
        Face up = Faces.overridden(object.backFace() && back != null ? back : card.front(), object.name(), object);
        if (object.type() != null && !object.faceDown() && !definesItsSize(up)) {
            checkCreature(up.type(), up.power(), up.toughness(), place);
        }
        return object.backFace() ? card.withFaces(card.front(), up) : card.withFaces(up, back);
    }

    private @Nullable Card base(ObjectState object, Place place) {
        String card = object.card();
        if (card != null) {
            return named(card, place.in("card"));
        }
        String name = Objects.requireNonNullElse(object.name(), "");
        if (object.type() != null || (name.isEmpty() && (object.faceDown() || "".equals(object.text())))) {
            return new Card(name, Card.Layout.NORMAL, Faces.of(name, BLANK), null);
        }
        if (!name.isEmpty()) {
            return named(name, place.in("name"));
        }
        faults.add(place, "nothing says what this object is; give it a `card`, or a `type` and other printed values");
        return null;
    }

    private @Nullable Card named(String name, Place place) {
        Card card = find(name);
        if (card == null && !defines(name)) {
            faults.add(place, "unknown card " + Faults.quote(name) + "; " + mend(name));
        }
        return card;
    }

    /** Returns null for an unknown name, and for a definition whose faults are reported already. */
    @Nullable
    Card find(String name) {
        Card card = found.get(name);
        if (card != null) {
            return card;
        }
        String defined = definitions.containsKey(name) ? name : definedAs(name);
        if (defined == null) {
            card = data.find(name);
            card = card != null ? card.withCostStated() : BuiltIn.find(name);
        } else if (!faulty.contains(defined)) {
            card = PrintedCard.defined(defined, Objects.requireNonNull(definitions.get(defined)))
                    .read();
        }
        if (card != null) {
            found.put(name, card);
        }
        return card;
    }

    boolean defines(String name) {
        return definitions.containsKey(name) || definedAs(name) != null;
    }

    private @Nullable String definedAs(String name) {
        if (definitions.isEmpty()) {
            return null;
        }
        if (definedByKey == null) {
            definedByKey = new HashMap<>();
            for (String defined : definitions.keySet()) {
                definedByKey.putIfAbsent(Names.key(defined), defined);
            }
            for (String defined : definitions.keySet()) {
                definedByKey.putIfAbsent(Names.key(Names.front(defined)), defined);
            }
            for (String defined : definitions.keySet()) {
                definedByKey.putIfAbsent(Names.key(Names.front(defined)).replace(",", ""), defined);
                definedByKey.putIfAbsent(Names.bareKey(Names.front(defined)), defined);
            }
        }
        return definedByKey.get(Names.key(name));
    }

    private String mend(String name) {
        boolean token = Names.key(name).contains(" token");
        String mend = faults.mend(
                name,
                () -> Stream.of(definitions.keySet(), data.names(), BuiltIn.names())
                        .flatMap(Collection::stream),
                token
                        ? "describe a token as a card would, as in \"1/1 white Soldier creature token with vigilance\"."
                        : "check its spelling, or define it under `cards`.");
        return data.names().isEmpty() && !token ? mend + " " + BuiltIn.NO_CARD_DATA : mend;
    }

    private boolean isSound(CardDefinition definition, Place place) {
        CardDefinition back = definition.back();
        if (back != null && back.back() != null) {
            faults.add(place.in("back").in("back"), "a card has at most two faces; remove this one");
            return false;
        }
        boolean frontIsSound = faceIsSound(definition, place);
        return (back == null || faceIsSound(back, place.in("back"))) && frontIsSound;
    }

    private boolean faceIsSound(CardDefinition face, Place place) {
        if (!valuesAreSound(face, place) || !faults.fits(place, "name", face.name(), PositionLimits.NAME)) {
            return false;
        }
        String type = face.type();
        if (type == null) {
            faults.add(place, "this card has no type line; add one, such as `type: Creature — Elf`");
            return false;
        }
        if (face.power() == null || face.toughness() == null) {
            checkCreature(Faces.typeLine(type), face.power(), face.toughness(), place);
        }
        return true;
    }

    /** A token whose ability says how large it is has no printed numbers (604.3). */
    private static boolean definesItsSize(Face face) {
        return face.abilities().stream()
                .anyMatch(ability -> (ability instanceof Ability.Static effect
                                && effect.modifications().stream().anyMatch(Modification.SetBase.class::isInstance))
                        || (ability instanceof Ability.Unread && ability.text().contains("power and toughness are")));
    }

    private void checkCreature(TypeLine type, @Nullable Object power, @Nullable Object toughness, Place place) {
        if (type.types().contains(CardType.CREATURE) && (power == null || toughness == null)) {
            String missing = power != null ? "`toughness`" : toughness != null ? "`power`" : "`power` and `toughness`";
            faults.add(place, "a creature needs power and toughness (208.1); add " + missing);
        }
    }

    /** Reports each value that cannot be read. Returns false if one is too long to be read at all. */
    private boolean valuesAreSound(PrintedValues values, Place place) {
        checkNumber(values.power(), place, "power", -PositionLimits.NUMBER);
        checkNumber(values.toughness(), place, "toughness", -PositionLimits.NUMBER);
        checkNumber(values.loyalty(), place, "loyalty", 0);
        checkNumber(values.defense(), place, "defense", 0);
        String type = values.type();
        String cost = values.cost();
        if (!faults.fits(place, "type", type, PositionLimits.NAME)
                || !faults.fits(place, "cost", cost, PositionLimits.NAME)
                || !faults.fits(place, "text", values.text(), PositionLimits.TEXT)) {
            return false;
        }
        String stray = type == null ? null : TypeLines.strayWord(type);
        if (stray != null) {
            String mend = faults.mend(
                    stray, TypeLines.knownWords()::stream, "put subtypes after a dash, as in `Creature — Elf`");
            faults.add(place.in("type"), Faults.quote(stray) + " is not a card type or supertype; " + mend);
        }
        if (cost != null && !ManaCost.read(cost).wellFormed()) {
            faults.add(place.in("cost"), Faults.quote(cost) + " is not a mana cost; write it as \"{2}{G}\"");
        }
        return true;
    }

    private void checkNumber(@Nullable String printed, Place place, String field, long least) {
        if (printed == null) {
            return;
        }
        Long number = Faces.number(printed);
        if (number == null || printed.contains(".")) {
            faults.add(
                    place.in(field),
                    Faults.quote(printed) + " is not a printed number; use a whole number up to 10^15, * or 1+*");
        } else {
            faults.atLeast(place, field, number, least);
        }
    }

    private static boolean statesValues(PrintedValues values) {
        return values.type() != null
                || values.power() != null
                || values.toughness() != null
                || values.loyalty() != null
                || values.defense() != null
                || values.cost() != null
                || values.colors() != null
                || values.text() != null;
    }
}
