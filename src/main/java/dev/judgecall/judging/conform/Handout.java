package dev.judgecall.judging.conform;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.document.Document;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.skirmish.SkirmishFormat;
import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Definitions;
import dev.judgecall.judging.JudgedMagic;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Position;
import dev.judgecall.skirmish.position.SkirmishPosition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A scenario as an engine gets it: without its answer, with an id on every object and a definition of every card. */
final class Handout {
    private Handout() {}

    static <P> String line(Case<P> scenario, Referee referee, CardData cards) {
        Document<P> document = scenario.document();
        if (document.position() instanceof Position magic) {
            return line(MagicFormat.FORMAT, document, withDefinitions(referee.validate(magic), cards));
        }
        if (document.position() instanceof SkirmishPosition skirmish) {
            return line(SkirmishFormat.FORMAT, document, referee.validate(skirmish));
        }
        return line(scenario.game().format(), document, document.position());
    }

    private static <P> String line(GameFormat<P> format, Document<?> scenario, P position) {
        return Json.line(format.write(
                new Document<>(scenario.file(), scenario.tree(), scenario.header(), position, null, null, List.of())));
    }

    private static Position withDefinitions(Position position, CardData cards) {
        Definitions definitions = new Definitions(position, cards);
        Map<String, CardDefinition> all = new LinkedHashMap<>(position.cards());
        JudgedMagic.objects(position)
                .map(Definitions::cardName)
                .filter(Objects::nonNull)
                .forEach(name -> {
                    if (!all.containsKey(name)) {
                        definitions.find(name).ifPresent(definition -> all.put(name, definition));
                    }
                });
        return Position.builder().from(position).cards(all).build();
    }
}
