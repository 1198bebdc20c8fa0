package dev.judgecall.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.SharedFiles;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.TypeLine;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.CardCache;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.text.Understanding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the grammar to the real card file. */
class CardPoolTest {
    @TempDir
    static Path cache;

    private static CardPool pool() throws IOException {
        return new CardCache(cache).load(SharedFiles.require("data/oracle-cards.jsonl.gz"));
    }

    @Test
    void coverageStaysAboveItsFloor() throws IOException {
        PoolCoverage all = PoolCoverage.of(pool());
        assertThat(all.cards()).hasSizeGreaterThan(30_000);
        assertThat(all.best(1000).percent(CardCoverage::check)).isGreaterThanOrEqualTo(99);
        assertThat(all.percent(CardCoverage::check)).isGreaterThanOrEqualTo(97.5);
        assertThat(all.percent(CardCoverage::full)).isGreaterThanOrEqualTo(50);
    }

    /** A position stores stack abilities, effects and delayed triggers as text. */
    @Test
    void whatAPositionStoresAsTextReadsBackAsTheSame() throws IOException {
        assertThat(pool().all()
                        .parallel()
                        .filter(card -> card.layout() != Card.Layout.SPLIT)
                        .flatMap(card -> CardCoverage.faces(card.read()).stream())
                        .flatMap(face -> within(face.abilities())
                                .filter(part -> !readsBack(part, face))
                                .map(part -> face.name() + ": " + part))
                        .limit(20)
                        .toList())
                .isEmpty();
    }

    private static Stream<Object> within(Object value) {
        if (value instanceof Collection<?> values) {
            return values.stream().flatMap(CardPoolTest::within);
        }
        return value instanceof Record record && !(value instanceof Face)
                ? Stream.concat(
                        Stream.of(value), within(Understanding.parts(record).values()))
                : Stream.empty();
    }

    private static boolean readsBack(Object part, Face face) {
        if (part instanceof Ability.Triggered || part instanceof Ability.Activated) {
            Script script = script(part);
            // Text that is not understood may come back so with other words around it.
            return !Understanding.whole(script)
                    || Stream.of(face.type(), TypeLine.EMPTY)
                            .flatMap(holder ->
                                    RulesText.abilities(face.name(), holder, ((Ability) part).text()).stream())
                            .anyMatch(again -> script.equals(script(again)));
        } else if (part instanceof Instruction.Continuous effect) {
            List<Modification> fixed = effect.modifications().stream()
                    .map(CardPoolTest::withFixedAmounts)
                    .toList();
            return RulesText.predicate(RulesText.wording(fixed)).equals(fixed);
        } else if (part instanceof Instruction.Lasting lasting) {
            return RulesText.sentence(lasting.sentence()).equals(lasting.abilities());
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
