package dev.judgecall.bench;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.baseline.RescanningReferee;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The benchmark's boards and cards, from the folder in the system property {@code bench.data}. */
final class Boards {
    /** The creature that the benchmarks wound and kill. */
    static final List<String> VICTIM = List.of("victim");

    private static final Path DATA = Path.of(System.getProperty("bench.data", "../shared/data"));
    private static final int LARGEST_FILE = 1_000;
    private static final CardData CARDS = load();

    static final Referee REFEREE = Referee.builder().cards(CARDS).build();

    private static final Map<String, CardDefinition> DEFINITIONS = new HashMap<>();

    private Boards() {}

    private static CardData load() {
        try {
            return CardData.load(DATA.resolve("oracle-cards.jsonl.gz"));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** Collects garbage, so that a short measurement does not pay for copying its own set-up, or for the one before. */
    static void age() {
        System.gc();
    }

    static RescanningReferee baseline(Position position) {
        return new RescanningReferee(
                position,
                name -> DEFINITIONS.computeIfAbsent(
                        name, key -> CARDS.definition(key).orElseThrow()));
    }

    /** Returns the board of that size; {@code wipe} gives its twin in which every creature dies. */
    static Position of(int permanents, boolean wipe) {
        Position position = read("bench-" + Math.min(permanents, LARGEST_FILE) + (wipe ? "-wipe" : ""));
        return permanents <= LARGEST_FILE ? position : multiplied(position, permanents / LARGEST_FILE);
    }

    /** Returns the board of 100 typical Commander permanents. */
    static Position busy() {
        return read("bench-busy-100");
    }

    /** Returns the busy board with that many like tokens under Coat of Arms, and an action that destroys the victim. */
    static Position busyWithTokens(int tokens) {
        Position position = read("bench-busy-tokens");
        List<PlayerState> players = new ArrayList<>();
        for (PlayerState player : position.players()) {
            players.add(PlayerState.builder()
                    .from(player)
                    .battlefield(player.battlefield().stream()
                            .map(object -> object.token()
                                    ? ObjectState.builder()
                                            .from(object)
                                            .count(tokens)
                                            .build()
                                    : object)
                            .toList())
                    .build());
        }
        return Position.builder().from(position).players(players).build();
    }

    private static Position read(String name) {
        Path file = DATA.resolve("bench/" + name + ".json");
        return MagicFormat.FORMAT.read(Inputs.of(file).iterator().next()).position();
    }

    /** Repeats the board. In the repeats, the victim and the legends give way to the player's first plain creature. */
    private static Position multiplied(Position position, int times) {
        List<PlayerState> players = new ArrayList<>();
        for (PlayerState player : position.players()) {
            String filler = player.battlefield().stream()
                    .filter(object -> repeats(object) && type(object).startsWith("Creature"))
                    .findFirst()
                    .orElseThrow()
                    .card();
            PlayerState.Builder larger = PlayerState.builder().from(player);
            for (int copy = 1; copy < times; copy++) {
                for (ObjectState object : player.battlefield()) {
                    larger.addBattlefield(ObjectState.builder()
                            .from(object)
                            .id(object.id() + "x" + copy)
                            .card(repeats(object) ? object.card() : filler)
                            .attachedTo(object.attachedTo() == null ? null : object.attachedTo() + "x" + copy)
                            .build());
                }
            }
            players.add(larger.build());
        }
        return Position.builder().from(position).players(players).build();
    }

    private static boolean repeats(ObjectState object) {
        return !VICTIM.contains(object.id()) && !type(object).startsWith("Legendary");
    }

    private static String type(ObjectState object) {
        return CARDS.definition(object.card()).orElseThrow().type();
    }
}
