package dev.judgecall.play;

import dev.judgecall.document.Inputs;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Options;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Variant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Deals random positions from the invented cards of play/cards.yaml. */
final class RandomBoards {
    static final Map<String, CardDefinition> CARDS = cards("cards.yaml");
    private static final Map<String, CardDefinition> CASTING = cards("casting.yaml");

    private final Random random;
    private final Map<String, CardDefinition> cards = new LinkedHashMap<>(CARDS);
    private final List<String> names = new ArrayList<>(CARDS.keySet());
    private final List<String> creatures = new ArrayList<>();
    private Options.ManaMode mana = Options.ManaMode.PAID;
    private int objects;

    RandomBoards(Random random) {
        this.random = random;
    }

    private static Map<String, CardDefinition> cards(String file) {
        return MagicFormat.FORMAT
                .read(Inputs.of(Path.of("src/test/resources/play", file))
                        .iterator()
                        .next())
                .position()
                .cards();
    }

    /** Adds the cards of play/casting.yaml, with graveyards to cast them from and lands to pay for them. */
    RandomBoards casting(Options.ManaMode mode) {
        cards.putAll(CASTING);
        names.addAll(CASTING.keySet());
        mana = mode;
        return this;
    }

    /** Returns a table with wounded creatures, counters and attachments, so that its first check has work to do. */
    Position table(int players) {
        boolean commander = random.nextInt(3) == 0;
        boolean teams = players % 2 == 0 && players > 2 && random.nextInt(4) == 0;
        Position.Builder position = Position.builder()
                .cards(cards)
                .options(Options.builder().mana(mana).build())
                .turn(TurnState.builder().number(3).build());
        if (commander) {
            position.addVariants(Variant.COMMANDER);
        }
        if (teams) {
            position.addVariants(Variant.TWO_HEADED_GIANT);
        }
        for (int seat = 0; seat < players; seat++) {
            PlayerState.Builder player = PlayerState.named("P" + seat).team(teams ? "T" + seat / 2 : null);
            if (!teams) {
                player.life(4L + random.nextInt(20));
            }
            for (int i = 2 + random.nextInt(6); i > 0; i--) {
                player.addBattlefield(permanent("P" + random.nextInt(players)));
            }
            for (int i = 3 + random.nextInt(6); i > 0; i--) {
                player.addHand(card(any(names)).build());
            }
            player.library(IntStream.range(0, 6)
                    .mapToObj(i -> card(i == 0 ? "Forest" : any(names)).build())
                    .toList());
            for (int i = 0; i < 4 && cards.size() > CARDS.size(); i++) {
                player.addGraveyard(card(any(names)).build())
                        .addBattlefield(card("Deep Well").build());
            }
            if (commander) {
                player.addCommand(card("Orrin the Bold").commander(true).build());
            }
            position.addPlayers(player.build());
        }
        return position.build();
    }

    private ObjectState permanent(String someone) {
        String name = any(names.stream()
                .filter(card -> !type(card).matches("Instant|Sorcery"))
                .toList());
        ObjectState.Builder object = card(name).owner(random.nextInt(8) == 0 ? someone : null);
        if (type(name).contains("Creature")) {
            creatures.add("o" + objects);
            object.damage(random.nextInt(4) == 0 ? random.nextInt(4) : 0)
                    .faceDown(name.equals("Masked Ox"))
                    .token(random.nextInt(10) == 0);
            Stream.of("+1/+1", "-1/-1", "shield", "finality")
                    .filter(kind -> random.nextInt(8) == 0)
                    .forEach(kind -> object.putCounters(kind, 1));
        } else if (type(name).matches(".*(Aura|Equipment)") && !creatures.isEmpty()) {
            object.attachedTo(any(creatures));
        }
        return object.build();
    }

    private ObjectState.Builder card(String name) {
        objects++;
        return ObjectState.of(name).id("o" + objects).timestamp((long) objects);
    }

    private String type(String card) {
        return cards.get(card).type();
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
