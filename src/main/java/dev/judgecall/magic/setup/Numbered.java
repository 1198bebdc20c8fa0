package dev.judgecall.magic.setup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reference that may say which of the source's abilities is meant, as {@code source#2} does. */
record Numbered(String reference, @Nullable Integer ability) {
    private static final Pattern SUFFIX = Pattern.compile("#([0-9]{1,6})$");

    static Numbered of(String typed, TypedReferences references) {
        if (typed.contains("#") && !references.isExact(typed)) {
            Matcher suffix = SUFFIX.matcher(typed);
            if (suffix.find()) {
                return new Numbered(typed.substring(0, suffix.start()).strip(), Integer.valueOf(suffix.group(1)));
            }
        }
        return new Numbered(typed, null);
    }

    String on(String id) {
        return ability == null ? id : id + "#" + ability;
    }
}
