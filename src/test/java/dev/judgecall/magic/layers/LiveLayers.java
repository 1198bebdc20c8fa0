package dev.judgecall.magic.layers;

import dev.judgecall.Game;
import dev.judgecall.magic.board.Board;
import java.lang.reflect.Field;

/** The board and the layers inside a game, which the API does not show. */
record LiveLayers(Board board, Layers layers) {
    static LiveLayers of(Game game) {
        Object mechanics = field(field(field(game, "game"), "table"), "mechanics");
        return new LiveLayers((Board) field(mechanics, "board"), (Layers) field(mechanics, "layers"));
    }

    private static Object field(Object holder, String name) {
        try {
            Field field = holder.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(holder);
        } catch (ReflectiveOperationException moved) {
            throw new LinkageError("A game no longer keeps its board where this looks for it", moved);
        }
    }
}
