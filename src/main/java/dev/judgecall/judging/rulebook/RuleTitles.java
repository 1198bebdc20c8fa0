package dev.judgecall.judging.rulebook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A short title, in our own words, for each rule number that the referee cites. */
public final class RuleTitles {
    private static final Map<String, String> TITLES = read();

    private RuleTitles() {}

    /** Returns the title of the rule, or else of the nearest that it stands under; nothing for an unknown number. */
    public static String of(String number) {
        String title = TITLES.get(number);
        if (title == null) {
            title = TITLES.get(number.replaceFirst("(?<=\\d)[a-z]+$", ""));
        }
        return title != null ? title : TITLES.getOrDefault(number.replaceFirst("\\..*", ""), "");
    }

    private static Map<String, String> read() {
        try (InputStream in = Objects.requireNonNull(RuleTitles.class.getResourceAsStream("titles.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" ", 2))
                    .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
