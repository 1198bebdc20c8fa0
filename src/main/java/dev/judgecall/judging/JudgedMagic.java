package dev.judgecall.judging;

import dev.judgecall.Answerer;
import dev.judgecall.Question;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.input.Names;
import dev.judgecall.kernel.BuiltInRules;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.run.Exporter;
import dev.judgecall.magic.setup.ValidationMemo;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Magic, as judging sees it. */
public final class JudgedMagic implements JudgedGame<Position> {
    private final @Nullable ValidationMemo memo;

    private record MemoBearer(Answerer answerer, ValidationMemo memo) implements Answerer, ValidationMemo.Bearer {
        @Override
        public Optional<Choice> answer(Question question) {
            return answerer.answer(question);
        }

        @Override
        public boolean ordersLikeTriggers() {
            return answerer.ordersLikeTriggers();
        }
    }

    JudgedMagic() {
        this(null);
    }

    private JudgedMagic(@Nullable ValidationMemo memo) {
        this.memo = memo;
    }

    /** Loads the rules now, so that the first ruling need not wait for them. */
    public static void loadRules(boolean explains) {
        BuiltInRules.of("magic", explains).take().release(true);
    }

    @Override
    public JudgedGame<Position> forOneDocument() {
        return new JudgedMagic(new ValidationMemo());
    }

    @Override
    public Position validate(Referee referee, Position position) {
        Position normal = memo == null ? null : memo.normalFormOf(position);
        return normal != null ? normal : referee.validate(position);
    }

    @Override
    public GameFormat<Position> format() {
        return MagicFormat.FORMAT;
    }

    @Override
    public Verdict<Position> judge(Referee referee, Position position, Answerer answerer) {
        return referee.judge(position, memo == null ? answerer : new MemoBearer(answerer, memo));
    }

    @Override
    public Roster check(Referee referee, Position position) {
        Roster roster = rosterOf(validate(referee, position));
        objects(position).forEach(object -> {
            String id = object.id();
            Integer count = object.count();
            if (id != null && count != null && roster.exactly(id) == null) {
                roster.group(
                        id,
                        IntStream.rangeClosed(1, count)
                                .mapToObj(n -> id + "-" + n)
                                .toList());
            }
        });
        return roster;
    }

    @Override
    public Outcome outcome(Verdict<Position> verdict) {
        Exporter exporter = verdict instanceof Exporter.Pending pending ? pending.pendingExport() : null;
        return exporter == null ? new MagicOutcome(verdict) : new BoardOutcome(verdict, exporter);
    }

    @Override
    public List<String> describe(Verdict<Position> verdict) {
        return new MagicSummary(verdict).lines();
    }

    static Roster rosterOf(Position position) {
        Roster roster =
                new Roster(position.players().stream().map(PlayerState::name).toList());
        objects(position).forEach(object -> {
            String id = object.id();
            if (id != null) {
                roster.object(id, () -> names(object));
                if (object.token()) {
                    roster.token(id, Objects.requireNonNullElse(object.timestamp(), Long.MAX_VALUE));
                }
            }
        });
        for (StackEntry entry : entries(position).toList()) {
            for (LastKnown known : entry.lastKnown()) {
                Optional.ofNullable(known.object().id())
                        .ifPresent(id -> roster.object(id, () -> names(known.object())));
            }
            Optional.ofNullable(entry.source()).ifPresent(id -> roster.object(id, List::of));
        }
        position.gone().forEach(id -> roster.object(id, List::of));
        return roster;
    }

    /** Returns a player's zones, in the order that documents list them. */
    static Map<Zone, List<ObjectState>> zones(PlayerState player) {
        Map<Zone, List<ObjectState>> zones = new EnumMap<>(Zone.class);
        zones.put(Zone.BATTLEFIELD, player.battlefield());
        zones.put(Zone.HAND, player.hand());
        zones.put(Zone.LIBRARY, Objects.requireNonNullElse(player.library(), List.of()));
        zones.put(Zone.GRAVEYARD, player.graveyard());
        zones.put(Zone.EXILE, player.exile());
        zones.put(Zone.COMMAND, player.command());
        return zones;
    }

    static long size(List<ObjectState> zone) {
        return zone.stream().mapToLong(object -> Math.max(1, object.unknown())).sum();
    }

    private static Stream<StackEntry> entries(Position position) {
        return Stream.concat(position.stack().stream(), position.triggers().stream());
    }

    /** Returns every object of a position, those that its actions create too. */
    public static Stream<ObjectState> objects(Position position) {
        List<ObjectState> objects = new ArrayList<>();
        for (PlayerState player : position.players()) {
            zones(player).values().forEach(objects::addAll);
        }
        position.stack().forEach(entry -> Optional.ofNullable(entry.spell()).ifPresent(objects::add));
        position.actions().forEach(action -> addCreated(action, objects));
        return objects.stream();
    }

    private static void addCreated(Action action, List<ObjectState> objects) {
        if (action instanceof Action.Together together) {
            together.actions().forEach(part -> addCreated(part, objects));
        } else if (action instanceof Action.Create create) {
            objects.add(create.object());
        }
    }

    private static List<String> names(ObjectState object) {
        List<String> names = new ArrayList<>(2);
        for (String name : new String[] {object.name(), object.card()}) {
            if (name != null) {
                names.add(name);
                names.add(Names.front(name));
                if (name.endsWith(" Token")) {
                    names.add(name.substring(0, name.length() - " Token".length()));
                }
            }
        }
        return names;
    }
}
