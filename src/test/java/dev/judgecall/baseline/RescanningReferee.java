package dev.judgecall.baseline;

import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The baseline: a plain-Java referee for the core rules, which works out and rescans the whole board in each pass. It
 * shares nothing with the engine but the position types. It knows 704.5a, c, d, f, g, h, i, j, m, n and q, bonuses from
 * anthems, Auras and Equipment, indestructible, and abilities that trigger on any creature's death. It explains nothing.
 */
public final class RescanningReferee {
    private static final Pattern BONUS = Pattern.compile(
            "(?m)^(Creatures you control|Other creatures you control|Enchanted creature|Equipped creature) gets? ([+-]\\d+)/([+-]\\d+)\\.$");

    private final Map<String, Seat> seats = new LinkedHashMap<>();
    private final Map<String, Piece> battlefield = new LinkedHashMap<>();
    private final List<Piece> graveyard = new ArrayList<>();
    private final List<String> triggered = new ArrayList<>();

    private static final class Seat {
        long life;
        long poison;
        boolean lost;
    }

    /** One permanent. */
    public static final class Piece {
        public long damage;
        public long plus;
        public long minus;
        public long power;
        public long toughness;
        public String attachedTo;
        String id;
        String name;
        String controller;
        long loyalty;
        long printedPower;
        long printedToughness;
        String bonusFor = "";
        long bonusPower;
        long bonusToughness;
        boolean creature;
        boolean planeswalker;
        boolean legendary;
        boolean aura;
        boolean equipment;
        boolean token;
        boolean deathtouched;
        boolean indestructible;
        boolean watchesDeaths;
    }

    public RescanningReferee(Position position, Function<String, CardDefinition> cards) {
        Map<String, Piece> printed = new HashMap<>();
        for (PlayerState player : position.players()) {
            Seat seat = new Seat();
            seat.life = Objects.requireNonNullElse(player.life(), 20L);
            seat.poison = player.counters().getOrDefault("poison", 0L);
            seats.put(player.name(), seat);
            for (ObjectState object : player.battlefield()) {
                put(piece(
                        object,
                        player.name(),
                        printed.computeIfAbsent(object.card(), name -> read(cards.apply(name)))));
            }
        }
    }

    private static Piece read(CardDefinition card) {
        Piece piece = new Piece();
        String text = Objects.requireNonNullElse(card.text(), "");
        piece.creature = card.type().contains("Creature");
        piece.planeswalker = card.type().contains("Planeswalker");
        piece.legendary = card.type().contains("Legendary");
        piece.aura = card.type().contains("Aura");
        piece.equipment = card.type().contains("Equipment");
        piece.printedPower = piece.creature ? Long.parseLong(card.power()) : 0;
        piece.printedToughness = piece.creature ? Long.parseLong(card.toughness()) : 0;
        piece.loyalty = piece.planeswalker ? Long.parseLong(card.loyalty()) : 0;
        piece.indestructible = text.startsWith("Indestructible");
        piece.watchesDeaths = text.contains("or another creature dies");
        Matcher bonus = BONUS.matcher(text);
        if (bonus.find()) {
            piece.bonusFor = bonus.group(1);
            piece.bonusPower = Long.parseLong(bonus.group(2));
            piece.bonusToughness = Long.parseLong(bonus.group(3));
        }
        return piece;
    }

    private static Piece piece(ObjectState object, String controller, Piece printed) {
        Piece piece = new Piece();
        piece.id = object.id();
        piece.name = object.card();
        piece.controller = controller;
        piece.damage = object.damage();
        piece.deathtouched = object.deathtouched();
        piece.token = object.token();
        piece.attachedTo = object.attachedTo();
        piece.plus = object.counters().getOrDefault("+1/+1", 0L);
        piece.minus = object.counters().getOrDefault("-1/-1", 0L);
        piece.loyalty = object.counters().getOrDefault("loyalty", printed.loyalty);
        piece.creature = printed.creature;
        piece.planeswalker = printed.planeswalker;
        piece.legendary = printed.legendary;
        piece.aura = printed.aura;
        piece.equipment = printed.equipment;
        piece.printedPower = printed.printedPower;
        piece.printedToughness = printed.printedToughness;
        piece.indestructible = printed.indestructible;
        piece.watchesDeaths = printed.watchesDeaths;
        piece.bonusFor = printed.bonusFor;
        piece.bonusPower = printed.bonusPower;
        piece.bonusToughness = printed.bonusToughness;
        return piece;
    }

    /** Puts a piece on the battlefield, or back on it. */
    public void put(Piece piece) {
        graveyard.remove(piece);
        battlefield.put(piece.id, piece);
    }

    public Map<String, Piece> battlefield() {
        return battlefield;
    }

    public List<String> graveyard() {
        return graveyard.stream().map(piece -> piece.id).toList();
    }

    /** Returns the source of each ability that has triggered. */
    public List<String> triggered() {
        return triggered;
    }

    public List<String> playersLeft() {
        return seats.keySet().stream().filter(name -> !seats.get(name).lost).toList();
    }

    /** Runs passes until one finds nothing or the game is over, and returns the rules that each applied. */
    public List<Set<String>> check() {
        List<Set<String>> passes = new ArrayList<>();
        while (true) {
            workOutPowerAndToughness();
            Set<String> rules = playersLeft().size() > 1 ? pass() : Set.of();
            if (rules.isEmpty()) {
                return passes;
            }
            passes.add(rules);
        }
    }

    private void workOutPowerAndToughness() {
        List<Piece> anthems = new ArrayList<>();
        for (Piece piece : battlefield.values()) {
            piece.power = piece.printedPower + piece.plus - piece.minus;
            piece.toughness = piece.printedToughness + piece.plus - piece.minus;
            if (piece.bonusFor.endsWith("you control")) {
                anthems.add(piece);
            }
        }
        for (Piece piece : battlefield.values()) {
            Piece host = battlefield.get(piece.attachedTo);
            if (host != null && piece.bonusFor.endsWith(" creature")) {
                boost(host, piece);
            }
            for (Piece anthem : anthems) {
                if (piece.creature
                        && anthem.controller.equals(piece.controller)
                        && !(anthem == piece && anthem.bonusFor.startsWith("Other"))) {
                    boost(piece, anthem);
                }
            }
        }
    }

    private static void boost(Piece piece, Piece source) {
        piece.power += source.bonusPower;
        piece.toughness += source.bonusToughness;
    }

    private Set<String> pass() {
        Set<String> rules = new TreeSet<>();
        Set<Piece> leaving = new LinkedHashSet<>();
        List<Runnable> changes = new ArrayList<>();
        Set<String> legendsKept = new HashSet<>();
        for (Piece piece : battlefield.values()) {
            boolean misattached = (piece.aura || piece.equipment)
                    && !(battlefield.containsKey(piece.attachedTo) && battlefield.get(piece.attachedTo).creature);
            boolean destructible = piece.creature && piece.toughness > 0 && !piece.indestructible;
            boolean goes = applies(piece.creature && piece.toughness <= 0, "704.5f", rules);
            goes |= applies(destructible && piece.damage >= piece.toughness, "704.5g", rules);
            goes |= applies(destructible && piece.deathtouched, "704.5h", rules);
            goes |= applies(piece.planeswalker && piece.loyalty == 0, "704.5i", rules);
            goes |= applies(piece.legendary && !legendsKept.add(piece.controller + "/" + piece.name), "704.5j", rules);
            goes |= applies(piece.aura && misattached, "704.5m", rules);
            if (goes) {
                leaving.add(piece);
            }
            if (applies(piece.equipment && piece.attachedTo != null && misattached, "704.5n", rules)) {
                changes.add(() -> piece.attachedTo = null);
            }
            if (applies(piece.plus > 0 && piece.minus > 0, "704.5q", rules)) {
                long pairs = Math.min(piece.plus, piece.minus);
                piece.plus -= pairs;
                piece.minus -= pairs;
            }
            piece.deathtouched = false;
        }
        applies(graveyard.removeIf(piece -> piece.token), "704.5d", rules);
        for (Seat seat : seats.values()) {
            boolean loses = applies(!seat.lost && seat.life <= 0, "704.5a", rules);
            loses |= applies(!seat.lost && seat.poison >= 10, "704.5c", rules);
            seat.lost |= loses;
        }
        changes.forEach(Runnable::run);
        bury(leaving);
        return rules;
    }

    private static boolean applies(boolean condition, String rule, Set<String> rules) {
        if (condition) {
            rules.add(rule);
        }
        return condition;
    }

    private void bury(Set<Piece> leaving) {
        long deaths = leaving.stream().filter(piece -> piece.creature).count();
        for (Piece watcher : deaths == 0 ? List.<Piece>of() : battlefield.values()) {
            if (watcher.watchesDeaths && !seats.get(watcher.controller).lost) {
                triggered.addAll(Collections.nCopies((int) deaths, watcher.id));
            }
        }
        leaving.forEach(piece -> battlefield.remove(piece.id));
        graveyard.addAll(leaving);
        if (playersLeft().size() > 1 && playersLeft().size() < seats.size()) {
            battlefield.values().removeIf(piece -> seats.get(piece.controller).lost);
            graveyard.removeIf(piece -> seats.get(piece.controller).lost);
        }
    }
}
