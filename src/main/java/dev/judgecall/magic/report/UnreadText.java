package dev.judgecall.magic.report;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules text that was not understood and that could have changed the verdict. */
public final class UnreadText {
    private final Reports<Item> items = new Reports<>();

    /** One piece of text on one object. */
    public record Item(String object, String card, String text) {}

    public void report(@Nullable Entity holder, String text) {
        String card = holder instanceof GameObject object ? object.printedName() : holder == null ? "" : holder.id();
        items.add(new Item(holder == null ? "" : holder.id(), card, text));
    }

    public int size() {
        return items.size();
    }

    /** Keeps only the first items. */
    public void rewind(int size) {
        items.rewind(size);
    }

    public List<Item> items() {
        return items.list();
    }

    public Reports<Item> reports() {
        return items;
    }
}
