package dev.judgecall.magic.card;

import dev.judgecall.input.Names;
import dev.judgecall.magic.position.CardDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes one card of each name out of a file's printings and faces, and leaves out what is not a card. */
final class CardCollector {
    private static final Set<String> NOT_CARDS =
            Set.of("token", "double_faced_token", "emblem", "art_series", "front_card");

    /** What another code page makes of a type line's dash. Read on, every subtype would be lost. */
    private static final Pattern GARBLED_DASH = Pattern.compile(" (?:[^\\p{ASCII}]{2,3}|\uFFFD) ");

    private final String file;
    private final Map<String, PicturedCard> byKey = new HashMap<>();
    /** The names whose card so far would give way to a regular printing. */
    private final Set<String> provisional = new HashSet<>();
    /** The keys of the reversible reprints, which show only a card's front face. */
    private final Set<String> reprints = new HashSet<>();
    /** MTGJSON lists each face by itself: these wait for their other one, by {@link #cardOf}. */
    private final Map<String, CardFields> loneFaces = new HashMap<>();

    CardCollector(String file) {
        this.file = file;
    }

    void add(CardFields card) throws CardFileException {
        String layout = card.layout();
        if (NOT_CARDS.contains(layout)
                || card.type().startsWith("Token")
                || card.type().equals("Card")) {
            return;
        }
        if (layout.equals("reversible_card")) {
            // A reprint with the card on both sides.
            CardFields side = card.faces.isEmpty() ? card : card.faces.get(0);
            if (!side.type().startsWith("Token") && !card.get("side").equals("b")) {
                addSingle(side, card, true);
                reprints.add(Names.key(side.faceName()));
            }
        } else if (card.faces.size() > 1) {
            addPair(card, card.faces.get(0), card.faces.get(1));
        } else if (card.get("side").isEmpty() || card.get("facename").isEmpty() || layout.equals("meld")) {
            addSingle(card.faces.isEmpty() ? card : card.faces.get(0), card, card.unofficial());
        } else {
            addFace(card);
        }
    }

    List<PicturedCard> finish() throws CardFileException {
        for (CardFields face : loneFaces.values()) {
            if (!byKey.containsKey(Names.key(face.get("name")))
                    && face.get("side").equals("a")) {
                addSingle(face, face, true);
            }
        }
        for (PicturedCard whole : List.copyOf(byKey.values())) {
            String front = Names.key(Names.front(whole.card().name()));
            if (whole.card().definition().back() != null && reprints.contains(front) && provisional.contains(front)) {
                byKey.remove(front);
            }
        }
        List<PicturedCard> cards = new ArrayList<>(byKey.values());
        cards.sort(Comparator.comparing(each -> each.card().name()));
        return cards;
    }

    private void addFace(CardFields face) throws CardFileException {
        CardFields other = loneFaces.putIfAbsent(cardOf(face), face);
        if (other != null && !other.get("side").equals(face.get("side"))) {
            loneFaces.remove(cardOf(face));
            boolean first = face.get("side").compareTo(other.get("side")) < 0;
            addPair(face, first ? face : other, first ? other : face);
        }
    }

    /** A joke card can have the full name of a real one, and their faces must not be mixed. */
    private static String cardOf(CardFields face) {
        return face.get("name") + "\n" + face.unofficial();
    }

    private void addSingle(CardFields face, CardFields card, boolean givesWay) throws CardFileException {
        CardDefinition definition = definition(face).name(null).build();
        put(
                new PrintedCard(face.faceName(), Card.Layout.NORMAL, definition, card.rank()),
                givesWay,
                face.picture().isEmpty() ? card : face);
    }

    private void addPair(CardFields card, CardFields front, CardFields back) throws CardFileException {
        CardDefinition.Builder second = definition(back);
        if (card.layout().equals("flip")) {
            // 710.1c
            CardDefinition unflipped = front.definition().build();
            second.cost(unflipped.cost()).colors(unflipped.colors());
        }
        CardDefinition definition = definition(front).back(second.build()).build();
        Card.Layout layout = switch (card.layout()) {
            case "transform", "battle" -> Card.Layout.TRANSFORMING;
            case "modal_dfc" -> Card.Layout.MODAL;
            case "flip" -> Card.Layout.FLIP;
            case "split", "aftermath" -> Card.Layout.SPLIT;
            case "adventure" -> Card.Layout.ADVENTURE;
            case "prepare" -> Card.Layout.PREPARE;
            default -> PrintedCard.defined(card.get("name"), definition).layout();
        };
        put(new PrintedCard(card.get("name"), layout, definition, card.rank()), card.unofficial(), card, front, back);
    }

    private CardDefinition.Builder definition(CardFields face) throws CardFileException {
        if (face.faceName().isEmpty()) {
            throw new CardFileException(file, face.line, "this card or face has no name; give it one");
        }
        if (GARBLED_DASH.matcher(face.type()).find()) {
            throw new CardFileException(
                    file, face.line, "the type line " + face.type() + " is garbled; save the file as UTF-8");
        }
        return face.definition();
    }

    private void put(PrintedCard card, boolean givesWay, CardFields... pictured) {
        String key = Names.key(card.name());
        if (!byKey.containsKey(key) || (!givesWay && provisional.remove(key))) {
            byKey.put(
                    key,
                    new PicturedCard(
                            card,
                            Stream.of(pictured)
                                    .map(CardFields::picture)
                                    .filter(address -> !address.isEmpty())
                                    .toList()));
            if (givesWay) {
                provisional.add(key);
            }
        }
    }
}
