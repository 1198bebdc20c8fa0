package dev.judgecall.judging;

import dev.judgecall.Verdict;
import dev.judgecall.magic.explain.Sidelights;
import dev.judgecall.magic.position.Current;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table after a ruling, in a few lines. */
final class MagicSummary {
    private static final int LISTED = 12;

    private final Verdict<Position> verdict;
    private final Position state;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, List<ObjectState>> controlled = new HashMap<>();

    /** By id, who would control a permanent but for an effect. */
    private final Map<@Nullable String, String> takenFrom = new HashMap<>();

    private final List<String> lines = new ArrayList<>();

    MagicSummary(Verdict<Position> verdict) {
        this.verdict = verdict;
        state = verdict.state();
        for (PlayerState player : state.players()) {
            JudgedMagic.zones(player).values().forEach(zone -> zone.forEach(this::remember));
            player.battlefield().forEach(permanent -> seat(permanent, player.name()));
        }
        for (StackEntry entry : state.stack()) {
            Optional.ofNullable(entry.spell()).ifPresent(this::remember);
            entry.lastKnown().forEach(known -> remember(known.object()));
        }
    }

    List<String> lines() {
        TurnState turn = state.turn();
        boolean hasPriority = verdict.status() == Verdict.Status.SETTLED && turn.priority() != null;
        lines.add("Turn " + turn.number() + (turn.active() == null ? "" : " (" + turn.active() + ")") + ", "
                + turn.step() + (hasPriority ? ": " + turn.priority() + " has priority." : "."));
        state.players().forEach(this::player);
        if (!state.stack().isEmpty()) {
            lines.add("Stack, top first:");
            stack();
        }
        return lines;
    }

    private void stack() {
        List<String> entries = state.stack().stream().map(this::entry).toList();
        int next = 0;
        for (int listed = 0; listed < LISTED && next < entries.size(); listed++) {
            int first = next;
            while (next < entries.size() && entries.get(next).equals(entries.get(first))) {
                next++;
            }
            lines.add("  " + (next - first > 1 ? (next - first) + " × " : "") + entries.get(first));
        }
        if (next < entries.size()) {
            lines.add("  and " + (entries.size() - next) + " more");
        }
    }

    private void seat(ObjectState permanent, String listedUnder) {
        Current current = permanent.current();
        String controller = current == null ? listedUnder : current.controller();
        controlled.computeIfAbsent(controller, first -> new ArrayList<>()).add(permanent);
        if (!controller.equals(listedUnder)) {
            takenFrom.put(permanent.id(), listedUnder);
        }
    }

    private void remember(ObjectState object) {
        Optional.ofNullable(object.id()).ifPresent(id -> names.putIfAbsent(id, name(object)));
    }

    private void player(PlayerState player) {
        StringJoiner facts = new StringJoiner(", ", player.name() + ": ", "");
        if (player.lost()) {
            facts.add("has lost");
        }
        facts.add(player.life() + " life");
        player.counters().forEach((kind, count) -> facts.add(count + " " + kind));
        player.commanderDamage().forEach((id, amount) -> facts.add(amount + " combat damage from " + named(id)));
        if (player.speed() != null) {
            facts.add("speed " + player.speed());
        }
        if (!player.hand().isEmpty()) {
            facts.add(JudgedMagic.size(player.hand()) + " in hand");
        }
        lines.add(facts.toString());
        Map<Zone, List<ObjectState>> zones = JudgedMagic.zones(player);
        zones.put(Zone.BATTLEFIELD, controlled.getOrDefault(player.name(), List.of()));
        zones.forEach((zone, objects) -> {
            if (zone != Zone.HAND && zone != Zone.LIBRARY && !objects.isEmpty()) {
                lines.add("  " + zone + ": " + list(objects, zone));
            }
        });
    }

    private String list(List<ObjectState> objects, Zone zone) {
        Map<String, Long> alike = new LinkedHashMap<>();
        objects.forEach(object -> alike.merge(object(object, zone), Math.max(1L, object.unknown()), Long::sum));
        long more =
                alike.values().stream().skip(LISTED).mapToLong(count -> count).sum();
        return alike.entrySet().stream()
                        .limit(LISTED)
                        .map(same -> (same.getValue() > 1 ? same.getValue() + " × " : "") + same.getKey())
                        .collect(Collectors.joining("; "))
                + (more > 0 ? "; and " + more + " more" : "");
    }

    private String object(ObjectState object, Zone zone) {
        StringJoiner notes = new StringJoiner(", ", " (", ")").setEmptyValue("");
        Current current = zone == Zone.BATTLEFIELD ? object.current() : null;
        Optional.ofNullable(takenFrom.get(object.id())).ifPresent(player -> notes.add("taken from " + player));
        if (object.faceDown()) {
            notes.add("face down");
        }
        if (zone == Zone.BATTLEFIELD) {
            Sidelights.of(verdict)
                    .changes()
                    .getOrDefault(object.id(), List.of())
                    .forEach(notes::add);
        }
        if (object.backFace()) {
            notes.add("back face");
        }
        if (object.phasedOut()) {
            notes.add("phased out");
        }
        if (object.tapped()) {
            notes.add("tapped");
        }
        if (object.damage() > 0) {
            notes.add(object.damage() + " damage");
        }
        object.counters().forEach((kind, count) -> notes.add(count + " " + kind));
        Optional.ofNullable(object.attachedTo()).ifPresent(host -> notes.add("on " + named(host)));
        Optional.ofNullable(object.attacking()).ifPresent(defender -> notes.add("attacking " + named(defender)));
        object.blocking().forEach(attacker -> notes.add("blocking " + named(attacker)));
        boolean creature = current != null && current.power() != null;
        return name(object)
                + (current != null && creature ? " " + current.power() + "/" + current.toughness() : "")
                + notes;
    }

    private String entry(StackEntry entry) {
        ObjectState spell = entry.spell();
        String source = entry.source();
        String what = spell != null ? name(spell) : source != null ? named(source) + "'s ability" : "An ability";
        String targets = entry.targets().stream().map(this::named).collect(Collectors.joining(", "));
        return what + " (" + entry.controller() + (targets.isEmpty() ? "" : ", targeting " + targets) + ")"
                + (entry.text() == null ? "" : ": " + entry.text());
    }

    private String named(String id) {
        return names.getOrDefault(id, id);
    }

    private static String name(ObjectState object) {
        return Stream.of(object.name(), object.card(), object.id())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("unknown card");
    }
}
