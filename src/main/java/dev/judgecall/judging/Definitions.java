package dev.judgecall.judging;

import dev.judgecall.CardData;
import dev.judgecall.input.Names;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.PrintedCard;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The definitions of the cards that a position names: its own, or else those of the card data. */
public final class Definitions {
    private final Map<String, String> ownByKey = new HashMap<>();
    private final Position position;
    private final CardData cards;

    public Definitions(Position position, CardData cards) {
        this.position = position;
        this.cards = cards;
        position.cards().keySet().forEach(name -> ownByKey.putIfAbsent(Names.key(name), name));
        position.cards().keySet().forEach(name -> ownByKey.putIfAbsent(Names.key(Names.front(name)), name));
    }

    /** Returns the name that an object's card is looked up by, or null if the object defines itself. */
    public static @Nullable String cardName(ObjectState object) {
        return object.card() != null || object.type() != null ? object.card() : object.name();
    }

    /** Returns the definition, with the card's own name in it. */
    public Optional<CardDefinition> find(String name) {
        String own = position.cards().containsKey(name) ? name : ownByKey.get(Names.key(name));
        CardDefinition defined = own == null ? null : position.cards().get(own);
        if (own == null || defined == null) {
            return cards.definition(name);
        }
        return Optional.of(new PrintedCard(own, Card.Layout.NORMAL, defined, 0).named());
    }
}
