package dev.judgecall.magic.card;

import dev.judgecall.input.Names;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Color;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Cards in one array of bytes with a hash table in front, so that an index on disk is usable as soon as it is read.
 *
 * <p>Layout: the number of cards; the number of slots; the slots, each a key's hash and a card's number from 1; each
 * card's offset; the cards.
 */
final class PackedCards {
    private static final int HEADER = 2 * Integer.BYTES;
    private static final int SLOT = 2 * Integer.BYTES;

    private final ByteBuffer bytes;
    private final int size;
    private final int slots;

    PackedCards(ByteBuffer bytes) {
        this.bytes = bytes;
        size = bytes.getInt(0);
        slots = bytes.getInt(Integer.BYTES);
    }

    static PackedCards empty() {
        return new PackedCards(ByteBuffer.allocate(HEADER + SLOT).putInt(Integer.BYTES, 1));
    }

    static PackedCards pack(List<PicturedCard> pictured) throws IOException {
        List<PrintedCard> cards = pictured.stream().map(PicturedCard::card).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < cards.size(); i++) {
            String name = cards.get(i).name();
            numbers.put(Names.key(name), i);
        }
        // A whole name wins over another card's front face.
        for (int i = 0; i < cards.size(); i++) {
            numbers.putIfAbsent(Names.key(Names.front(cards.get(i).name())), i);
        }

        for (int i = 0; i < cards.size(); i++) {
            numbers.putIfAbsent(looseKey(Names.front(cards.get(i).name())), i);
        }
        int slots = 2 * numbers.size() + 1;
        ByteBuffer table = ByteBuffer.allocate(HEADER + slots * SLOT + cards.size() * Integer.BYTES);
        table.putInt(cards.size()).putInt(slots).position(HEADER + slots * SLOT);
        numbers.forEach((key, number) -> {
            int slot = Math.floorMod(key.hashCode(), slots);
            while (table.getInt(HEADER + slot * SLOT + Integer.BYTES) != 0) {
                slot = (slot + 1) % slots;
            }
            table.putInt(HEADER + slot * SLOT, key.hashCode()).putInt(HEADER + slot * SLOT + Integer.BYTES, number + 1);
        });
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(records);
        for (PicturedCard each : pictured) {
            PrintedCard card = each.card();
            table.putInt(table.capacity() + out.size());
            writeText(out, card.name());
            out.writeInt(card.rank());
            out.writeByte(each.pictures().size());
            for (String address : each.pictures()) {
                writeText(out, address);
            }
            writeText(out, card.layout().name());
            writeFace(out, card.definition());
        }
        ByteBuffer all = ByteBuffer.allocate(table.capacity() + records.size());
        return new PackedCards(all.put(table.flip()).put(records.toByteArray()).flip());
    }

    ByteBuffer bytes() {
        return bytes.duplicate();
    }

    int size() {
        return size;
    }

    /** Returns the number of the card that the name finds, or -1. */
    int find(String name) {
        String key = Names.key(name);
        return find(
                key,
                found -> Names.key(found).equals(key)
                        || Names.key(Names.front(found)).equals(key));
    }

    /** Returns the number of a card whose front face has that name but for commas and apostrophes, or -1. */
    int findLoosely(String name) {
        String key = looseKey(name);
        return find(key, found -> looseKey(Names.front(found)).equals(key));
    }

    /** The comma keeps it apart from the keys of names as printed. */
    private static String looseKey(String name) {
        return "," + Names.bareKey(name);
    }

    private int find(String key, Predicate<String> fits) {
        for (int slot = Math.floorMod(key.hashCode(), slots); ; slot = (slot + 1) % slots) {
            int number = bytes.getInt(HEADER + slot * SLOT + Integer.BYTES) - 1;
            if (number < 0) {
                return -1;
            }
            if (bytes.getInt(HEADER + slot * SLOT) == key.hashCode() && fits.test(name(number))) {
                return number;
            }
        }
    }

    String name(int number) {
        return Objects.requireNonNull(readText(at(number)));
    }

    int rank(int number) {
        ByteBuffer in = at(number);
        readText(in);
        return in.getInt();
    }

    PrintedCard card(int number) {
        ByteBuffer in = at(number);
        String name = Objects.requireNonNull(readText(in));
        int rank = in.getInt();
        readPictures(in);
        Card.Layout layout = Card.Layout.valueOf(Objects.requireNonNull(readText(in)));
        return new PrintedCard(name, layout, readFace(in), rank);
    }

    List<String> pictures(int number) {
        ByteBuffer in = at(number);
        readText(in);
        in.getInt();
        return readPictures(in);
    }

    private static List<String> readPictures(ByteBuffer in) {
        List<String> addresses = new ArrayList<>();
        for (int left = in.get(); left > 0; left--) {
            addresses.add(Objects.requireNonNull(readText(in)));
        }
        return addresses;
    }

    private ByteBuffer at(int number) {
        return bytes.duplicate().position(bytes.getInt(HEADER + slots * SLOT + number * Integer.BYTES));
    }

    private static void writeFace(DataOutputStream out, CardDefinition face) throws IOException {
        writeText(out, face.name());
        writeText(out, face.type());
        writeText(out, face.cost());
        writeText(out, face.text());
        writeText(out, face.power());
        writeText(out, face.toughness());
        writeText(out, face.loyalty());
        writeText(out, face.defense());
        Set<Color> colors = face.colors();
        writeText(out, colors == null ? null : colors.stream().map(Color::name).collect(Collectors.joining()));
        CardDefinition back = face.back();
        out.writeBoolean(back != null);
        if (back != null) {
            writeFace(out, back);
        }
    }

    private static CardDefinition readFace(ByteBuffer in) {
        return CardDefinition.builder()
                .name(readText(in))
                .type(readText(in))
                .cost(readText(in))
                .text(readText(in))
                .power(readText(in))
                .toughness(readText(in))
                .loyalty(readText(in))
                .defense(readText(in))
                .colors(CardFields.colors(readText(in)))
                .back(in.get() == 0 ? null : readFace(in))
                .build();
    }

    private static void writeText(DataOutputStream out, @Nullable String text) throws IOException {
        out.writeBoolean(text != null);
        if (text != null) {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(encoded.length);
            out.write(encoded);
        }
    }

    private static @Nullable String readText(ByteBuffer in) {
        if (in.get() == 0) {
            return null;
        }
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        return new String(encoded, StandardCharsets.UTF_8);
    }
}
