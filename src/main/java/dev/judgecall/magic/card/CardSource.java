package dev.judgecall.magic.card;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Somewhere to look cards up. Thread-safe. */
public interface CardSource {
    /** Finds a card by its front face's name or its full name, whatever the case, accents, quotes or spacing. */
    @Nullable
    Card find(String name);

    /** Returns the full name of every card. */
    List<String> names();
}
