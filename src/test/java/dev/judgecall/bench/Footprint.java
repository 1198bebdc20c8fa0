package dev.judgecall.bench;

import dev.judgecall.Game;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Zone;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.management.JMException;
import javax.management.ObjectName;

/** Measures the heap that live games hold: how much the live objects shrink when they are dropped. */
final class Footprint {
    private Footprint() {}

    /** Returns the bytes that each of some new games holds after that many changes. */
    static long perGame(Supplier<Game> start, String creature, int games, int changes) {
        List<Game> live = new ArrayList<>();
        for (int i = 0; i < games; i++) {
            live.add(play(start.get(), creature, changes));
        }
        // Some garbage takes two collections to go.
        heap();
        long with = heap();
        live.forEach(Game::close);
        live.clear();
        return (with - heap()) / games;
    }

    /** Wounds, pumps, kills and brings back the creature, and makes and kills a token, in turn. */
    private static Game play(Game game, String creature, int changes) {
        List<String> victim = List.of(creature);
        ObjectState token = ObjectState.builder()
                .name("Wisp")
                .type("Creature — Spirit")
                .power("0")
                .toughness("0")
                .token(true)
                .build();
        List<Action> cycle = List.of(
                new Action.Damage(null, victim, 1, false),
                new Action.AddEffect(
                        Effect.builder().objects(victim).text("gets +1/+1").build()),
                new Action.Damage(null, victim, 99, false),
                new Action.Move(victim, Zone.BATTLEFIELD, null),
                new Action.Create(
                        game.state().players().get(0).name(),
                        ObjectState.builder()
                                .from(token)
                                .putCounters("-1/-1", 50)
                                .build()));
        for (int i = 0; i < changes; i++) {
            game.apply(cycle.get(i % cycle.size()));
        }
        return game;
    }

    /** The histogram counts live objects alone, whatever the collector leaves lying about. */
    private static long heap() {
        try {
            Object histogram = ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {null},
                            new String[] {String[].class.getName()});
            String total = histogram.toString().strip();
            return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1));
        } catch (JMException unsupported) {
            throw new IllegalStateException(unsupported);
        }
    }
}
