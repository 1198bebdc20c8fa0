package dev.judgecall.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The engine and the plain-Java baseline must agree on random boards of the cards that both know. */
class DifferentialTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final Map<String, CardDefinition> CARDS = new TreeMap<>(Map.ofEntries(
            creature("Moss Bear", "", 2, ""),
            creature("Orrin the Bold", "Legendary ", 3, ""),
            creature("Iron Warden", "Artifact ", 1, "Indestructible"),
            creature("Drill Reeve", "", 2, "Other creatures you control get +1/+1."),
            creature("Grave Tithe", "", 1, "Whenever this creature or another creature dies, you gain 1 life."),
            other("Rallying Banner", "Enchantment", "Creatures you control get +1/+1."),
            other("Thin Rations", "Enchantment", "Creatures you control get +1/-1."),
            other("Oak Vigor", "Enchantment — Aura", "Enchant creature\nEnchanted creature gets +1/+2."),
            other("Black Brand", "Enchantment — Aura", "Enchant creature\nEnchanted creature gets -1/-1."),
            other("Tall Shield", "Artifact — Equipment", "Equipped creature gets +0/+2."),
            Map.entry(
                    "Ysolde",
                    CardDefinition.builder()
                            .type("Legendary Planeswalker — Ysolde")
                            .loyalty("3")
                            .build())));

    private static Map.Entry<String, CardDefinition> creature(String name, String prefix, int size, String text) {
        return Map.entry(
                name,
                CardDefinition.builder()
                        .type(prefix + "Creature — Human")
                        .power("" + size)
                        .toughness("" + size)
                        .text(text)
                        .build());
    }

    private static Map.Entry<String, CardDefinition> other(String name, String type, String text) {
        return Map.entry(name, CardDefinition.builder().type(type).text(text).build());
    }

    @Property(tries = 1_000, seed = "7043", shrinking = ShrinkingMode.OFF)
    void bothRefereesGiveTheSameRuling(@ForAll long seed) {
        Position position = board(new Random(seed));
        RescanningReferee baseline = new RescanningReferee(position, CARDS::get);
        List<Set<String>> passes = baseline.check();

        Verdict<Position> verdict = REFEREE.judge(position, Answerer.FIRST);
        List<PlayerState> players = verdict.state().players();

        assertThat(verdict.unread()).isEmpty();
        assertThat(passes(verdict)).isEqualTo(passes);
        assertThat(players.stream()
                        .filter(player -> !player.lost())
                        .map(PlayerState::name)
                        .toList())
                .isEqualTo(baseline.playersLeft());
        assertThat(players.stream()
                        .flatMap(player -> player.graveyard().stream())
                        .map(ObjectState::id)
                        .toList())
                .containsExactlyInAnyOrderElementsOf(baseline.graveyard());
        List<ObjectState> permanents = players.stream()
                .flatMap(player -> player.battlefield().stream())
                .toList();
        assertThat(permanents.stream().map(ObjectState::id).toList())
                .containsExactlyInAnyOrderElementsOf(baseline.battlefield().keySet());
        if (verdict.status() == Verdict.Status.SETTLED) {
            assertThat(verdict.state().stack().stream().map(StackEntry::source).toList())
                    .containsExactlyInAnyOrderElementsOf(baseline.triggered());
            permanents.forEach(
                    permanent -> agree(permanent, baseline.battlefield().get(permanent.id())));
        }
    }

    private static void agree(ObjectState permanent, RescanningReferee.Piece piece) {
        assertThat(permanent.attachedTo()).isEqualTo(piece.attachedTo);
        assertThat(List.of(
                        permanent.counters().getOrDefault("+1/+1", 0L),
                        permanent.counters().getOrDefault("-1/-1", 0L)))
                .containsExactly(piece.plus, piece.minus);
        if (permanent.current().power() != null) {
            assertThat(List.of(permanent.current().power(), permanent.current().toughness()))
                    .containsExactly(piece.power, piece.toughness);
        }
    }

    private static List<Set<String>> passes(Verdict<Position> verdict) {
        Map<Integer, Set<String>> passes = new TreeMap<>();
        verdict.events()
                .forEach(event -> event.pass()
                        .ifPresent(pass -> passes.computeIfAbsent(pass, key -> new TreeSet<>())
                                .add(event.rule())));
        return List.copyOf(passes.values());
    }

    private static Position board(Random random) {
        List<String> names = List.copyOf(CARDS.keySet());
        Position.Builder position = Position.builder().cards(CARDS);
        int objects = 0;
        for (int seat = 2 + random.nextInt(3); seat > 0; seat--) {
            PlayerState.Builder player = PlayerState.named("P" + seat)
                    .life(random.nextInt(15) - 1L)
                    .putCounters("poison", random.nextInt(11));
            for (int i = random.nextInt(12); i > 0; i--) {
                String name = names.get(random.nextInt(names.size()));
                String type = CARDS.get(name).type();
                ObjectState.Builder object =
                        ObjectState.of(name).id("o" + objects).token(random.nextInt(6) == 0);
                if (type.contains("Creature")) {
                    object.damage(random.nextInt(4)).deathtouched(random.nextInt(8) == 0);
                    object.putCounters("+1/+1", random.nextInt(3))
                            .putCounters("-1/-1", random.nextBoolean() ? 0 : random.nextInt(3));
                } else if (type.contains("Planeswalker")) {
                    object.putCounters("loyalty", random.nextInt(2));
                } else if (type.contains("—") && objects > 0 && random.nextInt(8) > 0) {
                    object.attachedTo("o" + random.nextInt(objects));
                }
                player.addBattlefield(object.build());
                objects++;
            }
            position.addPlayers(player.build());
        }
        return position.build();
    }
}
