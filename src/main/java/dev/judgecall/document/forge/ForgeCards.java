package dev.judgecall.document.forge;

import dev.judgecall.document.shape.Field;
import dev.judgecall.document.tree.DocumentLimits;
import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import dev.judgecall.magic.card.SplitCards;
import dev.judgecall.magic.object.ZoneObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Forge's lists of cards, each a name and its modifiers. */
final class ForgeCards {
    private static final Pattern BONUS = Pattern.compile("([pm])(\\d+)([pm])(\\d+)");

    /** Modifiers that choose a picture, or that hold back triggers which a position does not have anyway. */
    private static final Set<String> HARMLESS = Set.of("set", "art", "foil", "noetbtrigs");

    private static final Set<String> DESIGNATIONS = Set.of(
            "renowned",
            "monstrous",
            "solved",
            "suspected",
            "saddled",
            "harnessed",
            "manifested",
            "cloaked",
            "foretold",
            "plotted");
    private static final Map<String, String> DOORS =
            Map.of("leftsplit", SplitCards.LEFT_UNLOCKED, "rightsplit", SplitCards.RIGHT_UNLOCKED);
    /** A card with one of these is in exile for a reason that is imported, whatever exiled it. */
    private static final Set<String> OWN_EXILE = Set.of("onadventure", "foretold", "plotted");

    private static final Map<String, String> FLAGS = Map.of(
            "tapped", "tapped",
            "iscommander", "commander",
            "istoken", "token",
            "phasedout", "phasedOut");

    private final Notes notes;
    private final int seats;
    private final boolean rested;
    private final Map<String, String> ids = new HashMap<>();
    private final List<Runnable> links = new ArrayList<>();
    private boolean anyCommander;
    private int parts;

    /** A card that is being read. */
    private record Card(
            Setting at, int seat, String name, Node.Mapping object, Node.Mapping chosen, List<String> designations) {
        void put(String key, String value) {
            if (!(object.get(key) instanceof Node.Scalar same && same.text().equals(value))) {
                at.put(object, key, value);
            }
        }
    }

    ForgeCards(Notes notes, int seats, boolean rested) {
        this.notes = notes;
        this.seats = seats;
        this.rested = rested;
    }

    boolean anyCommander() {
        return anyCommander;
    }

    Node zone(Setting setting, int seat) {
        List<Node> objects = new ArrayList<>();
        for (String text : setting.split(setting.value(), ';')) {
            List<String> modifiers = setting.split(text, '|');
            parts += modifiers.size();
            if (parts > 2 * DocumentLimits.ENTRIES || modifiers.size() > DocumentLimits.DEPTH * 2) {
                throw setting.overLimit();
            }
            if (!modifiers.isEmpty()) {
                objects.add(card(setting, seat, modifiers.get(0), modifiers.subList(1, modifiers.size())));
            }
        }
        return new Node.Sequence(objects, setting.line());
    }

    /** Fills in the references to other cards, once all have been read. */
    void link() {
        links.forEach(Runnable::run);
    }

    Node counters(Setting setting, String text) {
        Node.Mapping counters = setting.mapping();
        for (String counter : setting.split(text, ',')) {
            String[] sides = counter.split("=", 2);
            if (sides.length == 2) {
                setting.put(counters, counterKind(Keys.trim(sides[0]).toLowerCase(Locale.ROOT)), sides[1]);
            } else {
                notes.fault(setting, Field.quoted(counter) + " has no number; write counters as in P1P1=2");
            }
        }
        return counters;
    }

    private static String counterKind(String name) {
        Matcher bonus = BONUS.matcher(name);
        return bonus.matches()
                ? bonus.replaceFirst("$1$2/$3$4").replace('p', '+').replace('m', '-')
                : name.replace('_', ' ');
    }

    private Node card(Setting setting, int seat, String name, List<String> modifiers) {
        Node.Mapping object = setting.mapping();
        if (name.startsWith("t:") || name.startsWith("T:")) {
            ForgeTokens.describe(name.substring(2), object, setting, notes);
        } else {
            // A plus marks a foil.
            setting.put(object, "card", name.endsWith("+") ? name.substring(0, name.length() - 1) : name);
        }
        List<String> designations = new ArrayList<>();
        Card card = new Card(setting, seat, name, object, setting.mapping(), designations);
        boolean ownExile = modifiers.stream().map(Keys::fold).anyMatch(OWN_EXILE::contains);
        for (String modifier : modifiers) {
            String[] sides = modifier.split(":", 2);
            String key = Keys.fold(sides[0]);
            if (DESIGNATIONS.contains(key)) {
                designations.add(key);
            } else if (FLAGS.containsKey(key)) {
                card.put(FLAGS.get(key), "true");
                anyCommander |= key.equals("iscommander");
            } else if (!HARMLESS.contains(key)
                    && !(ownExile && key.equals("exiledwith"))
                    && !modify(card, key, sides.length == 2 ? Keys.trim(sides[1]) : "")) {
                notes.leaveOut(setting, modifier + " on " + name);
            }
        }
        setting.put(object, "designations", Node.texts(designations));
        setting.put(object, "chosen", card.chosen());
        return object;
    }

    /** Returns whether the modifier is one that is imported. */
    private boolean modify(Card card, String key, String value) {
        switch (key) {
            case "summonsick" -> card.put("summoningSick", Boolean.toString(!rested));
            case "transformed", "modal", "flipped" -> card.put("face", "back");
            case "meld" -> {
                card.put("face", "back");
                notes.leaveOut(card.at(), "the second card of the melded " + card.name());
            }
            case "facedown" -> {
                card.put("faceDown", "true");
                return value.isEmpty()
                        || designate(card, DESIGNATIONS.contains(Keys.fold(value)) ? Keys.fold(value) : null);
            }
            case "classlevel" -> {
                return value.equals("1") || designate(card, value.matches("[2-5]") ? "level " + value : null);
            }
            case "unlockedroom" -> {
                return designate(card, DOORS.get(Keys.fold(value)));
            }
            case "onadventure" -> designate(card, "on an adventure");
            case "foretoldthisturn" -> card.put("usedThisTurn", ZoneObject.MARKED);
            case "namedcard" -> card.at().put(card.chosen(), "name", value);
            case "chosennumber" -> card.at().put(card.chosen(), "number", value);
            case "chosenplayer" -> card.at().put(card.chosen(), "player", player(value));
            case "damage" -> card.put("damage", value);
            case "counters" -> card.at().put(card.object(), "counters", counters(card.at(), value));
            case "id" -> identify(card, value);
            case "attachedto", "attaching" -> link(card, "attachedTo", value);
            case "attacking" -> attack(card, value);
            case "owner" -> card.put("owner", player(value));
            case "enchantingplayer" -> card.put("attachedTo", player(value));
            case "chosentype" -> card.at().put(card.chosen(), "type", value);
            case "chosencolor" -> {
                List<String> colors = ForgeTokens.colors(value);
                if (colors.size() != 1) {
                    return false;
                }
                card.at().put(card.chosen(), "color", colors.get(0));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean designate(Card card, @Nullable String designation) {
        return designation != null && card.designations().add(designation);
    }

    private static String player(String typed) {
        return Objects.requireNonNullElse(ForgeImport.player(typed), typed);
    }

    private void identify(Card card, String number) {
        String id = Names.slug(card.name().replaceFirst("^[tT]:([^,]*).*", "$1")) + "-" + number;
        if (ids.putIfAbsent(number, id) != null) {
            notes.fault(card.at(), "two cards have Id:" + number + "; give each its own");
        }
        card.put("id", id);
    }

    private void attack(Card card, String defender) {
        if (!defender.isEmpty()) {
            link(card, "attacking", defender);
            return;
        }
        String next = "p" + (card.seat() + 1) % seats;
        if (seats > 2) {
            notes.leaveOut(card.at(), "whom " + card.name() + " attacks (" + next + " is taken)");
        }
        card.put("attacking", next);
    }

    private void link(Card card, String key, String number) {
        links.add(() -> {
            String id = ids.get(number);
            if (id == null) {
                notes.fault(card.at(), card.name() + " refers to Id:" + number + ", which no card has; add it to one");
            } else {
                card.put(key, id);
            }
        });
    }
}
