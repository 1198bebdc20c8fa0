package dev.judgecall.magic.setup;

import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that the teams are possible. */
final class Teams {
    private static final Place PLAYERS = Place.of("players");

    private Teams() {}

    static void check(List<PlayerState> players, Set<Variant> variants, Faults faults) {
        boolean shared = variants.contains(Variant.TWO_HEADED_GIANT);
        Map<String, List<PlayerState>> teams = new HashMap<>();
        int members = 0;
        for (int i = 0; i < players.size(); i++) {
            PlayerState player = players.get(i);
            if (player.team() == null) {
                if (shared) {
                    faults.add(PLAYERS.at(i), "in Two-Headed Giant every player is on a team (810.1); add `team`");
                }
                continue;
            }
            members++;
            List<PlayerState> team = teams.computeIfAbsent(player.team(), name -> new ArrayList<>());
            if (shared && !team.isEmpty()) {
                checkShared(team.get(0), player, PLAYERS.at(i), faults);
            }
            team.add(player);
        }
        if (members < players.size() || members < 2) {
            return;
        }
        if (teams.size() == 1) {
            faults.add(PLAYERS, "every player is on the same team, so nobody has an opponent; make two teams");
        } else if (shared
                && (members == teams.size()
                        || teams.values().stream().map(List::size).distinct().count() > 1)) {
            faults.add(
                    PLAYERS, "Two-Headed Giant has teams of one size, two or more (810.1, 810.11); check each `team`");
        }
    }

    private static void checkShared(PlayerState first, PlayerState mate, Place place, Faults faults) {
        String mend = "; state it only on the team's first member, " + Faults.quote(first.name());
        if (mate.life() != null && !mate.life().equals(first.life())) {
            faults.add(place.in("life"), "team-mates share their life total (810.4)" + mend);
        }
        long poison = mate.counters().getOrDefault("poison", 0L);
        if (poison != 0 && poison != first.counters().getOrDefault("poison", 0L)) {
            faults.add(place.in("counters").in("poison"), "team-mates share their poison counters (810.10)" + mend);
        }
    }
}
