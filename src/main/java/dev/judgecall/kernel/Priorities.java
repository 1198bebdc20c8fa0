package dev.judgecall.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each category of state check its salience within {@link Band#DETECT}. */
public final class Priorities {
    private static final int SPACING = 100;

    private final Map<String, Integer> saliences = new HashMap<>();

    /** Takes the categories, highest first. */
    public Priorities(List<String> categories) {
        for (int i = 0; i < categories.size(); i++) {
            saliences.put(categories.get(i), Band.DETECT.floor() + (categories.size() - 1 - i) * SPACING);
        }
    }

    public int of(String category) {
        return saliences.getOrDefault(category, Band.DETECT.floor());
    }
}
