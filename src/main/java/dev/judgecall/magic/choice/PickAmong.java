package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pick objects or players that an instruction or a cost leaves to a player, without targeting them. */
public final class PickAmong extends Prompted<List<Entity>> {
    private static final int MOST_TRIED = 5_000;

    private final List<Entity> candidates;
    private final int least;
    private final int most;
    private final @Nullable Long power;
    private @Nullable Predicate<List<Entity>> fitting;
    private List<Entity> usual = List.of();

    private PickAmong(
            Player player, String what, List<Entity> candidates, long least, long most, @Nullable Long power) {
        this(player, "choose", what, candidates, least, most, power);
    }

    private PickAmong(
            Player player,
            String verb,
            String what,
            List<Entity> candidates,
            long least,
            long most,
            @Nullable Long power) {
        super(Prompt.about(
                "choose", player, player, "Which of these does " + player.id() + " " + verb + " (" + what + ")?"));
        this.candidates = candidates.stream()
                .sorted(Comparator.comparingLong(Entity::order))
                .toList();
        this.least = (int) Math.max(0, Math.min(least, Integer.MAX_VALUE));
        this.most = (int) Math.max(0, Math.min(most, candidates.size()));
        this.power = power;
    }

    /** With too few candidates, all are picked (609.3). A run of unknown cards is a candidate once for each card. */
    public static PickAmong between(Player player, List<Entity> candidates, long least, long most) {
        long fewest = Math.min(least, candidates.size());
        long all = Math.min(most, candidates.size());
        return new PickAmong(
                player, fewest == all ? "exactly " + all : fewest + " to " + all, candidates, fewest, all, null);
    }

    /** Any number of the cards, for a purpose such as "put on the bottom". */
    public static PickAmong any(Player player, String purpose, List<? extends Entity> cards) {
        return new PickAmong(player, purpose, "0 to " + cards.size(), List.copyOf(cards), 0, cards.size(), null);
    }

    /** For a cost, which can't be paid with too few. */
    public static PickAmong exactly(Player player, List<Entity> candidates, long number) {
        return new PickAmong(player, "exactly " + number, candidates, number, number, null);
    }

    public static PickAmong withPower(Player player, List<Entity> creatures, long power) {
        return new PickAmong(player, "with total power " + power + " or more", creatures, 0, creatures.size(), power);
    }

    /** For any number that pass a test, which {@code usual} does. Past the first few thousand, answers are not listed. */
    public static PickAmong fitting(
            Player player, String what, List<Entity> candidates, List<Entity> usual, Predicate<List<Entity>> test) {
        PickAmong ask = new PickAmong(player, what, candidates, 0, candidates.size(), null);
        ask.fitting = test;
        ask.usual = usual;
        return ask;
    }

    public boolean possible() {
        return sizes().findAny().isPresent();
    }

    @Override
    public List<String> options() {
        return candidates.stream().map(Entity::id).toList();
    }

    @Override
    public Stream<Pick> answers() {
        if (fitting != null) {
            Stream<List<Entity>> others = IntStream.rangeClosed(0, most)
                    .boxed()
                    .flatMap(size -> Combinations.of(candidates, size).limit(MOST_TRIED))
                    .filter(fitting);
            return Stream.concat(Stream.of(usual), others)
                    .map(some -> Prose.ids(some.stream()
                            .sorted(Comparator.comparingLong(Entity::order))
                            .toList()))
                    .distinct()
                    .map(Pick::of);
        }
        return sizes().boxed()
                .flatMap(this::selections)
                .filter(this::enough)
                .map(some -> some.stream().map(Entity::id).toList())
                .distinct()
                .map(Pick::of);
    }

    /** Unknown cards are all alike, so only their number varies. */
    private Stream<List<Entity>> selections(int size) {
        Map<Boolean, List<Entity>> unknown = strongestFirst().stream()
                .collect(Collectors.partitioningBy(entity -> entity instanceof GameObject card && card.unknown()));
        List<Entity> blind = unknown.getOrDefault(true, List.of());
        return IntStream.rangeClosed(0, Math.min(size, blind.size()))
                .boxed()
                .flatMap(number -> Combinations.of(unknown.getOrDefault(false, List.of()), size - number)
                        .map(some -> Stream.concat(some.stream(), blind.stream().limit(number))
                                .toList()));
    }

    /** The largest come first: among them nearly every combination has enough power, so no search is long. */
    private IntStream sizes() {
        List<Entity> strongest = strongestFirst();
        return IntStream.iterate(most, size -> size >= least, size -> size - 1)
                .filter(size -> enough(strongest.subList(0, size)));
    }

    private List<Entity> strongestFirst() {
        return power == null
                ? candidates
                : candidates.stream()
                        .sorted(Comparator.comparingLong(PickAmong::powerOf).reversed())
                        .toList();
    }

    private boolean enough(List<Entity> picked) {
        return power == null || picked.stream().mapToLong(PickAmong::powerOf).reduce(0, Numbers::add) >= power;
    }

    private static long powerOf(Entity creature) {
        return creature.characteristics().power();
    }

    @Override
    public @Nullable List<Entity> read(Pick pick) {
        List<Entity> left = new ArrayList<>(candidates);
        List<Entity> picked = new ArrayList<>();
        for (String reference : pick.items()) {
            Option<Entity> option = Option.find(Option.of(left), reference, List.of());
            if (option == null) {
                return null;
            }
            left.remove(option.value());
            picked.add(option.value());
        }
        return picked.size() >= least
                        && picked.size() <= most
                        && enough(picked)
                        && (fitting == null || fitting.test(picked))
                ? List.copyOf(picked)
                : null;
    }
}
