package dev.judgecall.magic.layers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.CardData;
import dev.judgecall.Game;
import dev.judgecall.LimitExceededException;
import dev.judgecall.Referee;
import dev.judgecall.SharedFiles;
import dev.judgecall.Verdict;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.card.PrintedCard;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * Holds the layers to {@link WholeBoardReference} on random boards, after each of many random changes. To run more boards:
 * {@code mvn test -Dtest=LayersAgainstReferenceTest -Dlayers.boards=5000 -Dlayers.cards=30000}.
 */
class LayersAgainstReferenceTest {
    private static final int BOARDS = Integer.getInteger("layers.boards", 20);
    private static final int FIRST_SEED = Integer.getInteger("layers.seed", 0);
    private static final int BEST_RANKED = Integer.getInteger("layers.cards", 3_000);
    private static final int CHANGES = 25;

    private final List<String> disagreements = new ArrayList<>();
    private int compared;

    @Test
    void onInventedCards() {
        Map<String, CardDefinition> cards = MagicFormat.FORMAT
                .read(Inputs.of(Path.of("src/test/resources/layers/cards.yaml"))
                        .iterator()
                        .next())
                .position()
                .cards();

        play(Referee.builder().build(), cards, true);
    }

    @Test
    void onRealCards() throws IOException {
        Path file = SharedFiles.require("data/oracle-cards.jsonl.gz");
        Map<String, CardDefinition> cards = new TreeMap<>();
        CardPool.load(file)
                .all()
                .sorted(Comparator.comparingInt(card -> card.rank() > 0 ? card.rank() : Integer.MAX_VALUE))
                .filter(card -> !card.definition().type().matches(".*(Instant|Sorcery).*"))
                .limit(BEST_RANKED)
                .forEach(card -> cards.put(card.name(), card.definition()));

        play(Referee.builder().cards(CardData.load(file)).build(), cards, false);
    }

    private void play(Referee referee, Map<String, CardDefinition> cards, boolean defined) {
        List<List<String>> groups = groups(cards);
        for (int seed = FIRST_SEED; seed < FIRST_SEED + BOARDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            BusyTables tables = new BusyTables(random, cards, groups);
            Position position = tables.table().cards(defined ? cards : Map.of()).build();
            try (Game game = referee.game(position)
                    .answerer(Answerer.FIRST)
                    .automaticChecks(random.nextBoolean())
                    .start()) {
                play(game, tables, "seed " + seed);
            } catch (LimitExceededException endless) {
                // Some random boards loop for ever; what was compared until then stands.
            }
        }
        assertThat(disagreements).isEmpty();
        assertThat(compared).isGreaterThan(BOARDS * CHANGES * 3 / 4);
    }

    private void play(Game game, BusyTables tables, String seed) {
        for (int i = 0; i <= CHANGES && game.latest().status() == Verdict.Status.SETTLED; i++) {
            Board board = LiveLayers.of(game).board();
            String disagreement = disagreement(board);
            if (disagreement != null) {
                disagreements.add(seed + ", after " + i + " changes: " + disagreement + "\namong "
                        + board.permanents().stream().map(Permanent::label).toList() + "\n");
                return;
            }
            game.apply(tables.change(board));
        }
    }

    /** Returns the first difference, if any, and leaves the board as it was. */
    private String disagreement(Board board) {
        List<Entity> entities = new ArrayList<>(board.objectsIn(null));
        entities.addAll(board.apnap());
        List<Layers.Before> kept = values(entities);
        boolean settles = new WholeBoardReference(board).workOut(entities);
        List<Layers.Before> expected = values(entities);
        board.effort().restart();
        compared += settles ? 1 : 0;
        String first = null;
        for (int i = 0; i < entities.size(); i++) {
            Entity entity = entities.get(i);
            entity.characteristics(kept.get(i).characteristics());
            if (entity instanceof GameObject object) {
                object.controller(kept.get(i).controller());
            }
            if (settles && first == null && !shown(kept.get(i)).equals(shown(expected.get(i)))) {
                first = entity.label() + " is\n" + shown(kept.get(i)) + ", and not\n" + shown(expected.get(i));
            }
        }
        return first;
    }

    private static List<Layers.Before> values(List<Entity> entities) {
        return entities.stream()
                .map(entity -> new Layers.Before(entity.characteristics(), entity.controller()))
                .toList();
    }

    private static List<Object> shown(Layers.Before values) {
        return List.of(values.controller().id(), Shown.of(values.characteristics()));
    }

    /** Sorts the cards by what their effects do, so that the rare kinds are dealt as often as the common ones. */
    private static List<List<String>> groups(Map<String, CardDefinition> cards) {
        List<Predicate<ContinuousEffect>> kinds = List.of(
                effect -> effect.first.before(Layer.ABILITY) && !effect.defining() && !effect.subjectReads.source(),
                effect -> effect.first.before(Layer.ABILITY),
                effect -> !effect.commutes && !effect.defining(),
                effect -> (effect.subjectReads.own() & effect.first.unsettled) != 0,
                effect -> effect.looksAhead() || effect.value().perObject(),
                effect -> effect.amountReads.facets() != 0,
                effect -> effect.condition() != Condition.Fact.ALWAYS,
                effect -> effect.subjectReads.own() != 0);
        List<List<String>> groups = new ArrayList<>();
        kinds.forEach(kind -> groups.add(new ArrayList<>()));
        cards.forEach((name, card) -> {
            List<ContinuousEffect> effects = PrintedCard.defined(name, card).read().front().abilities().stream()
                    .filter(Ability.Static.class::isInstance)
                    .map(ability -> new ContinuousEffect((Ability.Static) ability, null, 0))
                    .toList();
            for (int i = 0; i < kinds.size(); i++) {
                if (effects.stream().anyMatch(kinds.get(i))) {
                    groups.get(i).add(name);
                }
            }
        });
        groups.add(cards.keySet().stream()
                .filter(name -> cards.get(name).type().contains("Land"))
                .toList());
        assertThat(groups).noneMatch(List::isEmpty);
        return groups;
    }
}
