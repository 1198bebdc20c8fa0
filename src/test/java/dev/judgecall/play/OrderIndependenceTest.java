package dev.judgecall.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Category;
import dev.judgecall.Event;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** A pass is one event, so no order of looking at things can change what comes of it (704.3). */
class OrderIndependenceTest {
    private static final Referee STANDARD = Referee.builder().build();

    @Property(tries = 150, seed = "613", shrinking = ShrinkingMode.OFF)
    void listingObjectsInAnotherOrderChangesNothing(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int players) {
        Random random = new Random(seed);
        Position position = new RandomBoards(random).table(players);

        assertThat(outcome(STANDARD, States.relisted(position, objects -> Collections.shuffle(objects, random))))
                .isEqualTo(outcome(STANDARD, position));
    }

    @Property(tries = 150, seed = "704", shrinking = ShrinkingMode.OFF)
    void reorderingTheCategoriesChangesOnlyTheExplanation(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int players) {
        Random random = new Random(seed);
        Position position = new RandomBoards(random).table(players);
        List<Category> order = new ArrayList<>(List.of(Category.values()));
        Collections.shuffle(order, random);
        Referee reordered = Referee.builder().categories(order).build();

        assertThat(outcome(reordered, position)).isEqualTo(outcome(STANDARD, position));
        assertThat(actions(reordered.judge(position, Answerer.FIRST)))
                .isSortedAccordingTo(
                        Comparator.comparingInt((Event event) -> event.pass().orElseThrow())
                                .thenComparingInt(
                                        event -> order.indexOf(event.category().orElseThrow())));
    }

    private static List<Event> actions(Verdict<Position> verdict) {
        return verdict.events().stream()
                .filter(event -> event.pass().isPresent())
                .toList();
    }

    private static List<Object> outcome(Referee referee, Position position) {
        Verdict<Position> verdict = referee.judge(position, Answerer.FIRST);
        return List.of(
                verdict.winners(),
                actions(verdict).stream()
                        .map(event -> event.pass() + event.rule() + event.subject())
                        .sorted()
                        .toList(),
                States.text(States.relisted(
                        verdict.state(), objects -> objects.sort(Comparator.comparing(ObjectState::id)))));
    }
}
