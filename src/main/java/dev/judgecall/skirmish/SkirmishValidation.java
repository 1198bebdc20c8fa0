package dev.judgecall.skirmish;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.fault.Fault;
import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.skirmish.position.SkirmishAction;
import dev.judgecall.skirmish.position.SkirmishPlayer;
import dev.judgecall.skirmish.position.SkirmishPosition;
import dev.judgecall.skirmish.position.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds every fault of a position, and otherwise returns it with an id on every unit and every reference exact. */
public final class SkirmishValidation {
    private static final int SLOTS = 10_000;
    private static final int ACTIONS = 10_000;
    /** The effects of all deaths together, and the length of {@code gone}. */
    private static final int EFFECTS = 50_000;
    /** How deep a death can play a unit whose death plays a unit, and so on. */
    private static final int NESTING = 8;

    private static final int NAME = 500;
    private static final int QUOTED = 80;
    private static final int MOST_REPORTED = 100;
    private static final int MOST_SUGGESTIONS = 20;

    private final SkirmishPosition position;
    private final List<Fault> faults = new ArrayList<>();
    private final Spellings players = new Spellings();
    private final Spellings units = new Spellings();
    private final Map<String, Integer> unnamed = new HashMap<>();
    private int effects;

    private SkirmishValidation(SkirmishPosition position) {
        this.position = position;
    }

    /** Returns the position in normal form, or throws a {@link FaultException}. */
    public static SkirmishPosition validate(SkirmishPosition position) {
        SkirmishValidation check = new SkirmishValidation(position);
        check.checkPlayers();
        check.checkSizes();
        check.atLeast("options.roundsToWin", position.roundsToWin(), 1);
        ids(position).forEach(check.units::add);
        SkirmishPosition valid = SkirmishPosition.builder()
                .from(position)
                .slots(check.slots())
                .actions(check.actions(position.actions(), "actions"))
                .build();
        if (!check.faults.isEmpty()) {
            throw new FaultException(check.faults);
        }
        return valid;
    }

    /** Returns every id that a position states: in its slots, under {@code gone}, and of units that may be played. */
    public static Set<String> ids(SkirmishPosition position) {
        Set<String> ids = new LinkedHashSet<>(position.gone());
        position.slots().forEach(slot -> slot.values().forEach(unit -> collectIds(unit, ids)));
        played(position.actions()).forEach(unit -> collectIds(unit, ids));
        return ids;
    }

    private static void collectIds(Unit unit, Set<String> ids) {
        Optional.ofNullable(unit.id()).ifPresent(ids::add);
        played(unit.onDeath()).forEach(next -> collectIds(next, ids));
    }

    private static Stream<Unit> played(List<SkirmishAction> actions) {
        return actions.stream()
                .flatMap(
                        action -> action instanceof SkirmishAction.Play play ? Stream.of(play.unit()) : Stream.empty());
    }

    private void checkPlayers() {
        if (position.players().size() != 2) {
            throw stop(
                    "players",
                    "Skirmish has two players, not " + position.players().size() + "; list exactly two");
        }
        for (int i = 0; i < 2; i++) {
            SkirmishPlayer player = position.players().get(i);
            String path = "players[" + i + "]";
            name(path + ".name", player.name());
            if (players.find(player.name()) != null) {
                throw stop(path + ".name", "both players are called " + quote(player.name()) + "; rename one");
            }
            players.add(player.name());
            atLeast(path + ".roundsWon", player.roundsWon(), 0);
        }
    }

    private void checkSizes() {
        limit("slots", position.slots().size(), SLOTS, "slots");
        limit("actions", position.actions().size(), ACTIONS, "actions");
        limit("gone", position.gone().size(), EFFECTS + ACTIONS + 2 * SLOTS, "ids");
        position.slots().forEach(slot -> slot.values().forEach(unit -> measure(unit, "slots", 0)));
        played(position.actions()).forEach(unit -> measure(unit, "actions", 0));
        for (int i = 0; i < position.gone().size(); i++) {
            name("gone[" + i + "]", position.gone().get(i));
        }
    }

    private void measure(Unit unit, String path, int depth) {
        effects += unit.onDeath().size();
        limit(path, effects, EFFECTS, "effects in onDeath");
        limit(path, depth, NESTING, "units played by the death of one another");
        played(unit.onDeath()).forEach(next -> measure(next, path, depth + 1));
    }

    private List<Map<String, Unit>> slots() {
        List<Map<String, Unit>> slots = new ArrayList<>();
        Set<String> gone = new HashSet<>(position.gone());
        Map<String, Integer> placed = new HashMap<>();
        for (Map<String, Unit> stated : position.slots()) {
            int slot = slots.size() + 1;
            Map<String, Unit> valid = new LinkedHashMap<>();
            stated.forEach((typed, statedUnit) -> {
                String path = "slots[" + (slot - 1) + "]." + typed;
                String player = player(path, typed);
                Unit unit = unit(statedUnit, path, player, slot);
                Integer earlier = placed.putIfAbsent(unit.id(), slot);
                if (valid.put(player, unit) != null) {
                    add(path, "this slot already holds a unit of " + quote(player) + "; move one to another slot");
                } else if (earlier != null) {
                    add(path + ".id", "a unit in slot " + earlier + " has the same id; give each its own");
                } else if (gone.contains(unit.id())) {
                    add(path + ".id", "this unit is also listed under gone; remove it from there");
                }
            });
            slots.add(Collections.unmodifiableMap(valid));
        }
        return slots;
    }

    private Unit unit(Unit stated, String path, String player, int slot) {
        String id = stated.id() == null ? freshId(player, slot) : stated.id();
        name(path + ".id", id);
        atLeast(path + ".power", stated.power(), -Numbers.LIMIT);
        return Unit.builder()
                .id(id)
                .power(stated.power())
                .onDeath(actions(stated.onDeath(), path + ".onDeath"))
                .build();
    }

    private String freshId(String player, int slot) {
        String slug = Names.slug(player);
        String stem = slug.substring(0, Math.min(slug.length(), NAME / 2)) + "-" + slot;
        while (true) {
            int count = unnamed.merge(stem, 1, Integer::sum);
            String id = count == 1 ? stem : stem + "-" + count;
            if (units.add(id)) {
                return id;
            }
        }
    }

    private List<SkirmishAction> actions(List<SkirmishAction> stated, String path) {
        return IntStream.range(0, stated.size())
                .mapToObj(i -> action(stated.get(i), path + "[" + i + "]"))
                .toList();
    }

    private SkirmishAction action(SkirmishAction action, String path) {
        if (action instanceof SkirmishAction.Pass pass) {
            return new SkirmishAction.Pass(player(path + ".pass", pass.player()));
        }
        if (action instanceof SkirmishAction.Play play) {
            return play(play, path + ".play");
        }
        if (action instanceof SkirmishAction.Damage damage) {
            atLeast(path + ".damage.amount", damage.amount(), 0);
            return new SkirmishAction.Damage(target(path + ".damage.to", damage.to()), damage.amount());
        }
        if (action instanceof SkirmishAction.Boost boost) {
            atLeast(path + ".boost.amount", boost.amount(), 0);
            return new SkirmishAction.Boost(target(path + ".boost.to", boost.to()), boost.amount());
        }
        add(path, "this is no action of Skirmish; use pass, play, damage or boost");
        return action;
    }

    private SkirmishAction play(SkirmishAction.Play play, String path) {
        String player = player(path + ".player", play.player());
        int slots = position.slots().size();
        if (play.slot() < 1 || play.slot() > slots) {
            String mend = slots == 0 ? "list the slots" : "use 1 to " + slots + ", or list more slots";
            add(path + ".slot", "there is no slot " + play.slot() + "; " + mend + ", with {} for an empty one");
        }
        return new SkirmishAction.Play(player, play.slot(), unit(play.unit(), path, player, play.slot()));
    }

    private String player(String path, String typed) {
        String name = players.find(typed);
        if (name == null) {
            String known = players.all().stream().map(SkirmishValidation::quote).collect(Collectors.joining(" and "));
            add(path, "no player is called " + quote(typed) + "; the players are " + known);
        }
        return name == null ? typed : name;
    }

    private String target(String path, String typed) {
        String id = units.find(typed);
        if (id == null) {
            boolean worthIt = faults.size() < MOST_SUGGESTIONS && typed.length() <= NAME;
            String nearest = worthIt ? Names.nearest(typed, units.all()) : null;
            String mend = nearest == null
                    ? "use the id of a unit, or list it under gone"
                    : "did you mean " + quote(nearest) + "?";
            add(path, "no unit is called " + quote(typed) + "; " + mend);
        }
        return id == null ? typed : id;
    }

    private void name(String path, String name) {
        if (name.isBlank()) {
            add(path, "is empty; give a name");
        } else if (name.length() > NAME) {
            add(new Fault(path, "too long: the limit is " + NAME + " characters; shorten it", true));
        }
    }

    private void atLeast(String path, long value, long least) {
        if (Math.abs((double) value) > Numbers.LIMIT) {
            add(path, value + " is past the limit of 10^15; use a smaller number");
        } else if (value < least) {
            add(path, value + " is impossible here; use " + least + " or more");
        }
    }

    private void limit(String path, int size, int limit, String what) {
        if (size > limit) {
            faults.add(new Fault(
                    path, String.format(Locale.ROOT, "too many %s: the limit is %,d; use fewer", what, limit), true));
            throw new FaultException(faults);
        }
    }

    private void add(String path, String message) {
        add(new Fault(path, message));
    }

    private void add(Fault fault) {
        if (faults.size() == MOST_REPORTED) {
            throw stop("", "there are more faults; mend these " + MOST_REPORTED + " first");
        }
        faults.add(fault);
    }

    private FaultException stop(String path, String message) {
        faults.add(new Fault(path, message));
        return new FaultException(faults);
    }

    private static String quote(String text) {
        return text.length() > QUOTED ? quote(text.substring(0, QUOTED - 1) + "…") : '"' + text + '"';
    }
}
