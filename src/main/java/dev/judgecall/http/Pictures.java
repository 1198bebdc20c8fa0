package dev.judgecall.http;

import dev.judgecall.CardData;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The card data's own addresses of pictures. The service never fetches one; it tells a browser where they may come from. */
final class Pictures {
    /** Only what can stand in a content security policy as it is. */
    private static final Pattern ADDRESS = Pattern.compile("(https?://[A-Za-z0-9.-]{1,100}(?::\\d{1,5})?)/\\S*");

    private static final int MOST_SITES = 8;

    private final CardData cards;
    private final List<String> sites;

    Pictures(CardData cards) {
        this.cards = cards;
        sites = cards.names().stream()
                .flatMap(name -> cards.pictures(name).stream())
                .map(Pictures::site)
                .filter(site -> !site.isEmpty())
                .distinct()
                .limit(MOST_SITES)
                .toList();
    }

    List<String> sites() {
        return sites;
    }

    /** Returns the front's address, and the back's if it has its own; or none, unless all are on those sites. */
    List<String> of(String card) {
        List<String> addresses = cards.pictures(card);
        return addresses.stream().map(Pictures::site).allMatch(sites::contains) ? addresses : List.of();
    }

    private static String site(String address) {
        Matcher parts = ADDRESS.matcher(address);
        return parts.matches() ? parts.group(1) : "";
    }
}
