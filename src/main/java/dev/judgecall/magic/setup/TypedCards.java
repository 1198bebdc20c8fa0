package dev.judgecall.magic.setup;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.text.RulesText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns entries as people and deck builders write them into entries that name a card or state a token's values. */
final class TypedCards {
    private static final int MOST_COMMAS = 3;
    /** What follows the name in a deck list: set, number, finish, category and tags, as in {@code (C21) 263 *F*}. */
    private static final Pattern PRINTING = Pattern.compile(
            "(?s)(?>\\h++(?:\\(\\w{2,6}\\)(?:\\h+[\\w★†-]*\\d[\\w★†-]*)?|\\[[^\\]]*]|<[^>]*>|\\*\\w+\\*|\\^[^^]*\\^|#\\S.*))+$");

    private static final Pattern DESCRIBED = Pattern.compile("(?i)(?:an? )?(\\S+ .*\\btokens?\\b.*?)\\.?");
    private static final Pattern MELDS_INTO = Pattern.compile("meld them into (.+?)\\.");
    private static final Pattern MELDS_WITH = Pattern.compile("Melds with (.+?)\\.");

    private final CardLookup cards;
    private final Faults faults;

    TypedCards(CardLookup cards, Faults faults) {
        this.cards = cards;
        this.faults = faults;
    }

    /**
     * Joins neighbours that together name a card, since YAML splits an unquoted name at its commas. Each later part
     * becomes null, so that the other entries keep their places.
     */
    List<@Nullable ObjectState> rejoined(List<ObjectState> zone, Place place) {
        List<@Nullable ObjectState> joined = new ArrayList<>(zone);
        for (int first = 0; first < zone.size() - 1; first++) {
            String name = joined.get(first) == null ? null : zone.get(first).card();
            for (int last = first + 1;
                    name != null && last < zone.size() && last <= first + MOST_COMMAS && isBare(zone.get(last));
                    last++) {
                name += ", " + zone.get(last).card();
                if (isWholeName(withoutPrinting(name))) {
                    checkOneMeaning(zone.subList(first, last + 1), name, place.at(first));
                    joined.set(
                            first,
                            ObjectState.builder()
                                    .from(zone.get(first))
                                    .card(name)
                                    .build());
                    Collections.fill(joined.subList(first + 1, last + 1), null);
                    break;
                }
            }
        }
        return joined;
    }

    private static boolean isBare(ObjectState object) {
        String card = object.card();
        return card != null
                && object.id() == null
                && object.equals(ObjectState.of(card).build());
    }

    /** Names are found without their punctuation, but "Mountain, Goat" must not become one card by that. */
    private boolean isWholeName(String name) {
        Card card = cards.find(name);
        return card != null && commas(card.name()) >= commas(name);
    }

    private static long commas(String name) {
        return name.chars().filter(c -> c == ',').count();
    }

    private void checkOneMeaning(List<ObjectState> parts, String name, Place place) {
        if (parts.stream().allMatch(part -> cards.find(withoutPrinting(String.valueOf(part.card()))) != null)) {
            faults.add(
                    place,
                    Faults.quote(name)
                            + " is one card, and each of its parts is a card too; put the whole name in quotes,"
                            + " or give the second part an `id`");
        }
    }

    /** Returns the object itself if it names a card, or if nothing else can be made of it. */
    ObjectState asMeant(ObjectState object) {
        String typed = object.card();
        if (typed == null || typed.length() > PositionLimits.NAME) {
            return object;
        }
        Card card = cards.find(typed);
        if (card != null) {
            return object.backFace() && card.back() == null ? melded(object, card) : object;
        }
        if (cards.defines(typed)) {
            return object;
        }
        String name = withoutPrinting(typed);
        Face token = cards.find(name) == null ? described(name) : null;
        return token != null
                ? token(object, token)
                : ObjectState.builder().from(object).card(name).build();
    }

    private static String withoutPrinting(String line) {
        return line.length() > PositionLimits.NAME
                ? line
                : PRINTING.matcher(line).replaceFirst("");
    }

    /** The back of a meld card is the melded permanent (712.4a), which card data lists as a card of its own. */
    private ObjectState melded(ObjectState object, Card half) {
        Matcher partner = MELDS_WITH.matcher(half.front().text());
        Card melding = partner.find() ? cards.find(partner.group(1)) : half;
        Matcher into = MELDS_INTO.matcher(melding == null ? "" : melding.front().text());
        return into.find() && cards.find(into.group(1)) != null
                ? ObjectState.builder()
                        .from(object)
                        .card(into.group(1))
                        .backFace(false)
                        .build()
                : object;
    }

    /** Reads a token as a card would describe it. */
    private static @Nullable Face described(String text) {
        Matcher words = DESCRIBED.matcher(text);
        List<Instruction> read = words.matches()
                ? RulesText.script("", "Create a " + words.group(1) + ".").instructions()
                : List.of();
        return read.size() == 1
                        && read.get(0) instanceof Instruction.CreateTokens create
                        && create.amount().equals(new Amount.Fixed(1))
                        && create.placement().equals(Placement.PLAIN)
                ? create.token()
                : null;
    }

    /** What the object states for itself wins over the description. */
    private static ObjectState token(ObjectState object, Face face) {
        return ObjectState.builder()
                .from(object)
                .card(null)
                .token(true)
                .name(Objects.requireNonNullElse(object.name(), face.name()))
                .type(Objects.requireNonNullElse(object.type(), face.type().toString()))
                .colors(Objects.requireNonNullElse(object.colors(), face.colors()))
                .text(Objects.requireNonNullElse(object.text(), face.text()))
                .power(object.power() != null ? object.power() : printed(face.power()))
                .toughness(object.toughness() != null ? object.toughness() : printed(face.toughness()))
                .build();
    }

    private static @Nullable String printed(@Nullable Long number) {
        return number == null ? null : number.toString();
    }
}
