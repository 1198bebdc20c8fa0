package dev.judgecall.magic.card;

import dev.judgecall.input.Names;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.text.instruction.PredefinedTokens;
import dev.judgecall.magic.type.Subtypes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The cards that every game knows: basic lands (305.6) and predefined tokens (111.10). Thread-safe. */
public final class BuiltIn {
    /** Ends the fault of an unknown card when these cards are all that there are. */
    public static final String NO_CARD_DATA =
            "No card data is loaded: for real cards run `judgecall cards update`, or pass --cards FILE";

    private static final Map<String, PrintedCard> BY_KEY = new LinkedHashMap<>();
    /** Text is read on first use, which keeps a cold start short. */
    private static final Map<String, Card> READ = new ConcurrentHashMap<>();

    static {
        for (String type : Subtypes.BASIC_LAND) {
            add(type, face("Basic Land — " + type, ""));
            add("Snow-Covered " + type, face("Basic Snow Land — " + type, ""));
        }
        add("Wastes", face("Basic Land", "{T}: Add {C}."));
        add("Snow-Covered Wastes", face("Basic Snow Land", "{T}: Add {C}."));

        PredefinedTokens.all()
                .forEach(token -> add(
                        token.name(),
                        CardDefinition.builder().from(token.definition()),
                        token.otherNames().toArray(String[]::new)));
    }

    private BuiltIn() {}

    /** Finds a basic land, or a token as "Treasure" or "Treasure Token"; a Role also as "Monster Role". */
    public static @Nullable Card find(String name) {
        PrintedCard printed = BY_KEY.get(Names.key(name));
        if (printed == null) {
            return null;
        }
        Card card = READ.get(printed.name());
        if (card == null) {
            card = printed.read();
            READ.put(printed.name(), card);
        }
        return card;
    }

    /** Returns whether the card is one of the predefined tokens. */
    public static boolean isToken(Card card) {
        return card.name().endsWith(PredefinedTokens.TOKEN) && card.equals(READ.get(card.name()));
    }

    /** Returns the name of every built-in card. */
    public static List<String> names() {
        return BY_KEY.values().stream().map(PrintedCard::name).distinct().toList();
    }

    /** Finds a built-in card as {@link #find} does, without reading its text. */
    public static @Nullable PrintedCard printed(String name) {
        return BY_KEY.get(Names.key(name));
    }

    private static CardDefinition.Builder face(String type, String text) {
        return CardDefinition.builder().type(type).text(text);
    }

    private static void add(String name, CardDefinition.Builder face, String... otherNames) {
        PrintedCard card = PrintedCard.defined(name, face.build());
        BY_KEY.put(Names.key(name), card);
        for (String other : otherNames) {
            BY_KEY.put(Names.key(other), card);
        }
    }
}
