package dev.judgecall.magic.setup;

import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Options;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.setup.ObjectCheck.Entry;
import dev.judgecall.magic.setup.TypedReferences.To;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks one player and their zones. */
final class PlayerCheck {
    private static final int TOP_SPEED = 4;
    private static final List<Zone> ZONES =
            List.of(Zone.BATTLEFIELD, Zone.HAND, Zone.LIBRARY, Zone.GRAVEYARD, Zone.EXILE, Zone.COMMAND);
    private static final List<String> FIELDS =
            ZONES.stream().map(Zone::toString).toList();

    private final PlayerState player;
    private final Place place;
    private final ObjectCheck objects;
    private final List<Entry> entries = new ArrayList<>();
    private final List<List<@Nullable ObjectState>> meant = new ArrayList<>();

    PlayerCheck(PlayerState player, Place place, ObjectCheck objects) {
        this.player = player;
        this.place = place;
        this.objects = objects;
    }

    void reserve() {
        for (int z = 0; z < ZONES.size(); z++) {
            meant.add(objects.rejoined(zone(ZONES.get(z)), place.in(FIELDS.get(z))));
        }
        forEachObject((object, zone, at) -> objects.reserve(object, at));
    }

    void identify() {
        forEachObject((object, zone, at) -> entries.add(objects.identify(object, zone, at)));
    }

    PlayerState normal(TypedReferences references, Options options, Faults faults) {
        ManaCheck.pool(player, options, place, faults);
        faults.number(place, "life", player.life());
        Long speed = player.speed();
        if (speed != null && (speed < 0 || speed > TOP_SPEED)) {
            faults.add(
                    place.in("speed"),
                    speed + " is impossible: speed goes up to 4 (702.179); use 1 to 4, or leave it out");
        }
        Place damage = place.in("commanderDamage");
        player.commanderDamage().forEach((commander, amount) -> faults.atLeast(damage, commander, amount, 0));
        Map<Zone, List<ObjectState>> zones = new EnumMap<>(Zone.class);
        for (Entry entry : entries) {
            zones.computeIfAbsent(entry.zone(), zone -> new ArrayList<>()).addAll(objects.normal(entry, To.REMEMBERED));
        }
        return PlayerState.builder()
                .from(player)
                .counters(CounterKinds.checked(player.counters(), 0, place.in("counters"), faults))
                .commanderDamage(references.keys(player.commanderDamage(), To.SOURCE, damage))
                .designations(ObjectCheck.keys(player.designations()))
                .battlefield(zones.getOrDefault(Zone.BATTLEFIELD, List.of()))
                .hand(zones.getOrDefault(Zone.HAND, List.of()))
                .library(player.library() == null ? null : zones.getOrDefault(Zone.LIBRARY, List.of()))
                .graveyard(zones.getOrDefault(Zone.GRAVEYARD, List.of()))
                .exile(zones.getOrDefault(Zone.EXILE, List.of()))
                .command(zones.getOrDefault(Zone.COMMAND, List.of()))
                .build();
    }

    private void forEachObject(Visitor visitor) {
        for (int z = 0; z < ZONES.size(); z++) {
            List<@Nullable ObjectState> zone = meant.get(z);
            for (int i = 0; i < zone.size(); i++) {
                ObjectState object = zone.get(i);
                if (object != null) {
                    visitor.visit(object, ZONES.get(z), new Place(place, FIELDS.get(z), i));
                }
            }
        }
    }

    private List<ObjectState> zone(Zone zone) {
        return switch (zone) {
            case BATTLEFIELD -> player.battlefield();
            case HAND -> player.hand();
            case LIBRARY -> Objects.requireNonNullElse(player.library(), List.of());
            case GRAVEYARD -> player.graveyard();
            case EXILE -> player.exile();
            case COMMAND -> player.command();
            case STACK -> List.of();
        };
    }

    private interface Visitor {
        void visit(ObjectState object, Zone zone, Place place);
    }
}
