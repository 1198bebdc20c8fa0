package dev.judgecall.document.forge;

import dev.judgecall.document.tree.DocumentLimits;
import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a Forge file: the turn, the players and their zones. */
public final class ForgeImport {
    private static final Pattern OPENING = Pattern.compile("(?i)\\s*(\\[(metadata|state)]\\s*|\\w+\\s*=.*)");
    private static final Pattern OF_PLAYER = Pattern.compile("(human|ai|p\\d)(.+)");
    private static final Set<String> ZONES = Set.of("battlefield", "hand", "graveyard", "library", "exile", "command");
    private static final Set<String> OF_GAME = Set.of("turn", "activeplayer", "activephase", "removesummoningsickness");
    private static final Set<String> VALUES = Set.of("life", "counters", "speed", "landsplayed");

    /** Values with which a key that is not imported changes nothing. */
    private static final Set<String> NOTHING = Set.of("0", "false", "none");
    /** Forge's names for the steps that this format calls something else. */
    private static final Map<String, String> STEPS = Map.of(
            "combatbegin", "begin-combat",
            "combatdeclareattackers", "declare-attackers",
            "combatdeclareblockers", "declare-blockers",
            "combatfirststrikedamage", "first-strike-damage",
            "combatend", "end-of-combat",
            "endofturn", "end");

    private final Notes notes;
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final Node.Mapping tree;
    private int seats = 2;

    private ForgeImport(int firstLine, Notes notes) {
        this.notes = notes;
        tree = new Node.Mapping(new ArrayList<>(), firstLine);
    }

    /** Returns whether a file whose first line that is not a comment is this one comes from Forge. */
    public static boolean startsWith(String line) {
        return OPENING.matcher(line).matches();
    }

    /** Returns the position as a document's tree. It is of no use if the notes have faults. */
    public static Node read(String text, int firstLine, Notes notes) {
        ForgeImport file = new ForgeImport(firstLine, notes);
        file.readLines(text, firstLine);
        return file.position();
    }

    /** Returns the name that the document gives a player of Forge, or null if that is no player. */
    static @Nullable String player(String typed) {
        String name = Keys.fold(typed);
        return switch (name) {
            case "human" -> "p0";
            case "ai" -> "p1";
            default -> name.matches("p?\\d") ? "p" + name.charAt(name.length() - 1) : null;
        };
    }

    private void readLines(String text, int firstLine) {
        String section = "[state]";
        int number = firstLine - 1;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = Keys.trim(lines.next());
            int equals = line.indexOf('=');
            if (++number - firstLine > DocumentLimits.ENTRIES) {
                throw new Setting(number, "", "").overLimit();
            }
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (line.startsWith("[") && line.endsWith("]")) {
                section = Keys.fold(line);
                if (!section.equals("[state]") && !section.equals("[metadata]")) {
                    notes.warn(new Setting(number, line, ""), "this section is not imported");
                }
            } else if (section.equals("[metadata]")) {
                describe(line, number);
            } else if (section.equals("[state]") && equals > 0) {
                add(new Setting(number, Keys.trim(line.substring(0, equals)), Keys.trim(line.substring(equals + 1))));
            } else if (section.equals("[state]")) {
                notes.fault(new Setting(number, "", ""), "this line has no key; write it as in humanlife=20");
            }
        }
    }

    private void describe(String line, int number) {
        String[] parts = line.split("[:=]", 2);
        String name = switch (Keys.fold(parts[0])) {
            case "name" -> "title";
            case "description" -> "note";
            case "url" -> "source";
            default -> null;
        };
        if (name != null && parts.length == 2 && tree.get(name) == null) {
            Setting setting = new Setting(number, parts[0], parts[1]);
            setting.put(
                    tree, name, String.join("", setting.split(parts[1], '\n')).replace("\\n", "\n"));
        }
    }

    private void add(Setting setting) {
        String key = Keys.fold(setting.key());
        Matcher ofPlayer = OF_PLAYER.matcher(key);
        boolean known = OF_GAME.contains(key);
        if (ofPlayer.matches()) {
            String player = Objects.requireNonNull(player(ofPlayer.group(1)));
            String what = ofPlayer.group(2).equals("play") ? "battlefield" : ofPlayer.group(2);
            known = ZONES.contains(what) || VALUES.contains(what);
            key = player + what;
            seats = Math.max(seats, known ? player.charAt(1) - '0' + 1 : 0);
        }
        if (setting.value().isEmpty()) {
            return;
        }
        if (!known) {
            if (!key.endsWith("sideboard") && !NOTHING.contains(Keys.fold(setting.value()))) {
                notes.leaveOut(setting, setting.key() + "=" + setting.value());
            }
            return;
        }
        Setting earlier = settings.putIfAbsent(key, setting);
        if (earlier != null && !earlier.value().equals(setting.value())) {
            notes.fault(setting, "is stated twice, here and on line " + earlier.line() + "; remove one");
        }
    }

    private Node position() {
        if (settings.isEmpty() && notes.faults().isEmpty()) {
            notes.fault(new Setting(tree.line(), "", ""), "there is no position here; add lines such as humanlife=20");
        }
        Setting rested = settings.get("removesummoningsickness");
        ForgeCards cards =
                new ForgeCards(notes, seats, rested != null && rested.value().equalsIgnoreCase("true"));
        List<Node> players = new ArrayList<>();
        for (int seat = 0; seat < seats; seat++) {
            players.add(seated(seat, cards));
        }
        cards.link();
        if (cards.anyCommander()) {
            tree.put("variants", "commander");
        }
        return tree.put("effects", notes.unreadEffects())
                .put("players", new Node.Sequence(players, tree.line()))
                .put("turn", turn());
    }

    private Node seated(int seat, ForgeCards cards) {
        String name = "p" + seat;
        Node.Mapping player = new Node.Mapping(new ArrayList<>(), tree.line()).put("name", name);
        settings.forEach((key, setting) -> {
            String what = key.startsWith(name) ? key.substring(name.length()) : "";
            if (ZONES.contains(what)) {
                setting.put(player, what, cards.zone(setting, seat));
            } else if (what.equals("counters")) {
                setting.put(player, what, cards.counters(setting, setting.value()));
            } else if (what.equals("life")
                    || (what.equals("speed") && !setting.value().equals("0"))) {
                setting.put(player, what, setting.value());
            }
        });
        // In Forge a library that is not listed is empty, where a document's would have 40 cards.
        return player.get("library") == null ? player.put("library", 0) : player;
    }

    private Node turn() {
        Node.Mapping turn = Node.mapping();
        String active = "p0";
        Setting setting = settings.get("activeplayer");
        if (setting != null) {
            active = Objects.requireNonNullElse(player(setting.value()), setting.value());
            setting.put(turn, "active", active);
        }
        setting = settings.get("turn");
        if (setting != null && !setting.value().equals("0")) {
            setting.put(turn, "number", setting.value());
        }
        setting = settings.get("activephase");
        if (setting != null) {
            setting.put(turn, "step", STEPS.getOrDefault(Keys.fold(setting.value()), setting.value()));
        }
        setting = settings.get(active + "landsplayed");
        if (setting != null) {
            setting.put(turn, "landsPlayed", setting.value());
        }
        return turn;
    }
}
