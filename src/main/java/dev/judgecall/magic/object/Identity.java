package dev.judgecall.magic.object;

import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.ObjectState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A physical card or token: what stays the same while the rules see a new object in each zone (400.7). */
public final class Identity {
    private final String id;
    private final Card card;
    private ObjectState stated;
    private List<Identity> components = List.of();
    private final Player owner;
    private long commanderCasts;
    private @Nullable GameObject current;

    /** Takes, in {@code stated}, the object as a document would define it: its card, printed values and flags. */
    public Identity(String id, Card card, ObjectState stated, Player owner) {
        this.id = id;
        this.card = card;
        this.stated = stated;
        this.owner = owner;
        commanderCasts = stated.commanderCasts();
    }

    public String id() {
        return id;
    }

    public Card card() {
        return card;
    }

    public ObjectState stated() {
        return stated;
    }

    public Player owner() {
        return owner;
    }

    public long commanderCasts() {
        return commanderCasts;
    }

    public void countCommanderCast() {
        commanderCasts++;
    }

    /** Returns the object that this is now, or null if it is not in the game. */
    public @Nullable GameObject current() {
        return current;
    }

    public void current(@Nullable GameObject object) {
        current = object;
    }

    /** Returns what its permanent is made of, top first, if that is merged or melded (730). One may have this one's id. */
    public List<Identity> components() {
        return components;
    }

    /** The whole is a token only if its topmost component is (730.2d). */
    public void merge(List<Identity> parts, boolean token) {
        components = parts;
        stated = ObjectState.builder().from(stated).token(token).build();
    }
}
