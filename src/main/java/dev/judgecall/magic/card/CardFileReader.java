package dev.judgecall.magic.card;

import dev.judgecall.input.TextInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Streams the cards out of Scryfall's arrays, lists and JSON Lines, and MTGJSON's atomic and set files. */
final class CardFileReader {
    private static final String EXPECTED = "card data is Scryfall card objects (an array or JSON Lines) "
            + "or an MTGJSON AtomicCards or set file, plain or gzip";
    private static final String CUT_SHORT = "the file is cut short; download it again";
    private static final Set<String> ARCHIVES = Set.of("PK\3", "BZh", "ý7z");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final String file;
    private final JsonParser parser;
    private final CardCollector cards;

    private CardFileReader(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
        cards = new CardCollector(file);
    }

    /** Returns the cards, one for each name; {@code file} is what errors call the stream. */
    static List<PicturedCard> read(InputStream in, String file) throws CardFileException {
        try (Reader text = TextInput.open(unarchived(in));
                JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
            return new CardFileReader(file, parser).all();
        } catch (CardFileException e) {
            throw e;
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (JacksonIOException e) {
            throw unreadable(file, Objects.requireNonNull(e.getCause()));
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new CardFileException(
                    file,
                    line,
                    e instanceof UnexpectedEndOfInputException
                            ? CUT_SHORT
                            : "this is not valid JSON (" + e.getOriginalMessage() + "); " + EXPECTED);
        }
    }

    /** MTGJSON also offers its files in archives that only the user can unpack. */
    private static InputStream unarchived(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 3);
        byte[] head = in.readNBytes(3);
        if (ARCHIVES.contains(new String(head, StandardCharsets.ISO_8859_1))) {
            throw new IOException("it is a zip, bzip2 or xz archive; unpack it first");
        }
        in.unread(head);
        return in;
    }

    private static CardFileException unreadable(String file, IOException cause) {
        return new CardFileException(
                file,
                0,
                cause instanceof EOFException ? CUT_SHORT : "cannot read the card data: " + cause.getMessage());
    }

    private List<PicturedCard> all() throws CardFileException {
        while (parser.nextToken() != null) {
            if (parser.hasToken(JsonToken.START_ARRAY)) {
                cardArray();
            } else {
                cardOrWrapper();
            }
        }
        List<PicturedCard> all = cards.finish();
        if (all.isEmpty()) {
            throw new CardFileException(file, 0, "it holds no cards; " + EXPECTED);
        }
        return all;
    }

    private void cardArray() throws CardFileException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            cardOrWrapper();
        }
    }

    private void cardOrWrapper() throws CardFileException {
        CardFields card = fields(true);
        if (card == null) {
            return;
        }
        if (card.get("name").isEmpty() || (card.type().isEmpty() && card.faces.isEmpty())) {
            String what =
                    card.get("name").isEmpty() ? "this object has no name" : card.get("name") + " has no type_line";
            throw new CardFileException(file, card.line, what + ", so it is not a card; " + EXPECTED);
        }
        cards.add(card);
    }

    /** Reads an object's fields. Returns null if it only wraps cards, which are then collected. */
    private @Nullable CardFields fields(boolean mayWrap) throws CardFileException {
        int line = parser.currentTokenLocation().getLineNr();
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            throw new CardFileException(file, line, "expected a card object; " + EXPECTED);
        }
        CardFields card = new CardFields(line);
        boolean wrapper = false;
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String field = plain(parser.currentName());
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_ARRAY && field.equals("cardfaces")) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    Optional.ofNullable(fields(false)).ifPresent(card.faces::add);
                }
            } else if (mayWrap && value == JsonToken.START_ARRAY && (field.equals("data") || field.equals("cards"))) {
                wrapper = true;
                cardArray();
            } else if (mayWrap && value == JsonToken.START_OBJECT && field.equals("data")) {
                wrapper = true;
                mtgjsonData();
            } else if (value == JsonToken.START_OBJECT && field.equals(CardFields.PICTURE)) {
                card.set(field, picture());
            } else if (CardFields.keeps(field) && !isAbsent(value)) {
                if (!card.set(field, value(field))) {
                    throw faultHere(field + " is given twice; keep one");
                }
            } else {
                parser.skipChildren();
            }
        }
        return wrapper ? null : card;
    }

    /** Scryfall gives an address for each size. */
    private String picture() {
        String address = "";
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            boolean wanted = parser.currentName().equals("normal");
            if (parser.nextToken() == JsonToken.VALUE_STRING && wanted) {
                address = parser.getString();
            }
            parser.skipChildren();
        }
        return address;
    }

    /** Data frames write NaN for a field that a card does not have. */
    private boolean isAbsent(JsonToken value) {
        return value == JsonToken.VALUE_NULL || parser.isNaN();
    }

    private String value(String field) throws CardFileException {
        if (parser.currentToken().isScalarValue()) {
            return parser.getString();
        }
        if (!field.startsWith("color") || !parser.hasToken(JsonToken.START_ARRAY)) {
            throw faultHere(field + " must be text, not a list or an object");
        }
        StringBuilder letters = new StringBuilder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            String letter = parser.getString().strip().toUpperCase(Locale.ROOT);
            if (letter.length() != 1 || !"WUBRGC".contains(letter)) {
                throw faultHere("colors are the letters W, U, B, R and G");
            }
            letters.append(letter);
        }
        return letters.toString();
    }

    /** MTGJSON's data is a set, or sets by code, or lists of faces by card name. */
    private void mtgjsonData() throws CardFileException {
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            boolean setCards = plain(parser.currentName()).equals("cards");
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_ARRAY && setCards) {
                cardArray();
            } else if (value == JsonToken.START_ARRAY) {
                facesIfAny();
            } else if (value == JsonToken.START_OBJECT) {
                setIfAny();
            }
        }
    }

    private void setIfAny() throws CardFileException {
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            boolean setCards = plain(parser.currentName()).equals("cards");
            if (parser.nextToken() == JsonToken.START_ARRAY && setCards) {
                cardArray();
            } else {
                parser.skipChildren();
            }
        }
    }

    /** A set's other lists, such as its decks and products, have names too, but no layout. */
    private void facesIfAny() throws CardFileException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.hasToken(JsonToken.START_OBJECT)) {
                CardFields face = fields(false);
                if (face != null && !face.layout().isEmpty()) {
                    cards.add(face);
                }
            } else {
                parser.skipChildren();
            }
        }
    }

    private CardFileException faultHere(String problem) {
        return new CardFileException(file, parser.currentTokenLocation().getLineNr(), problem);
    }

    private static String plain(String field) {
        return field.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "").replace("-", "");
    }
}
