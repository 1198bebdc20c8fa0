package dev.judgecall.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.SharedFiles;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.card.PrintedCard;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.type.TypeLine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the grammar to the real card file. */
class CardPoolTest {
    private static List<Examined> examined;

    private record Examined(CardCoverage coverage, String failure, List<String> misreadBack) {}

    /** Looks at each card in all ways at once, while its reading is still cached. */
    private static synchronized List<Examined> examined() throws IOException {
        Path file = SharedFiles.require("data/oracle-cards.jsonl.gz");
        if (examined == null) {
            Referee referee = Referee.builder().cards(CardData.load(file)).build();
            examined = CardPool.load(file)
                    .all()
                    .parallel()
                    .map(card -> new Examined(CardCoverage.of(card), failure(referee, card.name()), misreadBack(card)))
                    .toList();
        }
        return examined;
    }

    @Test
    void coverageStaysAboveItsFloor() throws IOException {
        PoolCoverage all =
                new PoolCoverage(examined().stream().map(Examined::coverage).toList());
        assertThat(all.cards()).hasSizeGreaterThan(30_000);
        assertThat(all.best(1000).percent(CardCoverage::check)).isGreaterThanOrEqualTo(99.5);
        assertThat(all.percent(CardCoverage::check)).isGreaterThanOrEqualTo(99.5);
        assertThat(all.percent(CardCoverage::full)).isGreaterThanOrEqualTo(85);
        assertThat(all.best(1000).percent(CardCoverage::full)).isGreaterThanOrEqualTo(95);
    }

    @Test
    void everyCardAloneOnABattlefieldAndThenDestroyedGetsAVerdict() throws IOException {
        assertThat(examined().stream()
                        .map(Examined::failure)
                        .filter(Objects::nonNull)
                        .limit(20))
                .isEmpty();
    }

    /** A position stores stack abilities, effects and delayed triggers as text. */
    @Test
    void whatAPositionStoresAsTextReadsBackAsTheSame() throws IOException {
        assertThat(examined().stream().flatMap(card -> card.misreadBack().stream()))
                .isEmpty();
    }

    private static String failure(Referee referee, String name) {
        Position position = Position.builder()
                .addPlayers(PlayerState.builder()
                        .name("Ann")
                        .addBattlefield(
                                ObjectState.builder().id("it").card(name).build())
                        .build())
                .addPlayers(PlayerState.builder().name("Bob").build())
                .addActions(new Action.Destroy(List.of("it")))
                .build();
        try {
            referee.judge(position);
            return null;
        } catch (RuntimeException e) {
            return name + ": " + e;
        }
    }

    private static List<String> misreadBack(PrintedCard card) {
        return card.read().faces().stream()
                .filter(face -> card.layout() != Card.Layout.SPLIT)
                .flatMap(face -> Models.within(face.abilities())
                        .filter(part -> !readsBack(part, face))
                        .map(part -> face.name() + ": " + (part instanceof Ability ability ? ability.text() : part)))
                .toList();
    }

    private static boolean readsBack(Object part, Face face) {
        if (part instanceof Ability.Triggered || part instanceof Ability.Activated) {
            Script script = script(part);
            String text = ((Ability) part).text();
            // A keyword is found again on its source. One whose X the text alone does not give is otherwise reported.
            boolean keyword = !text.contains(".")
                    && (face.abilities().contains(part)
                            || !Understanding.whole(RulesText.abilities(face.name(), face.type(), text)));
            // One that keeps a player for another ability is found on its source. Without that, the other is reported.
            boolean linked =
                    !Understanding.find(script, EffectStep.Remember.class).isEmpty();
            // Text that is not understood may come back so with other words around it.
            return !Understanding.whole(script)
                    || keyword
                    || Stream.of(face.type(), TypeLine.EMPTY)
                            .flatMap(holder ->
                                    RulesText.abilities(face.name(), holder, linked ? face.text() : text).stream())
                            .anyMatch(again -> script.equals(script(again)))
                    || RulesText.sentence(text).stream().anyMatch(again -> script.equals(script(again)));
        } else if (part instanceof Instruction.Continuous effect) {
            // Borrowed abilities are stored as the grants that they come to.
            List<Modification> fixed = effect.modifications().stream()
                    .filter(change -> !(change instanceof Modification.Borrow))
                    .map(CardPoolTest::withFixedAmounts)
                    .toList();
            return fixed.isEmpty()
                    || RulesText.predicate(RulesText.wording(fixed)).equals(fixed);
        } else if (part instanceof Instruction.Lasting lasting) {
            return RulesText.sentence(lasting.sentence()).equals(lasting.abilities());
        }
        if (part instanceof Instruction.Reflexive reflexive) {
            return Understanding.whole(RulesText.script(face.name(), reflexive.text()));
        }
        return !(part instanceof Instruction.Delayed delayed)
                || Understanding.whole(RulesText.script(face.name(), delayed.text()));
    }

    private static Script script(Object ability) {
        if (ability instanceof Ability.Triggered triggered) {
            return triggered.script();
        }
        return ability instanceof Ability.Activated activated ? activated.script() : null;
    }

    private static Modification withFixedAmounts(Modification change) {
        if (change instanceof Modification.Boost boost) {
            return new Modification.Boost(fixed(boost.power()), fixed(boost.toughness()));
        }
        return change instanceof Modification.SetBase base
                ? new Modification.SetBase(fixed(base.power()), fixed(base.toughness()))
                : change;
    }

    private static Amount fixed(Amount amount) {
        return amount == null || amount instanceof Amount.Fixed ? amount : new Amount.Fixed(-7);
    }
}
