package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.board.Combat;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Attacking bands (702.22). A member holds its band as a designation until it leaves combat. */
record Bands(Session session) {
    /** Asks for one band after another until the answer is none (508.1e), and returns what then forms them. */
    Runnable choose(List<AttackAttempt> attack) {
        List<List<Entity>> bands = new ArrayList<>();
        if (attack.stream().anyMatch(attempt -> attempt.attacker().has("banding"))) {
            // A band attacks one player or permanent (702.22d).
            attack.stream()
                    .collect(Collectors.groupingBy(AttackAttempt::defender, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(together -> bands.addAll(among(together)));
        }
        return () -> {
            for (int i = 0; i < bands.size(); i++) {
                for (Entity member : bands.get(i)) {
                    member.designate(Combat.BAND + (i + 1), true);
                }
                session.log()
                        .add(
                                "attack",
                                "702.22c",
                                bands.get(i).get(0).id(),
                                Prose.sentence(Prose.labels(bands.get(i)) + " attack as a band"));
            }
        };
    }

    private List<List<Entity>> among(List<AttackAttempt> together) {
        List<List<Entity>> bands = new ArrayList<>();
        List<Entity> free =
                new ArrayList<>(together.stream().map(AttackAttempt::attacker).toList());
        while (free.size() > 1 && free.stream().anyMatch(creature -> creature.has("banding"))) {
            List<Entity> band = session.ask(PickAmong.fitting(
                    together.get(0).player(),
                    "to attack as a band, or none",
                    List.copyOf(free),
                    List.of(),
                    Bands::legal));
            if (band.isEmpty()) {
                break;
            }
            bands.add(band);
            free.removeAll(band);
        }
        return bands;
    }

    private static boolean legal(List<Entity> band) {
        return band.size() != 1
                && band.stream().filter(creature -> !creature.has("banding")).count() <= 1;
    }

    /** Returns the blocked attackers with the rest of their bands (702.22h). */
    static List<Permanent> whole(List<GameObject> blocked, List<Permanent> attackers) {
        List<String> bands = blocked.stream()
                .flatMap(attacker -> Combat.bands(attacker).stream())
                .toList();
        return Stream.concat(
                        blocked.stream().map(Permanent.class::cast),
                        attackers.stream().filter(attacker -> bands.stream().anyMatch(attacker::designated)))
                .distinct()
                .toList();
    }
}
