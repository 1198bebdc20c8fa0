package dev.judgecall.magic.setup;

import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.Position;
import java.util.Map;

/**
 * A position without faults, in a normal form.
 *
 * <p>Every object, those of {@code create} actions too, has a unique id and no {@code count}, except that unknown cards
 * stay runs. Every reference to something in the position is its id or the player's exact name; a bare id of several
 * alike is spelled out. A reference in an action or a choice that names nothing in the position is left as typed, since
 * it may name a token made on the way. Counter kinds are in lower case, with ASCII signs.
 *
 * @param cards the card of each object by id, with the object's own printed values already in place
 */
public record ValidPosition(Position position, Map<String, Card> cards) {}
