package dev.judgecall.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Decides who is answered: by the host that they name, the site that they call from, and their token. */
final class Guard {
    /** What every answer tells a browser. The page has no inline code, and never makes markup from a string. */
    static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "no-referrer",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cache-Control",
            "no-cache");

    /** The names that no other site can point at this machine. */
    private static final Pattern OWN_NAME = Pattern.compile("(?i)(.*\\.)?localhost\\.?|[\\d.]+|\\[.*]");

    private static final String OWN_PICTURES = "img-src 'self'";
    private static final String BEARER = "Bearer ";

    private final ServiceSettings settings;
    private final boolean loopback;
    private final Map<String, String> headers = new HashMap<>(HEADERS);

    Guard(ServiceSettings settings, boolean loopback, List<String> pictureSites) {
        headers.replaceAll((name, value) ->
                value.replace(OWN_PICTURES, (OWN_PICTURES + " " + String.join(" ", pictureSites)).strip()));
        this.settings = settings;
        this.loopback = loopback;
    }

    /** Throws a {@link Refusal}, or answers a browser's preflight, or lets the request through. */
    void check(Context request) {
        headers.forEach(request::header);
        checkHost(request.req().getServerName());
        String origin = request.header("Origin");
        if (origin != null && !isOwnPage(request, origin)) {
            share(request, origin);
            if (request.method().equals(HandlerType.OPTIONS)) {
                request.header("Access-Control-Allow-Methods", "GET, POST")
                        .header("Access-Control-Allow-Headers", "Authorization, Content-Type, Content-Encoding")
                        .status(HttpStatus.NO_CONTENT)
                        .skipRemainingHandlers();
            }
        }
    }

    /** Throws unless the request has the token, if there is one. */
    void checkToken(Context request) {
        String token = settings.token();
        String header = Objects.requireNonNullElse(request.header("Authorization"), "");
        String given = header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : "";
        if (token != null
                && !MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED,
                    "This service needs its token; send the header Authorization: Bearer TOKEN.");
        }
    }

    /** A site that points its own name at 127.0.0.1 would pass for the service's own page. */
    private void checkHost(String host) {
        if (loopback
                && settings.token() == null
                && !OWN_NAME.matcher(host).matches()
                && !host.equalsIgnoreCase(settings.host())
                && settings.origins().stream()
                        .noneMatch(
                                origin -> origin.equals("*") || hostOf(origin).equalsIgnoreCase(host))) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "This service does not go by that host name; use localhost, or start it with --allow-origin or a token.");
        }
    }

    private static boolean isOwnPage(Context request, String origin) {
        return "same-origin".equals(request.header("Sec-Fetch-Site"))
                || origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.header("Host"));
    }

    private void share(Context request, String origin) {
        if (settings.origins().stream().noneMatch(allowed -> allowed.equals("*") || allowed.equalsIgnoreCase(origin))) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "Pages of other sites may not call this service; start it with --allow-origin.");
        }
        request.header("Access-Control-Allow-Origin", origin)
                .header("Access-Control-Expose-Headers", "Retry-After, " + Query.WARNING)
                .header("Vary", "Origin");
    }

    private static String hostOf(String origin) {
        return origin.replaceAll("^https?://|:\\d+$", "");
    }
}
