package dev.judgecall.magic.object;

import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** An object in a hand, a library, a graveyard, exile or the command zone; or a run of unknown cards there. */
@ClassReactive
public final class ZoneObject extends GameObject implements dev.judgecall.magic.house.ZoneObject {
    /** Among what is used this turn: the card became foretold, plotted or warped, so it waits for a later turn. */
    public static final String MARKED = "exile";

    private long cards = 1;
    private boolean justArrived;
    private boolean lastRoom;

    public ZoneObject(Identity identity, @Nullable Zone zone) {
        super(identity, zone, identity.owner());
    }

    /** Returns a run of unknown cards. */
    public static ZoneObject unknownCards(Player owner, Zone zone, long number) {
        ZoneObject run = new ZoneObject(new Identity(Unknown.ID, Unknown.CARD, Unknown.STATE, owner), zone);
        run.cards = number;
        return run;
    }

    /** Returns something to stand for the source of an ability that has none, or of which nothing is known. */
    public static GameObject standIn(String id, Player controller) {
        ZoneObject source = new ZoneObject(
                new Identity(id, Unknown.CARD, ObjectState.builder().build(), controller), Zone.EXILE);
        source.becomes(null);
        return source;
    }

    @Override
    public String label() {
        return unknown() ? "an unknown card" : super.label();
    }

    /** Returns how many cards this stands for. */
    public long cards() {
        return cards;
    }

    void cards(long number) {
        cards = number;
    }

    public boolean justArrived() {
        return justArrived;
    }

    public void justArrived(boolean just) {
        justArrived = just;
    }

    public boolean lastRoom() {
        return lastRoom;
    }

    public void lastRoom(boolean reached) {
        lastRoom = reached;
    }

    /** Returns where it is, for a sentence. */
    public String place() {
        return zone() == Zone.EXILE
                ? "exile"
                : zone() == Zone.COMMAND ? "the command zone" : owner().id() + "'s " + zone();
    }

    public boolean markedThisTurn() {
        return used(MARKED);
    }

    public boolean ongoing() {
        return characteristics().is(Supertype.ONGOING);
    }

    /** Returns whether this is a face-up card of that type in the command zone. */
    public boolean faceUpIn(CardType type) {
        return zone() == Zone.COMMAND && !faceDown() && is(type);
    }

    private static final class Unknown {
        static final String ID = "unknown";
        static final Card CARD = new Card("", Card.Layout.NORMAL, Characteristics.NONE.face(), null);
        static final ObjectState STATE = ObjectState.builder().unknown(1).build();

        private Unknown() {}
    }
}
