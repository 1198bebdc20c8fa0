package dev.judgecall.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jetty.util.MultiMap;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** The parameters of a request. Javalin would decode them in the body's charset, and silently drop what it cannot decode. */
final class Query {
    static final String WARNING = "Judgecall-Warning";

    private static final int MOST_NAMED = 5;
    private static final int LONGEST_NAME = 40;

    private final MultiMap<String> values;

    private Query(MultiMap<String> values) {
        this.values = values;
    }

    /** A parameter that the route does not take is pointed out and not refused, since programs may already send one. */
    static Query of(Context request, List<String> known) {
        MultiMap<String> values = new MultiMap<>();
        try {
            values = UrlEncoded.decodeQuery(Objects.requireNonNullElse(request.queryString(), ""));
        } catch (IllegalArgumentException e) {
            String unreadable = "The query could not be read; percent-encode it as UTF-8.";
            if (!known.isEmpty()) {
                throw new Refusal(HttpStatus.BAD_REQUEST, unreadable);
            }
            request.header(WARNING, unreadable);
        }
        String unknown = values.keySet().stream()
                .filter(name -> !known.contains(name))
                .limit(MOST_NAMED)
                .map(name -> URLEncoder.encode(
                        name.substring(0, Math.min(name.length(), LONGEST_NAME)), StandardCharsets.UTF_8))
                .collect(Collectors.joining(", "));
        if (!unknown.isEmpty()) {
            request.header(
                    WARNING,
                    "Unknown parameter ignored: " + unknown + ". This route takes "
                            + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
        }
        return new Query(values);
    }

    @Nullable
    String get(String name) {
        return values.getValue(name);
    }

    String text(String name) {
        return Objects.requireNonNullElse(get(name), "");
    }

    boolean flag(String name, boolean usual) {
        return switch (Objects.requireNonNullElse(get(name), String.valueOf(usual))) {
            case "true", "" -> true;
            case "false" -> false;
            default -> throw new Refusal(HttpStatus.BAD_REQUEST, name + " must be true or false, or be left out.");
        };
    }
}
